"""A rule's name and explanation, and how it makes a finding."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from rigcheck.common.errors import NOWHERE, Location
from rigcheck.engine.loading.case import LoadedSupport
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
    support = held.support
    return About(support.name, held.model.trusses[held.bar].name, support.at_m, support.location)


def settled(use: float) -> float:
    """A utilisation that float dust cannot fail, and that JSON can hold."""
    if math.isnan(use):
        raise ArithmeticError("a utilisation is not a number")
    return 1.0 if 1 < use <= 1 + _DUST else min(float(use), _HIGHEST)


@dataclass(frozen=True)
class Rule:
    """`method` is paragraphs, with formulas on indented lines. The manual is made from it."""

    name: str
    summary: str
    method: str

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
