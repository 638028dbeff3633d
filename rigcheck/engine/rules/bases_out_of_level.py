"""What bases and sleeves must hold when the truss that hangs from their frame is out of level."""

from dataclasses import replace

from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.results import blocking
from rigcheck.engine.rule import CLEAR, Cases, Outcomes
from rigcheck.engine.rules import ballast, base, frame, level
from rigcheck.engine.subjects import Review

_BY_WEIGHT = ballast.overturning, ballast.uplift, ballast.sliding, base.floor, frame.sleeves_hang
_NO_WORSE = 1.001


def _only_warns(review: Review) -> bool:
    return not review.case.model.plan.level_tolerance_m


@level.RULE.looks_at(Review, Cases.TRIALS, only_warns=_only_warns)
def check(review: Review) -> Outcomes:
    """With a stated tolerance, each finding is of its own rule, as the ballast needed covers it."""
    case = review.case
    yield CLEAR
    if not isinstance(case, StandingCase) or (unlevel := case.within(review.ranges_kg)) is case:
        return
    for inspection in _BY_WEIGHT:
        when_level = {each.subject: each for each in inspection(case)}
        for found in inspection(unlevel):
            before = when_level.get(found.subject)
            was = before.utilisation if before else None
            is_worse = (found.utilisation or 0.0) > _NO_WORSE * (was or 0.0)
            is_news = blocking([found]) and not (before and blocking([before]))
            message = f"{found.message} That is with the drops out of level."
            if not _only_warns(review) and (is_worse or is_news):
                yield replace(found, message=message)
            elif is_news:
                yield level.RULE.after_trial(found, message, found.source, found.hint)
