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
    for first in range(0, len(places), _AT_ONCE):
        batch = places[first : first + _AT_ONCE]
        raised = np.zeros((stiffness.size, len(batch)))
        raised[batch, np.arange(len(batch))] = 1.0
        tips = np.array([stiffness.tip_forces(u, unloaded) for u in stiffness.solve(raised).T]).T
        for force, (motion, sign) in enumerate(zip(_MOTION_OF, _SIGN_OF, strict=True)):
            if motion in stiffness.motions:
                found[force, :, first : first + _AT_ONCE] = sign * tips[motion]
    return found


def before_end(at_end: Floats, distance: Floats) -> Floats:
    """The same forces, a distance before the end of an element that has no load on it."""
    forces = Forces(*at_end)
    moment = forces.moment - forces.shear * distance
    sideways = forces.moment_sideways + forces.shear_sideways * distance
    return np.array(forces._replace(moment=moment, moment_sideways=sideways))


def largest_by_energy(solver: Solver) -> Floats:
    """The most that each force can be in each element, if twice the strain energy is 1 kNm."""
    ei, ei_sideways, gj, ea = solver.stiffness.sections.T
    length = solver.mesh.element_length
    across = 12 / length**2
    stiffnesses = np.array([ea, across * ei, 4 * ei, across * ei_sideways, 4 * ei_sideways, gj])
    return np.asarray(np.sqrt(stiffnesses / length))
