"""What a rule can look at.

Besides these: a structure as drawn (`Model`) and under load (`Case`), a support (`LoadedSupport`),
and a truss under its design load (`Member`) and at rest (`Sagging`).
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from rigcheck.analysis.solver import State
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.rolling import Roll, rolls
from rigcheck.engine.margins import Margin, margins
from rigcheck.engine.results import Check, HangingOrder, SupportResult
from rigcheck.engine.rig.anchors import Fixing
from rigcheck.plan.model import Plan, Truss


class CheckedPlan(NamedTuple):
    """The whole plan, with what is fixed to each anchor, and each structure's supports.

    `part_hung_kg` is that of each structure's `Review`.
    """

    plan: Plan
    anchors: Sequence[Sequence[Fixing]] = ()
    structures: Sequence[Sequence[SupportResult]] = ()
    part_hung_kg: Mapping[str, float] = {}


class DrawnTruss(NamedTuple):
    """A truss as the plan has it, whatever its load."""

    model: Model
    bar: int

    @property
    def truss(self) -> Truss:
        return self.model.trusses[self.bar]


@dataclass(frozen=True)
class Stance:
    """A loaded structure that may not have a state of rest."""

    case: Case

    @cached_property
    def margins(self) -> list[Margin]:
        return margins(self.case)

    @cached_property
    def rolls(self) -> list[Roll]:
        static = self.case.static
        return list(rolls(self.case, static)) if isinstance(static, State) else []

    @property
    def is_balanced(self) -> bool:
        """Whether it comes to rest under its static load."""
        return isinstance(self.case.static, State)

    @property
    def bears_design_load(self) -> bool:
        return self.is_balanced and self.case.members is not None

    @property
    def rests(self) -> bool:
        return self.is_balanced and not self.rolls and all(m.balance.rests for m in self.margins)


@dataclass
class Review:
    """A balanced structure and its `checks` so far, for the rules that try other load cases.

    They leave here what they work out beside their findings. `joints_knm` has the largest moment
    out of level of each rigid joint with no rating, and `cells_kg` what each load cell may read.
    """

    stance: Stance
    checks: list[Check]
    advice: bool
    ranges_kg: Sequence[tuple[float, float]] | None = None
    joints_knm: dict[str, float] = field(default_factory=dict)
    cells_kg: dict[str, tuple[float, float]] = field(default_factory=dict)
    order: HangingOrder | None = None
    part_hung_kg: dict[str, float] = field(default_factory=dict)
    """The most that each support puts on the roof with the loads of an arm off."""
    notes: list[str] = field(default_factory=list)

    @property
    def case(self) -> Case:
        return self.stance.case

    @property
    def fails(self) -> bool:
        return any(check.status == "fail" for check in self.checks)
