"""What to take from the store: truss pieces, corners, hoists, bases and ballast, counted."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from rigcheck.common.units import Display, Weight
from rigcheck.common.words import listing
from rigcheck.engine.results import BaseResult, Result, SupportResult, TrussResult
from rigcheck.plan.model import Joint, Support, Truss
from rigcheck.report import standing, wording
from rigcheck.report.document import Heading, Paragraph, Part, Table
from rigcheck.report.points import Column

AT_END_M = 0.01
MOST_NAMED = 12

_SUPPORTS = {
    "hoist": ("Hoists", "Hoist"),
    "rope": ("Suspension", "Rope or steel"),
    "clamp": ("Suspension", "Clamp"),
    "fixed": ("Suspension", "Fixed end"),
    "stand": ("Stands", "Stand"),
}
_JOINTS = {"pinned": "Pinned joint", "sleeve": "Sleeve block"}
_KINDS = ("Truss", "Corners", "Hoists", "Suspension", "Stands", "Bases", "Ballast")


class _Thing(NamedTuple):
    """`size` orders things of a kind, largest first."""

    kind: str
    what: str
    where: str
    size: float = 0.0


def pull_list(result: Result, show: Display) -> Iterator[Part]:
    rows: dict[tuple[str, str], Counter[str]] = {}
    for thing in sorted(_things(result, show), key=lambda t: (_KINDS.index(t.kind), -t.size)):
        rows.setdefault((thing.kind, thing.what), Counter())[thing.where] += 1
    kinds = [kind for kind, _ in rows]
    yield Heading("Pull list")
    yield Table(
        [
            Column("Kind", "", [k * (kinds.index(k) == n) for n, k in enumerate(kinds)], False),
            Column("Qty", "", [str(places.total()) for places in rows.values()]),
            Column("What", "", [what for _, what in rows], False),
            Column("For", "", [_places(places) for places in rows.values()], False),
        ]
    )
    yield Paragraph(
        "Pins, slings, shackles and safeties are not counted. Fixtures are on the rig sheets.",
        small=True,
    )


def _places(places: Counter[str]) -> str:
    names = (name if times == 1 else f"{name} ({times})" for name, times in places.items())
    return listing(names, MOST_NAMED)


def _things(result: Result, show: Display) -> Iterator[_Thing]:
    plan = result.plan
    for truss in plan.trusses:
        yield from _pieces(truss, show)
        for weight in truss.counterweights:
            yield _Thing("Ballast", f"Counterweight, {_weight(weight.weight, show)}", truss.name)
    trusses = {truss.name: truss for truss in result.trusses}
    for joint in plan.joints:
        yield _Thing("Corners", _corner(joint, trusses, show), joint.name)
    planned = wording.planned_supports(plan)
    for found in result.supports:
        yield from _support(planned[found.name], found, show)


def _weight(weight: Weight, show: Display) -> str:
    return "weight unknown" if weight.kg is None else show.weight(weight.kg, "up")


def _pieces(truss: Truss, show: Display) -> Iterator[_Thing]:
    for length_m in truss.pieces_m or (truss.length_m,):
        what = f"{truss.product.name}, {wording.piece_figure(length_m, show)} {show.length_unit}"
        if truss.pieces_m is None:
            what += " in all (the plan gives no pieces)"
        yield _Thing("Truss", what, truss.name, length_m)


def _corner(joint: Joint, trusses: dict[str, TrussResult], show: Display) -> str:
    """Its catalog name, or else what a store would ask: how many ways, and for which truss."""
    if joint.item:
        return joint.item.name
    ways = [way for p in joint.connects for way in _ways(trusses[p.truss], p.at_m)]
    products = listing(dict.fromkeys(trusses[place.truss].product for place in joint.connects))
    what = f"{len(ways)}-way corner" if joint.type == "rigid" else _JOINTS[joint.type]
    if joint.type == "rigid" and len(ways) == 2:
        what += f", {_angle(*ways):.0f}°"
    elif joint.type == "rigid" and len(ways) == 3:
        in_line = any(_angle(*pair) > 179 for pair in combinations(ways, 2))
        what = "3-way tee" if in_line else what
    details = [what, f"for {products}"]
    if joint.moment_limit_knm:
        details.append(f"rated {show.moment(joint.moment_limit_knm, 'up')}")
    if joint.wll_kg:
        details.append(f"WLL {show.weight(joint.wll_kg)}")
    return ", ".join(details)


def _ways(truss: TrussResult, at_m: float) -> Iterator[list[float]]:
    """The directions in which a truss leaves a joint."""
    along = [(b - a) / truss.length_m for a, b in zip(truss.start, truss.end, strict=True)]
    if at_m < truss.length_m - AT_END_M:
        yield along
    if at_m > AT_END_M:
        yield [-part for part in along]


def _angle(one: list[float], other: list[float]) -> float:
    return math.degrees(2 * math.asin(min(1.0, math.dist(one, other) / 2)))


def _base(support: Support, base: BaseResult, show: Display) -> Iterator[_Thing]:
    details = [
        support.item.name if support.item else "Base plate",
        f"{standing.size(base, show)} {show.length_unit}" if base.size_m else "size unknown",
        _weight(Weight(base.weight_kg), show),
    ]
    yield _Thing("Bases", ", ".join(details), support.name)
    if base.ballast_kg != 0 or standing.is_short(base):
        what = standing.ballast(base, show)
        yield _Thing("Ballast", what[0].upper() + what[1:], support.name, base.ballast_kg or 0.0)


def _support(support: Support, found: SupportResult, show: Display) -> Iterator[_Thing]:
    if found.base:
        yield from _base(support, found.base, show)
        return
    kind, noun = _SUPPORTS[support.type]
    details = [support.item.name if support.item else noun]
    details += [support.hoist_class] if support.hoist_class else []
    if support.wll_kg is not None:
        details.append(f"WLL {show.weight(support.wll_kg)}")
    elif support.type != "fixed":
        details.append("WLL not given")
    if support.anchor and found.legs:
        details.append(f"to reach {show.length(found.legs[0].length_m)}")
    yield _Thing(kind, ", ".join(details), support.name, support.wll_kg or 0.0)
    if support.secondary:
        yield _Thing("Suspension", "Secondary suspension", support.name)
    if bridle := support.bridle:
        wll = "not given" if bridle.wll_kg is None else show.weight(bridle.wll_kg)
        for leg in found.legs:
            what = f"Bridle leg, {show.length(leg.length_m)}, WLL {wll}"
            yield _Thing("Suspension", what, support.name)
