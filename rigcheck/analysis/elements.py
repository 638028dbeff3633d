"""The elements of a mesh, each a cantilever from its start."""

from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats, Indexes


class Elements(NamedTuple):
    """Arrays with a row for each element, over the `motions` that the frame has.

    `turn` takes a motion to the element's own axes. `strain` takes the unknowns `dofs` to how far
    its tip has been pushed, `tip` takes that to the force on the tip, and `push` to the forces on
    `dofs`. The tip force of a `short` one is itself an unknown, at `short_places`.
    """

    motions: list[int]
    turn: Floats
    sections: Floats
    dofs: Indexes
    strain: Floats
    tip: Floats
    push: Floats
    short: Flags
    short_places: Indexes

    def tip_forces(self, unknowns: Floats, droop: Floats) -> Floats:
        """The six forces on each element's end, in its own axes: (elements, 6, cases)."""
        kept = self.tip @ (self.strain @ unknowns[self.dofs] - droop)
        kept[self.short] = unknowns[self.short_places]
        forces = np.zeros((len(kept), 6, unknowns.shape[1]))
        forces[:, self.motions] = kept
        return forces


def cantilever(length: Floats, sections: Floats) -> Floats:
    """The tip motion of Euler-Bernoulli cantilevers under unit tip forces."""
    ei, ei_sideways, gj, ea = sections.T
    matrices = np.zeros((len(length), 6, 6))
    matrices[:, 0, 0], matrices[:, 3, 3] = length / ea, length / gj
    for shift, turn, sign, stiffness in ((1, 5, 1, ei_sideways), (2, 4, -1, ei)):
        matrices[:, shift, shift] = length**3 / (3 * stiffness)
        matrices[:, shift, turn] = matrices[:, turn, shift] = sign * length**2 / (2 * stiffness)
        matrices[:, turn, turn] = length / stiffness
    return matrices
