"""Reads a load table at any span, by interpolating moments between the printed spans."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rigcheck.products.envelope import relied_cells
from rigcheck.products.printed import POINT_COUNTS, lever
from rigcheck.products.truss import Pattern, TrussProduct

SAME_SPAN_M = 0.002
"""A span typed in other units than the table's is still the table's span."""

MARGIN = 0.005
"""Taken off midway between printed spans, as real tables dip a little under any smooth line."""


@dataclass(frozen=True)
class Columns:
    """`cells` holds each pattern's spans and loads, shortest span first."""

    cells: dict[Pattern, list[tuple[float, float]]]

    @property
    def longest_m(self) -> float:
        return max((column[-1][0] for column in self.cells.values()), default=0.0)

    @property
    def largest_point_kg(self) -> float:
        loads = (kg for name in POINT_COUNTS for _, kg in self.cells.get(name, ()))
        return max(loads, default=0.0)

    def covers(self, span_m: float) -> bool:
        return span_m <= self.longest_m + SAME_SPAN_M

    def load_kg(self, pattern: Pattern, span_m: float) -> float | None:
        """Each point load, or the load per metre. None beyond the column's longest span."""
        spans, loads = np.array(self.cells[pattern]).T
        if span_m > spans[-1] + SAME_SPAN_M:
            return None
        power = _power(pattern)
        if span_m < spans[0]:
            return float(loads[0] * (spans[0] / span_m) ** (power - 1))
        # Where sag or buckling governs, moments fall as a power of the span, below their line.
        straight = np.interp(span_m, spans, loads * spans**power) / span_m**power
        curved = np.exp(np.interp(np.log(span_m), np.log(spans), np.log(loads)))
        share = np.interp(span_m, spans, np.arange(len(spans))) % 1
        return float(min(straight, curved) * (1 - MARGIN * 4 * share * (1 - share)))

    def densest_kg_per_m(self, length_m: float) -> float:
        """The heaviest spread load that is printed for a span at least this long."""
        printed = self.cells.get("udl", ())
        return max((kg for span_m, kg in printed if span_m >= length_m - SAME_SPAN_M), default=0.0)

    def moment_kgm(self, span_m: float) -> float:
        """The largest payload moment that any column allows at a span."""
        return max((self.load_kg(name, span_m) or 0.0) * lever(name, span_m) for name in self.cells)


def _power(pattern: Pattern) -> int:
    return 2 if pattern == "udl" else 1


@lru_cache(maxsize=64)
def columns_of(product: TrussProduct) -> Columns:
    """Of two cells for one span, the lower holds."""
    loads: dict[Pattern, dict[float, float]] = {}
    for cell in relied_cells(product):
        column = loads.setdefault(cell.pattern, {})
        column[cell.span_m] = min(cell.load_kg, column.get(cell.span_m, cell.load_kg))
    return Columns({pattern: sorted(column.items()) for pattern, column in loads.items()})
