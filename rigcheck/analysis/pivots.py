"""Every way in which a frame can tip off its one-way restraints.

The motions that push through no restraint form a cone, and each is a sum of the cone's edges.
For a bar, those are the turns about its outermost supports; for a rigid frame, the turns about
each side of its supports' outline; for a pinned frame, the folds as well.
"""

from dataclasses import dataclass

import numpy as np

from rigcheck.analysis.frame import Floats, Spot, Unsolved
from rigcheck.analysis.mechanisms import Mechanisms

MOST_PIVOTS = 200
_FLAT = 1e-9


@dataclass(frozen=True, slots=True)
class Pivot:
    """A turn of one radian, so that a rise in m is a lever. What falls has a negative one.

    `turns` has each bar's turn about x, y and z. A `sampled` one stands for more than could be
    listed.
    """

    end_levers: Floats
    turns: Floats
    gaps: Floats
    bars: tuple[int, ...]
    sampled: bool = False


def pivots(mechanisms: Mechanisms) -> list[Pivot]:
    """The pivots about which something falls. If they are too many, the worst for each bar end."""
    rocking, sampled = mechanisms.rocking, False
    if rocking.shape[1]:
        modes = np.concatenate([rocking, -rocking], axis=1)
    else:
        one_way = [restraint.one_way for restraint in mechanisms.frame.restraints]
        walls = mechanisms.gaps(mechanisms.lifting)[one_way]
        edges = _cone_edges(walls)
        sampled = edges is None
        modes = mechanisms.lifting @ (_easiest_falls(mechanisms, walls) if edges is None else edges)
    ends, gaps = mechanisms.end_lifts(modes), mechanisms.gaps(modes)
    turns, found = mechanisms.turns(modes), []
    lowest = np.minimum(ends.min(axis=(0, 1), initial=0.0), _lowest_offset(mechanisms, modes))
    for i, mode in enumerate(modes.T):
        tilt = mechanisms.tilt(mode)
        if tilt > _FLAT and lowest[i] < -1e-6 * tilt:
            bars = mechanisms.moving_bars(mode)
            levers = ends[..., i] / tilt, turns[..., i] / tilt, gaps[:, i] / tilt
            found.append(Pivot(*levers, bars, sampled))
    return found


def _lowest_offset(mechanisms: Mechanisms, modes: Floats) -> Floats | float:
    """In each mode, the lowest rise of a load that is off its bar's axis."""
    frame = mechanisms.frame
    loads = [(frame.actions[slant.action], slant.arm) for slant in frame.slants if any(slant.arm)]
    if not loads:
        return 0.0
    spots = [Spot(each.bar, at) for each, _ in loads for at in (each.start, each.end)]
    moved = mechanisms.motion(spots, modes, [arm for _, arm in loads for _ in range(2)])
    return np.asarray(moved[:, frame.motions.index(2)].min(axis=0))


def independent_rows(matrix: Floats) -> list[int]:
    """As many rows as there are columns, each the farthest from those before it."""
    rest, chosen = matrix.copy(), []
    for _ in range(matrix.shape[1]):
        sizes = (rest * rest).sum(axis=1)
        row = int(sizes.argmax())
        chosen.append(row)
        rest -= np.outer(rest @ rest[row], rest[row] / sizes[row])
    return chosen


def _cone_edges(walls: Floats) -> Floats | None:
    """The edges of {x: walls x >= 0} as columns, by double description (Motzkin et al., 1953)."""
    size = walls.shape[1]
    if not size:
        return np.zeros((0, 0))
    used = independent_rows(walls)
    edges: Floats = np.linalg.inv(walls[used]).astype(np.float64)
    while edges.shape[1] <= MOST_PIVOTS:
        edges = edges / np.linalg.norm(edges, axis=0)
        room = walls @ edges
        if not room.size or room.min() >= -_FLAT:
            return np.asarray(edges)
        wall = int(room.min(axis=1).argmin())
        touching, side = np.abs(room[used]) <= _FLAT, room[wall]
        kept = [edges[:, side >= -_FLAT]]
        for inside in np.flatnonzero(side > _FLAT):
            for outside in np.flatnonzero(side < -_FLAT):
                shared = touching[:, inside] & touching[:, outside]
                if shared.sum() >= size - 2 and touching[shared].all(axis=0).sum() == 2:
                    cut = side[inside] * edges[:, outside] - side[outside] * edges[:, inside]
                    kept.append(cut[:, None])
        edges = np.concatenate(kept, axis=1)
        used.append(wall)
    return None


def _easiest_falls(mechanisms: Mechanisms, walls: Floats) -> Floats:
    """For each bar end that can fall, the motion that lets it while raising the least bar."""
    from scipy.optimize import linprog

    lifts = mechanisms.end_lifts(mechanisms.lifting)
    lengths = np.array([bar.length for bar in mechanisms.frame.bars])
    rise = lengths @ lifts.mean(axis=1)
    ends = lifts.reshape(-1, walls.shape[1])
    # No end may fall further than the one in question, which keeps the problem bounded.
    limits = np.concatenate([np.zeros(len(walls)), np.ones(len(ends))])
    rows, found = -np.concatenate([walls, ends]), [np.zeros((walls.shape[1], 0))]
    for end in ends:
        best = linprog(rise, rows, limits, end[None, :], [-1.0], bounds=(None, None))
        if best.status == 0:
            found.append(np.asarray(best.x)[:, None])
        elif best.status != 2:  # 2 is infeasible: that end cannot fall
            raise Unsolved("the ways in which the rig can tip could not be found")
    return np.concatenate(found, axis=1)
