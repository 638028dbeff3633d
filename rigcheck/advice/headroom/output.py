"""Headroom as terminal lines, and as JSON."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from rigcheck.advice.headroom.limit import Limit
from rigcheck.advice.headroom.request import AtPlace, Survey
from rigcheck.advice.headroom.spare_load import Profile
from rigcheck.advice.warnings import by_rule
from rigcheck.common.terminal import styled, table, wrap
from rigcheck.common.units import Display, fixed
from rigcheck.common.words import listing
from rigcheck.engine.results import Check, Result, blocking
from rigcheck.engine.rules import load_on_coupler, node
from rigcheck.plan.model import Truss
from rigcheck.report.text_findings import format_findings


def headroom_json(answer: AtPlace | Survey) -> dict[str, Any]:
    head = {"format": 1, "verdict": answer.result.verdict, "area_m2": answer.area_m2}
    if isinstance(answer, AtPlace):
        point = _point_json(answer.truss, answer.at_m, answer.limit)
        return head | {"truss": answer.truss.name, **point, "notes": list(_notes(answer))}
    return head | {
        "payload_factor": answer.payload_factor.amount,
        "payload_governs": answer.payload_factor.governs or None,
        "payload_factor_without_warnings": answer.payload_factor.clear,
        "payload_warnings": _warnings_json(answer.payload_factor),
        "trusses": [
            {
                "name": profile.truss.name,
                "extra_kg_per_m": profile.spread.amount,
                "spread_governs": profile.spread.governs or None,
                "extra_kg_per_m_without_warnings": profile.spread.clear,
                "spread_warnings": _warnings_json(profile.spread),
                "profile": [_point_json(profile.truss, *point) for point in profile.points],
            }
            for profile in answer.profiles
        ],
        "points": [{"name": name} | _limit_json(limit) for name, limit in answer.points],
        "left_out": list(answer.left_out),
        "notes": list(_notes(answer)),
    }


def _point_json(truss: Truss, at_m: float, limit: Limit) -> dict[str, Any]:
    return {"at_m": at_m, **_limit_json(limit), "needs_node": _needs_node(truss, at_m, limit)}


def _limit_json(limit: Limit) -> dict[str, Any]:
    return {
        "extra_kg": limit.amount,
        "governs": limit.governs or None,
        "subject": limit.stop.subject if limit.stop else None,
        "extra_kg_without_warnings": limit.clear,
        "warnings": _warnings_json(limit),
    }


def _warnings_json(limit: Limit) -> list[dict[str, str]]:
    return [{"rule": c.rule, "subject": c.subject, "message": c.message} for c in limit.warnings]


def headroom_lines(answer: AtPlace | Survey) -> list[str]:
    result, show = answer.result, Display(answer.result.plan.units)
    if not result.passes:
        return [*format_findings(blocking(result.checks), show), "", *wrap(_not_passing(result))]
    if isinstance(answer, AtPlace):
        lines = wrap(
            _at_place(answer, show) + _clear(answer.limit, lambda kg: show.weight(kg, "down"))
        )
    else:
        lines = [line for profile in answer.profiles for line in (*_profile(profile, show), "")]
        if answer.points:
            lines += [*_table("Point", answer.points, show), ""]
        factor = answer.payload_factor
        lines += wrap(_factor(factor, show) + _clear(factor, lambda by: fixed(by, 2, "down")))
    return lines + [line for note in _notes(answer) for line in wrap(note, "- ", "  ")]


def _not_passing(result: Result) -> str:
    if result.verdict == "fail":
        return "Nothing more fits: the plan fails as it is. `rigcheck fix` looks for a way to pass."
    return "The headroom is not known, as the plan is unverified."


def _at_place(answer: AtPlace, show: Display) -> str:
    limit, place = answer.limit, f"{answer.truss.name} at {show.length(answer.at_m)}"
    if limit.amount is None or limit.stop is None:
        return f"{place}: the load goes straight into a support that has no limit in the plan."
    if limit.governs == load_on_coupler.RULE.name:
        return f"{place}: nothing may hang there, as it is on a coupler. {limit.stop.hint}"
    fits = f"up to {show.weight(limit.amount, 'down')}" if limit.amount else "nothing"
    return f"{place}: {fits} more fits. It is stopped by {_stop(limit.stop, show)}."


def _clear(limit: Limit, figure: Callable[[float], str]) -> str:
    """A sentence to follow a figure that brings warnings."""
    if limit.first_warning is None or limit.clear is None:
        return ""
    names = [words for words, _ in by_rule(limit.warnings or [limit.first_warning])]
    much = "That much brings" if limit.warnings else "Some loads bring"
    return (
        f" {much} {'warnings' if names[1:] else 'a warning'}: {'; '.join(names)}. "
        f"With no new warning: {figure(limit.clear)}."
    )


def _stop(check: Check, show: Display) -> str:
    on_truss = check.subject == check.truss and check.at_m is not None
    place = f" at {show.length(check.at_m or 0.0)}" if on_truss else ""
    return f"the {check.rule} check of {check.subject}{place}"


def _table(
    title: str, limits: Iterable[tuple[str, Limit]], show: Display, truss: str = ""
) -> list[str]:
    rows = [
        (
            place,
            "-" if limit.amount is None else show.weight(limit.amount, "down"),
            _cause(limit, truss or place),
            "-" if limit.clear is None else show.weight(limit.clear, "down"),
            ", ".join(sorted({check.rule for check in _on_the_way(limit)})),
        )
        for place, limit in limits
    ]
    header = (title, "Extra load", "Stopped by", "No warning", "Above that")
    return table(header, rows, right=(0, 1, 3) if truss else (1, 3))


def _profile(profile: Profile, show: Display) -> list[str]:
    truss = profile.truss
    title = f"{truss.name}: {truss.product.name}, {show.length(truss.length_m)}"
    lines = [styled(line, "bold") for line in wrap(title)]
    lines += _table("At", ((show.length(m), each) for m, each in profile.points), show, truss.name)
    spread = profile.spread
    if spread.amount is not None and spread.stop:
        amount = show.spread(spread.amount, "down")
        words = f"Or {amount} more from end to end, stopped by {_stop(spread.stop, show)}."
        lines += wrap(words + _clear(spread, lambda kg: show.spread(kg, "down")))
    return lines


def _on_the_way(limit: Limit) -> list[Check]:
    return [*limit.warnings, *filter(None, [limit.first_warning])]


def _cause(limit: Limit, truss: str) -> str:
    if limit.stop is None:
        return "no limit in the plan"
    return limit.governs + ("" if limit.stop.subject == truss else f" {limit.stop.subject}")


def _factor(limit: Limit, show: Display) -> str:
    if limit.amount is None or limit.stop is None:
        return "There is no payload factor: the plan has no load that a limit would stop."
    return (
        f"All the payload of the plan could grow by a factor of {fixed(limit.amount, 2, 'down')}, "
        f"stopped by {_stop(limit.stop, show)}."
    )


def _needs_node(truss: Truss, at_m: float, limit: Limit) -> bool:
    """Whether the chord could not take that much between nodes."""
    nodes = truss.product.nodes
    warned = [c.at_m for c in limit.warnings if (c.rule, c.truss) == (node.RULE.name, truss.name)]
    return bool(nodes and warned and (nodes.only or round(at_m, 9) in warned))


def _notes(answer: AtPlace | Survey) -> Iterator[str]:
    result, plan = answer.result, answer.result.plan
    if not result.passes:
        yield _not_passing(result)
        return
    if isinstance(answer, AtPlace):
        for words, worst in by_rule(answer.limit.warnings):
            yield f"With that much, there is a warning, {words}. {worst.message}"
    else:
        limits = [limit for each in answer.profiles for _, limit in each.points]
        limits += [limit for _, limit in answer.points]
        limits += [answer.payload_factor, *(each.spread for each in answer.profiles)]
        for words, worst in by_rule(check for limit in limits for check in _on_the_way(limit)):
            yield f"Some of these figures bring a warning, {words}. The worst: {worst.message}"
        yield "Each figure stands alone: it is for one addition to the plan as it is."
        if answer.left_out:
            yield (
                f"No profile is given for {listing(answer.left_out, 6)}, as it would take long "
                "for a rig of this size. Ask for one truss with --truss, or one place with --at."
            )
    if already := [words for words, _ in by_rule(result.findings)]:
        yield f"The plan warns as it is: {'; '.join(already)}."
    supports = plan.supports
    if any(support.base for support in supports):
        area = "an area that grows with its weight (give its own with --area)"
        if answer.area_m2 is not None:
            area = f"an area of {Display(plan.units).area(answer.area_m2)} (--area sets it)"
        yield (
            f"On a rig that stands, an extra load acts on the truss's axis, with {area}, and stays "
            "up in a storm. A spread load and the payload factor add weight but no area."
        )
    if unrated := [
        s.name for s in supports if s.wll_kg is None and s.type not in ("fixed", "base")
    ]:
        yield f"No WLL is given for {listing(unrated, 6)}, so none is counted here."
    if plan.dynamic_factor is None and any(s.type == "hoist" for s in supports):
        yield "The plan sets no `dynamic_factor`, so this leaves nothing for running the hoists."
