"""Runs the real check on changed forms of one structure, within a budget."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import effort
from rigcheck.advice.fix.changes import Change, ballast_kg, changes_between, price, with_trusses
from rigcheck.advice.fix.objections import objections, out_of_level
from rigcheck.common.errors import InputError
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Check, Result, blocking
from rigcheck.plan.model import Plan, Truss
from rigcheck.products.truss import TrussProduct

OF_THE_TRUSS = (
    "chord",
    "shear",
    "coupler",
    "deflection",
    "torsion",
    "load-table",
    "node",
    "level",
    "buckling",
)
"""Rules that ask whether the truss itself is strong enough, when it is their subject."""
OF_BALLAST = ("overturning", "uplift", "sliding")
OF_ONE_LOAD = ("load-on-coupler", "node")

_TIPS = 20.0
_SLACK_WORK = 4.0
_OBJECTION = 0.2
"""Objections show only once a plan passes, so they weigh less than what it took to get there."""


@dataclass(frozen=True, eq=False)
class Trial:
    """A changed plan. `excess` is how far it is from passing: infinite if it was not checked."""

    plan: Plan
    changes: Sequence[Change] = ()
    checks: Sequence[Check] = ()
    excess: float = math.inf
    utilisation: float = 0.0

    @property
    def passes(self) -> bool:
        return self.excess == 0

    @property
    def failures(self) -> list[Check]:
        return blocking(self.checks)

    @property
    def rank(self) -> tuple[float, int, float, float]:
        dearest, work = price(self.changes)
        work += _SLACK_WORK * sum(check.rule == "slack" for check in self.checks)
        return round(self.excess, 6), dearest, work, round(self.utilisation, 6)

    def truss(self, name: str) -> Truss:
        return next(truss for truss in self.plan.trusses if truss.name == name)

    def failing(self, rules: Collection[str] | None = None) -> list[Truss]:
        """The unlocked trusses that fail one of `rules`, or any rule, with the worst first."""
        names = (c.truss for c in self.failures if c.truss and (rules is None or c.rule in rules))
        return [truss for truss in map(self.truss, dict.fromkeys(names)) if not truss.locked]


class Trials:
    """`part` is the structure to mend, and `whole` the plan that it is in.

    Given the result `before` any change, a trial passes only if there are no `objections` to it,
    and what `needs_a_person` is left aside. So are the rules and subjects in `waived`.
    """

    def __init__(
        self,
        part: Plan,
        whole: Plan,
        typed: AsWritten,
        products: Sequence[TrussProduct] = (),
        before: Result | None = None,
    ) -> None:
        self.part, self.whole, self.typed, self.products = part, whole, typed, products
        self._known: dict[object, Trial] = {}
        self.before, self.left = before, 0
        self.waived: set[tuple[str, str]] = set()

    def allow(self, most_effort: float, at_least: int) -> None:
        """Set how many more checks may be run."""
        self.left = max(at_least, int(most_effort / effort(self.part)))

    @property
    def spent(self) -> bool:
        return self.left <= 0

    def of(self, base: Trial, *trusses: Truss) -> Trial:
        plan = with_trusses(base.plan, *trusses)
        changes = changes_between(self.part, plan)
        key = tuple(map(_key, changes))
        if key not in self._known:
            if self.spent:
                return Trial(plan, changes)
            self.left -= 1
            try:
                self._known[key] = self.checked(plan, changes)
            except InputError:  # such as two supports on one corner
                self._known[key] = Trial(plan, changes)
        return self._known[key]

    def checked(self, plan: Plan, changes: Sequence[Change] = ()) -> Trial:
        result = evaluate(plan, advice=False)
        if self.before is None:
            return judged(plan, changes, result.checks)
        if not (trial := judged(plan, changes, self._counted(result.checks))).passes:
            return trial
        trial = judged(
            plan, changes, (*objections(self.before, out_of_level(result)), *trial.checks)
        )
        return replace(trial, excess=trial.excess * _OBJECTION)

    def _counted(self, checks: Iterable[Check]) -> list[Check]:
        return [
            c for c in checks if not needs_a_person(c) and (c.rule, c.subject) not in self.waived
        ]


def needs_a_person(check: Check) -> bool:
    """Only a new weight, class or item would settle it, and `fix` makes none up."""
    is_gear = check.rule == "retired" and check.subject != check.truss
    return bool(blocking([check])) and (is_gear or check.rule in ("unknown", "hoist-class"))


def to_mend(checks: Iterable[Check]) -> list[Check]:
    return [check for check in blocking(checks) if not needs_a_person(check)]


def judged(plan: Plan, changes: Sequence[Change], checks: Sequence[Check]) -> Trial:
    worst: dict[object, float] = {}
    for check in blocking(checks):
        place = check.at_m if check.rule in OF_ONE_LOAD else None
        size = 0.05 + math.log(max(check.utilisation or math.e, 1.0))
        if check.rule == "load-on-coupler":
            size = 0.03
        key = check.rule, check.subject, place
        worst[key] = max(size, worst.get(key, 0.0))
    # The strength of a rig that tips is not checked, which must not look like progress.
    tips = bool(worst) and not any(
        check.rule in ("chord", "shear", "load-table") for check in checks
    )
    uses = (c.utilisation or 0.0 for c in checks if not c.advisory)
    return Trial(plan, changes, checks, sum(worst.values()) + _TIPS * tips, max(uses, default=0.0))


def best(trials: Iterable[Trial], most: int = 1) -> list[Trial]:
    checked = dict.fromkeys(trial for trial in trials if trial.excess < math.inf)
    return sorted(checked, key=lambda trial: trial.rank)[:most]


def _key(change: Change) -> object:
    truss, part = change.after, change.new
    whole = truss.name, truss.product.name, truss.pieces_m, truss.bracing_m, truss.braced_chords
    if part is None:
        return change.kind, whole
    return change.kind, whole, part.location, part.at_m, part.weight, part.seat, ballast_kg(part)
