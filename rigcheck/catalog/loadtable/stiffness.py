"""The bending stiffness that a table's printed deflections imply."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median, pstdev

from rigcheck.products.truss import PrintedCell

_MIDSPAN_SAG = {
    "udl": 5 / 384,
    "centre": 1 / 48,
    "thirds": 23 / 648,
    "quarters": 19 / 384,
    "fifths": 63 / 1000,
}
"""Midspan deflection of a single span, in P L^3 / EI; for `udl`, P is the whole load."""

OUTLIER = 5.0
"""A deflection that is this many times off the rest is a typo, not a measurement."""


@dataclass(frozen=True, slots=True)
class ImpliedStiffness:
    """`ei_knm2` is the lowest figure that counted, from `cell`; `highest_knm2` the highest."""

    ei_knm2: float
    highest_knm2: float
    cell: PrintedCell
    with_self_weight: bool
    outliers: tuple[PrintedCell, ...]


def implied_stiffness(
    cells: Sequence[PrintedCell], weight_kg_per_m: float, newtons_per_kg: float
) -> ImpliedStiffness | None:
    """EI on the safe side, or None if no deflection is printed.

    Makers do not say whether self-weight is in their deflections. It is counted only if that makes
    the cells agree clearly better, as leaving it out gives the lower stiffness. Cells that sag less
    than half as steeply as the steepest do not count: they are rounded coarsely, and some makers
    print the sag at the bending limit even where shear keeps the load below it.
    """
    printed = [cell for cell in cells if cell.deflection_mm and not cell.differs]
    if not printed:
        return None

    def ei(cell: PrintedCell, own_kg_per_m: float) -> float:
        load = cell.load_kg * (cell.span_m if cell.pattern == "udl" else 1.0)
        kg = _MIDSPAN_SAG[cell.pattern] * load + _MIDSPAN_SAG["udl"] * own_kg_per_m * cell.span_m
        return kg * newtons_per_kg * cell.span_m**2 / _slope(cell)

    usual = median(ei(cell, weight_kg_per_m) for cell in printed)
    sound = [c for c in printed if 1 / OUTLIER < ei(c, weight_kg_per_m) / usual < OUTLIER]
    sound = sound or printed
    steepest = max(map(_slope, sound))
    counted = [cell for cell in sound if _slope(cell) >= steepest / 2]

    def scatter(own_kg_per_m: float) -> float:
        return pstdev(math.log(ei(cell, own_kg_per_m)) for cell in counted)

    own = weight_kg_per_m if scatter(weight_kg_per_m) < 0.8 * scatter(0.0) else 0.0
    softest = min(counted, key=lambda cell: ei(cell, own))
    return ImpliedStiffness(
        ei_knm2=ei(softest, own),
        highest_knm2=max(ei(cell, own) for cell in counted),
        cell=softest,
        with_self_weight=own > 0,
        outliers=tuple(cell for cell in printed if cell not in sound),
    )


def _slope(cell: PrintedCell) -> float:
    """Sag in mm for each metre of span."""
    return (cell.deflection_mm or 0.0) / cell.span_m
