"""The weight that each base needs, so that it neither lifts, tips nor slides.

Each part of the structure is worked out on its own, so that a load which helps can be left out.
The equations are symmetric, so six solves for a base give its answer to every part.
"""

import math
from bisect import bisect_left
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats, Indexes, summed
from rigcheck.analysis.second_order import SecondOrder
from rigcheck.common.units import GRAVITY, kg_of
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.standing.drops import Drops
from rigcheck.engine.loading.standing.fine_frame import FineFrame
from rigcheck.engine.loading.standing.weather import Way, Weather
from rigcheck.plan.model import Base, SpreadLoad


class Need(NamedTuple):
    """What a base and its ballast must weigh: for the structure itself, its loads, and a push."""

    way: Way
    own_kg: float
    loads_kg: float
    push_kg: float = 0.0

    @property
    def kg(self) -> float:
        return self.own_kg + self.loads_kg + self.push_kg


class Standing:
    """A structure with its `present` parts, each shaken by `dynamic`, under its stability load."""

    def __init__(self, fine: FineFrame, present: Floats, dynamic: Floats) -> None:
        model, rules = fine.model, fine.rules
        self.fine = fine
        self.group, self.is_load = _groups(fine)
        self.present = fine.on_lots(present) / fine.placed.extent
        self.kn = fine.on_lots(model.kn(Combination(1.0, 1.0, GRAVITY)) * present)
        self.dynamic = fine.on_lots(dynamic[model.part_lift]) / fine.placed.extent
        self.harms = np.where(
            self.is_load,
            rules.standing_payload_factor.value,
            rules.standing_self_weight_factor.value,
        )
        self.helps = np.where(
            self.is_load,
            rules.standing_payload_holding_factor.value,
            rules.standing_self_weight_holding_factor.value,
        )
        weights = np.zeros((len(self.kn), 3, 1))
        weights[:, 2, 0] = -self.kn * self.dynamic * self.harms[self.group]
        stress, above = fine.stress(weights, fine.first_order.respond(weights)[1])
        self.solve = SecondOrder(fine.slopes, stress._replace(tilting=stress.tilting + above)).solve
        self._feet: dict[tuple[int, bool, bool], Foot] = {}

    @cached_property
    def drops(self) -> Drops:
        return Drops(self.fine, self.solve, self.kn)

    def foot(self, support: int, weather: Weather) -> "Foot":
        """A base, by its index among the model's supports, in weather of this kind."""
        key = support, weather.outdoors, weather.large
        if key not in self._feet:
            fine = self.fine
            bar, planned = fine.model.supports[support]
            heading_deg = fine.model.trusses[bar].heading_deg
            tips = bool(fine.mesh.frame.restraints[support].footing)
            self._feet[key] = Foot(
                self, weather, fine.reactions(support), planned.base, heading_deg if tips else None
            )
        return self._feet[key]

    def sleeve(self, number: int, weather: Weather) -> "Foot":
        """A sleeve hangs on a chain, which no more holds it down than the floor does a base."""
        key = -1 - number, weather.outdoors, weather.large
        if key not in self._feet:
            self._feet[key] = Foot(self, weather, self.fine.chain(number))
        return self._feet[key]


