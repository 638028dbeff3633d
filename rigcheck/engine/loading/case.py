"""One way in which a structure is loaded, and its trusses and supports under that load."""

import math
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.curves import ForceCurves, SagCurves
from rigcheck.analysis.frame import Floats, Spot, Unsolved
from rigcheck.analysis.solver import Loading, State, Tipping
from rigcheck.common.units import GRAVITY, kg_of
from rigcheck.engine.loading.bays import Bay, Stretch, bays_of
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.model import Model
from rigcheck.engine.rig.bridle import BridleLeg, legs_at
from rigcheck.plan.model import LonePoint, Point, Support, Truss
from rigcheck.products.gear import Hoist

STATIC = Combination(1.0, 1.0, GRAVITY)
_MOST_ROUNDS = 200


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


@dataclass(frozen=True, eq=False)
class Case:
    """`present` scales each part, `dynamic` each truss's load, and `raised` lifts each support."""

    model: Model
    present: Floats
    dynamic: Floats
    raised: Floats | None = None
    _loadings: dict[bytes, Loading] = field(default_factory=dict)

    @classmethod
    def as_planned(cls, model: Model) -> "Case":
        dynamic = model.dynamic_factors(model.plan.dynamic_factor)
        present, heights = np.ones(len(model.parts)), [s.raised_m for _, s in model.supports]
        raised = np.array(heights) if any(heights) else None
        if model.structure.standing:
            from rigcheck.engine.loading.standing.case import StandingCase  # which is a Case

            return StandingCase.on(model, present, dynamic, raised)
        return cls(model, present, dynamic, raised)

    def with_parts(self, present: Floats) -> "Case":
        return replace(self, present=present, _loadings={})

    def still(self) -> "Case":
        return replace(self, dynamic=np.ones(len(self.dynamic)))

    def out_of_level(self, raised: Floats) -> "Case":
        return replace(self, raised=raised)

    def loading(self, kn: Floats) -> Loading:
        key = kn.tobytes()
        if key not in self._loadings:
            self._loadings[key] = self.model.solver.load(kn)
        return self._loadings[key]

    def settle(self, kn: Floats, raised: Floats | None) -> State | Tipping:
        """A level pull follows from its support's load, and on a raked truss changes that load."""
        state = self.loading(kn).settle(raised)
        for _ in range(_MOST_ROUNDS):
            if not self.model.pulls or isinstance(state, Tipping):
                return state
            last, kn = kn, kn.copy()
            for support, slant, share in self.model.pulls:
                kn[slant.action] = share * state.reactions[support]
            if np.abs(kn - last).max() <= 1e-9 * state.loading.size:
                return state
            state = self.model.solver.load(kn).settle(raised)
        raise Unsolved("the pulls of the supports that are not plumb do not settle")

    @cached_property
    def static_kn(self) -> Floats:
        return self.model.kn(STATIC) * self.present

    @cached_property
    def static(self) -> State | Tipping:
        return self.settle(self.static_kn, self.raised)

    @cached_property
    def held(self) -> list[LoadedSupport]:
        model, static = self.model, self.static
        loads: list[float | None] = [None] * len(model.supports)
        dynamic = loads
        if isinstance(static, State):
            loads = [kg_of(kn) for kn in static.reactions.tolist()]
            forces = static.reactions * self.dynamic[0]
            if self.dynamic.min() != self.dynamic.max():
                kn = self.static_kn * self.dynamic[model.part_lift]
                shaken = self.settle(kn, self.raised)
                worst = static.reactions * self.dynamic.max()
                forces = shaken.reactions if isinstance(shaken, State) else worst
            dynamic = [kg_of(kn) for kn in forces.tolist()]
        rows = zip(model.supports, loads, dynamic, strict=True)
        return [
            LoadedSupport(model, bar, support, load, more) for (bar, support), load, more in rows
        ]

    @cached_property
    def members(self) -> "list[Member] | None":
        """Each truss under its own product's design load, or None if that load tips the rig."""
        model, solved = self.model, {}
        for combination in dict.fromkeys(each for each, _ in model.combinations):
            kn = model.kn(combination) * self.present * self.dynamic[model.part_lift]
            # Being out of level is a lasting action, so it is factored as self-weight is.
            raised = None if self.raised is None else self.raised * combination.self_weight
            state = self.settle(kn, raised)
            if isinstance(state, Tipping):
                return None
            solved[combination] = Solved(model, state, kn)
        return [Member(solved[each], bar) for bar, (each, _) in enumerate(model.combinations)]

    @cached_property
    def sagging(self) -> "list[Sagging]":
        """Each truss at rest, with a kg as heavy as its product takes it. Empty if the rig tips."""
        model, static = self.model, self.static
        if isinstance(static, Tipping):
            return []
        at_rest, solved = Solved(model, static, self.static_kn), {}
        weights = [truss.product.basis.newtons_per_kg for truss in model.trusses]
        for newtons in set(weights):
            solved[newtons] = at_rest, newtons / GRAVITY
            if model.is_force.any():
                kn = model.kn(Combination(1.0, 1.0, newtons)) * self.present
                state = self.settle(kn, self.raised)
                if isinstance(state, State):
                    solved[newtons] = Solved(model, state, kn), 1.0
        return [Sagging(solved[n][0], bar, solved[n][1]) for bar, n in enumerate(weights)]


