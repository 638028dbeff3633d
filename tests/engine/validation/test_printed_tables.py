"""The load tables and counterweights in the products' structural reports.

`formula_load` is what each report's own formulas give. It differs from the printed `load` where
the report has a known slip, which `differs` names.
"""

import csv
from itertools import groupby

import pytest

from rigcheck.engine.table import Conditions, allowable_load
from tests.rigs import DATA, bar, flagged, load, of_rule, spread


def rows_of(name):
    with open(DATA / name, newline="", encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


ROWS = rows_of("load-tables.csv")
PRODUCTS = {
    name: list(rows)
    for name, rows in groupby(sorted(ROWS, key=lambda r: r["product"]), lambda r: r["product"])
}
POINTS = {"centre": 1, "thirds": 2, "quarters": 3, "fifths": 4}


def formula_kg(row):
    """The reports that print kN take a kg as 10 N."""
    return float(row["formula_load"]) * (100 if row["unit"].startswith("kN") else 1)


def optional(row, key):
    return float(row[key]) if row[key] else None


@pytest.mark.parametrize("product", PRODUCTS)
def test_every_row_is_within_0_3_percent_of_its_formula(catalog, product):
    for row in PRODUCTS[product]:
        conditions = Conditions(
            cantilever=row["system"] == "cantilever",
            couplers=row["couplers"] != "none",
            bracing_m=optional(row, "bracing_m"),
            deflection_limit=optional(row, "deflection_limit"),
            criterion=row["criterion"],
        )
        span, pattern = float(row["span_m"]), row["pattern"]
        found = allowable_load(catalog.truss(product), catalog.rules(), span, pattern, conditions)
        assert found.load_kg == pytest.approx(formula_kg(row), rel=0.003), row
        if sag_cm := optional(row, "formula_deflection_cm"):
            assert found.deflection_mm == pytest.approx(10 * sag_cm, rel=0.01), row


def loads_of(pattern, start, end, kg):
    if pattern == "udl":
        return [spread(start, end, kg)]
    if pattern == "end":
        return [load(end, kg)]
    count = POINTS[pattern]
    return [load(start + (end - start) * n / (count + 1), kg) for n in range(1, count + 1)]


def plan_of(row, share):
    span = float(row["span_m"])
    held = [{"at": 0, "type": "fixed"}] if row["system"] == "cantilever" else [0, span]
    given = {
        "bracing": optional(row, "bracing_m"),
        "deflection_limit": optional(row, "deflection_limit"),
    }
    return bar(
        [span] if row["couplers"] == "none" else span,
        held,
        *loads_of(row["pattern"], 0, span, formula_kg(row) * share),
        product=row["product"],
        **{key: value for key, value in given.items() if value},
    )


@pytest.mark.parametrize("product", PRODUCTS)
def test_a_plan_1_percent_under_a_table_passes_and_1_percent_over_fails(check, product):
    for row in PRODUCTS[product]:
        if row["criterion"] == "all":
            assert check(plan_of(row, 0.99), advice=False).exit_code == 0, row
            assert check(plan_of(row, 1.01), advice=False).exit_code == 1, row


@pytest.mark.parametrize(
    "row", rows_of("counterweights.csv"), ids=lambda row: "-".join(row.values())
)
def test_the_worked_counterweights_of_report_17202(check, row):
    back, arm = float(row["back_span_m"]), float(row["arm_m"])
    loads = loads_of(row["pattern"], back, back + arm, float(row["load"]))
    result = check(bar(back + arm, (0, back), *loads, product=row["product"]))
    assert result.verdict == "fail"
    if row["counterweight_kg"] == "tips":
        assert flagged(result)["tipping"] == "fail"
    else:
        assert [each.status for each in of_rule(result, "tipping")] == ["pass"]
        required = [support.counterweight_required_kg for support in result.supports]
        assert required == pytest.approx([float(row["counterweight_kg"]), 0], abs=1.5)
