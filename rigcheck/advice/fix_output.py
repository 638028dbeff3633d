"""Fixes as terminal lines, and as JSON."""

from collections.abc import Iterator
from typing import Any

from rigcheck.advice.changes import Change
from rigcheck.advice.fix import Advice, Fix
from rigcheck.advice.wording import instruction
from rigcheck.plan.model import Support
from rigcheck.report.text_findings import format_findings
from rigcheck.results import Check, governing
from rigcheck.rules.limits import blocking
from rigcheck.rules.trial import in_words
from rigcheck.terminal import styled, wrap
from rigcheck.units import Display, percent
from rigcheck.words import count, listing

_INDENT = " " * 3


def advice_json(advice: Advice, out: str | None) -> dict[str, Any]:
    show = Display(advice.result.plan.units)
    return {
        "format": 1,
        "verdict": advice.result.verdict,
        "fixes": [
            {
                "changes": [_change_json(change, show) for change in fix.changes],
                "verdict": fix.result.verdict,
                "utilisation": fix.result.utilisation,
                "needs": list(fix.needs),
                "warnings": list(map(_check_json, fix.warnings)),
            }
            for fix in advice.fixes
        ],
        "unfixed": list(map(_check_json, advice.stuck)),
        "written": out,
    }


def _change_json(change: Change, show: Display) -> dict[str, Any]:
    old, new = change.old, change.new
    return {
        "kind": change.kind,
        "truss": change.after.name,
        "subject": new.name if new else change.after.name,
        "from_m": old.at_m if old else None,
        "at_m": new.at_m if new else None,
        "needs_roof_point": isinstance(new, Support) and new.type != "stand",
        "message": f"{instruction(change, show)}.",
    }


def _check_json(check: Check) -> dict[str, Any]:
    return {"rule": check.rule, "subject": check.subject, "message": check.message}


def advice_lines(advice: Advice, out: str | None) -> list[str]:
    result, show = advice.result, Display(advice.result.plan.units)
    if result.passes:
        copied = f" {out} is a copy of it." if out else ""
        return wrap(f"The plan passes as it is, so there is nothing to fix.{copied}")
    if not advice.fixes:
        return [*format_findings(advice.stuck, show), "", *wrap(_no_fix(advice))]
    failures = blocking(result.checks)
    worst = governing(failures) or failures[0]
    more = f", with {count(len(failures) - 1, 'more finding')}" if failures[1:] else ""
    state = "fails" if result.verdict == "fail" else "is unverified"
    ways = "One way" if len(advice.fixes) == 1 else f"{len(advice.fixes)} ways"
    order = ", cheapest for the crew first" if advice.fixes[1:] else ""
    lines = wrap(f"The plan {state}: {in_words(worst)}{more}.")
    lines += wrap(f"{ways} to make it pass{order}:")
    for number, fix in enumerate(advice.fixes, 1):
        lines += ["", *_fix(number, fix, show)]
    if any(check.rule == "support" for check in failures):
        lines += ["", *wrap("Gear with a higher WLL may be simpler: `fix` never raises a limit.")]
    which = "fix 1" if advice.fixes[1:] else "it"
    return [*lines, "", *wrap(f"Wrote {which} to {out}." if out else f"`-o OUT` writes {which}.")]


def _fix(number: int, fix: Fix, show: Display) -> Iterator[str]:
    for n, change in enumerate(fix.changes):
        lines = wrap(f"{instruction(change, show)}.", _INDENT if n else f"{number}. ", _INDENT)
        yield from (styled(line, "bold") for line in lines)
    worst = governing(fix.result.checks)
    use = f", at {percent(worst.utilisation)}" if worst and worst.utilisation else ""
    rule = f" ({worst.rule} check of {worst.subject})" if worst and use else ""
    yield from wrap(f"The plan then passes{use}{rule}.", _INDENT)
    for need in fix.needs:
        yield from wrap(need, f"{_INDENT}! ", f"{_INDENT}  ")
    by_rule: dict[str, list[Check]] = {}
    for check in fix.warnings:
        by_rule.setdefault(check.rule, []).append(check)
    for name, checks in by_rule.items():
        subjects = listing(dict.fromkeys(check.subject for check in checks), 4)
        words = f"New warning, `{name}` on {subjects}: {checks[0].message}"
        if name == "level":
            words += " Use load cells, or set `level_tolerance` so that `fix` allows for it."
        yield from wrap(words, f"{_INDENT}! ", f"{_INDENT}  ")


def _no_fix(advice: Advice) -> str:
    if advice.unwritable:
        return (
            "No fix was found that can be written into this plan. If a schedule places loads by "
            "node number, give them distances."
        )
    if any(check.rule in ("unknown", "hoist-class", "retired") for check in advice.stuck):
        return (
            "No fix was found: `fix` makes up no weight, class or gear. Settle what is above, then "
            "run it again."
        )
    trusses = advice.result.plan.trusses
    locked = any(
        truss.locked
        or any(support.locked for support in truss.supports)
        or any(load.locked and load.location.path for load in truss.point_loads)
        for truss in trusses
    )
    scheduled = advice.result.plan.schedules
    return (
        "No fix was found for the findings above. Take load off, or use gear with higher limits."
        + " What is `locked` was left as it is." * locked
        + " Loads from a schedule can only be moved there." * bool(scheduled)
    )
