"""The moments of printed cells, and the loads that they suggest for a span between them."""

import math
from collections.abc import Iterable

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
