"""Shifts loads off couplers and onto nodes. No load is moved for any other reason."""

from collections.abc import Iterator
from dataclasses import replace

from rigcheck.advice.as_written import AsWritten, position_path
from rigcheck.advice.fix.changes import swapped
from rigcheck.advice.fix.places import beside_coupler, couplers_of
from rigcheck.advice.fix.trials import OF_THE_TRUSS, Trial, Trials, best
from rigcheck.engine.loading.seating import ON_NODE_M
from rigcheck.plan.model import PointLoad, Seat, Truss
from rigcheck.products.nodes import node_positions


def steps(trials: Trials, base: Trial) -> list[Trial]:
    """All the loads at once: each to its nearest place, or all to one side."""
    found = []
    for side in (0, -1, 1):
        trusses = [_cleared(trials, base, truss, side) for truss in base.failing()]
        if any(truss is not base.truss(truss.name) for truss in trusses):
            found.append(trials.of(base, *trusses))
    return best(found)


def can_shift(load: PointLoad) -> bool:
    """A load from a schedule or an allowance has no line in the plan to change."""
    return bool(load.location.path) and not load.locked


def shifted(truss: Truss, load: PointLoad, at_m: float, seat: Seat | None) -> Truss:
    """`truss` with one load moved, and with it the clamp that an allowance gives it."""
    moved = replace(load, at_m=at_m, seat=seat)
    loads = swapped(truss.point_loads, load, moved)
    if any(each is moved for each in loads):
        wanted = f"Clamp for {load.name}", load.at_m, load.seat, ()
        clamps = (p for p in loads if (p.name, p.at_m, p.seat, p.location.path) == wanted)
        if clamp := next(clamps, None):
            loads = swapped(loads, clamp, replace(clamp, at_m=at_m, seat=seat))
    weights = swapped(truss.counterweights, load, moved)
    return replace(truss, point_loads=loads, counterweights=weights)


def reseated(planned: Truss, truss: Truss, typed: AsWritten) -> Truss | None:
    """`truss` has new nodes: each load that is planned `at: node N` goes to the nearest of them.

    None if such a load cannot be moved, or if there are no nodes to go to.
    """
    nodes = [round(node.at_m, 9) for node in node_positions(truss.product, truss.pieces_m)]
    now = truss.point_loads + truss.counterweights
    for was, load in zip(planned.point_loads + planned.counterweights, now, strict=False):
        if load.seat != "node" or not load.location.path:
            continue
        if was.at_m != load.at_m or typed.is_node(position_path(was)):
            places = _other_nodes(truss, was) if was.seat == "chord" else nodes
            at_m = min(places, key=lambda place: abs(place - was.at_m), default=None)
            if at_m is None or (at_m != load.at_m and load.locked):
                return None
            truss = shifted(truss, load, at_m, "node")
    return truss


def _cleared(trials: Trials, base: Trial, truss: Truss, side: int) -> Truss:
    failures = [check for check in base.failures if check.truss == truss.name]
    off_node = {check.at_m for check in failures if check.rule == "node"}
    clear_m = truss.product.coupler_clearance_m
    near = truss.product.near_coupler
    if near and any(check.rule in OF_THE_TRUSS and check.utilisation for check in failures):
        clear_m = max(clear_m or 0.0, near.distance_m)
    couplers, cleared = couplers_of(truss), truss

    def in_the_way(at_m: float) -> list[float]:
        return [c for c in couplers if clear_m is not None and abs(at_m - c) <= clear_m + 1e-9]

    for load in filter(can_shift, truss.point_loads + truss.counterweights):
        on, seat = in_the_way(load.at_m), load.seat
        if round(load.at_m, 9) in off_node or (on and seat == "node" and truss.product.nodes):
            places, seat = list(_other_nodes(truss, load)), "node"
        else:
            units = trials.part.units
            places = [beside_coupler(c, clear_m or 0.0, s, units) for c in on for s in (-1, 1)]
        free = [at for at in places if 0 <= at <= truss.length_m and not in_the_way(at)]
        if ahead := [at for at in free if (at - load.at_m) * side >= 0] or free:
            _, at_m = min((abs(at - load.at_m), at) for at in ahead)
            cleared = shifted(cleared, load, at_m, seat)
    return cleared


def _other_nodes(truss: Truss, load: PointLoad) -> Iterator[float]:
    """The plan says that a load with `seat: chord` is on no node, whatever the estimate says."""
    for node in node_positions(truss.product, truss.pieces_m):
        if abs(node.at_m - load.at_m) > (ON_NODE_M if load.seat == "chord" else 1e-6):
            yield round(node.at_m, 9)
