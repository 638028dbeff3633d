"""Names a cheap fix in the findings of a failing plan, where one is found at once."""

from dataclasses import replace

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import effort, separate
from rigcheck.advice.fix.changes import KINDS
from rigcheck.advice.fix.search import Search
from rigcheck.advice.fix.trials import Trial, Trials, judged
from rigcheck.advice.fix.trimming import trimmed
from rigcheck.advice.fix.wording import instruction, on_trust
from rigcheck.advice.warnings import brought, by_rule
from rigcheck.common.units import Display, percent
from rigcheck.common.words import listing
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Check, Result
from rigcheck.plan.model import Plan

MOST_TRIALS = 16
"""For one structure."""
MOST_EFFORT = 100
"""For the whole plan. A structure too large for two checks within it gets no hint."""

_CHEAP = KINDS[: KINDS.index("counterweight") + 1]
_CURABLE = ("coupler", "load-on-coupler", "node", "counterweight")
_MOST_NAMED = 3


def with_hints(result: Result) -> Result:
    """Only a fix with which the whole structure passes is named, and only one that is short."""
    typed, left, hints = AsWritten(result.plan), float(MOST_EFFORT), dict[int, str]()
    failures = [check for check in result.checks if check.status == "fail"]
    failing = {check.truss for check in failures}
    hopeless = {check.truss for check in failures if check.rule not in _CURABLE}
    for part in separate(result.plan):
        names = {truss.name for truss in part.trusses}
        allowed = min(MOST_TRIALS, int(left / effort(part)))
        if not names & failing or names & hopeless or allowed < 2:
            continue
        start = judged(part, (), [check for check in result.checks if check.truss in names])
        trials = Trials(part, result.plan, typed)
        trials.allow(0, allowed)
        fix = _cheap_fix(trials, start)
        left -= (allowed - trials.left) * effort(part)
        if fix and len(fix.changes) <= _MOST_NAMED:
            warns = [
                words for words, _ in by_rule(brought(result.checks, evaluate(fix.plan).checks))
            ]
            but = f" That brings a warning: {listing(warns, len(warns))}." if warns else ""
            hints |= {id(check): _hint(check, fix, part) + but for check in start.failures}
    checks = (replace(c, hint=hints[id(c)]) if id(c) in hints else c for c in result.checks)
    return replace(result, checks=tuple(checks))


def _cheap_fix(trials: Trials, start: Trial) -> Trial | None:
    search = Search(trials, start)
    fix = next(filter(None, map(search.with_dearest, _CHEAP)), None)
    return trimmed(trials, fix) if fix else None


def _hint(check: Check, fix: Trial, part: Plan) -> str:
    show = Display(part.units)
    steps = ". ".join(instruction(change, show) for change in fix.changes)
    same = (c for c in fix.checks if (c.rule, c.subject) == (check.rule, check.subject))
    use = max((c.utilisation or 0.0 for c in same if not c.advisory), default=0.0)
    if check.rule == "coupler" and use and len(fix.changes) == 1:
        outcome = f" to bring it to {percent(use)}."
    else:
        outcome = f". Then {check.truss} passes."
    trust = dict.fromkeys(line for change in fix.changes for line in on_trust(change))
    return " ".join((steps + outcome, *trust))
