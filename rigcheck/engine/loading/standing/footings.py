"""Which moments each base holds: only those that its structure cannot stand without."""

from dataclasses import replace

import numpy as np

from rigcheck.analysis.frame import Frame, Vector
from rigcheck.analysis.mechanisms import Mechanisms
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import Base, Truss

Footing = tuple[Vector, ...]

_VERTICAL: Vector = (0.0, 0.0, 1.0)
ALL_THREE: Footing = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), _VERTICAL)


def with_footings(frame: Frame, structure: Structure) -> Frame:
    """`frame` has a restraint for each support of `structure`, in order."""
    supports = [support for truss in structure.trusses for support in truss.supports]
    bases = {i: support.base for i, support in enumerate(supports) if support.base}
    bar_of = {i: frame.restraints[i].spot.bar for i in bases}
    groups = [[i for i in bases if bar_of[i] in bars] for bars in map(set, structure.assemblies)]
    footings: dict[int, Footing] = {}
    for group in filter(None, groups):
        hinge = _hinge(frame, {i: bases[i] for i in group})
        footings |= {i: ALL_THREE if bases[i].held else hinge for i in group}
    feet = tuple(replace(frame.restraints[i], footing=each) for i, each in footings.items())
    on_hinges = Mechanisms(replace(frame, restraints=feet))
    tilts, spins = on_hinges.turning(on_hinges.loose)
    for group in groups:
        sways = any(tilts[bar_of[i]] for i in group)
        for i in group:
            footings[i] = ALL_THREE if sways else footings[i] + (_VERTICAL,) * int(spins[bar_of[i]])
    restraints = (
        replace(each, footing=footings[i]) if i in footings else each
        for i, each in enumerate(frame.restraints)
    )
    return replace(frame, restraints=tuple(restraints))


def _hinge(frame: Frame, bases: dict[int, Base]) -> Footing:
    """What the bases of a rigid frame hold, by where they stand."""
    spots = (frame.restraints[i].spot for i in bases)
    places = np.array([frame.bars[bar].point(at)[:2] for bar, at in spots])
    apart = np.linalg.norm(places[:, None] - places, axis=2)
    if apart.max() < 1e-3:
        return ALL_THREE
    first, last = divmod(int(apart.argmax()), len(places))
    x, y = ((places[last] - places[first]) / apart.max()).tolist()
    size_m = min(min(base.size_m or (1.0,)) for base in bases.values())
    return ((x, y, 0.0),) if np.ptp(places @ (-y, x)) <= size_m + 1e-9 else ()


def is_open(structure: Structure, frame: Frame) -> bool:
    """Whether it stands on plain hinges with no closed ring of truss, as an L or a U does."""
    if all(restraint.footing != () for restraint in frame.restraints):
        return False
    import networkx as nx  # late, as a plan of lone trusses does without it

    level = {truss.name for truss in structure.trusses if not truss.is_upright}
    graph: nx.Graph[object] = nx.Graph()
    for joint in structure.joints:
        graph.add_edges_from((joint.name, (p.truss,)) for p in joint.connects if p.truss in level)
    return not nx.cycle_basis(graph)


def with_bases_held(structure: Structure) -> Structure:
    def held(truss: Truss) -> Truss:
        supports = (replace(s, base=s.base and replace(s.base, held=True)) for s in truss.supports)
        return replace(truss, supports=tuple(supports))

    return replace(structure, trusses=tuple(map(held, structure.trusses)))
