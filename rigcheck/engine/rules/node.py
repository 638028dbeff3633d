"""Loads and supports sit on nodes, or the chord can take them between nodes."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import Literal, NamedTuple

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.common.words import count, listing
from rigcheck.engine.loading.case import Member
from rigcheck.engine.loading.model import Model, point_share
from rigcheck.engine.results import Check
from rigcheck.engine.rule import (
    CLEAR,
    DOES_NOT_APPLY,
    OWN,
    Cases,
    Outcomes,
    Rule,
    on_truss,
    settled,
)
from rigcheck.engine.rules.chord import beam_use, chord_kn
from rigcheck.engine.rules.table_envelope import table_use
from rigcheck.engine.strength.resistance import resistance_of
from rigcheck.plan.clamps import clamp_name, is_clamp
from rigcheck.plan.model import Joint, PointLoad, Seat, SpreadLoad, Support
from rigcheck.products.nodes import exact_nodes
from rigcheck.products.truss import BeamStrength, LatticeStrength, Nodes

RULE = Rule(
    "node",
    "Point loads and supports sit on nodes, or the chord can take them between nodes.",
    """Makers rate their truss for loads at nodes. For a load between nodes, rigcheck has a
check of its own. P is the largest sum of the off-node design loads in one pitch, so that
splitting a load gains nothing:

    (N / N_Rd)^1.3 + (P x pitch / 6) / M_Rd <= 1

For a tube or a load table, N / N_Rd is the share of its strength that the truss uses there.

A load that passes may hang anywhere. One that does not must go on a node, as must every load on
a product that allows nodes only. Then `seat: node`, or being on an exact node, passes. With no
`seat` and estimated nodes, it warns: an estimate never fails a plan. `seat: chord`, or being
over 50 mm from an exact node, fails.

Estimated nodes start at the product's distance from each end of a piece, and are evenly spaced
at no more than its pitch. Counterweights and drops count as point loads. So does the vertical
force of a pinned joint partway along a truss. Supports are taken to be slung at nodes, and are
checked like loads where the nodes are exact. A pin at a support counts only if its `seat` or the
exact nodes put it between nodes.

On an upright, and in a standing structure, only the part of a load that is across the chord counts,
with its lean and its wind.

A spread load can only warn. Up to 0.5 m long it counts as a point load, and that share falls evenly
to none at two pitches longer. The rest lies evenly on the n chords of a side, and bends each by
w pitch^2 / (12 n). Makers' tables of even loads deduct nothing for that, so only what is over a
quarter of M_Rd counts.

