"""Tables that go in steps: a row for each foot, with the load of the next stock length."""

from collections.abc import Sequence
from itertools import pairwise

from rigcheck.products.printed import by_pattern, loads_on
from rigcheck.products.truss import PrintedCell

_STEPPED = 0.3
"""The share of a column's cells that repeat the next, above which it goes in steps."""


def step_ends(cells: Sequence[PrintedCell]) -> dict[PrintedCell, PrintedCell]:
    """For each cell, the last of its step, which is the only one to follow the table's trend.

    In a column without steps, each cell is its own. One slip does not end a step.
    """
    ends: dict[PrintedCell, PrintedCell] = {}
    for column in by_pattern(cells).values():
        repeats = [_alike(*pair) for pair in pairwise(column)]
        runs = sum(now and not before for before, now in pairwise([False, *repeats]))
        stepped = runs > 1 and sum(repeats) > _STEPPED * len(column)
        for n, cell in reversed(list(enumerate(column))):
            same = (later for later in column[n + 1 : n + 3] if stepped and _alike(cell, later))
            later = next(same, None)
            ends[cell] = ends[later] if later else cell
    return ends


def _alike(shorter: PrintedCell, longer: PrintedCell) -> bool:
    """A spread load may repeat per length, or in total as far as its rounding shows."""
    if shorter.load_kg == longer.load_kg:
        return True
    one, other = (loads_on(cell.pattern, cell.span_m) for cell in (shorter, longer))
    slack = (shorter.resolution_kg * one + longer.resolution_kg * other) / 2
    slack = min(slack, 0.4 * (other - one) * longer.load_kg)
    return abs(shorter.load_kg * one - longer.load_kg * other) <= slack
