"""Which trusses of a structure hang from hoists, and which of them move."""

from collections.abc import Iterable
from typing import NamedTuple

from rigcheck.engine.rig.graph import Structure


class Lifting(NamedTuple):
    """Sets of truss indexes. The hoists on a `driven` truss are the ones that run.

    `downward` pairs each truss with those that are joined to it or hang from it.
    """

    hoisted: frozenset[int]
    moving: frozenset[int]
    driven: frozenset[int]
    downward: list[tuple[int, int]]


def lifting_of(structure: Structure, index: dict[str, int]) -> Lifting:
    trusses = structure.trusses
    joined = [(a, b) for group in structure.assemblies for a in group[:1] for b in group[1:]]
    joined += [(b, a) for a, b in joined]
    drops = [
        (index[support.hung_from.truss], bar, support.type)
        for bar, truss in enumerate(trusses)
        for support in truss.supports
        if support.hung_from
    ]
    down = joined + [(above, below) for above, below, _ in drops]
    # A truss on ropes can only move with the one above it.
    up = joined + [(below, above) for above, below, kind in drops if kind != "hoist"]
    on_hoists = (i for i, t in enumerate(trusses) if any(s.type == "hoist" for s in t.supports))
    driven = reach((i for i, truss in enumerate(trusses) if truss.moves), up)
    return Lifting(reach(on_hoists, down), reach(driven, down), driven, down)


def reach(starts: Iterable[int], steps: list[tuple[int, int]]) -> frozenset[int]:
    found = set(starts)
    while more := {b for a, b in steps if a in found} - found:
        found |= more
    return frozenset(found)
