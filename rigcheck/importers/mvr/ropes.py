"""What the Support geometries of a GDTF show: a rope that is not plumb, or a bridle."""

import math
from collections.abc import Iterator

import numpy as np

from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array, lengths, norm

_MEET_M = 0.02
_LEAST_RISE_M = 0.05
_LEAST_SHARE = 0.02


def slanted_rope(thing: Thing) -> Array | None:
    """From the foot of its one rope to the top, if that is over about 1 degree out of plumb."""
    if len(thing.holds) != 1 or thing.holds[0].on_ground:
        return None
    rope = thing.holds[0].top - thing.holds[0].foot
    return rope if norm(rope[:2]) > 0.02 * abs(rope[2]) + 0.001 else None


def bridle_legs(thing: Thing) -> Array | None:
    """From the apex to each top, if two or three ropes meet at their feet and all take load."""
    holds = thing.holds
    if len(holds) not in (2, 3) or any(hold.on_ground for hold in holds):
        return None
    feet = np.array([hold.foot for hold in holds])
    legs: Array = np.array([hold.top for hold in holds]) - feet[0]
    if lengths(feet - feet[0]).max() > _MEET_M or legs[:, 2].min() < _LEAST_RISE_M:
        return None
    # Seen from above, the apex must be a mean of the tops in which each has a share.
    tops, apex = np.vstack([legs[:, :2].T, np.ones(len(legs))]), np.array([0.0, 0.0, 1.0])
    shares, _, rank, _ = np.linalg.lstsq(tops, apex, rcond=1e-3)
    fits = rank == len(legs) and norm(tops @ shares - apex) <= _MEET_M
    return legs if fits and shares.min() >= _LEAST_SHARE else None


def doubts_of_support(thing: Thing, has_bridle: bool = False) -> Iterator[str]:
    borrowed = "by a GDTF file that may have been made for another rig"
    if not naming.plainly_carries(thing):
        called = f"is drawn as {thing.function or thing.label!r}"
        yield f"{called}, and is taken to carry the load. Remove it if it does not"
    if has_bridle:
        yield f"has several ropes, {borrowed}. Check its `bridle` against the roof"
    elif len(thing.holds) > 1:
        yield "has several ropes or legs, and is taken as one. Add its `bridle`, or the others"
    if (rope := slanted_rope(thing)) is not None:
        angle = math.degrees(math.atan2(norm(rope[:2]), rope[2]))
        yield (
            f"is {angle:.0f} degrees out of plumb, {borrowed}. Check its `anchor` against the roof:"
            f" it is drawn at z = {thing.holds[0].top[2]:.2f} m, and is moved to keep that angle"
            " from the truss's axis"
        )
