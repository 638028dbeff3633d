"""Finds the cells of a load table that break its trend, which are likely to be typos.

Whatever limits a truss (a local load, shear, bending, sag, buckling) makes the load fall as a power
of the span, and the lowest limit governs. So on log-log paper a column falls and bends only
downward. A cell that is too low dips under the line between its neighbours; one that is too high
makes its neighbours dip. Along a row, more points never carry more each, and no pattern carries
more in all than an even spread does.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, pairwise
from statistics import median

from rigcheck.products.printed import between, by_pattern, dip, loads_on, on_power_law, triples
from rigcheck.products.truss import Pattern, PrintedCell

LEAST_TOLERANCE, MOST_TOLERANCE = 0.03, 0.05
"""The dip that is let through, beyond rounding, in the smoothest table and in the roughest.

Prolyte's H30V table, which is smooth, has a true dip of 1.7%.
"""

OUT_OF_STEP = 1.35
"""How far a column's last step may differ from the other columns' before it is flagged."""

Column = list[PrintedCell]


@dataclass(frozen=True, slots=True)
class Suspect:
    """A cell that breaks the trend, and the load that the cells around it suggest."""

    cell: PrintedCell
    expected_kg: float

    @property
    def too_high(self) -> bool:
        return self.cell.load_kg > self.expected_kg

    @property
    def slightly_low(self) -> bool:
        """Too little to be worth a word: a low cell is safe, and real tables have such dips."""
        return 1 - MOST_TOLERANCE < self.cell.load_kg / self.expected_kg <= 1


def suspects(cells: Sequence[PrintedCell]) -> list[Suspect]:
    """The likely typos, by span."""
    columns = by_pattern(cells)
    bends = [abs(dip(*three)) for column in columns.values() for three in triples(column)]
    tolerance = min(max(4 * median(bends or [1.0]), LEAST_TOLERANCE), MOST_TOLERANCE)
    found: list[Suspect] = []
    off_column = partial(_off_column, tolerance=tolerance)
    for check in (_last_row_out_of_step, off_column, _out_of_order, _too_much_shear):
        flagged = {suspect.cell for suspect in found}
        found += check(by_pattern(cell for cell in cells if cell not in flagged))
    return sorted(found, key=lambda suspect: suspect.cell.span_m)


def _rounding(*cells: PrintedCell) -> float:
    return min(max(cell.resolution_kg / cell.load_kg for cell in cells), 0.25)


def _excess(larger: PrintedCell, smaller: PrintedCell, tolerance: float) -> float:
    """By how much the cell that should be the smaller is the larger, if it is."""
    rise = math.log(smaller.load_kg / larger.load_kg)
    return max(0.0, rise - tolerance - _rounding(larger, smaller))


def _roughness(column: Column, tolerance: float) -> float:
    dips = (dip(*three) - tolerance - _rounding(*three) for three in triples(column))
    rises = (_excess(shorter, longer, tolerance) for shorter, longer in pairwise(column))
    return sum(max(0.0, each) for each in dips) + sum(rises)


def _off_column(columns: dict[Pattern, Column], tolerance: float) -> list[Suspect]:
    """Takes out the cell that does most to smooth its column, until the column is smooth.

    Where one cell too high or another too low would explain it alike, the one too high is taken:
    that is the reading under which nobody is hurt.
    """
    found = []
    for column in columns.values():
        while _roughness(column, tolerance) > 0:
            suspect, column = _likeliest(column, tolerance)
            found.append(suspect)
    return found


def _likeliest(column: Column, tolerance: float) -> tuple[Suspect, Column]:
    def without(n: int) -> tuple[Suspect, Column]:
        rest = column[:n] + column[n + 1 :]
        return Suspect(column[n], _expected(rest, n, column[n].span_m)), rest

    def rank(choice: tuple[Suspect, Column]) -> tuple[float, float]:
        suspect, rest = choice
        bends = sum(abs(dip(*three)) for three in triples(rest))
        return _roughness(rest, tolerance), bends - (2 * tolerance if suspect.too_high else 0.0)

    near = {
        k
        for n in range(len(column))
        if _roughness(column[n : n + 3], tolerance)
        for k in range(n, min(n + 3, len(column)))
    }
    return min(map(without, sorted(near)), key=rank)


def _expected(rest: Column, n: int, span_m: float) -> float:
    """The load at `span_m`, which belongs before `rest[n]`."""
    if len(rest) == 1:
        return rest[0].load_kg
    if 0 < n < len(rest):
        return between(rest[n - 1], rest[n], span_m)
    shorter, longer = rest[:2] if n == 0 else rest[-2:]
    return on_power_law(shorter, longer, span_m)


def _last_row_out_of_step(columns: dict[Pattern, Column]) -> list[Suspect]:
    """A column may fall ever more steeply at its end, but then the others do too."""
    longest = max((column[-1].span_m for column in columns.values()), default=0.0)
    ends = [c for c in columns.values() if len(c) > 2 and c[-1].span_m == longest]
    ends = [c for c in ends if c[-2].span_m == ends[0][-2].span_m]
    if len(ends) < 3:
        return []
    found = []
    for back in (2, 3):  # a typo in the row before must not be blamed on the last
        steps = [_step(column[-back], column[-1]) for column in ends]
        found.append(
            [
                Suspect(column[-1], column[-1].load_kg * median(steps) / step)
                for column, step in zip(ends, steps, strict=True)
                if abs(math.log(step / median(steps)))
                > math.log(OUT_OF_STEP) + _rounding(column[-1])
            ]
        )
    return [s for s in found[0] if any(s.cell == other.cell for other in found[1])]


def _step(shorter: PrintedCell, longer: PrintedCell) -> float:
    """The ratio of two cells' whole loads."""
    spans = longer.span_m / shorter.span_m if longer.pattern == "udl" else 1.0
    return longer.load_kg / shorter.load_kg * spans


def _out_of_order(columns: dict[Pattern, Column]) -> list[Suspect]:
    points = [column for pattern, column in columns.items() if pattern != "udl"]
    found = {}
    for fewer, more in combinations(points, 2):
        by_span = {cell.span_m: cell for cell in fewer}
        for cell in more:
            other = by_span.get(cell.span_m)
            if other and _excess(other, cell, MOST_TOLERANCE):
                found[cell] = Suspect(cell, other.load_kg)
    return list(found.values())


def _too_much_shear(columns: dict[Pattern, Column]) -> list[Suspect]:
    """Finds what a column hides in its first rows, where shear holds every total alike."""
    rows: dict[float, dict[Pattern, PrintedCell]] = {}
    for cell in (cell for column in columns.values() for cell in column):
        rows.setdefault(cell.span_m, {})[cell.pattern] = cell
    found = []
    for span_m, row in sorted(rows.items())[:2]:
        if "udl" not in row or len(row) < 3:
            continue
        totals = {p: cell.load_kg * loads_on(p, span_m) for p, cell in row.items()}
        second, most = sorted(totals, key=totals.__getitem__)[-2:]
        tolerance = MOST_TOLERANCE
        if most == "udl":
            # Bending would part these two totals by 11%. Only shear makes them equal.
            quarters, fifths = totals.get("quarters"), totals.get("fifths")
            if not (quarters and fifths and math.isclose(quarters, fifths, rel_tol=0.01)):
                continue
            tolerance *= 3
        excess = totals[most] / totals[second]
        if excess > 1 + tolerance + 2 * _rounding(*row.values()):
            found.append(Suspect(row[most], row[most].load_kg / excess))
    return found
