"""Fixes as terminal lines, and as JSON."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rigcheck.advice.fix.changes import Change, ballast_kg
from rigcheck.advice.fix.fixes import Advice, Fix
from rigcheck.advice.fix.upgrading import Rating, Upgrade
from rigcheck.advice.fix.wording import instruction
from rigcheck.advice.warnings import by_rule, warnings_in
from rigcheck.common.terminal import styled, wrap
from rigcheck.common.units import Display, percent
from rigcheck.common.words import count, listing
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.trial import in_words
from rigcheck.plan.model import Support
from rigcheck.report.text_findings import format_findings

_INDENT = " " * 3


def advice_json(advice: Advice, out: str | None) -> dict[str, Any]:
    show = Display(advice.result.plan.units)
    return {
        "format": 1,
        "verdict": advice.result.verdict,
        "fixes": [
            {
                "changes": [_change_json(change, show) for change in fix.changes],
                "verdict": "unverified" if fix.proposed else fix.result.verdict,
                "proposed": list(fix.proposed),
                "verdict_once_accepted": fix.result.verdict,
                "unsettled": list(map(_check_json, blocking(fix.result.checks))),
                "utilisation": fix.result.utilisation,
                "needs": list(fix.needs),
                "warnings": [
                    _check_json(check) | {"new": check in fix.brought}
                    for check in warnings_in(fix.result.checks)
                ],
            }
            for fix in advice.fixes
        ],
        "unfixed": list(map(_check_json, advice.stuck)),
        "warnings": list(map(_check_json, warnings_in(advice.result.checks))),
        "would_work": [_upgrade_json(upgrade, show) for upgrade in advice.upgrades],
        "written": out,
    }


def _upgrade_json(upgrade: Upgrade, show: Display) -> dict[str, Any]:
    return {
        "trusses": list(upgrade.trusses),
        "supports": [
            {
                "name": rating.support.name,
                "wll_kg": rating.wll_kg,
                "size_kg": rating.size_kg,
                "point_limit_kg": rating.point_limit_kg,
                "message": _rating(rating, show),
            }
            for rating in upgrade.ratings
        ],
        "changes": [_change_json(change, show) for change in upgrade.changes],
        "warnings": list(map(_check_json, upgrade.warnings)),
    }


def _change_json(change: Change, show: Display) -> dict[str, Any]:
    old, new = change.old, change.new
    return {
        "kind": change.kind,
        "truss": change.after.name,
        "subject": new.name if new else change.after.name,
        "from_m": old.at_m if old else None,
        "at_m": new.at_m if new else None,
        "needs_roof_point": isinstance(new, Support) and new.type not in ("stand", "base"),
        "ballast_kg": ballast_kg(new) if change.kind == "ballast" else None,
        "message": f"{instruction(change, show)}.",
    }


def _check_json(check: Check) -> dict[str, Any]:
    return {"rule": check.rule, "subject": check.subject, "message": check.message}


def advice_lines(advice: Advice, out: str | None) -> list[str]:
    result, show = advice.result, Display(advice.result.plan.units)
    if result.passes:
        copied = f" {out} is a copy of it." if out else ""
        lines = wrap(f"The plan passes as it is, so there is nothing to fix.{copied}")
        return [*lines, *_warnings("Warning", result.findings)]
    if not advice.fixes:
        lines = [*format_findings(advice.stuck, show), "", *wrap(_no_fix(advice))]
        return [*lines, *_upgrades("This would work for", advice.upgrades, show)]
    failures = blocking(result.checks)
    worst = governing(failures) or failures[0]
    more = f", with {count(len(failures) - 1, 'more finding')}" if failures[1:] else ""
    state = "fails" if result.verdict == "fail" else "is unverified"
    ways = "One way" if len(advice.fixes) == 1 else f"{len(advice.fixes)} ways"
    order = ", cheapest for the crew first" if advice.fixes[1:] else ""
    why = "a truss has nothing to hold it up" if advice.fixes[0].proposed else in_words(worst)
    lines = wrap(f"The plan {state}: {why}{more}.")
    lines += wrap(f"{ways} to make it pass{order}:")
    for number, fix in enumerate(advice.fixes, 1):
        lines += ["", *_fix(number, fix, show)]
    lines += _upgrades(
        "Or, as `fix` never raises a limit, use stronger gear on", advice.upgrades, show
    )
    which = "fix 1" if advice.fixes[1:] else "it"
    return [*lines, "", *wrap(f"Wrote {which} to {out}." if out else f"`-o OUT` writes {which}.")]


def _fix(number: int, fix: Fix, show: Display) -> Iterator[str]:
    for n, change in enumerate(fix.changes):
        lines = wrap(f"{instruction(change, show)}.", _INDENT if n else f"{number}. ", _INDENT)
        yield from (styled(line, "bold") for line in lines)
    worst = governing(fix.result.checks)
    use = f", at {percent(worst.utilisation)}" if worst and worst.utilisation else ""
    rule = f" ({worst.rule} check of {worst.subject})" if worst and use else ""
    unsettled = blocking(fix.result.checks)
    outcome = (
        "Nothing then fails, by what is known" if unsettled else f"The plan then passes{use}{rule}"
    )
    yield from wrap(f"{outcome}.", _INDENT)
    if fix.proposed:
        words = (
            "These hoists are only proposed. The written plan is unverified until you accept "
            "them, by deleting their entry under `unresolved`."
        )
        yield from wrap(words, f"{_INDENT}! ", f"{_INDENT}  ")
    yield from _warnings("Still to settle", unsettled)
    for need in fix.needs:
        yield from wrap(need, f"{_INDENT}! ", f"{_INDENT}  ")
    yield from _warnings("New warning", fix.brought)
    yield from _warnings(
        "Still a warning", (c for c in warnings_in(fix.result.checks) if c not in fix.brought)
    )


def _warnings(title: str, warnings: Iterable[Check]) -> Iterator[str]:
    for words, worst in by_rule(warnings):
        yield from wrap(f"{title}, {words}: {worst.message}", f"{_INDENT}! ", f"{_INDENT}  ")


def _upgrades(title: str, upgrades: Sequence[Upgrade], show: Display) -> Iterator[str]:
    for upgrade in upgrades:
        yield from ("", *wrap(f"{title} {listing(upgrade.trusses, 4)}:"))
        for change in upgrade.changes:
            yield from wrap(f"{instruction(change, show)}.", _INDENT, _INDENT)
        for rating in upgrade.ratings:
            yield from wrap(_rating(rating, show), _INDENT, _INDENT)
        yield from _warnings("Warning", upgrade.warnings)
    if any(upgrade.ratings for upgrade in upgrades):
        yield from wrap("Put the gear's real WLL and weight in the plan, and check it again.")


def _rating(rating: Rating, show: Display) -> str:
    needs = []
    if rating.wll_kg:
        size = f" (a {show.weight(rating.size_kg)} hoist)" if rating.size_kg else ""
        needs.append(f"a WLL of at least {show.weight(rating.wll_kg, 'up')}{size}")
    if rating.point_limit_kg:
        needs.append(f"a point that holds {show.weight(rating.point_limit_kg, 'up')}")
    return f"{rating.support.name} needs {', and '.join(needs)}."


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
    if advice.upgrades:
        return (
            "No fix was found with this gear. `fix` raises no limit, leaves no support over one "
            "when out of level, and puts no more load on a support that has no WLL."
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
