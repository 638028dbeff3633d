"""Page one, for the venue: the verdict, the weight, the load on each point, and the findings."""

from collections.abc import Iterator
from itertools import chain

from rigcheck.common.units import Display
from rigcheck.common.words import count, listing
from rigcheck.engine.results import Anchor, Result
from rigcheck.report import points, standing, title_block, wording
from rigcheck.report.document import Block, Facts, Heading, Paragraph, Table, Verdict
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.report.sections import findings, ground
from rigcheck.report.sections.basis import CODES, dynamic_line, product_sources

DISCLAIMER = "rigcheck supports a competent person's judgement; it is not an engineer's sign-off."
SHORT_SCHEDULE = 14
"""A longer schedule would push the findings off page one, so it follows them."""


def verdict(
    result: Result, approval: ApprovalStamp | None, show: Display, signed_here: bool = True
) -> Iterator[Block]:
    plan = result.plan
    yield Verdict(result.verdict, wording.verdict_meaning(result), _headlines(result, show))
    people = "; checked for use over people" if plan.over_people else ""
    to_sign = " There is a block to sign under “Approval”." if signed_here and not approval else ""
    yield Facts(
        [
            ("Code", f"{CODES[plan.code]}; {dynamic_line(plan)}{people}"),
            ("Approval", title_block.approval_line(approval) + to_sign),
        ]
    )
    calm = "" if standing.has_wind(result) else " Nor is wind."
    yield Paragraph(f"{wording.surroundings(result)}{calm} {DISCLAIMER}", small=True)


def first_page(result: Result, approval: ApprovalStamp | None, show: Display) -> Iterator[Block]:
    yield from verdict(result, approval, show)
    loads = chain(_schedule(result, show), ground.bases(result, show), ground.wind_plan(result))
    parts = [loads, findings.open_findings(result, show)]
    rows = sum(1 + len(s.legs) for s in result.supports) + len(_summed_anchors(result))
    for part in parts if rows <= SHORT_SCHEDULE else reversed(parts):
        yield from part
    yield from product_sources(result)


def _headlines(result: Result, show: Display) -> list[tuple[str, str, str]]:
    size = count(len(result.supports), "support")
    if result.trusses:
        size = f"{count(len(result.trusses), 'truss', 'trusses')}, {size}"
    unknown = wording.weights_unknown(result.plan)
    figures = [
        (
            "Total weight" + (", where known" if unknown else ""),
            show.weight(result.total_kg),
            "Some weights are unknown" if unknown else size,
        )
    ]
    roof = [support for support in result.supports if points.on_roof(support)]
    if roof and all(support.roof_kg is not None for support in roof):
        loads = [(support.roof_kg or 0.0, support.name) for support in roof]
        loads += [(a.vertical_kg or 0.0, listing(a.supports, 3)) for a in result.anchors]
        heaviest_kg, names = max(loads, key=lambda load: round(load[0], 6))
        total = show.weight(sum(support.roof_kg or 0.0 for support in roof))
        detail = f"{names}; {total} on the roof in all"
        shaken_kg = max(support.roof_dynamic_kg or 0.0 for support in roof)
        if shaken_kg >= heaviest_kg + 0.05:
            detail += f"; up to {show.weight(shaken_kg)} a support with the dynamic factor"
        label = "Heaviest roof point, " + ("where known" if unknown else "static")
        figures.append((label, show.weight(heaviest_kg), detail))
    figures += _on_the_floor(result, show)
    if check := wording.nearest_check(result):
        where = f"{check.rule}, {wording.place(check, show)}"
        figures.append(("Highest utilisation", wording.share(check.utilisation), where))
    return figures


def _on_the_floor(result: Result, show: Display) -> Iterator[tuple[str, str, str]]:
    floor = [
        (s.base.floor_kg, s.name) for s in result.bases if s.base and s.base.floor_kg is not None
    ]
    if floor and len(floor) == len(result.bases):
        heaviest_kg, name = max(floor, key=lambda load: round(load[0], 6))
        total = show.weight(sum(kg for kg, _ in floor))
        known = "where known" if wording.weights_unknown(result.plan) else "static"
        detail = f"{name}; {total} on the bases in all"
        yield f"Heaviest base, {known}", show.weight(heaviest_kg), detail
    if result.wind_limit_ms is not None:
        first, *others = (
            f"{n} {unit}" for unit, n in standing.speeds(result.wind_limit_ms).items()
        )
        yield "Highest gust, complete", first, ", ".join(others)


def _schedule(result: Result, show: Display) -> Iterator[Block]:
    supports = points.hung_or_stood(result)
    if result.bases and not supports:
        return
    yield Heading("Schedule of points")
    if not supports:
        yield Paragraph("The plan has no supports.")
        return
    if caveats := list(points.load_caveats(result)):
        yield Paragraph(" ".join(caveats))
    columns = points.name_columns(supports, show)
    if points.is_placed(result.plan):
        nowhere = points.without_place(result.plan)
        places = [None if support.name in nowhere else support.position for support in supports]
        columns += points.position_columns(places, show)
    columns += points.load_columns(supports, show, roof=True)
    columns += points.remark_columns(supports, show)
    failing = {(check.subject, check.truss) for check in result.checks if check.status == "fail"}
    yield Table(columns, [n for n, s in enumerate(supports) if (s.name, s.truss) in failing])
    yield Paragraph(_explanation({column.heading for column in columns}), small=True)
    if any(support.legs for support in supports):
        yield from _legs(result, show)
    if anchors := _summed_anchors(result):
        yield Heading(wording.ANCHORS, 2)
        yield Table(points.anchor_columns(anchors, show))


def _summed_anchors(result: Result) -> list[Anchor]:
    """The table of legs gives the others already. It leaves out an angled hoist's own weight."""
    angled = {support.name for support in result.plan.supports if support.anchor and support.weight}
    return [a for a in result.anchors if a.supports[1:] or angled.intersection(a.supports)]


def _explanation(headings: set[str]) -> str:
    meanings = {
        "Load": "Load is the weight that the support carries at rest, with no factor.",
        "Levelling": (
            "Levelling is its range with the hoists out of level, which counts in Use only if the "
            "plan sets a tolerance."
        ),
        "WLL": "WLL is the support's own limit, after any reduction.",
        "Roof": "Roof adds the weight of the hoist and its chain.",
        "Dynamic": "Dynamic is the roof load with the dynamic factor.",
        "Limit": "Limit is the roof point's.",
        "Use": "Use is the highest utilisation of the point, with any factor that applies.",
    }
    return " ".join(meaning for heading, meaning in meanings.items() if heading in headings)


def _legs(result: Result, show: Display) -> Iterator[Block]:
    supports = result.supports
    columns = points.leg_columns(supports, show)
    anchors = [leg.anchor for support in supports for leg in support.legs]
    yield Heading(f"{wording.legs_title(result.plan)}, and the static pull on their anchors", 2)
    yield Table([*columns[:2], *points.position_columns(anchors, show), *columns[2:]])
