"""Whether a structure would pass under some other load than the planned one."""

from collections.abc import Iterable

from rigcheck.analysis.solver import Tipping
from rigcheck.common.units import percent
from rigcheck.engine.load_cases import blocking, broken, broken_when_still
from rigcheck.engine.loading.case import Case
from rigcheck.engine.results import Check, governing
from rigcheck.engine.rules import deflection, level, stability


def obstacles(case: Case) -> list[Check]:
    """What would keep the case from passing, by every rule that depends on the load."""
    model = case.model
    found = blocking(
        (*stability.check(model, stability.margins(case)), *stability.rolls_over(case))
    )
    if any(check.status == "fail" for check in found):
        return found
    if isinstance(case.static, Tipping):
        return [stability.falls(model, case.static.bars)]
    if case.members is None:
        return [stability.falls(model, tuple(range(len(model.trusses))))]
    found += broken(case) + broken_when_still(case)
    for sagging in case.sagging:
        if deflection.stated_limit(sagging):
            found += blocking(deflection.check(sagging))
    if not found and model.plan.level_tolerance_m:
        found += blocking(level.check(case, advice=False).checks)
    return found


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