class Foot:
    """What each group of lots asks of one base, in kN: for each direction and way of failing.

    `reactions` takes the unknowns to its six forces. Only one with a `heading_deg` can tip.
    """

    def __init__(
        self,
        standing: Standing,
        weather: Weather,
        reactions: Floats,
        base: Base | None = None,
        heading_deg: float | None = None,
    ) -> None:
        fine, rules = standing.fine, standing.fine.rules
        self._fine, size_m = fine, base.size_m if base else None
        self.failures: list[str] = ["uplift"]
        holds = np.zeros((6, 1))
        if size_m and heading_deg is not None:
            self.failures += ["overturning"] * 4
            holds = np.concatenate([holds, _tipping(heading_deg, size_m)], axis=1)
        if base and weather.outdoors:
            self.failures.append("sliding")
            holds = np.concatenate([holds, np.zeros((6, 1))], axis=1)
        holds[2] = -1.0

        def grouped(values: Floats) -> Floats:
            return summed(standing.group, values, len(standing.is_load))

        solved = standing.solve(reactions)
        effect = fine.influence(solved)
        shaken = (standing.kn * standing.dynamic)[:, None]
        still, harm = (grouped(-effect[:, 2] * kn) @ holds for kn in (standing.kn[:, None], shaken))
        weight = np.where(harm > 0, harm * standing.harms[:, None], still * standing.helps[:, None])
        lean = grouped(effect[:, :2] * shaken[:, None]) * rules.lean.value
        leaning = fine.directions.T @ (lean @ holds * rules.standing_lean_factor.value)

        level = fine.wind(weather) * standing.present[:, None, None]
        blown = grouped(level.swapaxes(1, 2) @ effect[:, :2])
        wind = blown @ holds
        if base and weather.outdoors:
            radius_m = rules.twist_radius_share.value * min(size_m) if size_m else math.inf
            friction = base.friction or rules.friction.value
            wind[..., -1] += _dragging(blown, radius_m) / friction
        # The structure's own parts all count, so they are added up once, in the first row.
        self._leaning, self._wind = (
            np.concatenate([[each[~standing.is_load].sum(axis=0)], each[standing.is_load]])
            for each in (weight[:, None] + leaning, wind * rules.standing_wind_factor.value)
        )
        self._standing, self._holds, self._solved, self._effect = standing, holds, solved, effect
        hangs = np.isin(np.arange(len(weight)), standing.group[fine.hung])
        self._hangs = hangs[standing.is_load]
        self._hung = harm[hangs].sum(axis=0), leaning[hangs].sum(axis=0)
        pushed = fine.directions.T @ effect[fine.pushes, :2]
        self._push = pushed @ holds * rules.standing_lean_factor.value
        self._pressing = (
            fine.directions.T @ lean[:, :, 2].sum(axis=0),
            blown[..., 2].sum(axis=0),
            pushed[..., 2].max(axis=0),
        )

    def needs(self, weather: Weather, ranges_kn: Floats | None = None) -> dict[str, Need]:
        """The most that it needs against each way of failing, by the name of its rule.

        `ranges_kn` has the least and the most load of each support, out of level.
        """
        fine = self._fine
        unlevel = None if ranges_kn is None else self._unlevel(ranges_kn)
        own, loads = self._sums(weather.scale(fine.rules), unlevel)
        cases = [(weather.cause, own, loads, np.zeros_like(own))]
        if weather.push_kn:
            pushed = self._push.max(axis=0) * weather.push_kn
            cases.append(("push", *self._sums(0.0, unlevel), pushed))
        found: dict[str, Need] = {}
        for cause, *terms in cases:
            # Rounded, so that of directions which are as bad as each other the first is named.
            worst = np.round(sum(terms), 9).argmax(axis=0).tolist()
            for way, way_of in sorted((way, i) for i, way in enumerate(worst)):
                failure = self.failures[way_of]
                if cause == "push" and failure == "sliding":
                    continue
                tower = self._tower(way, way_of) if cause == "push" else ""
                need = Need(
                    Way(cause, float(fine.directions_deg[way]), tower),
                    *(kg_of(float(term[way, way_of])) for term in terms),
                )
                if failure not in found or need.kg > found[failure].kg + 1e-7:
                    found[failure] = need
        return found

    def _sums(self, scale: float, unlevel: Floats | None) -> tuple[Floats, Floats]:
        """A load whose sum helps counts as nothing, since it may not be hung yet."""
        each = self._leaning + scale * self._wind
        loads = np.maximum(each[1:], 0.0)
        if unlevel is None:
            return each[0], loads.sum(axis=0)
        complete = unlevel + scale * self._wind[1:][self._hangs].sum(axis=0)
        hung = np.maximum(loads[self._hangs].sum(axis=0), complete)
        return each[0], loads[~self._hangs].sum(axis=0) + hung

    def _unlevel(self, ranges_kn: Floats) -> Floats:
        """A bound on the weight and lean of all that hangs, with each drop in its range."""
        fine, standing, rules = self._fine, self._standing, self._fine.rules
        shaken = float(standing.dynamic[fine.hung].max())
        low, high = (ranges_kn[fine.hanging].T - standing.drops.level_kn)[..., None, None] * shaken
        harms = rules.standing_payload_factor.value
        helps = rules.standing_payload_holding_factor.value / shaken
        tilt = fine.directions.T * rules.lean.value * rules.standing_lean_factor.value
        bounds, (weight, leaning) = [], self._hung
        for effect in standing.drops.effects(self._solved, self._effect):
            down, aside = effect[:, 2:] @ self._holds, tilt @ effect[:, :2] @ self._holds
            sums = []
            for factor in (harms, helps):
                each = factor * down + aside
                sums.append(factor * weight + np.maximum(each * low, each * high).sum(axis=0))
            bounds.append(np.maximum(*sums) + leaning)
        return np.asarray(np.minimum(*bounds))

    def _tower(self, direction: int, failure: int) -> str:
        model = self._fine.model
        base = self._fine.bases[int(self._push[:, direction, failure].round(9).argmax())]
        return model.trusses[model.supports[base][0]].name

    def pressing_kg(self, weather: Weather) -> float:
        """The most that lean and weather add to its load on the floor, with no factors."""
        lean, wind, push = self._pressing
        more = np.maximum(wind * weather.scale(self._fine.rules), push * weather.push_kn)
        return kg_of(max(0.0, float((lean + more).max())))