Where the chord's resistances are not known, a fifth of the truss's shear resistance stands in for
the most that P may be (rigcheck's own). That is for the longer spread loads on a product that
allows nodes only, and for every load on one with no node data, with a pitch of 0.5 m. There,
`seat: chord` is unverified.""",
)

ON_NODE_M = 0.05
_EXPONENT = 1.3
_IN_THE_TABLES = 0.25
_SHARE_OF_SHEAR = 0.2
_NO_DATA = Nodes(pitch_m=0.5, first_m=0.0)
_SUREST_FIRST = "node", None, "chord"
_SOURCE = "rigcheck's own check, with the chord resistances of {}"

Seating = Literal["on", "unsure", "off"]


class _Point(NamedTuple):
    at_m: float
    owner: PointLoad | SpreadLoad | Support | Joint
    kn: float
    seating: Seating


def can_fail(model: Model, bar: int) -> bool:
    nodes = model.trusses[bar].product.nodes
    return bool(nodes and nodes.exact) or bool(_on_chords(model, bar))


def _on_chords(model: Model, bar: int) -> list[tuple[float, PointLoad | Support | Joint]]:
    """What the plan says is between nodes, and where."""
    found = [*((hanger.at_m, hanger.owner) for hanger in model.hangers[bar]), *model.pins[bar]]
    return [(at_m, owner) for at_m, owner in found if owner.seat == "chord"]


@RULE.looks_at(Member, Cases.EVERY, bound=lambda member, _: not can_fail(member.model, member.bar))
def check(member: Member) -> Outcomes:
    nodes = member.product.nodes
    if isinstance(member.product.strength, BeamStrength) and not nodes:
        yield DOES_NOT_APPLY
        return
    points = _points(member, nodes or _NO_DATA)
    loose = [point for point in points if point.seating != "on"]
    if nodes and nodes.chord_kn and nodes.chord_moment_knm:
        most_kn = 6 * nodes.chord_moment_knm / nodes.pitch_m
        pitches = _pitches(member, nodes, loose, most_kn)
        found = list(_between_nodes(member, nodes, nodes.chord_kn, nodes.chord_moment_knm, pitches))
    elif nodes:
        found = [*_nodes_only(member, loose), *_too_heavy(member, nodes, [])]
    else:
        unsure = [point for point in loose if point.seating == "unsure"]
        found = [*_no_data(member), *_too_heavy(member, _NO_DATA, unsure)]
    yield from found
    yield CLEAR
    if points and not loose:
        message = "Every point load is on a node."
        yield RULE.finding("pass", on_truss(member.truss), message, member.product.citation)


def _no_data(member: Member) -> Iterator[Check]:
    product = member.product
    for at_m, owner in _on_chords(member.model, member.bar):
        yield RULE.finding(
            "unverified",
            on_truss(member.truss, at_m, owner.location),
            f"{owner.name} hangs between nodes, and the catalog has no limit of {product.name} "
            "for that.",
            product.citation,
            "Put it on a node, or ask the maker.",
        )


def _points(member: Member, nodes: Nodes) -> list[_Point]:
    model, bar, solved = member.model, member.bar, member.solved
    found = _with_their_clamps(
        _Point(h.at_m, h.owner, kn, _seating(member, nodes, h.at_m, h.owner.seat))
        for h, kn in zip(model.hangers[bar], member.across_kn(), strict=True)
        if kn or (h.part is not None and h.drop is None and not model.kg[h.part])
    )
    # Joints in one place share one force, so the least sure of them speaks for it.
    pins = dict(sorted(model.pins[bar], key=lambda pin: _SUREST_FIRST.index(pin[1].seat)))
    held = {support.at_m for support in member.truss.supports}
    for at_m, pin in pins.items():
        seating = _seating(member, nodes, at_m, pin.seat)
        if seating == "off" or at_m not in held:
            found.append(_Point(at_m, pin, member.pin_across_kn(at_m), seating))
    for i in model.patches[bar]:
        (_, start, end, _), owner = model.parts[i].action, model.parts[i].owner
        if isinstance(owner, SpreadLoad) and solved.kn[i]:
            kn = solved.kn[i] * (end - start) * member.across
            found.append(_Point((start + end) / 2, owner, kn, "unsure"))
    for i, (on, support) in enumerate(model.supports if nodes.exact else ()):
        slung = on == bar and support.type not in ("fixed", "base")
        if slung and _seating(member, nodes, support.at_m, "node") == "off":
            found.append(_Point(support.at_m, support, abs(solved.state.reactions[i]), "off"))
    return sorted(found, key=lambda point: point.at_m)


def _with_their_clamps(points: Iterable[_Point]) -> list[_Point]:
    """A clamp adds to its fixture, which the plan lists before it."""
    found: list[_Point] = []
    fixtures: dict[tuple[str, float, Seating], int] = {}
    for point in points:
        own = point.owner.name, point.at_m, point.seating
        if is_clamp(point.owner) and (n := fixtures.get(own)) is not None:
            found[n] = found[n]._replace(kn=found[n].kn + point.kn)
        else:
            fixtures[clamp_name(point.owner.name), point.at_m, point.seating] = len(found)
            found.append(point)
    return found


def _seating(member: Member, nodes: Nodes, at_m: float, seat: Seat | None) -> Seating:
    if seat == "chord":
        return "off"
    pieces = member.truss.pieces_m
    if nodes.exact and pieces:
        known = member.model.nodes[member.bar]
        if any(node.exact and abs(node.at_m - at_m) <= ON_NODE_M + 1e-9 for node in known):
            return "on"
        if exact_nodes(nodes, pieces[bisect_left(member.truss.couplers_m, at_m)]) is not None:
            return "off"
    return "on" if seat == "node" else "unsure"


def _pitches(
    member: Member, nodes: Nodes, loose: list[_Point], most_kn: float
) -> list[tuple[_Point, float]]:
    """Each place where the chord is loaded between nodes, with its heaviest pitch's P."""
    model, pitch_m, curves = member.model, nodes.pitch_m, member.curves
    strength, points, even = member.product.strength, list(loose), []
    side = strength.chords_per_side if isinstance(strength, LatticeStrength) else 2
    for i, run in model.runs[member.bar]:
        (_, start, end, _), kn = model.parts[i].action, float(member.solved.kn[i]) * member.across
        share = point_share(run, pitch_m)
        if share and kn and i not in model.patches[member.bar]:
            within_kn = share * kn * min(end - start, pitch_m)
            points.append(_Point((start + end) / 2, run, within_kn, "unsure"))
        even.append((start, end, (1 - share) * kn * pitch_m / (2 * side), run))

    def evenly_kn(at_m: float) -> float:
        total = sum(kn for start, end, kn, _ in even if start <= at_m < end)
        return max(0.0, total - _IN_THE_TABLES * most_kn)

    heavy = sum(kn for _, _, kn, _ in even) > _IN_THE_TABLES * most_kn
    inside = np.clip(curves.key_offsets, 1e-6, curves.length - 1e-6) + curves.start if heavy else ()
    for at_m in filter(evenly_kn, sorted(set(np.ravel(inside).tolist()))):
        over = (each for each in even if each[0] <= at_m < each[1])
        points.append(_Point(at_m, max(over, key=lambda each: each[2])[3], 0.0, "unsure"))
    points.sort(key=lambda point: point.at_m)
    together = _heaviest_pitch([p.at_m for p in points], [p.kn for p in points], pitch_m)
    return [
        (point, kn + (evenly_kn(point.at_m) if heavy else 0.0))
        for point, kn in zip(points, together, strict=True)
    ]


def _too_heavy(member: Member, nodes: Nodes, loose: list[_Point]) -> Iterator[Check]:
    """With no resistances of a chord to go by."""
    product, show = member.product, member.show
    most_kn = _SHARE_OF_SHEAR * resistance_of(product).shear_kn
    if not (pitches := _pitches(member, nodes, loose, most_kn)):
        return
    point, kn = max(pitches, key=lambda each: each[1])
    use = settled(kn / most_kn)
    yield RULE.limit(
        use,
        on_truss(member.truss, point.at_m, point.owner.location),
        f"What a chord of {product.name} takes between nodes is not known. {point.owner.name} "
        f"puts {show.force(kn)} there, and up to {show.force(most_kn)} is let pass.",
        f"{OWN}, with the shear limit of {product.citation}",
        _hint(member, point),
        (f"P / ({_SHARE_OF_SHEAR:g} V_Rd) = {kn:.2f} / {most_kn:.2f} kN = {use:.3f}",),
        advisory=True,
    )


def _between_nodes(
    member: Member,
    nodes: Nodes,
    limit_kn: float,
    limit_knm: float,
    pitches: list[tuple[_Point, float]],
) -> Iterator[Check]:
    if not pitches:
        return
    loose, together = zip(*pitches, strict=True)
    places = [point.at_m for point in loose]
    axial = _chord_forces(member, limit_kn, np.array(places))
    uses = (axial / limit_kn) ** _EXPONENT + np.array(together) * nodes.pitch_m / 6 / limit_knm
    # A spread load is tried at many places, and is said once.
    said = {
        id(loose[i].owner) if isinstance(loose[i].owner, SpreadLoad) else -i: i
        for i in uses.argsort().tolist()
        if uses[i] > 1
    }
    shown = set(said.values())
    for seating in ("off", "unsure"):
        alike = [i for i, point in enumerate(loose) if point.seating == seating]
        shown.update(sorted(alike, key=uses.__getitem__)[-1:])
    for i in sorted(shown):
        point, use = loose[i], settled(uses[i])
        company = " and the loads beside it" if together[i] > point.kn * (1 + 1e-9) > 0 else ""
        verb = "load" if company else "loads"
        yield RULE.limit(
            use,
            on_truss(member.truss, point.at_m, point.owner.location),
            f"Between nodes, {point.owner.name}{company} "
            f"{verb if point.seating == 'off' else 'would load'} the chord to {percent(use)} of "
            f"its limit{', so it must go on a node' if use > 1 else ''}.",
            _SOURCE.format(member.product.citation),
            _hint(member, point),
            (
                f"(N / N_Rd)^1.3 + (P pitch / 6) / M_Rd = ({axial[i]:.2f} / {limit_kn:g} kN)^1.3"
                f" + ({together[i]:.2f} kN x {nodes.pitch_m:g} m / 6) / {limit_knm:g} kNm"
                f" = {use:.3f}",
            ),
            advisory=point.seating == "unsure",
        )


def _heaviest_pitch(places: list[float], forces: list[float], pitch_m: float) -> list[float]:
    """For each load, the most that any stretch one pitch long holds with it."""
    running = [0.0, *accumulate(forces)]
    ends = [bisect_right(places, at + pitch_m + 1e-9) for at in places]
    sums = [running[end] - running[i] for i, end in enumerate(ends)]
    return [max(sums[bisect_right(ends, i) : i + 1]) for i in range(len(places))]


def _chord_forces(member: Member, limit_kn: float, places: Floats) -> Floats:
    """The chord force at each place, on whichever side it is higher."""
    curves, strength = member.curves, member.product.strength

    def force(forces: Forces) -> Floats:
        if isinstance(strength, LatticeStrength):
            return chord_kn(strength, forces)
        if isinstance(strength, BeamStrength):
            return beam_use(strength, strength.moment_knm, forces) * limit_kn
        return table_use(member).whole(forces) * limit_kn

    after = curves.start.searchsorted(places + np.array([[-1e-7], [1e-7]]))
    last = np.maximum(after, curves.cases) - 1
    sides = (last - np.arange(curves.cases)[:, None, None]).reshape(-1, len(places))
    return np.asarray(force(curves.at(places - curves.start[sides], sides)).max(axis=0))


def _nodes_only(member: Member, loose: list[_Point]) -> Iterator[Check]:
    product, truss = member.product, member.truss
    for point in loose:
        if point.seating == "off":
            message = f"{point.owner.name} is between nodes, and {product.name} allows nodes only."
            about = on_truss(truss, point.at_m, point.owner.location)
            yield RULE.finding("fail", about, message, product.citation, _hint(member, point))
    if unsure := [point for point in loose if point.seating == "unsure"]:
        first, names = unsure[0], listing(dict.fromkeys(p.owner.name for p in unsure), 4)
        yield RULE.finding(
            "warn",
            on_truss(truss, first.at_m, first.owner.location),
            f"{product.name} takes loads on nodes only, and the plan does not promise that for "
            f"{count(len(unsure), 'load')}: {names}.",
            product.citation,
            _hint(member, first),
        )


def _hint(member: Member, point: _Point) -> str:
    known = member.model.nodes[member.bar]
    if isinstance(point.owner, SpreadLoad):
        return "Hang it from nodes, and list it as point loads with `seat: node`."
    promise = ", and say so with `seat: node`" if point.seating == "unsure" else ""
    if not known:
        return f"Put it on a node{promise}."
    number, node = min(enumerate(known, 1), key=lambda each: abs(each[1].at_m - point.at_m))
    place = f"{'' if node.exact else 'about '}{member.show.length(node.at_m)}"
    return f"Put {point.owner.name} on the nearest, node {number} at {place}{promise}."
