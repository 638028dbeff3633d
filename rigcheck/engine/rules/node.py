"""Loads and supports sit on nodes, or the chord can take them between nodes."""

from collections.abc import Iterator

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.common.words import count, listing
from rigcheck.engine.loading.member import Member
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.seating import ChordLoad, chord_loads, loaded_pitches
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
from rigcheck.engine.strength.chord_force import beam_use, chord_kn
from rigcheck.engine.strength.resistance import resistance_of
from rigcheck.engine.strength.table_use import table_use
from rigcheck.plan.model import Joint, PointLoad, SpreadLoad, Support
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

_EXPONENT = 1.3
_SHARE_OF_SHEAR = 0.2
_NO_DATA = Nodes(pitch_m=0.5, first_m=0.0)
_SOURCE = "rigcheck's own check, with the chord resistances of {}"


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
    points = chord_loads(member, nodes or _NO_DATA)
    loose = [point for point in points if point.seating != "on"]
    if nodes and nodes.chord_kn and nodes.chord_moment_knm:
        most_kn = 6 * nodes.chord_moment_knm / nodes.pitch_m
        pitches = loaded_pitches(member, nodes, loose, most_kn)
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


def _too_heavy(member: Member, nodes: Nodes, loose: list[ChordLoad]) -> Iterator[Check]:
    """With no resistances of a chord to go by."""
    product, show = member.product, member.show
    most_kn = _SHARE_OF_SHEAR * resistance_of(product).shear_kn
    if not (pitches := loaded_pitches(member, nodes, loose, most_kn)):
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
    pitches: list[tuple[ChordLoad, float]],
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


def _nodes_only(member: Member, loose: list[ChordLoad]) -> Iterator[Check]:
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


def _hint(member: Member, point: ChordLoad) -> str:
    known = member.model.nodes[member.bar]
    if isinstance(point.owner, SpreadLoad):
        return "Hang it from nodes, and list it as point loads with `seat: node`."
    promise = ", and say so with `seat: node`" if point.seating == "unsure" else ""
    if not known:
        return f"Put it on a node{promise}."
    number, node = min(enumerate(known, 1), key=lambda each: abs(each[1].at_m - point.at_m))
    place = f"{'' if node.exact else 'about '}{member.show.length(node.at_m)}"
    return f"Put {point.owner.name} on the nearest, node {number} at {place}{promise}."
