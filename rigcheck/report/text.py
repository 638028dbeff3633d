"""A result for someone standing in a venue: 80 columns, and ASCII but for the users' own text."""

from collections import Counter
from collections.abc import Sequence

from rigcheck.common.terminal import WIDTH, styled, table, width_of, wrap
from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.results import Check, Result, SupportResult, TrussResult
from rigcheck.plan.model import LonePoint, Plan, Truss
from rigcheck.report import points, standing, wording
from rigcheck.report.text_findings import INDENT, format_finding, format_findings
from rigcheck.report.text_sketch import Sketcher
from rigcheck.report.views import hung_loads

__all__ = ["format_finding", "format_findings", "render_text", "verdict_lines"]

SCREEN_LINES = 24
"""Past this the verdict has scrolled out of sight, so it is repeated at the end."""


def render_text(result: Result, verbose: bool = False) -> list[str]:
    """The lines to print. `verbose` lists every check, with its working."""
    show = Display(result.plan.units)
    title = ", ".join(filter(None, [result.plan.show, result.plan.venue]))
    checks = result.checks if verbose else result.findings
    sections = [
        [*(styled(line, "bold") for line in wrap(title)), *verdict_lines(result)],
        _supports(result, show),
        _bases(result, show),
        _wind_plan(result),
        _bridles(result, show),
        _anchors(result, show),
        _listed("Points", [_point(point, show) for point in result.plan.points]),
        *_trusses(result, show),
        _titled("Checks" if verbose else "Findings", format_findings(checks, show, verbose)),
        *_hanging_orders(result),
        _lost_supports(result, show),
        _listed(wording.PRODUCT_SOURCES, wording.product_sources(result.plan)),
        _listed("Schedules", [wording.schedule_summary(s, show) for s in result.plan.schedules]),
        *(
            _listed(f"Conditions of use of {entry.name} ({entry.source})", entry.conditions)
            for entry in (wording.conditions(result.plan) if verbose else ())
        ),
        _listed("Notes", wording.notes(result)),
    ]
    lines = [line for section in sections if section for line in ("", *section)][1:]
    if result.passes:
        lines += ["", *(styled(line, "dim") for line in wrap(_scope(result, verbose)))]
    return [*lines, "", *verdict_lines(result)] if len(lines) > SCREEN_LINES else lines


def _scope(result: Result, verbose: bool) -> str:
    text = f"The verdict is for the rig as the plan gives it. {wording.surroundings(result)}"
    if not verbose and (names := listing((e.name for e in wording.conditions(result.plan)), 4)):
        text += f" Keep to the conditions of use of {names}: --verbose lists them."
    return text


def verdict_lines(result: Result) -> list[str]:
    """The verdict, the count of findings, the highest utilisation and the total weight."""
    show, word = Display(result.plan.units), result.verdict.upper()
    lines = wrap(f"{word:<4} {wording.verdict_meaning(result)}", "", INDENT)
    lines[0] = styled(word, result.verdict) + lines[0].removeprefix(word)
    if check := wording.nearest_check(result):
        where = f"{check.rule}, {wording.place(check, show)}"
        lines += wrap(f"Highest utilisation {wording.share(check.utilisation)} ({where}).", INDENT)
    return lines + wrap(f"Total weight {wording.total_weight(result, show)}.", INDENT)


def _titled(title: str, lines: list[str]) -> list[str]:
    return [*(styled(line, "bold") for line in wrap(title)), *lines] if lines else []


def _listed(title: str, entries: Sequence[str]) -> list[str]:
    return _titled(title, [line for entry in entries for line in wrap(entry, "  - ", "    ")])


def _table(columns: Sequence[points.Column]) -> list[str]:
    rows = zip(*([column.unit, *column.cells] for column in columns), strict=True)
    right = [n for n, column in enumerate(columns) if column.figures]
    if not any(column.unit for column in columns):
        next(rows)
    return table([column.heading for column in columns], rows, right)


def _width(columns: Sequence[points.Column]) -> int:
    return sum(max(map(width_of, [c.heading, *c.cells])) + 2 for c in columns) - 2


def _supports(result: Result, show: Display) -> list[str]:
    if not (supports := points.hung_or_stood(result)):
        return []
    names = points.name_columns(supports, show)
    loads = points.load_columns(supports, show, roof=False)
    lines = _table(names + loads)
    if len(loads) > 3 and _width(names + loads) > WIDTH:  # two tables, before names must wrap
        lines = [*_table(names + loads[:3]), "", *_table(names[:1] + loads[3:])]
    for support in supports:
        if remarks := points.remarks(support, show):
            lines += wrap(f"{support.name}: {'; '.join(remarks)}.", "  ", "    ")
    lines += _gaps(result.plan, supports)
    dynamic = any(column.heading == "Dynamic" for column in loads)
    title = "static; Dynamic is Roof with the dynamic factor" if dynamic else "static"
    return _titled(f"Support loads ({title})", lines)


