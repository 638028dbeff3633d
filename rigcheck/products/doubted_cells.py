"""The load that a doubted cell is held to: what its row and column support, and never more."""

import math
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from rigcheck.products.printed import (
    between,
    by_pattern,
    dip,
    lever,
    loads_on,
    moment_kgm,
    on_power_law,
    triples,
)
from rigcheck.products.truss import PrintedCell

NEAR = 1.3
"""A cell up to this far above the most that its row or column suggests may well be meant: a span
of one piece has no coupler, and carries more than the trend. One further off is a slip, and says
nothing about the truss."""

SMOOTH = 0.0125
"""A column of six cells or more is smooth if half of them are this close to their neighbours'
line. It then tells a missing load better than the row does."""


def relied_on(cells: Sequence[PrintedCell]) -> list[PrintedCell]:
    """The cells, with each doubted one (`differs`) at its `supported_kg`, or left out."""
    sound = [cell for cell in cells if not cell.differs]
    held = (replace(c, load_kg=supported_kg(c, sound)) if c.differs else c for c in cells)
    return [cell for cell in held if cell.load_kg > 0]


def supported_kg(cell: PrintedCell, sound: Sequence[PrintedCell]) -> float:
    """What the `sound` cells support in the place of `cell`, up to its own load. 0 if nothing.

    The row supports a load by its moments, and the column by its trend. Neither may put more on
    the span in all than some sound cell does, as that is the shear.
    """
    span_m = cell.span_m
    column = by_pattern(sound).get(cell.pattern, [])
    shorter = [other for other in column if other.span_m < span_m]
    longer = [other for other in column if other.span_m > span_m]
    row = [moment_kgm(c) / lever(cell.pattern, span_m) for c in sound if c.span_m == span_m]
    if shorter and longer:
        trend = sure = between(shorter[-1], longer[0], span_m)
        row = [] if _is_smooth(column) else row
    else:
        ends = longer[:2] or shorter[-2:]
        trend = on_power_law(ends[0], ends[1], span_m) if len(ends) == 2 else 0.0
        sure = _total_kg(longer[0]) / loads_on(cell.pattern, span_m) if longer else 0.0
    cautious = min(row, default=0.0)
    if not longer:
        cautious = min(cautious, trend or math.inf)
    generous = max(trend, sure, *row)
    kg = generous if cell.load_kg <= NEAR * generous else max(sure, cautious)
    by_shear = max(map(_total_kg, sound), default=0.0) / loads_on(cell.pattern, span_m)
    return min(cell.load_kg, kg, by_shear)


def _total_kg(cell: PrintedCell) -> float:
    return cell.load_kg * loads_on(cell.pattern, cell.span_m)


def _is_smooth(column: list[PrintedCell]) -> bool:
    return len(column) >= 6 and median(abs(dip(*three)) for three in triples(column)) <= SMOOTH
