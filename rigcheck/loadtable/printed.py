"""What a load table allows on any span, printed or not."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rigcheck.products.truss import Pattern, PrintedCell

PATTERNS: tuple[Pattern, ...] = ("udl", "centre", "thirds", "quarters", "fifths")

SAME_SPAN_M = 0.005
"""Spans this close are one span, so that feet and inches can name a metric row."""

_MIDSPAN_MOMENT = {"centre": 1 / 4, "thirds": 1 / 3, "quarters": 1 / 2, "fifths": 3 / 5}


def lever(pattern: Pattern, span_m: float) -> float:
    """The midspan moment, in kg m, of a load of 1 kg at each point or of 1 kg/m."""
    return span_m**2 / 8 if pattern == "udl" else _MIDSPAN_MOMENT[pattern] * span_m


def moment_kgm(cell: PrintedCell) -> float:
    return cell.load_kg * lever(cell.pattern, cell.span_m)


def columns_of(cells: Iterable[PrintedCell]) -> dict[Pattern, list[PrintedCell]]:
    """The cells of each pattern that has any, shortest span first."""
    ordered = sorted(cells, key=lambda cell: (cell.span_m, cell.load_kg))
    found = {pattern: [c for c in ordered if c.pattern == pattern] for pattern in PATTERNS}
    return {pattern: column for pattern, column in found.items() if column}


def on_power_law(shorter: PrintedCell, longer: PrintedCell, span_m: float) -> float:
    """The load at `span_m` on the straight line through two cells on log-log paper."""
    share = math.log(span_m / shorter.span_m) / math.log(longer.span_m / shorter.span_m)
    return shorter.load_kg * math.pow(longer.load_kg / shorter.load_kg, share)


def between(shorter: PrintedCell, longer: PrintedCell, span_m: float) -> float:
    """The load on a span between two printed ones, from their moments.

    A straight line between the moments is safe where strength governs. Where sag or buckling does,
    moments fall as a power of the span and the line would lie above them, so the lower is taken.
    """
    share = (span_m - shorter.span_m) / (longer.span_m - shorter.span_m)
    straight = moment_kgm(shorter) + share * (moment_kgm(longer) - moment_kgm(shorter))
    return min(straight / lever(shorter.pattern, span_m), on_power_law(shorter, longer, span_m))


@dataclass(frozen=True, slots=True)
class Allowance:
    """The load of one pattern on one span, and the one or two cells that it comes from."""

    load_kg: float
    cells: tuple[PrintedCell, ...]


class LoadTable:
    """The cells of one product. A cell in doubt (`differs`) can lower a load but not raise one."""

    def __init__(self, cells: Sequence[PrintedCell]) -> None:
        self.trusted = [cell for cell in cells if not cell.differs]
        self.doubted = [cell for cell in cells if cell.differs]
        self.columns = columns_of(self.trusted)
        self.shortest_m = min((cell.span_m for cell in self.trusted), default=0.0)
        self.longest_m = max((cell.span_m for cell in self.trusted), default=0.0)

    def covers(self, span_m: float) -> bool:
        return span_m <= self.longest_m + SAME_SPAN_M and bool(self.columns)

    def allowance(self, pattern: Pattern, span_m: float) -> Allowance | None:
        """None if the table has no such column.

        A span shorter than the column gets its first load, as a local limit may hide behind that.
        One longer than the column gets its last, which is only an upper bound: see `loads_proved`.
        """
        column = self.columns.get(pattern)
        if column is None:
            return None
        n = bisect_left(column, span_m - SAME_SPAN_M, key=lambda cell: cell.span_m)
        cell = column[min(n, len(column) - 1)]
        if 0 < n < len(column) and cell.span_m > span_m + SAME_SPAN_M:
            found = Allowance(between(column[n - 1], cell, span_m), (column[n - 1], cell))
        else:
            found = Allowance(cell.load_kg, (cell,))
        for doubted in self.doubted:
            here = doubted.pattern == pattern and abs(doubted.span_m - span_m) <= SAME_SPAN_M
            if here and doubted.load_kg < found.load_kg:
                found = Allowance(doubted.load_kg, (doubted,))
        return found

    def loads_proved(self, span_m: float) -> list[PrintedCell]:
        """Every loading shown to be carried on this span or a longer one."""
        proved = [cell for cell in self.trusted if cell.span_m >= span_m - SAME_SPAN_M]
        for pattern, column in self.columns.items():
            reaches = column[0].span_m - SAME_SPAN_M <= span_m <= column[-1].span_m + SAME_SPAN_M
            if reaches and (found := self.allowance(pattern, span_m)):
                proved.append(PrintedCell(pattern=pattern, span_m=span_m, load_kg=found.load_kg))
        return proved
