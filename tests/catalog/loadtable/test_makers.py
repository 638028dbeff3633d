"""Real makers' tables: what rigcheck allows, against the cells as this file reads them."""

import csv
import re

import pytest

from rigcheck.engine.table import Conditions, allowable_load
from rigcheck.products.envelope import span_cells
from tests.catalog.loadtable.builders import reading
from tests.rigs import DATA

MAKERS = DATA / "makers"
LB, FT = 0.45359237, 0.3048
UNITS = {"m": 1, "ft": FT, "kg": 1, "kg/m": 1, "lb": LB, "lb/ft": LB / FT}
PATTERNS = {"UDL": "udl", "Centre": "centre", "Third": "thirds", "Quarter": "quarters"}
PATTERNS |= {"Fifth": "fifths"}
COUNTS = {"udl": 0, "centre": 1, "thirds": 2, "quarters": 3, "fifths": 4}


def index(folder):
    return list(csv.DictReader((folder / "index.csv").read_text().splitlines()))


def printed(lines):
    """Each cell's span in m, its pattern, and its kg or kg/m."""
    for row in csv.DictReader(lines):
        figures = {
            heading: float(text) * UNITS[re.search(r"\((.*)\)", heading)[1]]
            for heading, text in row.items()
            if text and "deflection" not in heading
        }
        (_, span_m), *loads = figures.items()
        for heading, kg in loads:
            yield span_m, PATTERNS[heading.split()[0]], kg / (span_m if "total" in heading else 1)


def lines_of(path):
    return path.read_text().splitlines()


def shares(product, cells, catalog):
    """What is allowed, over what is printed."""
    return [
        allowable_load(product, catalog.rules(), span_m, pattern, Conditions()).load_kg / kg
        for span_m, pattern, kg in cells
    ]


@pytest.mark.parametrize("row", index(MAKERS), ids=lambda row: row["product"])
def test_a_shipped_table_is_the_makers_and_allows_each_printed_load(row, catalog):
    product = catalog.truss(f"{row['maker']} {row['product']}")
    sizes = [float(row[size]) if row[size] else None for size in ("depth_m", "width_m")]
    known = product.strength
    assert [known.shape, known.depth_m, known.width_m] == [row["shape"], *sizes]
    assert product.weight_kg_per_m == float(row["weight_kg_per_m"])
    assert (known.braced_faces == 4) == (product.name in ("H30V", "X30V", "H40V"))
    assert all(word in product.source for word in (row["source"].split()[-1], "copy", "compare"))
    assert "no file of the maker's own was compared" in product.certainty

    cells = list(printed(lines_of(MAKERS / row["file"])))
    stored = {(round(c.span_m, 6), c.pattern): c.load_kg for c in span_cells(product)}
    assert all(stored[round(m, 6), pattern] == pytest.approx(kg) for m, pattern, kg in cells)
    assert shares(product, cells, catalog) == pytest.approx([1] * len(cells), abs=0.005)

    read = reading((MAKERS / row["file"]).read_bytes(), weight=f"{row['weight_kg_per_m']} kg/m")
    assert not read.flags
    assert product.stiffness.iy_cm4 == pytest.approx(read.product.stiffness.iy_cm4, abs=1)


def test_within_a_step_tomcats_table_allows_no_more_than_at_its_end(catalog):
    (share,) = shares(
        catalog.truss("MD 20.5x20.5 Plated"), [(11 * FT, "centre", 4507 * LB)], catalog
    )
    assert share == pytest.approx(1)


def test_other_makers_tables_are_neither_exceeded_nor_cut_by_a_fifth(sample, catalog):
    folder = sample("tables/index.csv").parent
    for row in index(folder):
        path = folder / row["file"]
        product = reading(path.read_bytes(), weight=f"{row['weight_kg_per_m']} kg/m").product
        found = shares(product, printed(lines_of(path)), catalog)
        assert 0.8 <= min(found) <= max(found) <= 1.005, path.name


@pytest.mark.parametrize("first", [0, 1])
def test_every_other_span_of_h30v_predicts_the_rest(first, catalog):
    header, *rows = lines_of(MAKERS / "prolyte-h30v.csv")
    product = reading("\n".join([header, *rows[first::2]]), weight="6.3").product
    between = rows[first + 1 : -1 : 2]
    found = shares(product, printed([header, *between]), catalog)
    assert len(found) == 40
    assert min(found) >= 0.88
    assert max(found) <= 1.01


@pytest.mark.parametrize(
    ("name", "file"), [("H30V", "prolyte-h30v.csv"), ("12in Type A", "christie-12in-type-a.csv")]
)
def test_a_plan_passes_with_each_printed_load_and_fails_with_more(name, file, check):
    def verdict(span_m, pattern, kg):
        places = [span_m * n / (COUNTS[pattern] + 1) for n in range(1, COUNTS[pattern] + 1)]
        even = {"from": 0, "to": span_m, "weight": f"{kg:.5f} kg/m"}
        truss = {
            "name": "T",
            "product": name,
            "length": span_m,
            "supports": [{"at": at, "wll": 5000} for at in (0, span_m)],
            "loads": [{"at": places, "weight": kg} if places else even],
        }
        return check({"trusses": [truss]}).verdict

    for span_m, pattern, kg in sorted(printed(lines_of(MAKERS / file)))[::3]:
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