@dataclass(frozen=True)
class Solved:
    """A state of rest, and the force of each part that causes it."""

    model: Model
    state: State
    kn: Floats

    @cached_property
    def bays(self) -> list[list[tuple[Bay, Stretch]]]:
        return bays_of(self.model, self.state)

    @cached_property
    def unpropped_spans(self) -> list[list[tuple[Bay, Stretch]]]:
        """For each truss, the spans between real supports that a joint props somewhere between."""
        if not self.model.structure.joints:
            return [[] for _ in self.bays]
        found = []
        for own, wide in zip(
            self.bays, bays_of(self.model, self.state, propped=False), strict=True
        ):
            known = {bay.holds for bay, _ in own}
            found.append(
                [each for each in wide if not each[0].is_arm and each[0].holds not in known]
            )
        return found

    def hanger_kn(self, bar: int) -> list[float]:
        """The force of each of a truss's point loads."""
        return [
            float(0.0 if hanger.part is None else self.kn[hanger.part])
            + float(0.0 if hanger.drop is None else self.state.reactions[hanger.drop])
            for hanger in self.model.hangers[bar]
        ]

    def joint_kn(self, bar: int, at_m: float) -> float:
        """What joints push up on a truss at one place, leaving out any support or drop there."""
        spot = Spot(bar, at_m)
        return self.state.upward_force(spot) - self._restrained_kn[spot]

    def joint_force_kn(self, bar: int, at_m: float) -> float:
        """The same, with what they push sideways: the size of the whole force."""
        curves, rake = self.state.forces(bar), math.radians(self.model.trusses[bar].rake_deg)
        along = aside = 0.0
        for segment, offset in curves.sides(at_m):
            forces = curves.section(segment, offset)
            sign = 1 if offset < curves.length[segment] / 2 else -1
            along += sign * float(forces.axial * math.cos(rake) + forces.shear * math.sin(rake))
            aside += sign * float(forces.shear_sideways)
        return math.hypot(self.joint_kn(bar, at_m), along, aside)

    @cached_property
    def _restrained_kn(self) -> dict[Spot | None, float]:
        found: dict[Spot | None, float] = defaultdict(float)
        restraints = self.model.solver.frame.restraints
        for each, kn in zip(restraints, self.state.reactions.tolist(), strict=True):
            found[each.spot] += kn
            found[each.anchor] -= kn
        return found


class _OnTruss:
    def __init__(self, solved: Solved, bar: int) -> None:
        self.solved, self.bar, self.model = solved, bar, solved.model
        self.truss: Truss = solved.model.trusses[bar]
        self.product, self.show = self.truss.product, solved.model.show

    @property
    def is_tower(self) -> bool:
        return self.truss.is_upright and self.bar in self.model.structure.standing

    @property
    def bays(self) -> list[tuple[Bay, Stretch]]:
        return self.solved.bays[self.bar]


class Member(_OnTruss):
    """One truss under its design load."""

    @cached_property
    def curves(self) -> ForceCurves:
        return self.solved.state.forces(self.bar)

    def when(self, segment: int) -> str:
        """The design case of a segment of `curves`, as the end of a sentence, if there are many."""
        return ""

    @property
    def across(self) -> float:
        """The share of a weight that is taken to press across the chords."""
        rake = math.radians(self.truss.rake_deg)
        return round(math.cos(rake), 12) if self.truss.is_upright else 1.0

    def across_kn(self) -> list[float]:
        """What each of its hangers presses across the chords."""
        return [abs(kn) * self.across for kn in self.solved.hanger_kn(self.bar)]

    def pin_across_kn(self, at_m: float) -> float:
        return abs(self.solved.joint_kn(self.bar, at_m)) * self.across

    def joint_force_kn(self, at_m: float) -> float:
        return self.solved.joint_force_kn(self.bar, at_m)


class Sagging(_OnTruss):
    """One truss at rest. Movements are in m, downward."""

    def __init__(self, solved: Solved, bar: int, scale: float) -> None:
        super().__init__(solved, bar)
        self._scale = scale

    @cached_property
    def curves(self) -> SagCurves:
        return self.curves_of(self.bar)

    def curves_of(self, bar: int) -> SagCurves:
        found = self.solved.state.sag(bar)
        return SagCurves(found.start, found.length, found.terms * self._scale)
