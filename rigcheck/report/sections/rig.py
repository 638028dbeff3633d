"""What belongs to the rig as a whole: the plan view, bridles, joints and the loss of a support."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rigcheck.common.units import Display
from rigcheck.common.words import count, listing
from rigcheck.engine.results import EXIT_CODES, LostSupport, Result, SupportResult
from rigcheck.plan.model import Point
from rigcheck.report import points, standing, wording
from rigcheck.report.document import Block, Drawing, Heading, Paragraph, Table
from rigcheck.report.drawings.axonometric import draw_axonometric
from rigcheck.report.drawings.bridle import draw_bridle
from rigcheck.report.drawings.plan_view import draw_plan_views
from rigcheck.report.sections.findings import governing_checks
from rigcheck.report.views import TrussView


def layout(result: Result, views: Sequence[TrussView], show: Display) -> Iterator[Block]:
    """The drawings of the whole rig, where the plan says where its parts are."""
    if not points.is_placed(result.plan):
        return
    if views:
        yield Heading("The rig in three dimensions")
        caption = (
            "From the front, the right and above. A truss is shaded by its highest utilisation."
        )
        svg = draw_axonometric(views, points.placed_supports(result))
        yield Drawing(svg, "Axonometric view of the rig", caption)
    yield from plan_view(result, views, show)


def whole_rig(result: Result, views: Sequence[TrussView], show: Display) -> Iterator[Block]:
    if len(views) > 1:
        yield Heading("Trusses")
        yield _trusses(views, show)
        if any(support.hung_from for support in result.supports):
            yield Paragraph("A payload leaves out the trusses that hang below.", small=True)
    if result.buckling_factor is not None:
        yield Paragraph(standing.buckling(result.buckling_factor))
    yield from bridles(result, show)
    names = {view.found.name for view in views}
    others = [c for c in result.checks if (c.truss or c.subject) not in names and c.working]
    if others:
        yield Heading(
            f"Governing checks of {'the points and ' * bool(result.plan.points)}the rig as a whole"
        )
        yield from governing_checks(others, show)
    if result.lost_supports:
        yield from _lost_supports(result.lost_supports, show)


def plan_view(result: Result, views: Sequence[TrussView], show: Display) -> Iterator[Block]:
    yield Heading("Plan view")
    is_placed, supports = points.is_placed(result.plan), points.placed_supports(result)
    if not (is_placed or views):
        yield Paragraph("There is none, as the plan does not say where in the room the rig is.")
        return
    if shifts := points.side_by_side(result):
        views, supports = _moved_apart(views, supports, shifts)
    if not is_placed:
        yield Paragraph(points.NOT_PLACED if shifts else "The plan does not place its truss.")
    whole, *details = draw_plan_views(views, supports, show, is_placed)
    caption = "From above, to scale, with the static load on each support. "
    if details:
        caption = "From above, to scale. The details that follow give the load on each point. "
    if views:
        caption += (
            "A truss is shaded by its highest utilisation, and darkest if it fails any check. "
        )
    if nowhere := listing(sorted(points.without_place(result.plan))):
        caption += f"The plan gives no position for {nowhere}."
    yield Drawing(whole.svg, "Plan view of the rig", caption.strip())
    for n, (svg, crowded) in enumerate(details, 1):
        title = f"Plan view, detail {n} of {len(details)}"
        yield Heading(title, 2)
        yield Drawing(svg, title, f"To scale, with static loads.{_left_out(crowded)}")


def _moved_apart(
    views: Sequence[TrussView], supports: Sequence[SupportResult], shifts: Mapping[str, float]
) -> tuple[list[TrussView], list[SupportResult]]:
    def moved(at: Point, truss: str | None) -> Point:
        return at[0], at[1] + shifts.get(truss or "", 0.0), at[2]

    found = (view.found for view in views)
    trusses = (replace(t, start=moved(t.start, t.name), end=moved(t.end, t.name)) for t in found)
    return (
        [replace(view, found=truss) for view, truss in zip(views, trusses, strict=True)],
        [replace(s, position=moved(s.position, s.truss or s.hung_from)) for s in supports],
    )


def _left_out(crowded: int) -> str:
    if not crowded:
        return ""
    return f" There is no room to label {count(crowded, 'point')}: see the schedule."


def _trusses(views: Sequence[TrussView], show: Display) -> Table:
    def weights(heading: str, kgs: list[float]) -> points.Column:
        return points.Column(
            heading, show.weight_unit, [wording.weight_figure(k, show) for k in kgs]
        )

    lengths = [wording.length_figure(view.found.length_m, show) for view in views]
    return Table(
        [
            points.Column("Truss", "", [view.found.name for view in views], False),
            points.Column("Product", "", [view.found.product for view in views], False),
            points.Column("Length", show.length_unit, lengths),
            weights("Own weight", [view.found.self_weight_kg for view in views]),
            weights("Payload", [view.found.payload_kg for view in views]),
            points.Column("Result", "", [view.verdict for view in views], False),
            points.Column(
                "Governed by", "", [wording.governs(v.checks, show) for v in views], False
            ),
        ],
        [n for n, view in enumerate(views) if EXIT_CODES[view.status]],
    )


def bridles(result: Result, show: Display) -> Iterator[Block]:
    planned = wording.planned_supports(result.plan)
    legged = [support for support in result.supports if support.legs]
    if legged:
        yield Heading(wording.legs_title(result.plan))
    for support in legged:
        bridle = planned[support.name].bridle
        apex_m = bridle.apex_height_m if bridle else support.position[2]
        caption = (
            f"To scale. The {'apex' if bridle else 'lower end'} is at z = {show.length(apex_m)}. "
            "Forces are static; lengths and angles from vertical are the true ones."
        )
        if bridle and bridle.wll_kg is not None:
            caption += f" Each leg has a stated WLL of {show.weight(bridle.wll_kg, 'down')}."
        yield Heading(wording.support_place(support, show), 2)
        about = (
            f"The {'bridle' if bridle else 'angled hang'} of {support.name}, with its anchor forces"
        )
        yield Drawing(draw_bridle(support, apex_m, show), about, caption)


def _lost_supports(losses: Sequence[LostSupport], show: Display) -> Iterator[Block]:
    reasons = points.Column("Why", "", [lost.reason for lost in losses], False)
    columns = points.lost_support_columns(losses, show) + points.if_used(reasons)
    yield Heading("If a support is lost")
    yield Paragraph(wording.LOST_SUPPORT_IS_STATIC)
    yield Table(columns, [n for n, lost in enumerate(losses) if not lost.stays_up])
