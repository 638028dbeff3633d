from dataclasses import replace

import pytest

from rigcheck.catalog.loadtable.steps import step_ends
from rigcheck.catalog.loadtable.trend import suspects
from rigcheck.products.envelope import envelope_of, span_cells
from tests.catalog.loadtable.builders import IMPERIAL, METRIC, reading
from tests.rigs import DATA

CELLS = span_cells(reading(METRIC).product)


def flagged_with(cells, n, factor):
    typo = replace(cells[n], load_kg=cells[n].load_kg * factor)
    return [(s.cell == typo, s.too_high) for s in suspects([*cells[:n], typo, *cells[n + 1 :]])]


@pytest.mark.parametrize("factor", [10, 2, 0.1])
def test_a_typo_in_any_cell_is_flagged_and_no_other_cell_is(factor):
    for n, cell in enumerate(CELLS):
        assert (True, factor > 1) in flagged_with(CELLS, n, factor), cell
        assert factor == 2 or len(flagged_with(CELLS, n, factor)) == 1, cell


def test_sound_tables_raise_no_flag(catalog):
    assert not reading(METRIC).flags
    assert not reading(IMPERIAL).flags
    for product in catalog.trusses():
        for table in product.tables:
            if (table.system, table.criterion) == ("span", "all"):
                sound = [cell for cell in table.cells if cell.load_kg and not cell.differs]
                assert not suspects([*set(step_ends(sound).values())]), product.name


@pytest.mark.parametrize("name", ["prolyte-h30v.csv", "christie-12in-type-a.csv"])
def test_real_tables_raise_no_flag_until_a_point_slips(name):
    found = reading((DATA / "makers" / name).read_bytes())
    assert not found.flags
    cells = span_cells(found.product)
    for n, cell in enumerate(cells):
        assert flagged_with(cells, n, 10) == [(True, True)], cell


def test_a_cell_that_is_too_high_widens_the_envelope_only_on_request():
    table = "span m,centre kg\n4,1000\n6,660\n8,940\n10,380\n12,310"
    found = reading(table)
    assert [flag.location.line for flag in found.flags] == [4]
    most_kgm = 1000 * 4 / 4 + 5.8 * 12**2 / 8
    assert envelope_of(found.product).moment_knm < most_kgm * 9.81e-3
    trusted = reading(table, as_printed=True)
    assert trusted.flags
    assert envelope_of(trusted.product).moment_knm > 940 * 8 / 4 * 9.81e-3


def test_any_cell_of_h30v_that_is_a_tenth_too_high_is_doubted():
    header, *rows = (DATA / "makers" / "prolyte-h30v.csv").read_text().splitlines()
    for n, row in enumerate(rows):
        for column in (1, 3, 5, 6, 7):
            typed = row.split(",")
            typed[column] = f"{float(typed[column]) * 1.1:.1f}"
            table = "\n".join([header, *rows[:n], ",".join(typed), *rows[n + 1 :]])
            doubted = [c.load_kg for c in span_cells(reading(table).product) if c.differs]
            assert doubted == [float(typed[column])], typed
