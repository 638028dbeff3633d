"""What bears on the chords of a truss, whether it is on a node, and the most in one pitch."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate
from typing import Literal, NamedTuple

import numpy as np

from rigcheck.engine.loading.member import Member
from rigcheck.engine.loading.model import point_share
from rigcheck.plan.clamps import clamp_name, is_clamp
from rigcheck.plan.model import Joint, PointLoad, Seat, SpreadLoad, Support
from rigcheck.products.nodes import exact_nodes
from rigcheck.products.truss import LatticeStrength, Nodes

ON_NODE_M = 0.05
_IN_THE_TABLES = 0.25
_SUREST_FIRST = "node", None, "chord"
Seating = Literal["on", "unsure", "off"]


class ChordLoad(NamedTuple):
    at_m: float
    owner: PointLoad | SpreadLoad | Support | Joint
    kn: float
    seating: Seating


def chord_loads(member: Member, nodes: Nodes) -> list[ChordLoad]:
    model, bar, solved = member.model, member.bar, member.solved
    found = _with_their_clamps(
        ChordLoad(h.at_m, h.owner, kn, _seating(member, nodes, h.at_m, h.owner.seat))
        for h, kn in zip(model.hangers[bar], member.across_kn(), strict=True)
        if kn or (h.part is not None and h.drop is None and not model.kg[h.part])
    )
    # Joints in one place share one force, so the least sure of them speaks for it.
    pins = dict(sorted(model.pins[bar], key=lambda pin: _SUREST_FIRST.index(pin[1].seat)))
    held = {support.at_m for support in member.truss.supports}
    for at_m, pin in pins.items():
        seating = _seating(member, nodes, at_m, pin.seat)
        if seating == "off" or at_m not in held:
            found.append(ChordLoad(at_m, pin, member.pin_across_kn(at_m), seating))
    for i in model.patches[bar]:
        (_, start, end, _), owner = model.parts[i].action, model.parts[i].owner
        if isinstance(owner, SpreadLoad) and solved.kn[i]:
            kn = solved.kn[i] * (end - start) * member.across
            found.append(ChordLoad((start + end) / 2, owner, kn, "unsure"))
    for i, (on, support) in enumerate(model.supports if nodes.exact else ()):
        slung = on == bar and support.type not in ("fixed", "base")
        if slung and _seating(member, nodes, support.at_m, "node") == "off":
            found.append(ChordLoad(support.at_m, support, abs(solved.state.reactions[i]), "off"))
    return sorted(found, key=lambda point: point.at_m)


def _with_their_clamps(points: Iterable[ChordLoad]) -> list[ChordLoad]:
    """A clamp adds to its fixture, which the plan lists before it."""
    found: list[ChordLoad] = []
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


def loaded_pitches(
    member: Member, nodes: Nodes, loose: list[ChordLoad], most_kn: float
) -> list[tuple[ChordLoad, float]]:
    """Each place where the chord is loaded between nodes, with its heaviest pitch's P."""
    model, pitch_m, curves = member.model, nodes.pitch_m, member.curves
    strength, points, even = member.product.strength, list(loose), []
    side = strength.chords_per_side if isinstance(strength, LatticeStrength) else 2
    for i, run in model.runs[member.bar]:
        (_, start, end, _), kn = model.parts[i].action, float(member.solved.kn[i]) * member.across
        share = point_share(run, pitch_m)
        if share and kn and i not in model.patches[member.bar]:
            within_kn = share * kn * min(end - start, pitch_m)
            points.append(ChordLoad((start + end) / 2, run, within_kn, "unsure"))
        even.append((start, end, (1 - share) * kn * pitch_m / (2 * side), run))

    def evenly_kn(at_m: float) -> float:
        total = sum(kn for start, end, kn, _ in even if start <= at_m < end)
        return max(0.0, total - _IN_THE_TABLES * most_kn)

    heavy = sum(kn for _, _, kn, _ in even) > _IN_THE_TABLES * most_kn
    inside = np.clip(curves.key_offsets, 1e-6, curves.length - 1e-6) + curves.start if heavy else ()
    for at_m in filter(evenly_kn, sorted(set(np.ravel(inside).tolist()))):
        over = (each for each in even if each[0] <= at_m < each[1])
        points.append(ChordLoad(at_m, max(over, key=lambda each: each[2])[3], 0.0, "unsure"))
    points.sort(key=lambda point: point.at_m)
    together = _heaviest_pitch([p.at_m for p in points], [p.kn for p in points], pitch_m)
    return [
        (point, kn + (evenly_kn(point.at_m) if heavy else 0.0))
        for point, kn in zip(points, together, strict=True)
    ]


def _heaviest_pitch(places: list[float], forces: list[float], pitch_m: float) -> list[float]:
    """For each load, the most that any stretch one pitch long holds with it."""
    running = [0.0, *accumulate(forces)]
    ends = [bisect_right(places, at + pitch_m + 1e-9) for at in places]
    sums = [running[end] - running[i] for i, end in enumerate(ends)]
    return [max(sums[bisect_right(ends, i) : i + 1]) for i in range(len(places))]
