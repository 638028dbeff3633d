"""Where hoists could go on trusses that have none, as a rigger would first try them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rigcheck.advice.fix.places import support_place
from rigcheck.advice.fix.steps.adding import equal_shares
from rigcheck.advice.fix.steps.moving import APART_M
from rigcheck.engine.rig.geometry import Line
from rigcheck.plan.model import Plan, Truss

Layout = tuple[tuple[str, float], ...]
"""The truss and the place of each hoist."""

_INSETS = (0.0, 0.12, 0.2)
"""Of a free end's hoist, as a share of the bay beside it."""
_END_M = 0.5


def layouts(plan: Plan, bare: Sequence[Truss]) -> list[Layout]:
    """With the fewest hoists first, down to bays of twice the least spacing."""
    longest = max(bare, key=lambda truss: truss.length_m)
    along = [truss for truss in bare if Line.of(truss).parallel(Line.of(longest))]
    across = [truss for truss in bare if truss not in along]
    found: list[Layout] = []
    for bays in range(1, max(1, int(longest.length_m / (2 * APART_M))) + 1):
        most_m = longest.length_m / bays + 1e-6
        found += [tuple(from_corners(plan, bare, most_m, inset)) for inset in _INSETS]
        found += [tuple(_sharing(plan, each, most_m)) for each in (along, across, bare) if each]
    by_name = {truss.name: truss for truss in bare}
    placed = (
        tuple((name, support_place(by_name[name], at_m, plan.units)) for name, at_m in layout)
        for layout in found
    )
    return sorted(dict.fromkeys(tuple(sorted(set(layout))) for layout in placed), key=len)


def from_corners(
    plan: Plan, bare: Sequence[Truss], most_m: float, inset: float = 0.0
) -> Iterator[tuple[str, float]]:
    """One at each joint and near each free end, and more in any bay that is over `most_m`."""
    done: set[str] = set()
    for truss in sorted(bare, key=lambda truss: -truss.length_m):
        ends = ((joint.name, place) for joint in plan.joints for place in joint.connects)
        joints = {place.at_m: name for name, place in ends if place.truss == truss.name}
        stations, length_m = sorted(joints), truss.length_m
        in_m = max(min(_END_M, length_m / 8), inset * min(most_m, length_m))
        for end_m, at_m in ((0.0, in_m), (length_m, length_m - in_m)):
            if all(abs(end_m - each) >= in_m + APART_M for each in joints):
                stations = sorted([*stations, at_m])
        places = [at_m for at_m in stations if joints.get(at_m) not in done]
        for a, b in pairwise(stations):
            number = math.ceil((b - a) / most_m)
            places += [a + (b - a) * n / number for n in range(1, number)]
        done.update(joints.values())
        yield from ((truss.name, at_m) for at_m in places)


def _sharing(plan: Plan, trusses: Sequence[Truss], most_m: float) -> Iterator[tuple[str, float]]:
    for truss in trusses:
        number = math.ceil(truss.length_m / most_m) + 1
        yield from ((truss.name, at_m) for at_m in equal_shares(plan, truss, number))
