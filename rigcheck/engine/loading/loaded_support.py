"""A support with its load, and its own weight."""

from typing import NamedTuple

from rigcheck.engine.loading.model import Model
from rigcheck.engine.rig.bridle import BridleLeg, legs_at
from rigcheck.plan.model import LonePoint, Plan, Point, Support
from rigcheck.products.gear import Hoist


class LoadedSupport(NamedTuple):
    """A support and its load, at rest and with the dynamic factor. None if the rig tips.

    The support of a `point` is on no truss, and its `bar` means nothing.
    """

    model: Model
    bar: int
    support: Support
    load_kg: float | None
    dynamic_kg: float | None
    point: LonePoint | None = None

    @property
    def place(self) -> tuple[str, float] | tuple[None, None]:
        """Its truss's name, and where it is along that."""
        return (
            (None, None) if self.point else (self.model.trusses[self.bar].name, self.support.at_m)
        )

    @property
    def position(self) -> Point:
        lines, above = self.model.structure.lines, self.support.hung_from
        if not self.point:
            return lines[self.model.trusses[self.bar].name].point(self.support.at_m)
        return self.point.position or (lines[above.truss].point(above.at_m) if above else (0, 0, 0))

    @property
    def legs(self) -> tuple[BridleLeg, ...]:
        support = self.support
        return legs_at(support, self.position) if support.bridle or support.anchor else ()

    @property
    def moves(self) -> bool:
        """Whether it is one of the hoists that run during the show."""
        return self.point.moves if self.point else self.bar in self.model.lifting.driven

    @property
    def own_kg(self) -> float:
        return own_weight_kg(self.support)


def loaded_points(model: Model) -> list[LoadedSupport]:
    factors = model.dynamic_factors(model.plan.dynamic_factor)[len(model.trusses) :].tolist()
    return [
        LoadedSupport(model, -1, point.support, point.payload_kg, point.payload_kg * factor, point)
        for point, factor in zip(model.structure.points, factors, strict=True)
    ]


def own_weight_kg(support: Support) -> float:
    """As much of a support's own weight as is known."""
    if support.weight and support.weight.kg is not None:
        return support.weight.kg
    return (support.item.weight_kg or 0.0) if isinstance(support.item, Hoist) else 0.0


def is_left_out(support: Support) -> bool:
    """Whether it is a hoist with no `weight`, where that would enter a check."""
    counts = support.point_limit_kg or support.hung_from or support.bridle
    return support.type == "hoist" and support.weight is None and bool(counts)


def trial_kg(support: Support, plan: Plan) -> float:
    """What a hoist with no `weight` is tried at. Nothing, for any other support."""
    if support.type != "hoist" or support.weight is not None:
        return 0.0
    share = plan.rules.trial_hoist_weight_share.value
    return max(plan.rules.trial_hoist_weight_kg.value, share * (support.wll_kg or 0.0))


def floor_kg(held: LoadedSupport) -> float | None:
    """The static load under a base."""
    base = held.support.base
    if base is None or held.load_kg is None:
        return None
    return held.load_kg + held.own_kg + (base.ballast.kg or 0.0)
