"""The moments of printed cells, and the loads that they suggest for a span between them."""

import math
from collections.abc import Iterable, Iterator, Sequence

from rigcheck.products.truss import Pattern, PrintedCell

PATTERNS: tuple[Pattern, ...] = ("udl", "centre", "thirds", "quarters", "fifths")

POINT_COUNTS: dict[Pattern, int] = {"centre": 1, "thirds": 2, "quarters": 3, "fifths": 4}
"""How many equal loads each pattern spaces evenly along a span."""

_MIDSPAN_MOMENT = {"centre": 1 / 4, "thirds": 1 / 3, "quarters": 1 / 2, "fifths": 3 / 5}


def lever(pattern: Pattern, span_m: float) -> float:
    """The midspan moment, in kg m, of a load of 1 kg at each point or of 1 kg/m."""
    return span_m**2 / 8 if pattern == "udl" else _MIDSPAN_MOMENT[pattern] * span_m


def loads_on(pattern: Pattern, span_m: float) -> float:
    """A cell's load times this is all that the span carries."""
    return POINT_COUNTS.get(pattern, span_m)


def moment_kgm(cell: PrintedCell) -> float:
    return cell.load_kg * lever(cell.pattern, cell.span_m)


def by_pattern(cells: Iterable[PrintedCell]) -> dict[Pattern, list[PrintedCell]]:
    """The cells of each pattern that has any, shortest span first."""
    ordered = sorted(cells, key=lambda cell: (cell.span_m, cell.load_kg))
    found = {pattern: [c for c in ordered if c.pattern == pattern] for pattern in PATTERNS}
    return {pattern: column for pattern, column in found.items() if column}


def on_power_law(shorter: PrintedCell, longer: PrintedCell, span_m: float) -> float:
    """The load at `span_m` on the straight line through two cells on log-log paper."""
    share = math.log(span_m / shorter.span_m) / math.log(longer.span_m / shorter.span_m)
    return shorter.load_kg * math.pow(longer.load_kg / shorter.load_kg, share)


def triples(
    column: Sequence[PrintedCell],
) -> Iterator[tuple[PrintedCell, PrintedCell, PrintedCell]]:
    return zip(column, column[1:], column[2:], strict=False)


def dip(shorter: PrintedCell, cell: PrintedCell, longer: PrintedCell) -> float:
    """How far a cell is under the line between its neighbours, as a natural logarithm."""
    return math.log(on_power_law(shorter, longer, cell.span_m) / cell.load_kg)


def between(shorter: PrintedCell, longer: PrintedCell, span_m: float) -> float:
    """The load on a span between two printed ones, from their moments.

    A straight line between the moments is safe where strength governs. Where sag or buckling does,
    moments fall as a power of the span and the line would lie above them, so the lower is taken.
    """
    share = (span_m - shorter.span_m) / (longer.span_m - shorter.span_m)
    straight = moment_kgm(shorter) + share * (moment_kgm(longer) - moment_kgm(shorter))
    return min(straight / lever(shorter.pattern, span_m), on_power_law(shorter, longer, span_m))
