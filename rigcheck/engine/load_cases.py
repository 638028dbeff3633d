"""Runs the rules that are declared for a subject, and asks what keeps a load case from passing."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check, blocking
from rigcheck.engine.rule import Cases, Inspection


@cache
def inspections(subject: type, cases: Cases) -> tuple[Inspection[Any], ...]:
    # Imported late, since the rules that try other load cases call this module.
    from rigcheck.engine.rules.book import INSPECTIONS

    return tuple(i for i in INSPECTIONS if issubclass(subject, i.subject) and i.cases >= cases)


def inspect(
    subjects: Iterable[object], cases: Cases = Cases.PLANNED, *, advice: bool = True
) -> Iterator[Check]:
    """Without `advice`, what can only warn is left out."""
    for subject in subjects:
        kind: type = type(subject)
        for each in inspections(kind, cases):
            if advice or not each.only_warns(subject):
                yield from each(subject)


def stopping(subjects: Iterable[object], cases: Cases = Cases.EVERY) -> list[Check]:
    """What keeps these subjects from passing."""
    return blocking(inspect(subjects, cases, advice=False))


def broken_in(member: Member, cases: Cases = Cases.EVERY) -> list[Check]:
    """The same for a truss, with each rule's quick bound tried first."""
    most = member.curves.largest
    close = (i for i in inspections(Member, cases) if not i.has_room(member, most))
    return blocking(check for each in close for check in each(member))


def broken(case: Case, cases: Cases = Cases.EVERY) -> list[Check]:
    """The same for a case's trusses, joints and supports. Nothing, if it has no state of rest."""
    trusses = (check for member in case.members or () for check in broken_in(member, cases))
    return [*trusses, *stopping([case, *case.held], cases)]


def broken_when_still(case: Case) -> list[Check]:
    """A dynamic factor on one part alone can relieve another, so that rest is the worse state."""
    return broken(case.still()) if case.dynamic.min() != case.dynamic.max() else []
