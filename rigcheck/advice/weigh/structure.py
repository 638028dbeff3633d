"""Splits one structure's readings into weight that the plan lacks and supports out of level."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from rigcheck.advice.weigh.sums import Extra, Sums
from rigcheck.advice.weigh.trims import fewest_moves, nearest_moves
from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.solver import State
from rigcheck.common.units import kg_of
from rigcheck.engine.loading.case import Case
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import Plan

FINEST_KG = 2.0
"""A smaller difference is never called one (rigcheck's own)."""
CLOSE = 0.4
"""The share of the tolerance within which a reading needs no trimming: 2% of the usual 5%."""

_TRIM_TO = 0.75
_LOWERED_M = 0.1


def allowed_kg(planned_kg: float, tolerance: float) -> float:
    return max(FINEST_KG, tolerance * abs(planned_kg))


@dataclass(frozen=True, kw_only=True)
class Split:
    """What the readings of one structure show. Supports are known by name.

    `least_kg` is the least weight to add, take off or move that explains them; 0 if levelling
    and the cells' errors can. If it `is_whole`, every support to the roof or floor was read, and
    `extras` are the likeliest such weights. `targets_kg` is what the cells read with those and
    level supports. The rig as measured has the weights in `checked`, at the heights in `raised_m`.

    If it is not whole, trims and heights hold only if the weight is as planned. So do the loads of
    the unread supports, which the cells give if it `fixes_the_rest`.
    """

    trusses: tuple[str, ...]
    unread: tuple[str, ...]
    is_whole: bool = False
    fixes_the_rest: bool = False
    least_kg: float = 0.0
    extras: tuple[Extra, ...] = ()
    unplaced: tuple[str, ...] = ()
    targets_kg: Mapping[str, float] = field(default_factory=dict)
    trims_m: Mapping[str, float] = field(default_factory=dict)
    slack: tuple[str, ...] = ()
    checked: tuple[Extra, ...] = ()
    raised_m: Mapping[str, float] = field(default_factory=dict)
    knows_stiffness: bool = True


def split(
    structure: Structure, plan: Plan, loads_kg: Mapping[str, float], tolerance: float
) -> Split:
    """For a structure that is at rest as it is planned."""
    supports = [support for truss in structure.trusses for support in truss.supports]
    found = Split(
        trusses=tuple(truss.name for truss in structure.trusses),
        unread=tuple(support.name for support in supports if support.name not in loads_kg),
    )
    if len(found.unread) == len(supports):
        return found
    readings = _Readings(structure, plan, loads_kg, tolerance)
    if all(support.name in loads_kg for support in supports if not support.hung_from):
        return readings.explained(found)
    return readings.partly_explained(found)


def _locked_kn(case: Case) -> Floats:
    """The loads if no support could go slack, with the pulls of any hang that is not plumb."""
    state = case.static
    return (state.loading if isinstance(state, State) else case.loading(case.static_kn)).locked


class _Trimmed(NamedTuple):
    extras: Sequence[Extra]
    target: Floats
    moves: Floats | None


class _Readings:
    """Arrays have an entry for each support that was read, but `moves` and heights for all."""

    def __init__(
        self, structure: Structure, plan: Plan, loads_kg: Mapping[str, float], tolerance: float
    ) -> None:
        self._supports = [support for truss in structure.trusses for support in truss.supports]
        self._tolerance = tolerance
        self.sums = Sums(structure, plan, np.array([s.name in loads_kg for s in self._supports]))
        self.names = [support.name for support in self._supports if support.name in loads_kg]
        self._measured = np.array([loads_kg[name] for name in self.names])
        read, planned = self.sums.read, self._level(())
        self.surplus, self.allowed = self._measured - planned[read], self._allowed(planned[read])
        self._can_shed = np.where([s.one_way for s in self._supports], planned, np.inf)[~read]

    def are_within(self, share: float) -> bool:
        return bool((np.abs(self.surplus) <= share * self.allowed + 1e-6).all())

    def explained(self, found: Split) -> Split:
        """Of the weights that give the sums, those that leave the least to trim."""
        sums, errors = self.sums, CLOSE * self.allowed
        extras, target, moves = min(
            map(self._trimmed, sums.explanations(self.surplus, errors)),
            key=lambda each: np.inf if each.moves is None else np.count_nonzero(each.moves),
        )
        least_kg = 0.0 if self.are_within(CLOSE) else self._least_kg(errors)
        slack = self._slack(target)
        # Weight that may be only the cells' error has no place. None is taken off for the check.
        checked = [e if least_kg else e._replace(at_m=None) for e in extras if e.kg > 0.05]
        is_close, is_stiff = self.are_within(CLOSE), sums.model.stiffness_known
        return replace(
            found,
            is_whole=True,
            least_kg=least_kg,
            extras=tuple(extras),
            unplaced=tuple(extra.truss for extra in extras if not sums.shows_place(extra.truss)),
            targets_kg=dict(zip(self.names, target.tolist(), strict=True)),
            trims_m=self._named(moves)
            if moves is not None and (is_stiff or not moves.any())
            else {},
            slack=slack,
            checked=() if is_close else tuple(checked),
            raised_m={} if is_close else self._named(self._heights(checked, slack)),
            knows_stiffness=is_stiff,
        )

    def partly_explained(self, found: Split) -> Split:
        """Weight on a support with no cell moves no cell, so none can be found or ruled out.

        What levelling alone can explain is taken as levelling.
        """
        sums, slack = self.sums, self._slack(self._measured - self.surplus)
        if least_kg := self._least_kg(self.allowed):
            return replace(found, least_kg=least_kg, slack=slack)
        found = replace(found, slack=slack, fixes_the_rest=sums.fix_the_rest)
        if self.are_within(CLOSE):
            return replace(found, trims_m=dict.fromkeys(self.names, 0.0))
        if sums.fix_the_rest:
            found = replace(found, raised_m=self._named(self._heights((), slack)))
        target = self._measured - sums.influence[sums.read] @ sums.heights(self.surplus)
        # Bringing a support's own cell to the plan always takes strain out of the rig. Moving
        # one with no cell may not, unless the cells give its load.
        moves = self._moves(target, sums.read | sums.fix_the_rest)
        if moves is None or not sums.model.stiffness_known:
            return replace(found, knows_stiffness=sums.model.stiffness_known)
        targets_kg = dict(zip(self.names, target.tolist(), strict=True))
        return replace(found, targets_kg=targets_kg, trims_m=self._named(moves))

    def _least_kg(self, errors: Floats) -> float:
        return self.sums.least_kg(self.surplus, errors, self._can_shed)

    def _slack(self, target: Floats) -> tuple[str, ...]:
        one_way = {support.name for support in self._supports if support.one_way}
        return tuple(
            name
            for name, kg, level_kg in zip(self.names, self._measured, target, strict=True)
            if name in one_way and kg <= FINEST_KG < level_kg - kg
        )

    def _trimmed(self, extras: Sequence[Extra]) -> _Trimmed:
        target, count = self._level(extras)[self.sums.read], len(self._supports)
        if self.are_within(CLOSE):
            return _Trimmed(extras, target, np.zeros(count))
        return _Trimmed(extras, target, self._moves(target, np.ones(count, dtype=bool)))

    def _moves(self, target: Floats, may_move: Flags) -> Floats | None:
        """A slack support must move anyway. Then hoists are the easiest, and a clamp, a fixed end
        or a base the hardest.
        """
        supports, slack = self._supports, self._slack(target)
        rates, near = self.sums.influence[self.sums.read], CLOSE * _TRIM_TO * self._allowed(target)
        lowest = [i for i, support in enumerate(supports) if support.name in slack]
        miss, raised = nearest_moves(rates, target - self._measured, near, lowest)
        if miss <= 1:
            return raised
        for chosen in (
            [support.type == "hoist" for support in supports],
            [support.type in ("hoist", "rope", "stand") for support in supports],
            may_move,
        ):
            movable = np.flatnonzero(may_move & chosen).tolist()
            if (moves := fewest_moves(rates, target - self._measured, near, movable)) is not None:
                return moves
        return None

    def _level(self, extras: Sequence[Extra]) -> Floats:
        """Every support's load when level. If those weights would tip it, as if none lifted."""
        case = self.sums.case(extras)
        state = case.static
        kn = state.reactions if isinstance(state, State) else _locked_kn(case)
        return kg_of(1.0) * kn

    def _heights(self, extras: Sequence[Extra], slack: Sequence[str]) -> Floats:
        """At which the cells read as they do. A slack support may be any way down, so is far."""
        locked = kg_of(1.0) * _locked_kn(self.sums.case(extras))[self.sums.read]
        lowered = _LOWERED_M * np.array([support.name in slack for support in self._supports])
        return np.asarray(self.sums.heights(self._measured - locked) - lowered)

    def _allowed(self, loads_kg: Floats) -> Floats:
        return np.array([allowed_kg(kg, self._tolerance) for kg in loads_kg])

    def _named(self, values: Floats) -> dict[str, float]:
        return {s.name: value for s, value in zip(self._supports, values.tolist(), strict=True)}
