"""Real makers' tables: what rigcheck allows, against the cells as this file reads them."""

import csv

import pytest

import rigcheck
from rigcheck.engine.table import Conditions, allowable_load
from tests.catalog.loadtable.builders import reading

LB, FT = 0.45359237, 0.3048
COUNTS = {"udl": 0, "centre": 1, "thirds": 2, "quarters": 3, "fifths": 4}
COLUMNS = {
    "udl_kg_per_m": ("udl", 1),
    "centre_kg": ("centre", 1),
    "third_each_kg": ("thirds", 1),
    "quarter_each_kg": ("quarters", 1),
    "fifth_each_kg": ("fifths", 1),
    "udl_plf": ("udl", LB / FT),
    "centre_lb": ("centre", LB),
    "third_each_lb": ("thirds", LB),
    "quarter_each_lb": ("quarters", LB),
}
# Christie's table gives no self-weight. What the cells allow does not depend on it.
WEIGHTS = {"prolyte-h30v.csv": "6.3 kg/m", "christie-12in.csv": "6 lb/ft"}


def printed(lines):
    for row in csv.DictReader(lines):
        span_m = float(row["span_m"]) if "span_m" in row else float(row["span_ft"]) * FT
        for heading in sorted(row.keys() & COLUMNS.keys()):
            pattern, factor = COLUMNS[heading]
            yield span_m, pattern, float(row[heading]) * factor


def shares(product, cells, catalog):
    """What is allowed, over what is printed."""
    return [
        allowable_load(product, catalog.rules(), span_m, pattern, Conditions()).load_kg / kg
        for span_m, pattern, kg in cells
    ]


@pytest.mark.parametrize("name", WEIGHTS)
def test_no_printed_cell_is_exceeded_and_each_is_reached(name, sample, catalog):
    text = sample(name).read_text()
    found = shares(reading(text, weight=WEIGHTS[name]).product, printed(text.split()), catalog)
    assert max(found) <= 1.005
    assert min(found) >= 0.97


@pytest.mark.parametrize("first", [0, 1])
def test_every_other_span_of_h30v_predicts_the_rest(first, sample, catalog):
    header, *rows = sample("prolyte-h30v.csv").read_text().split()
    product = reading("\n".join([header, *rows[first::2]]), weight="6.3").product
    between = rows[first + 1 : -1 : 2]
    found = shares(product, printed([header, *between]), catalog)
    assert len(found) == 40
    assert min(found) >= 0.88
    assert max(found) <= 1.01


@pytest.mark.parametrize("name", WEIGHTS)
def test_a_plan_passes_with_each_printed_load_and_fails_with_more(name, sample, cli):
    cli("catalog", "add-table", "Own", sample(name), "--weight", WEIGHTS[name], "--source", name)

    def verdict(span_m, pattern, kg):
        places = [span_m * n / (COUNTS[pattern] + 1) for n in range(1, COUNTS[pattern] + 1)]
        even = {"from": 0, "to": span_m, "weight": f"{kg:.5f} kg/m"}
        truss = {
            "name": "T",
            "product": "Own",
            "length": span_m,
            "supports": [{"at": at, "wll": 5000} for at in (0, span_m)],
            "loads": [{"at": places, "weight": kg} if places else even],
        }
        return rigcheck.check({"trusses": [truss]}).verdict

    for span_m, pattern, kg in sorted(printed(sample(name).read_text().split()))[::3]:
        assert verdict(span_m, pattern, kg * 0.995) in ("pass", "warn"), (span_m, pattern)
        assert verdict(span_m, pattern, kg * 1.005) == "fail", (span_m, pattern)


@pytest.mark.parametrize(
    ("table", "span_m", "pattern", "most_kg"),
    [
        ("span m,udl kN/m,centre kN\n2,5.41,5.41\n4,0.35,0.70\n5,0.13,0.33", 3, "centre", 169.4),
        ("span m,udl kN/m\n2,5.41\n4,0.35\n5,0.13", 5, "centre", 33),
    ],
    ids=["between printed spans", "a pattern that is not printed"],
)
def test_a_ladder_that_buckles_is_not_overrated(table, span_m, pattern, most_kg, catalog):
    """F42's own cells. Its report gives 5.55 kN a chord at 3 m, and 0.33 kN at the centre of 5 m.

    At 3 m: (5.55 x 0.35 - 1.35 x 0.025 x 3^2 / 8) x 4 / 3 / 1.5 = 1.694 kN.
    """
    product = reading(table, weight="2.5", basis="limit-state").product
    row = allowable_load(product, catalog.rules(), span_m, pattern, Conditions())
    assert 0.9 * most_kg < row.load_kg <= 1.01 * most_kg
