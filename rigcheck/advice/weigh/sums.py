"""Weight that the plan lacks, from the sums of forces and moments, which no levelling changes.

A rig can move as a rigid body, or fold at its pins, in some ways that bend nothing. By virtual
work, the support loads in each such motion balance the weights, however level the supports are.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import linprog, nnls

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.common.errors import Location
from rigcheck.common.units import Weight, kg_of
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.parts import Part
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import Plan, PointLoad, SpreadLoad, Truss

FOUND = Location("the readings")
"""Where the loads come from that are added to the plan."""

_NO_STIFFNESS_KG_PER_M = 0.01
_SAME_FIT = 0.05
_MOST_ALIKE = 6
_PLACES = 25
_MOST_GAIN = 6.0
"""How much a load that is worked out from the cells may magnify their errors (rigcheck's own)."""


class Extra(NamedTuple):
    """Weight on a truss, negative if it is missing. With no `at_m`, it is spread along it."""

    truss: str
    kg: float
    at_m: float | None = None


def found_load(name: str, at_m: float, kg: float) -> PointLoad:
    return PointLoad(name=name, at_m=at_m, weight=Weight(kg), area_m2=0.0, location=FOUND)


def with_extras(truss: Truss, extras: Sequence[Extra], name: str = "Not in the plan") -> Truss:
    own = [extra for extra in extras if extra.truss == truss.name]
    points = [found_load(name, at_m, kg) for _, kg, at_m in own if at_m is not None]
    runs = [
        SpreadLoad(
            name=name,
            from_m=0.0,
            to_m=truss.length_m,
            weight_per_m=Weight(kg / truss.length_m),
            area_m2=0.0,
            location=FOUND,
        )
        for _, kg, at_m in own
        if at_m is None
    ]
    return replace(
        truss, point_loads=(*truss.point_loads, *points), spread_loads=(*truss.spread_loads, *runs)
    )


def _is_probe(part: Part) -> bool:
    """A weight of nothing, which is there to be solved for on its own."""
    return part.owner.location is FOUND and part.weight.kg == 0


class Sums:
    """One structure, of whose supports those in `read` have cells. Loads are in kg."""

    def __init__(self, structure: Structure, plan: Plan, read: Flags) -> None:
        self._structure, self._plan, self.read = structure, plan, read
        ends = [Extra(t.name, 0.0, at_m) for t in structure.trusses for at_m in (0.0, t.length_m)]
        self.model = model = self._model(ends)
        self.influence: Floats = kg_of(1.0) * model.solver.influence(np.arange(len(read)))
        """What raising each support by 1 m adds to each load."""
        values, modes = np.linalg.eigh(self.influence)
        is_rigid = values < max(_NO_STIFFNESS_KG_PER_M, 1e-11 * values.max())
        rigid, bending = modes[:, is_rigid], modes[:, ~is_rigid]
        self.influence = bending * values[~is_rigid] @ bending.T  # without the rounding
        seen = null_space(rigid[~read], rcond=1e-7) if not read.all() else np.eye(rigid.shape[1])
        self._sums: Floats = (rigid @ seen)[read].T
        self._rigid, self._end_shares = rigid.T, self._shares(model)
        self._of_ends: Floats = self._sums @ self._end_shares[read]

    def _shares(self, model: Model) -> Floats:
        """What each support takes of each probe, while none is slack."""
        added = [i for i, part in enumerate(model.parts) if _is_probe(part)]
        units = (np.arange(len(model.parts)) == i for i in added)
        return np.array([model.solver.load(1.0 * unit).locked for unit in units]).T

    def _model(self, extras: Sequence[Extra]) -> Model:
        trusses = tuple(with_extras(truss, extras) for truss in self._structure.trusses)
        return Model(replace(self._structure, trusses=trusses), self._plan)

    def case(self, extras: Sequence[Extra]) -> Case:
        return Case.as_planned(self._model(extras) if extras else self.model)

    def heights(self, change: Floats) -> Floats:
        """The least movement of the supports, in m, that comes nearest to a change of readings."""
        return np.asarray(np.linalg.lstsq(self.influence[self.read], change, rcond=1e-11)[0])

    @cached_property
    def fix_the_rest(self) -> bool:
        """Whether the cells give every other support's load too, if the weight is known."""
        seen = self.influence[self.read]
        gains = self.influence @ np.linalg.pinv(seen, rcond=1e-9)
        missed = np.abs(gains @ seen - self.influence).max()
        return bool(
            missed <= 1e-6 * np.abs(self.influence).max()
            and np.linalg.norm(gains, axis=1).max() <= _MOST_GAIN
        )

    def least_kg(self, surplus: Floats, allowed: Floats, can_shed: Floats) -> float:
        """The least weight to add, take off or move that explains the readings' `surplus`.

        It is 0 if the supports' heights, and errors within `allowed`, can explain it alone.
        `can_shed` is the most that each support with no cell can lose.
        """
        if not self._rigid.size:
            return 0.0
        ends, read = self._rigid @ self._end_shares, self._rigid[:, self.read]
        bounds = [(0.0, np.inf)] * (2 * ends.shape[1]) + [(-each, each) for each in allowed]
        found = linprog(
            np.r_[np.ones(2 * ends.shape[1]), np.zeros(len(self.read))],
            A_eq=np.hstack([ends, -ends, read, self._rigid[:, ~self.read]]),
            b_eq=read @ surplus,
            bounds=bounds + [(-np.inf, each) for each in can_shed],
        )
        least = float(found.fun) if found.fun is not None else float(np.abs(surplus).sum())
        return least if least > 1e-6 else 0.0

    def explanations(self, surplus: Floats, allowed: Floats) -> list[list[Extra]]:
        """Ways to hang weight that give these sums to within `allowed`, the simplest first.

        It needs a reading of every support that hangs from the roof or stands on the floor.
        """
        # Scaled so that a misfit of 1 is as much as errors of `allowed` could cause.
        whiten = np.linalg.inv(np.linalg.cholesky((self._sums * allowed**2) @ self._sums.T))
        ends, goal = whiten @ self._of_ends, whiten @ self._sums @ surplus
        found = self._on_one_truss(ends, goal, surplus) or [self._on_several(ends, goal, surplus)]
        lengths = np.array([truss.length_m for truss in self._structure.trusses])
        even = ends @ np.repeat(lengths / 2, 2)
        per_m = float(even @ goal / (even @ even))
        if np.linalg.norm(even * per_m - goal) <= 1:
            found.append([Extra(t.name, per_m * t.length_m) for t in self._structure.trusses])
        return found

    def _on_one_truss(self, ends: Floats, goal: Floats, surplus: Floats) -> list[list[Extra]]:
        fits = []
        for bar in range(len(self._structure.trusses)):
            for sign in (1, -1):
                shares, misfit = nnls(ends[:, 2 * bar : 2 * bar + 2], sign * goal)
                fits.append((misfit, self._extra(bar, sign * shares)))
        best = min(misfit for misfit, _ in fits)
        alike = [extra for misfit, extra in sorted(fits) if misfit <= min(1.0, best + _SAME_FIT)]
        towers = {truss.name for truss in self._structure.trusses if truss.is_upright}
        alike = [extra for extra in alike if extra.truss not in towers] or alike
        return [[self._placed(extra, surplus)] for extra in alike[:_MOST_ALIKE]]

    def _placed(self, extra: Extra, surplus: Floats) -> Extra:
        """Bases and fixed ends hold moments that no cell reads, so the sums give no place.

        It is then the one that fits the readings best with the supports level.
        """
        if self.shows_place(extra.truss):
            return extra
        length_m = self._structure.trusses[self.model.index[extra.truss]].length_m
        places = np.linspace(0.0, length_m, _PLACES)
        probes = [Extra(extra.truss, 0.0, at) for at in places.tolist()]
        shares = self._shares(self._model(probes))[self.read]
        between = np.linspace(0.0, length_m, 40 * (_PLACES - 1) + 1)
        loads = extra.kg * np.array([np.interp(between, places, share) for share in shares])
        misfits = np.linalg.norm(loads - surplus[:, None], axis=0)
        if np.ptp(misfits) < 1e-6:
            return extra
        return extra._replace(at_m=min(length_m, round(float(between[misfits.argmin()]), 3)))

    def _on_several(self, ends: Floats, goal: Floats, surplus: Floats) -> list[Extra]:
        """The least weight in all, on the trusses nearest to the supports that show it."""
        shown = np.maximum(surplus * np.sign(surplus.sum() or 1.0), 1e-9)
        centre = shown @ self._places[self.read] / shown.sum()
        lines = [self._structure.lines[truss.name] for truss in self._structure.trusses]
        offsets = centre - np.array([line.start for line in lines])
        away = np.linalg.norm(np.cross(offsets, [line.axis for line in lines]), axis=1)
        cost = np.repeat(1 + 0.1 * (away / (away.max() + 1e-9)) ** 2, 2)
        found = linprog(np.r_[cost, cost], A_eq=np.hstack([ends, -ends]), b_eq=goal)
        signed = found.x if found.x is not None else nnls(np.hstack([ends, -ends]), goal)[0]
        return [
            self._extra(bar, sign * pair)
            for sign, shares in zip((1, -1), signed.reshape(2, -1, 2), strict=True)
            for bar, pair in enumerate(shares)
            if pair.sum() > 0.05
        ]

    def _extra(self, bar: int, at_ends: Floats) -> Extra:
        """The one weight that equals these two, at a truss's ends."""
        truss, kg = self._structure.trusses[bar], float(at_ends.sum())
        if not kg or not self.shows_place(truss.name):
            return Extra(truss.name, kg, truss.length_m / 2)
        return Extra(
            truss.name, kg, min(truss.length_m, round(float(at_ends[1]) / kg * truss.length_m, 3))
        )

    def shows_place(self, truss: str) -> bool:
        """Whether the sums change as a weight moves along a truss."""
        bar = self.model.index[truss]
        return not np.allclose(self._of_ends[:, 2 * bar], self._of_ends[:, 2 * bar + 1])

    @cached_property
    def _places(self) -> Floats:
        bars = self.model.solver.frame.bars
        return np.array([bars[bar].point(support.at_m) for bar, support in self.model.supports])
