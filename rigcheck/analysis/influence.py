"""What raising each restraint does to the forces inside a frame, while none is slack."""

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.analysis.solver import Solver

_AT_ONCE = 128
_MOTION_OF = 0, 2, 4, 1, 5, 3
"""The motion on which each of `Forces` works."""
_SIGN_OF = 1, -1, -1, 1, 1, 1


def end_forces(solver: Solver) -> Floats:
    """Each of `Forces` at each element's end, for each restraint raised by 1 m."""
    stiffness, places = solver.stiffness, solver.stiffness.restraint_places
    unloaded = stiffness.apply(np.zeros(len(solver.frame.actions)))
    found = np.zeros((len(_MOTION_OF), len(solver.mesh.element_bar), len(places)))
    for batch, unknowns in solver.lifted(np.arange(len(places))):
        tips = np.array([stiffness.tip_forces(each, unloaded) for each in unknowns.T.copy()]).T
        for force in forces_in(solver):
            found[force][:, batch] = _SIGN_OF[force] * tips[_MOTION_OF[force]]
    return found


def forces_in(solver: Solver) -> list[int]:
    """Which of `Forces` the frame can have."""
    return [i for i, motion in enumerate(_MOTION_OF) if motion in solver.stiffness.motions]


def sums_along(solver: Solver, at_end: Floats, steps: Floats) -> Floats:
    """The most that each force changes at each element's start, middle and end.

    `steps` are lifts that may go either way: one for each restraint, or columns of them.
    """
    length, found = solver.mesh.element_length, np.zeros((3, *at_end.shape[:2]))
    for first in range(0, len(length), _AT_ONCE):
        part = slice(first, first + _AT_ONCE)
        rows = at_end[:, part] @ steps if steps.ndim > 1 else at_end[:, part] * steps
        found[:, :, part] = np.abs(rows).sum(axis=2)
        for place, share in enumerate((1, 0.5)):
            found[place, :, part] = np.abs(before_end(rows, share * length[part, None])).sum(axis=2)
    return found


def before_end(at_end: Floats, distance: Floats) -> Floats:
    """The same forces, a distance before the end of an element that has no load on it."""
    forces = Forces(*at_end)
    moment = forces.moment - forces.shear * distance
    sideways = forces.moment_sideways + forces.shear_sideways * distance
    moved = forces._replace(moment=moment, moment_sideways=sideways)
    return np.array(np.broadcast_arrays(*moved))


def largest_by_energy(solver: Solver) -> Floats:
    """The most that each force can be in each element, if twice the strain energy is 1 kNm."""
    ei, ei_sideways, gj, ea = solver.stiffness.sections.T
    length = solver.mesh.element_length
    across = 12 / length**2
    stiffnesses = np.array([ea, across * ei, 4 * ei, across * ei_sideways, 4 * ei_sideways, gj])
    return np.asarray(np.sqrt(stiffnesses / length))
