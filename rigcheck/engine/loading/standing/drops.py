"""The load that drops shift among themselves out of level, and what that does to a base."""

from collections.abc import Callable, Iterator

import numpy as np

from rigcheck.analysis.frame import Floats
from rigcheck.engine.loading.standing.fine_frame import FineFrame

_NO_STIFFNESS_KN_PER_M = 1e-4


class Drops:
    """The supports of what hangs from a standing frame. `kn` is the weight of each lot."""

    def __init__(self, fine: FineFrame, solve: Callable[[Floats], Floats], kn: Floats) -> None:
        self._fine, self._places = fine, fine.stiffness.restraint_places[fine.hanging]
        solved = solve(fine.units(self._places))
        shares = fine.placed.influence(solved)[:, 2]
        self.level_kn: Floats = kn @ shares
        self._of_upper_ends = shares[fine.upper]
        sizes, ways = np.linalg.eigh(-solved[self._places])
        resisted = sizes > _NO_STIFFNESS_KN_PER_M
        self._sizes, self._ways = sizes[resisted], ways[:, resisted]

    def effects(self, solved: Floats, effect: Floats) -> Iterator[Floats]:
        """What 1 kN more in each drop does to a base, in two forms: (drops, 3, 6).

        It is as a lot's `effect`, but downward. The shifts balance each other, so both forms give
        the same sum. They differ for shifts that are taken one by one, as a bound takes them: the
        first is nothing for drops in one bay, and the second for drops at other towers.
        """
        fine, ways = self._fine, self._ways
        on_frame = fine.stands[fine.placed.bar[fine.upper]]
        at_upper = effect[fine.upper] * on_frame[:, None, None]
        balanced = np.tensordot(ways @ ways.T, at_upper, 1)
        balanced[:, 2] = ways / self._sizes @ ways.T @ solved[self._places]
        yield balanced
        at_upper[:, 2] = -at_upper[:, 2] - self._of_upper_ends @ balanced[:, 2] * on_frame[:, None]
        yield at_upper
