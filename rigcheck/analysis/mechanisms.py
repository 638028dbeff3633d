"""The ways in which a frame can move without bending.

They are found from geometry alone. A small pivot in a stiffness matrix cannot tell a mechanism
from two nodes that are merely close together.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from rigcheck.analysis.frame import Flags, Floats, Frame, Indexes, Spot, Vector, carry, merged

# Turns are scaled by the frame's size, so these are levers as a share of that size.
_NO_LEVER = 1e-7
_NO_LEVER_IN_A_LOOP = 1e-4  # pinned trusses placed to the nearest mm never close exactly
_A_TURN = 1e-3

_Places = tuple[Indexes, Floats]
"""The body of each of some spots, and the matrix from its motion to the spot's."""


def split(matrix: Floats, tolerance: float = _NO_LEVER) -> tuple[Floats, Floats]:
    """Orthonormal columns for what `matrix` acts on, and for what it takes to zero."""
    rows, columns = matrix.shape
    if not rows or not columns:
        return np.zeros((columns, 0)), np.eye(columns)
    _, sizes, basis = np.linalg.svd(matrix, full_matrices=rows < columns)
    rank = int((sizes > tolerance).sum())
    return basis[:rank].T, basis[rank:].T


class Mechanisms:
    """Motions of a frame's rigid bodies. A mode is a column with one block for each body."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._motions = frame.motions
        rigid = [[spot.bar for spot in link.spots] for link in frame.links if link.rigid]
        self._body = merged(len(frame.bars), rigid)
        self._bodies = int(self._body.max()) + 1
        self._starts = np.array([bar.start for bar in frame.bars])
        self._axes = np.array([bar.axis for bar in frame.bars])
        self._origins = np.zeros((self._bodies, 3))
        self._origins[self._body] = self._starts
        self._size = max(bar.length for bar in frame.bars)
        kept = np.array(self._motions)
        self._kept = slice(None), kept[:, None], kept
        self._scale = np.where(kept >= 3, 1 / self._size, 1.0)

        restraints = frame.restraints
        self._held = self._places([restraint.spot for restraint in restraints])
        self._ends = self._places(
            [Spot(i, at) for i, bar in enumerate(frame.bars) for at in (0.0, bar.length)]
        )
        one_way = np.array([restraint.one_way for restraint in restraints], dtype=bool)
        modes = split(self._pins(), _NO_LEVER_IN_A_LOOP)[1]
        built_in = [restraint.spot for restraint in restraints if restraint.built_in]
        if built_in:
            held = self.motion(built_in, modes)
            modes = modes @ split(np.concatenate(list(held)))[1]
        if feet := [restraint for restraint in restraints if restraint.footing is not None]:
            moved = self.motion([foot.spot for foot in feet], modes)
            rows = [
                foot.foothold / self._scale @ own for foot, own in zip(feet, moved, strict=True)
            ]
            modes = modes @ split(np.concatenate(rows), _NO_LEVER_IN_A_LOOP)[1]
        gaps = self.gaps(modes)
        allowed = split(gaps[~one_way])[1]
        opening, loose = split(gaps[one_way] @ allowed)
        self.lifting: Floats = modes @ allowed @ opening
        """Modes that only the one-way restraints resist."""
        self.loose: Floats = modes @ allowed @ loose
        """Modes that nothing resists: sway, twist, and tipping about a lone support."""

    def motion(
        self, spots: Sequence[Spot], modes: Floats, arms: Sequence[Vector] | None = None
    ) -> Floats:
        """The motions of each spot, or of the tip of its arm: (spots, motions, modes)."""
        return self._moved(self._places(spots, arms), modes)

    def _places(self, spots: Sequence[Spot], arms: Sequence[Vector] | None = None) -> _Places:
        bars = np.array([spot.bar for spot in spots], dtype=np.intp)
        along = np.array([spot.at for spot in spots])
        bodies = self._body[bars]
        reach = self._starts[bars] - self._origins[bodies] + along[:, None] * self._axes[bars]
        if arms is not None:
            reach += arms
        return bodies, carry(reach)[self._kept] * self._scale

    def _moved(self, places: _Places, modes: Floats) -> Floats:
        bodies, matrices = places
        return matrices @ modes.reshape(self._bodies, len(self._motions), modes.shape[1])[bodies]

    def _rise(self, places: _Places, modes: Floats) -> Floats:
        return self._moved(places, modes)[:, self._motions.index(2)]

    def gaps(self, modes: Floats) -> Floats:
        """How far each restraint's spot rises from what holds it."""
        restraints = self.frame.restraints
        gaps = self._rise(self._held, modes)
        anchors = {i: r.anchor for i, r in enumerate(restraints) if r.anchor is not None}
        if anchors:
            gaps[list(anchors)] -= self._rise(self._places(list(anchors.values())), modes)
        return gaps

    def end_lifts(self, modes: Floats) -> Floats:
        """How far the two ends of each bar rise: (bars, 2, modes)."""
        return self._rise(self._ends, modes).reshape(len(self.frame.bars), 2, modes.shape[1])

    def tilt(self, mode: Floats) -> float:
        """The largest turn of any body about a level axis."""
        turns = mode.reshape(self._bodies, -1)[:, [self._motions.index(3), self._motions.index(4)]]
        return float(np.hypot(turns[:, 0], turns[:, 1]).max()) / self._size

    def turns(self, modes: Floats) -> Floats:
        """How each bar turns about x, y and z, in radians: (bars, 3, modes)."""
        blocks = modes.reshape(self._bodies, len(self._motions), modes.shape[1])[self._body]
        found = np.zeros((len(blocks), 6, modes.shape[1]))
        found[:, self._motions] = blocks
        return found[:, 3:] / self._size

    def turning(self, modes: Floats) -> Flags:
        """Whether any of the modes turns each bar about a level axis, and about the vertical."""
        turns = np.abs(self.turns(modes)).max(axis=2, initial=0.0) * self._size > _A_TURN
        return np.array([turns[:, :2].any(axis=1), turns[:, 2]])

    def moving_bars(self, mode: Floats) -> tuple[int, ...]:
        """The bars that rise or fall in a mode."""
        travel = np.abs(self.end_lifts(mode[:, None])).max(axis=(1, 2))
        return tuple(np.flatnonzero(travel >= 1e-6 * travel.max()).tolist())

    @cached_property
    def rocking(self) -> Floats:
        """The loose modes in which something rises or falls."""
        return self.loose @ self._by_lift[0]

    @property
    def swinging(self) -> Floats:
        """The other loose modes: sway, and rolling about a line of supports."""
        return self.loose @ self._by_lift[1]

    @cached_property
    def _by_lift(self) -> tuple[Floats, Floats]:
        lifts = self.end_lifts(self.loose).reshape(2 * len(self.frame.bars), -1)
        return split(lifts, _NO_LEVER_IN_A_LOOP)

    def _pins(self) -> Floats:
        everything = np.eye(self._bodies * len(self._motions))
        shifts = np.array(self._motions) < 3
        rows = [np.zeros((0, len(everything)))]
        for link in self.frame.links:
            if not link.rigid:
                at_pin = self.motion(link.spots, everything, link.arms)[:, shifts]
                rows += list(at_pin[1:] - at_pin[0])
        for sleeve in self.frame.sleeves:
            spots, arms, holds = self.frame.sleeve_ends(sleeve)
            rows.append((holds @ self.motion(spots, everything, arms)[:, :3]).sum(axis=0))
        return np.concatenate(rows)
