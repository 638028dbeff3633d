"""A change as an instruction to the crew, and what must be seen to before relying on it."""

from collections.abc import Iterator, Sequence

from rigcheck.advice.fix.changes import Change, ballast_kg
from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.results import Result, SupportResult
from rigcheck.plan.model import PointLoad, Support, Truss
from rigcheck.products.nodes import Node, node_positions
from rigcheck.report.wording import pieces


def instruction(change: Change, show: Display) -> str:
    """One sentence, without its full stop."""
    truss, old, new = change.after, change.old, change.new
    if isinstance(old, PointLoad) and isinstance(new, PointLoad):
        place, node = show.length(new.at_m), node_under(truss, new)
        if node:
            place = f"node {node[0]}, at {'' if node[1].exact else 'about '}{place}"
        by = show.short_length(abs(new.at_m - old.at_m), "up")
        return f"Shift {old.name} on {truss.name} by {by}, from {show.length(old.at_m)} to {place}"
    if isinstance(new, PointLoad):
        weight = show.weight(new.weight.kg or 0.0, "up")
        return f"Add a counterweight of {weight} to {truss.name} at {show.length(new.at_m)}"
    if change.kind == "ballast" and new:
        more, total = (
            show.weight(kg, "up") for kg in (ballast_kg(new) - ballast_kg(old), ballast_kg(new))
        )
        return f"Add {more} of ballast to {new.name}" + (
            f", to make {total}" if more != total else ""
        )
    if old and new:
        return (
            f"Move {old.name} along {truss.name} from {show.length(old.at_m)} to "
            f"{show.length(new.at_m)}"
        )
    if new:
        place = f"{truss.name} at {show.length(new.at_m)}"
        return f"Add {new.type} {new.name} to {place}{_rating(new, show)}"
    if change.kind == "reorder":
        return f"Build {truss.name} as {pieces(truss, show)}"
    if change.kind == "brace":
        chords = "both chords" if truss.braced_chords == "both" else "the top chord"
        return f"Brace {chords} of {truss.name} sideways every {show.length(truss.bracing_m or 0)}"
    return f"Build {truss.name} from {truss.product.name} in place of {change.before.product.name}"


def node_under(truss: Truss, load: PointLoad) -> tuple[int, Node] | None:
    """The node that a load has been put on, with its number."""
    nodes = enumerate(node_positions(truss.product, truss.pieces_m), 1)
    here = (each for each in nodes if abs(each[1].at_m - load.at_m) < 1e-6)
    return next(here, None) if load.seat == "node" else None


def _rating(support: Support, show: Display) -> str:
    details = [
        support.item.name if support.item else "",
        f"WLL {show.weight(support.wll_kg, 'up')}" if support.wll_kg else "",
        f"class {support.hoist_class}" if support.hoist_class else "",
        "with a secondary" if support.secondary else "",
        "rated over people" if support.rated_over_people else "",
    ]
    return f" ({', '.join(filter(None, details))})" if any(details) else ""


def footing(support: Support) -> str:
    return "a place on the floor" if support.type == "stand" else "a roof point"


def needs(changes: Sequence[Change], before: Result, after: Result) -> list[str]:
    """What the check takes on trust in the changed plan."""
    show = Display(after.plan.units)
    held = {(found.truss, found.at_m): found for found in after.supports}
    lines = [
        _needs_footing(change.new, held[change.after.name, change.new.at_m], after, show)
        for change in changes
        if isinstance(change.new, Support) and not change.new.base
    ]
    lines += _unrated(before, after, show)
    return lines + list(dict.fromkeys(line for change in changes for line in on_trust(change)))


def _needs_footing(support: Support, found: SupportResult, after: Result, show: Display) -> str:
    kg = found.roof_kg or 0.0
    words = f"{support.name} needs {footing(support)}, for {show.weight(kg, 'up')} at rest"
    if found.load_range_kg and (more := found.load_range_kg[1] - (found.load_kg or 0.0)) > 0.5:
        words += f" and up to {show.weight(kg + more, 'up')} out of level"
    if (after.plan.dynamic_factor or 1.0) > 1:
        words += ", before the dynamic factor"
    if support.point_limit_kg:
        words += f". The plan takes that point to hold {show.weight(support.point_limit_kg, 'up')}"
        return f"{words}: confirm it with the venue."
    return f"{words}."


def _unrated(before: Result, after: Result, show: Display) -> Iterator[str]:
    """Load that a fix sends to a built-in end has gone where nothing checks it."""
    was = {found.name: found.load_kg or 0.0 for found in before.supports}
    heavier = [
        f"{found.name} ({show.weight(found.load_kg or 0.0, 'up')})"
        for found in after.supports
        if found.type == "fixed"
        and found.limit_kg is None
        and (found.load_kg or 0.0) > was.get(found.name, 0.0) + 0.5
    ]
    if heavier:
        yield f"More load goes to {listing(heavier, 6)}, with no WLL in the plan to check it by."


def on_trust(change: Change) -> Iterator[str]:
    before, after = change.before, change.after
    if change.kind in ("reorder", "product"):
        old, new = (
            {round(node.at_m, 6) for node in node_positions(truss.product, truss.pieces_m)}
            for truss in (before, after)
        )
        seated = [
            load.name
            for load in after.point_loads + after.counterweights
            if load.seat == "node"
            and round(load.at_m, 6) not in new
            and not (load.locked and load.name.startswith("Clamp for "))
        ]
        if seated and (old != new or not new):
            names = listing(dict.fromkeys(seated), 4)
            yield f"The nodes of {after.name} move: {names} must still go on one."
    if change.kind == "ballast":
        yield "Ballast must be centred on its base, and fixed to it. Check what the floor takes."
    if change.kind == "brace":
        yield f"The bracing of {after.name} needs something stiff to hold it."
    if change.kind == "product" and after.product.origin != "report":
        yield f"{after.product.name} has no maker's structural report: {after.product.citation}."
