"""The pairs of shear and moment that a maker's load table proves a truss to carry.

Every printed cell is a loaded single span, and each section of that span is a proved pair. Limits
on chords, diagonals and couplers are all convex, so whatever lies between proved pairs is carried
too: the envelope is their convex hull. A bending limit alone would miss that shear and bending
add up at a coupler.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rigcheck.products.doubted_cells import relied_on
from rigcheck.products.printed import POINT_COUNTS
from rigcheck.products.truss import PrintedCell, TableStrength, TrussProduct

ROUNDING = 1e-9
"""A printed load, typed as printed, must not fail on the last bit of a float."""

_STEPS = 32
"""Tangents to each curved stretch of a half span. They overstate a moment by under 0.025%."""

State = tuple[float, float]
"""Shear in kN and moment in kNm."""


@dataclass(frozen=True)
class Envelope:
    """A convex outline. `corners` run from pure bending to pure shear, in design values."""

    corners: tuple[State, ...]

    @property
    def shear_kn(self) -> float:
        return self.corners[-1][0]

    @property
    def moment_knm(self) -> float:
        return self.corners[0][1]

    def utilisation(self, shear_kn: ArrayLike, moment_knm: ArrayLike) -> NDArray[np.float64]:
        """The factor by which each pair of magnitudes must shrink to lie on the outline."""
        shear = np.asarray(shear_kn, dtype=np.float64)[..., None]
        moment = np.asarray(moment_knm, dtype=np.float64)[..., None]
        v, m = np.array(self.corners).T
        area = v[1:] * m[:-1] - v[:-1] * m[1:]
        by_edge = (shear * (m[:-1] - m[1:]) + moment * (v[1:] - v[:-1])) / area
        return np.asarray(by_edge.max(axis=-1) * (1 - ROUNDING))


def span_cells(product: TrussProduct) -> tuple[PrintedCell, ...]:
    """The cells that hold for a plain single span, wherever its couplers are."""
    return tuple(
        cell
        for table in product.tables
        if (table.system, table.criterion, table.couplers) == ("span", "all", True)
        and table.bracing_m is None
        for cell in table.cells
        if cell.pattern != "end" and cell.load_kg > 0
    )


@lru_cache(maxsize=64)
def relied_cells(product: TrussProduct) -> tuple[PrintedCell, ...]:
    """The `span_cells`, with each doubted one held to what the others support."""
    return tuple(relied_on(span_cells(product)))


@lru_cache(maxsize=64)
def envelope_of(product: TrussProduct, single_span: bool = False) -> Envelope:
    """The envelope in the product's basis.

    Doubted cells count only for a `single_span`, which the cells for its own length cap as well.
    """
    cells = [cell for cell in relied_cells(product) if single_span or not cell.differs]
    states = [state for cell in cells for state in _proved_states(product, cell)]
    return Envelope(_outline(states or [(ROUNDING, ROUNDING)]))


@lru_cache(maxsize=64)
def seems_to_buckle(product: TrussProduct) -> bool:
    """Whether the table's moments fall away on long spans as an unbraced ladder's do.

    A sag limit makes them fall as 1 / span, and buckling as 1 / span^2. The envelope knows no
    lengths, so it would overrate such a truss wherever no printed cell caps it.
    """
    strength = product.strength
    if isinstance(strength, TableStrength) and strength.shape not in (None, "ladder"):
        return False
    moments: dict[float, float] = {}
    for cell in relied_cells(product):
        unrounded = replace(cell, load_kg=cell.load_kg + cell.resolution_kg)
        most = max(moment for _, moment in _proved_states(product, unrounded))
        moments[cell.span_m] = max(most, moments.get(cell.span_m, 0.0))
    longest = max(moments, default=0.0)
    shorter = max((span for span in moments if span <= 0.85 * longest), default=None)
    if shorter is None or moments[longest] > max(moments.values()) / 2:
        return False
    return bool(moments[longest] / moments[shorter] < (shorter / longest) ** 1.4)


def _proved_states(product: TrussProduct, cell: PrintedCell) -> Iterator[State]:
    """Walks from a support to midspan.

    Between loads the pairs lie on a parabola. The crossings of its tangents are given with it, so
    that the outline holds the whole curve.
    """
    basis = product.basis
    kn_per_kg = basis.newtons_per_kg / 1000
    load = cell.load_kg * basis.payload_factor * kn_per_kg
    count = POINT_COUNTS.get(cell.pattern, 0)
    spread = product.weight_kg_per_m * basis.self_weight_factor * kn_per_kg + (0 if count else load)
    half = cell.span_m / 2
    places = [cell.span_m * n / (count + 1) for n in range(1, count // 2 + 1)]

    shear, moment = spread * half + count * load / 2, 0.0
    for start, end in pairwise([0.0, *places, half]):
        step = (end - start) / _STEPS
        yield shear, moment
        for _ in range(_STEPS):
            yield shear - spread * step / 2, moment + shear * step / 2
            moment += (shear - spread * step / 2) * step
            shear -= spread * step
        yield shear, moment
        shear -= load


def _outline(states: list[State]) -> tuple[State, ...]:
    """The upper hull, closed down to both axes: less of either force is always carried."""
    most_shear = max(shear for shear, _ in states)
    most_moment = max(moment for _, moment in states)
    hull = [(0.0, most_moment)]
    ordered = sorted((s for s in states if s[0] > 0), key=lambda s: (s[0], -s[1]))
    for v, m in [*ordered, (most_shear, 0.0)]:
        while len(hull) > 1:
            (v0, m0), (v1, m1) = hull[-2:]
            if (v1 - v0) * (m - m0) - (m1 - m0) * (v - v0) < -1e-13 * most_shear * most_moment:
                break
            hull.pop()
        hull.append((v, m))
    return tuple(hull)
