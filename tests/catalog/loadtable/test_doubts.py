"""A doubted cell raises no limit, and is not cut below what its row and column support."""

from dataclasses import replace

import pytest

from rigcheck.engine.table import Conditions, allowable_load
from rigcheck.products.envelope import envelope_of, relied_cells, span_cells
from rigcheck.products.truss import PrintedTable
from tests.catalog.loadtable.builders import IMPERIAL, METRIC, reading

HEADINGS = "span m,udl kg/m,centre kg,thirds each kg,quarters each kg,fifths each kg\n"
KINKED = HEADINGS + (
    "2.4,1049.2,2060.3,1030.2,686.8,515.1\n3.6,697.5,1895.7,1027.2,684.8,513.6\n"
    "4.8,663.9,1574.1,983.7,655.8,486.7\n6,529.6,1253.4,940.1,626.7,459.7\n"
    "7.2,432.7,1038.6,778.9,519.3,432.7"
)
COARSE = HEADINGS + (
    "5,874,2042,1692,1188,990\n9,286,1288,870,644,537\n13,132,858,644,429,358\n"
    "17,73,621,466,310,259\n21,44,466,350,233,194\n23,35,407,305,203,169"
)


def doubting(product, *places):
    """The product as it is stored with a doubt on each (pattern, span)."""
    cells = tuple(
        replace(c, differs="Doubted.") if (c.pattern, c.span_m) in places else c
        for c in span_cells(product)
    )
    return replace(product, tables=(PrintedTable(cells=cells),))


def allowed(product, catalog, span_m, pattern):
    return allowable_load(product, catalog.rules(), span_m, pattern, Conditions()).load_kg


def test_a_stored_doubt_never_allows_more_than_is_printed(catalog):
    product = doubting(reading(KINKED, weight="12").product, ("udl", 2.4), ("udl", 3.6))
    assert allowed(product, catalog, 3.6, "udl") == pytest.approx(697.5)
    assert allowed(product, catalog, 2.4, "udl") == pytest.approx(1049.2)


def test_a_cell_that_bends_the_span_less_than_its_row_does_is_sound(catalog):
    """1692 x 5 / 3 is 2820 kg m, and the quarter points give 1188 x 5 / 2 = 2970 kg m."""
    found = reading(COARSE, weight="10")
    assert not found.flags
    for product in (found.product, doubting(found.product, ("thirds", 5))):
        assert allowed(product, catalog, 5, "thirds") == pytest.approx(1692)


def test_a_cell_a_little_above_its_row_is_held_to_the_row(catalog):
    """2400 kg spread over 9 m bends it as 1200 kg at the centre does."""
    table = "span m,udl total kg,centre kg\n3,3500,2250\n6,3150,1450\n9,2400,1400\n12,1600,725"
    found = reading(table, weight="25")
    assert "held to 1200 kg" in found.flags[0].hint
    assert allowed(found.product, catalog, 9, "centre") == pytest.approx(1200)


@pytest.mark.parametrize("table", [METRIC, IMPERIAL], ids=["metric", "imperial"])
def test_a_slipped_point_leaves_about_the_true_load_and_widens_no_arm(table):
    product = reading(table, weight="10 kg/m").product
    cells, whole = span_cells(product), envelope_of(product)
    for n, cell in enumerate(cells):
        slip = replace(cell, load_kg=10 * cell.load_kg, differs="Doubted.")
        typed = replace(product, tables=(PrintedTable(cells=(*cells[:n], slip, *cells[n + 1 :])),))
        (held,) = (c for c in relied_cells(typed) if c.differs)
        assert 0.55 < held.load_kg / cell.load_kg < 1.1, cell
        assert whole.utilisation(*zip(*envelope_of(typed).corners, strict=True)).max() <= 1
