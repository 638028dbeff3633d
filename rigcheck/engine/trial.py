"""Whether a structure would pass under some other load than the planned one."""

from collections.abc import Iterable

from rigcheck.common.units import percent
from rigcheck.engine.load_cases import broken, broken_when_still, stopping
from rigcheck.engine.loading.case import Case
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.rule import Cases
from rigcheck.engine.rules.stability import falls
from rigcheck.engine.subjects import Review, Stance


def obstacles(case: Case) -> list[Check]:
    """What would keep the case from passing, by every rule that depends on the load."""
    stance = Stance(case)
    found = stopping([stance], Cases.TRIALS)
    if any(check.status == "fail" for check in found):
        return found
    if not stance.bears_design_load:
        return [falls(case)]
    found += broken(case, Cases.TRIALS) + broken_when_still(case)
    found += stopping(case.sagging, Cases.TRIALS)
    return found or stopping([Review(stance, [], advice=False)], Cases.TRIALS)


def new_obstacle(case: Case, checks: Iterable[Check]) -> Check | None:
    """The worst that keeps a trial from passing, and is not among the plan's own `checks`."""
    return governing(news(obstacles(case), checks))


def news(found: Iterable[Check], checks: Iterable[Check]) -> list[Check]:
    known = {(check.rule, check.subject, check.status) for check in blocking(checks)}
    return [check for check in found if (check.rule, check.subject, check.status) not in known]


def in_words(check: Check) -> str:
    """A check in a few words, such as `the coupler check of LX1 is at 145%`."""
    outcome = "is unverified" if check.status == "unverified" else "fails"
    if check.utilisation is not None:
        outcome = f"is at {percent(check.utilisation)}"
    return f"the {check.rule} check of {check.subject} {outcome}"
