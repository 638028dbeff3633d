"""The rig as a graph, and the trusses in it that act on each other.

Pieces are edges between ends and couplers. Supports and joints are nodes, each tied to the
pieces that it touches.
"""

from bisect import bisect_left
from collections.abc import Hashable, Iterable
from itertools import combinations, pairwise

import networkx as nx

from rigcheck.engine.rig.geometry import Line, end_to_end
from rigcheck.engine.rig.graph import Structure, pieces_of
from rigcheck.plan.model import Joint, Place, Plan, Truss


def connected(plan: Plan, lines: dict[str, Line]) -> list[Structure]:
    in_line = _straighten(plan, lines)
    graph = rig_graph(plan)
    order = {truss.name: i for i, truss in enumerate(plan.trusses)}
    found = []
    for nodes in nx.connected_components(graph):
        parts = [graph.nodes[node] for node in nodes]
        names = sorted({part["truss"] for part in parts if "truss" in part}, key=order.__getitem__)
        joints = sorted(part["joint"] for part in parts if "joint" in part)
        trusses = tuple(plan.trusses[order[name]] for name in names)
        found.append(_structure(trusses, [plan.joints[i] for i in joints], lines, in_line))
    return found


def rig_graph(plan: Plan) -> "nx.Graph[Hashable]":
    graph: nx.Graph[Hashable] = nx.Graph()
    couplers = {truss.name: truss.couplers_m for truss in plan.trusses}

    def tie(node: Hashable, place: Place) -> None:
        piece_start = bisect_left(couplers[place.truss], place.at_m)
        graph.add_edge(node, (place.truss, piece_start), at_m=place.at_m)

    for truss in plan.trusses:
        cuts = (0.0, *couplers[truss.name], truss.length_m)
        for i, at_m in enumerate(cuts):
            kind = "coupler" if 0 < i < len(cuts) - 1 else "end"
            graph.add_node((truss.name, i), kind=kind, truss=truss.name, at_m=at_m)
        for i, piece in enumerate(pieces_of(truss)):
            graph.add_edge((truss.name, i), (truss.name, i + 1), piece=piece)
    for truss in plan.trusses:
        for i, support in enumerate(truss.supports):
            node = ("support", truss.name, i)
            graph.add_node(node, kind="support")
            tie(node, Place(truss.name, support.at_m))
            if support.hung_from:
                tie(node, support.hung_from)
    for i, joint in enumerate(plan.joints):
        graph.add_node(i, kind="joint", joint=i)
        for place in joint.connects:
            tie(i, place)
    return graph


def _straighten(plan: Plan, lines: dict[str, Line]) -> "nx.Graph[str]":
    """Lay each run exactly on one line, and return which trusses continue each other."""
    trusses = {truss.name: truss for truss in plan.trusses}
    in_line: nx.Graph[str] = nx.Graph()
    for joint in plan.joints:
        for a, b in combinations(joint.connects, 2):
            if end_to_end(a, b, trusses, lines):
                in_line.add_edge(a.truss, b.truss)
    for run in nx.connected_components(in_line):
        for laid, following in nx.bfs_edges(in_line, min(run)):
            lines[following] = lines[following].laid_on(lines[laid])
    return in_line


def _structure(
    trusses: tuple[Truss, ...],
    joints: list[Joint],
    lines: dict[str, Line],
    in_line: "nx.Graph[str]",
) -> Structure:
    index = {truss.name: i for i, truss in enumerate(trusses)}

    def groups(pairs: Iterable[tuple[str, str]]) -> tuple[tuple[int, ...], ...]:
        sets = nx.utils.UnionFind(range(len(trusses)))
        for a, b in pairs:
            sets.union(index[a], index[b])
        return tuple(sorted(tuple(sorted(group)) for group in sets.to_sets()))

    joined = [(a.truss, b.truss) for joint in joints for a, b in pairwise(joint.connects)]
    return Structure(
        trusses,
        tuple(joints),
        {name: lines[name] for name in index},
        tuple(map(pieces_of, trusses)),
        groups(joined),
        groups(in_line.edges([name for name in index if name in in_line])),
        _unheld(trusses, joined),
    )


def _unheld(trusses: tuple[Truss, ...], joined: list[tuple[str, str]]) -> tuple[int, ...]:
    ground = 0
    holds: nx.DiGraph[str | int] = nx.DiGraph([*joined, *((b, a) for a, b in joined)])
    holds.add_node(ground)
    for truss in trusses:
        for support in truss.supports:
            holds.add_edge(support.hung_from.truss if support.hung_from else ground, truss.name)
    held = nx.descendants(holds, ground)
    return tuple(i for i, truss in enumerate(trusses) if truss.name not in held)
