"""A structure at rest under one load, and each of its trusses in that state."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from rigcheck.analysis.curves import ForceCurves, SagCurves
from rigcheck.analysis.frame import Floats, Spot
from rigcheck.analysis.solver import State
from rigcheck.engine.loading.bays import Bay, Stretch, bays_of
from rigcheck.engine.loading.model import Model
from rigcheck.plan.model import Truss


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
