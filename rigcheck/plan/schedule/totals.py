"""Holds the totals that a schedule states against its rows, since a row may have been lost."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from rigcheck.common.units import Display
from rigcheck.plan.model import Doubt
from rigcheck.plan.schedule.model import Schedule, ScheduleRow, StatedTotal, is_clearly_more
from rigcheck.products.names import name_key


def overstated_totals(
    sheets: Sequence[Schedule], each_kg: Callable[[ScheduleRow], float | None], display: Display
) -> Iterator[Doubt]:
    """The totals in one file that are clearly more than the rows which they sum up.

    A row of unknown weight could make up any difference, so it counts as endless.
    """
    if not any(sheet.totals for sheet in sheets):
        return
    weighed = [_by_position(sheet.rows, each_kg) for sheet in sheets]
    file_kg = sum(sum(positions.values()) for positions in weighed)
    for sheet, positions in zip(sheets, weighed, strict=True):
        sheet_kg = sum(positions.values())
        for total in sheet.totals:
            key = name_key(total.position)
            is_part = bool(key) and key in positions
            rows_kg = positions[key] if is_part else sheet_kg
            if total.is_subtotal and not is_part:
                rows_kg = _beside(total, sheet, each_kg)
            # A grand total may stand under a position that is merged down, or on the last sheet.
            is_grand = any(_agree(total.kg, kg) for kg in (sheet_kg, file_kg))
            if is_clearly_more(total.kg, rows_kg) and not is_grand:
                rows = f"the rows on {total.position}" if is_part else "all its rows"
                rows = "the rows beside it" if total.is_subtotal and not is_part else rows
                yield Doubt(
                    message=f"The schedule states a total of {display.weight(total.kg)}, but"
                    f" {rows} come to {display.weight(rows_kg)}.",
                    hint="Only the rows are checked. Add what is missing, or correct the total.",
                    kind="total",
                    location=total.location,
                )


def _beside(
    total: StatedTotal, sheet: Schedule, each_kg: Callable[[ScheduleRow], float | None]
) -> float:
    """The rows from a subtotal up to the total before it, or down to the next."""
    lines = [other.location.line or 0 for other in sheet.totals]
    index = bisect_left(lines, total.location.line or 0)
    starts = [
        bisect_left(sheet.rows, line, key=_line) for line in lines[max(0, index - 1) : index + 2]
    ]
    edges = [0] * (index == 0) + starts + [len(sheet.rows)] * (index == len(lines) - 1)
    blocks = [sheet.rows[start:end] for start, end in pairwise(edges)]
    # Subtotals stand under their rows unless the first of them has none above it.
    are_under = bool(sheet.rows) and _line(sheet.rows[0]) < min(
        other.location.line or 0 for other in sheet.totals if other.is_subtotal
    )
    return sum(_by_position(blocks[0 if are_under else 1], each_kg).values())


def _line(row: ScheduleRow) -> int:
    return row.location.line or 0


def _by_position(
    rows: Sequence[ScheduleRow], each_kg: Callable[[ScheduleRow], float | None]
) -> dict[str, float]:
    """A row with a quantity of 0 counts once, as a sum down the weight column counts it."""
    positions: dict[str, float] = defaultdict(float)
    for row in rows:
        kg = each_kg(row)
        if kg is not None or row.qty:
            positions[name_key(row.position)] += math.inf if kg is None else kg * max(row.qty, 1)
    return positions


def _agree(one_kg: float, other_kg: float) -> bool:
    return not is_clearly_more(one_kg, other_kg) and not is_clearly_more(other_kg, one_kg)
