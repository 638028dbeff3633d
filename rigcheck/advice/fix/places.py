"""Round figures for a crew to measure and weigh out, in the plan's units."""

import math

from rigcheck.common.units import KG_PER_LB, M_PER_FT, UnitSystem
from rigcheck.plan.model import Truss
from rigcheck.products.nodes import node_positions

STEP_M: dict[UnitSystem, float] = {"metric": 0.05, "imperial": M_PER_FT / 4}
FINE_STEP_M: dict[UnitSystem, float] = {"metric": 0.01, "imperial": M_PER_FT / 20}
STEP_KG: dict[UnitSystem, float] = {"metric": 1.0, "imperial": KG_PER_LB}
_HOIST_SIZES: dict[UnitSystem, tuple[int, ...]] = {
    "metric": (250, 500, 1000, 2000, 2500, 5000),
    "imperial": (500, 1000, 2000, 4000, 6000, 10000),
}
"""Usual sizes, in kg and in lb (rigcheck's own list)."""


def hoist_sizes(units: UnitSystem) -> list[float]:
    return [size * STEP_KG[units] for size in _HOIST_SIZES[units]]


def rounded(value: float, step: float, direction: int = 0) -> float:
    """To a whole number of steps: the nearest, or the next up or down."""
    steps = round(value / step, 6)
    whole = math.ceil(steps) if direction > 0 else math.floor(steps) if direction else round(steps)
    return round(whole * step, 9)


def support_place(truss: Truss, at_m: float, units: UnitSystem) -> float:
    """The nearest round place; a node, where the product needs one or the catalog knows them."""
    nodes, step = truss.product.nodes, STEP_M[units]
    if nodes and (nodes.only or nodes.exact) and truss.pieces_m:
        known = (node.at_m for node in node_positions(truss.product, truss.pieces_m))
        at_m, step = min(known, key=lambda place: abs(place - at_m)), FINE_STEP_M[units]
    return min(max(rounded(at_m, step), 0.0), rounded(truss.length_m, step, -1))


def beside_coupler(coupler_m: float, clear_m: float, side: int, units: UnitSystem) -> float:
    """The first round place that is well over `clear_m` from a coupler."""
    return rounded(coupler_m + side * (clear_m + 0.01), FINE_STEP_M[units], side)


def couplers_of(truss: Truss) -> list[float]:
    """A built-in end is a coupler too."""
    return [*truss.couplers_m, *(s.at_m for s in truss.supports if s.type == "fixed")]
