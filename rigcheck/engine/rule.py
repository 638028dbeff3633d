"""A rule: its name and explanation, what it looks at and when, and how it makes a finding."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import Enum, IntEnum
from typing import Generic, NamedTuple, TypeVar

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.common.errors import NOWHERE, Location
from rigcheck.common.units import Display
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.results import Check, Status
from rigcheck.plan.model import Truss

OWN = "rigcheck's own rule"
LIGHTEN = "Take load off, shorten the span with another support, or use a stronger truss."

_DUST = 1e-9
_HIGHEST = 1e6


class About(NamedTuple):
    """What a finding is about, and where that is in the rig and in the plan."""

    subject: str
    truss: str | None = None
    at_m: float | None = None
    location: Location = NOWHERE


def on_truss(truss: Truss, at_m: float | None = None, location: Location | None = None) -> About:
    at_m = None if at_m is None else round(float(at_m), 9)
    return About(truss.name, truss.name, at_m, location or truss.location)


def on_support(held: LoadedSupport) -> About:
    truss, at_m = held.place
    return About(held.support.name, truss, at_m, held.support.location)


def settled(use: float) -> float:
    """A utilisation that float dust cannot fail, and that JSON can hold."""
    if math.isnan(use):
        raise ArithmeticError("a utilisation is not a number")
    return 1.0 if 1 < use <= 1 + _DUST else min(float(use), _HIGHEST)


class Cases(IntEnum):
    """The load cases in which an inspection runs. Each takes in those before it."""

    PLANNED = 1
    TRIALS = 2
    """The whole rig under another load: a dynamic factor, a stage of hanging, a try of `fix`."""
    EVERY = 3
    """Also with the arms unloaded, and out of level."""


class Quiet(Enum):
    """An answer that is not listed."""

    CLEAR = "checked, with nothing more to say"
    DOES_NOT_APPLY = "not for this subject"


CLEAR, DOES_NOT_APPLY = Quiet
Outcomes = Iterable[Check | Quiet]
Subject = TypeVar("Subject")


@dataclass(frozen=True, eq=False)
class Inspection(Generic[Subject]):
    """What a rule does with each subject of one kind. See `Rule.looks_at`."""

    rule: "Rule"
    subject: type[Subject]
    cases: Cases
    answer: Callable[[Subject], Outcomes]
    only_warns: Callable[[Subject], bool]
    measure: Callable[[Subject], Measure | None]
    bound: Callable[[Subject, Forces], bool]

    def __call__(self, subject: Subject) -> list[Check]:
        """Silence is no pass: an inspection that gives no answer could not check."""
        outcomes = list(self.answer(subject))
        if outcomes:
            return [each for each in outcomes if isinstance(each, Check)]
        truss = getattr(subject, "truss", None)
        about = on_truss(truss) if truss else About("The plan")
        if isinstance(subject, LoadedSupport):
            about = on_support(subject)
        message = f"The rule `{self.rule.name}` gave no answer for {about.subject}."
        return [self.rule.could_not_check(about, message, OWN, "Report it as a fault in rigcheck.")]

    def has_room(self, subject: Subject, most: Forces) -> bool:
        """Whether a truss is sure not to be stopped by it, with no force over those of `most`."""
        measure = self.measure(subject)
        return bool(measure(most) < 1) if measure else self.bound(subject, most)


@dataclass(frozen=True)
class Rule:
    """`method` is paragraphs, with formulas on indented lines. The manual is made from it."""

    name: str
    summary: str
    method: str

    def looks_at(
        self,
        subject: type[Subject],
        cases: Cases = Cases.PLANNED,
        *,
        only_warns: bool | Callable[[Subject], bool] = False,
        measure: Callable[[Subject], Measure | None] = lambda _: None,
        bound: Callable[[Subject, Forces], bool] = lambda _, __: False,
    ) -> Callable[[Callable[[Subject], Outcomes]], Inspection[Subject]]:
        """Declares a function that the engine calls with each `subject`, in each of `cases`.

        It must answer: with checks, `CLEAR`, `DOES_NOT_APPLY` or `could_not_check`. The rest only
        saves time, and may be left out. What `only_warns` is skipped where just the exit code
        counts. For a truss, `measure` gives a section's utilisation, which grows with each force.
        Where there is none, `bound` says whether forces up to a size are sure to pass.
        """
        warns = only_warns if callable(only_warns) else lambda _: only_warns
        return lambda answer: Inspection(self, subject, cases, answer, warns, measure, bound)

    def after_trial(self, worst: Check, message: str, source: str, hint: str) -> Check:
        """A warning of what another load case would break, with the place and figures of that."""
        warning = replace(worst, rule=self.name, status="warn", advisory=True)
        return replace(warning, message=message, source=source, hint=hint)

    def could_not_check(
        self, about: About, message: str, source: str, hint: str, *, mild: bool = False
    ) -> Check:
        """It is unverified, or a warning if `mild`, and never a pass."""
        return self.finding("warn" if mild else "unverified", about, message, source, hint)

    def finding(
        self,
        status: Status,
        about: About,
        message: str,
        source: str,
        hint: str = "",
        *,
        use: float | None = None,
        working: tuple[str, ...] = (),
        advisory: bool = False,
    ) -> Check:
        return Check(
            rule=self.name,
            status=status,
            subject=about.subject,
            truss=about.truss,
            at_m=about.at_m,
            location=about.location,
            message=message,
            source=source,
            hint="" if status == "pass" else hint,
            utilisation=use,
            working=working,
            advisory=advisory,
        )

    def limit(
        self,
        use: float,
        about: About,
        message: str,
        source: str,
        hint: str,
        working: tuple[str, ...] = (),
        *,
        advisory: bool = False,
    ) -> Check:
        """A check that passes up to a `settled` utilisation of 1. Above, an advisory one warns."""
        status: Status = "pass" if use <= 1 else "warn" if advisory else "fail"
        return self.finding(
            status, about, message, source, hint, use=use, working=working, advisory=advisory
        )


def against(show: Display, load_kg: float, most_kg: float) -> tuple[float, str, str]:
    """A utilisation and its two weights, which never read as equal when it is over."""
    use = settled(load_kg / most_kg)
    return use, show.weight(load_kg, "up" if use > 1 else "nearest"), show.weight(most_kg, "down")