def _tipping(heading_deg: float, size_m: tuple[float, float]) -> Floats:
    """Takes a base's six forces to the weight that holds its moment about each of its sides."""
    x, y = math.cos(math.radians(heading_deg)), math.sin(math.radians(heading_deg))
    holds = np.zeros((6, 2))
    holds[3:5] = np.array([[-y, x], [x, y]]) * 2 / np.array(size_m)
    return np.concatenate([holds, -holds], axis=1)


def _dragging(blown: Floats, radius_m: float) -> Floats:
    """H + T / r of each group, each in the sense of its total in that direction."""
    total = blown.sum(axis=0)
    size = np.linalg.norm(total[:, :2], axis=1, keepdims=True)
    sense = np.divide(total[:, :2], size, np.zeros_like(total[:, :2]), where=size > 1e-12)
    # Twists that cancel have no sense of their own, and either half may go up first.
    twist = blown[..., 5] * np.where(total[:, 5] < -1e-9, -1.0, 1.0)
    return np.asarray((blown[..., :2] * sense).sum(axis=2) + twist / radius_m)


def _groups(fine: FineFrame) -> tuple[Indexes, Flags]:
    """The group of each lot, and which groups are loads, as a truss that hangs is.

    A group is one truss, joint or load. A spread load is split where it passes a tower.
    """
    model, placed = fine.model, fine.placed
    upright = {truss.name for truss in model.trusses if truss.is_upright}
    towers = [
        sorted(
            at_m
            for at_m, joint in joined
            if any(end.truss in upright and end.truss != truss.name for end in joint.connects)
        )
        for truss, joined in zip(model.trusses, model.joined, strict=True)
    ]
    groups: dict[object, int] = {None: 0}
    is_load, found = [False], []
    lots = zip(placed.action.tolist(), placed.bar.tolist(), placed.at.tolist(), strict=True)
    for action, bar, at_m in lots:
        key: object = None
        if action < len(model.parts):
            part = model.parts[action]
            is_run = isinstance(part.owner, SpreadLoad)
            key = (id(part.owner), bisect_left(towers[bar], at_m)) if is_run else action
            if key not in groups:
                groups[key] = len(is_load)
                is_load.append(part.kind == "payload" or not fine.stands[bar])
        found.append(groups[key])
    return np.array(found, dtype=np.intp), np.array(is_load)