def _gaps(plan: Plan, supports: Sequence[SupportResult]) -> list[str]:
    if any(support.load_kg is None for support in supports):
        return wrap(wording.NO_LOAD_MEANS, "  ")
    return wrap(wording.UNKNOWN_MEANS, "  ") if wording.weights_unknown(plan) else []


def _bases(result: Result, show: Display) -> list[str]:
    if not result.bases:
        return []
    lines = _table(standing.base_columns(result.bases, show))
    lines += wrap(standing.BASES_MEAN, "  ") + _gaps(result.plan, result.bases)
    if result.buckling_factor is not None:
        lines += wrap(standing.buckling(result.buckling_factor), "  ")
    return _titled("Bases (static)", lines)


def _wind_plan(result: Result) -> list[str]:
    if not standing.has_wind(result):
        return []
    if reason := standing.no_wind_plan(result):
        return _titled("Wind plan", wrap(reason))
    lines = wrap(standing.wind_basis(result)) + _table(standing.wind_columns(result))
    return _titled("Wind plan", lines + wrap(standing.GUSTS_MEAN, "  "))


def _bridles(result: Result, show: Display) -> list[str]:
    if not any(support.legs for support in result.supports):
        return []
    lines = _table(points.leg_columns(result.supports, show))
    return _titled(
        f"{wording.legs_title(result.plan)}, and the pull on their anchors (static)", lines
    )


def _anchors(result: Result, show: Display) -> list[str]:
    anchors = points.own_anchors(result)
    lines = _table(points.anchor_columns(anchors, show)) if anchors else []
    return _titled(wording.ANCHORS, lines)


def _point(point: LonePoint, show: Display) -> str:
    loads = Counter(f"{load.name} {load.weight}" for load in hung_loads(point.loads, (), show))
    each = (load if times == 1 else f"{times} x {load}" for load, times in loads.items())
    return f"{point.support.name}: {listing(each, 6) or 'no load'}."


def _trusses(result: Result, show: Display) -> list[list[str]]:
    checks, sketcher = wording.checks_by_truss(result), Sketcher(show)
    planned = {truss.name: truss for truss in result.plan.trusses}
    sections = [
        _truss_summary(result.plan, planned[truss.name], truss, checks[truss.name], show)
        + _sketch(result.plan, planned[truss.name], sketcher)
        for truss in result.trusses
    ]
    if sections:
        # The filler keeps each mark beside its meaning when the key wraps.
        key = "  ".join(entry.replace(" ", "_") for entry in sketcher.key())
        sections[-1] += [styled(line.replace("_", " "), "dim") for line in wrap(key, INDENT)]
    return sections


def _truss_summary(
    plan: Plan, truss: Truss, found: TrussResult, checks: Sequence[Check], show: Display
) -> list[str]:
    origin = wording.origin(truss.product)
    product = f"{found.product} ({origin})" if origin else found.product
    payload = wording.payload(plan, truss, found, show)
    upright = ("" if truss.pieces_m else ",") + " upright" if truss.is_upright else ""
    title = f"{truss.name}: {product}, {wording.pieces(truss, show)}{upright}, payload {payload}"
    lines = [styled(line, "bold") for line in wrap(title, "", INDENT)]
    status = wording.truss_status(found, checks)
    word, reason = status.upper(), f"Governed by {wording.governs(checks, show)}."
    if not checks or status != wording.status(checks):
        reason = "It could not be solved at rest: see the findings."
    verdict = wrap(f"{wording.truss_verdict(found, checks)} {reason}", INDENT)
    lines += [verdict[0].replace(word, styled(word, status), 1), *verdict[1:]]
    if peaks := wording.peaks(truss, found, show):
        lines += wrap(f"Peak {peaks}.", INDENT)
    return lines


def _sketch(plan: Plan, truss: Truss, sketcher: Sketcher) -> list[str]:
    joints = (p.at_m for joint in plan.joints for p in joint.connects if p.truss == truss.name)
    uppers = (support.hung_from for support in plan.supports)
    drops = (upper.at_m for upper in uppers if upper and upper.truss == truss.name)
    return sketcher.draw(truss, joints, drops)


def _hanging_orders(result: Result) -> list[list[str]]:
    sections = []
    for order in result.hanging_orders:
        steps = enumerate(order.steps, 1)
        lines = [line for n, step in steps for line in wrap(step, f"{n:>3}. ", INDENT)]
        title = f"Hanging order for {', '.join(order.trusses)} (reverse it to take down)"
        sections.append(_titled(title, lines))
    return sections


def _lost_supports(result: Result, show: Display) -> list[str]:
    if result.lost_supports is None:
        return []
    if not result.lost_supports:
        return _titled("If a support is lost", wrap("This rig has no hoist to take away."))
    lines = _table(points.lost_support_columns(result.lost_supports, show))
    for lost in result.lost_supports:
        if lost.reason and (not lost.stays_up or lost.verdict in ("fail", "unverified")):
            lines += wrap(f"Without {lost.name}: {lost.reason}", "  ", "    ")
    return _titled("If a support is lost", lines + wrap(wording.LOST_SUPPORT_IS_STATIC))
