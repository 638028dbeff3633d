"""The level pulls of ropes and hoists that are not plumb, and what is left over of them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Floats, Slant
from rigcheck.analysis.solver import Solver
from rigcheck.engine.loading.parts import Part
from rigcheck.engine.rig.geometry import minus
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import Support


class Pull(NamedTuple):
    """The `support` pulls its truss along `slant` with `share` of its vertical load."""

    support: int
    slant: Slant
    share: float


def pulls_of(structure: Structure, parts: Sequence[Part]) -> Iterator[Pull]:
    supports = [support for truss in structure.trusses for support in truss.supports]
    for i, (action, _, kind, owner, _, _) in enumerate(parts):
        if kind == "pull" and isinstance(owner, Support) and owner.anchor:
            foot = structure.lines[structure.trusses[action.bar].name].point(owner.at_m)
            x, y, rise = minus(owner.anchor, foot)
            if (aside := math.hypot(x, y)) > 1e-9:
                slant = Slant(i, (x / aside, y / aside, 0.0))
                yield Pull(supports.index(owner), slant, aside / rise)


def left_over_kn(solver: Solver, pulls: Sequence[Pull], reactions: Floats) -> Floats:
    """The least level force at each support that would keep the structure from swinging."""
    mechanisms, spots = solver.mechanisms, [each.spot for each in solver.frame.restraints]
    moved = mechanisms.motion(spots, mechanisms.swinging)[:, :2]
    forces = np.zeros((len(spots), 2))
    for support, slant, share in pulls:
        forces[support] = np.array(slant.direction[:2]) * share * reactions[support]
    modes = moved.reshape(forces.size, mechanisms.swinging.shape[1])
    driving = modes @ np.linalg.lstsq(modes, forces.ravel(), rcond=1e-9)[0]
    return np.asarray(np.linalg.norm(driving.reshape(-1, 2), axis=1))
