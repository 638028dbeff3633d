"""The engineer's pages of one truss: its drawing, its diagrams and its governing checks."""

from collections.abc import Iterator

from rigcheck.common.units import Display
from rigcheck.engine.results import Result
from rigcheck.plan.model import Plan
from rigcheck.report import wording
from rigcheck.report.document import Block, Drawing, Facts, Heading, Paragraph
from rigcheck.report.drawings.diagrams import draw_diagrams, draw_headroom
from rigcheck.report.inputs import HeadroomProfile
from rigcheck.report.sections.findings import governing_checks
from rigcheck.report.sections.rig_sheet import elevation
from rigcheck.report.views import TrussView

_ONE_PLANE = (
    "In the upright plane of the truss's heading only. The checks add its sideways bending and "
    "axial force, in every direction."
)


def pages(
    result: Result, view: TrussView, headroom: HeadroomProfile | None, show: Display
) -> Iterator[Block]:
    name = view.found.name
    yield Heading(f"Truss {name}", new_page=True)
    yield Facts(_facts(result.plan, view, show))
    yield elevation(view, show)
    if view.diagrams:
        svg = draw_diagrams(view, view.diagrams, show)
        about = f"Diagrams of {name}: {wording.peaks(view.planned, view.found, show)}"
        yield Drawing(svg, about, _ONE_PLANE if result.bases else "")
    else:
        yield Paragraph("There are no diagrams, as this truss could not be solved at rest.")
    if headroom:
        yield from _headroom(view, headroom, show)
    if checks := governing_checks(view.checks, show):
        yield Heading(f"Governing checks of {name}: the worst under each rule", 2)
        yield from checks


def _facts(plan: Plan, view: TrussView, show: Display) -> list[tuple[str, str]]:
    truss, found, product = view.planned, view.found, view.planned.product
    origin = wording.origin(product)
    named = " ".join(filter(None, [product.maker, product.name]))
    size = [show.length(truss.length_m)]
    if truss.rake_deg:
        size.append(wording.rake(truss))
    if truss.bracing_m is not None:
        size.append(f"braced every {show.length(truss.bracing_m)}")
    if truss.moves:
        size.append("moves in the show")
    own, payload = show.weight(found.self_weight_kg), wording.payload(plan, truss, found, show)
    governs = wording.governs(view.checks, show)
    facts = [
        ("Result", governs and f"{view.verdict}, governed by {governs}"),
        ("Product", f"{named} ({'; '.join(filter(None, [product.source, origin]))})"),
        ("Length and weight", f"{', '.join(size)}; own weight {own}, payload {payload}"),
        ("Load combination", found.combination),
    ]
    return [(label, value) for label, value in facts if value]


def _headroom(view: TrussView, profile: HeadroomProfile, show: Display) -> Iterator[Block]:
    svg = draw_headroom(view, profile, show)
    if svg is None:
        return
    caption = f"One extra point load at a time, in {show.weight_unit}, and the rule that stops it."
    if profile.spread_kg_per_m is not None:
        spread = show.spread(profile.spread_kg_per_m, "down")
        rule = f" ({profile.spread_governs})" if profile.spread_governs else ""
        caption += f" Or else {spread} more along the whole truss{rule}."
    if profile.warnings:
        caption += (
            f" Some of these figures bring a warning ({', '.join(profile.warnings)}):"
            " “rigcheck headroom” gives those that bring none."
        )
    caption += " Dots are worked out, with the lower one drawn between them. Check before you hang."
    yield Heading("Headroom", 2)
    yield Drawing(svg, f"The extra load that fits along {view.found.name}", caption)
