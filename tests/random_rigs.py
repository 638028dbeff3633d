"""Seeded random plans, in the subset of the format that the peer solver reads too."""

import math
import random
from itertools import pairwise

from tests.rigs import loose, plan, truss

PRODUCTS = ("F33", "F34", "F34P", "F44", "F44P")


def loads_on(rng, length, count):
    points = [loose(round(rng.uniform(0, length), 2), rng.randint(5, 120)) for _ in range(count)]
    points = [each | {"at": min(each["at"], math.floor(length * 100) / 100)} for each in points]
    start = round(rng.uniform(0, length / 2), 1)
    run = {
        "from": start,
        "to": start + round(length / 3, 1),
        "weight": f"{rng.randint(2, 15)} kg/m",
    }
    return [*points, run]


def line(seed, most_hoists=5):
    """One truss with its pieces, on two or more hoists, with short arms."""
    rng = random.Random(seed)
    pieces = [rng.choice((2, 3, 4)) for _ in range(rng.randint(3, 6))]
    length = sum(pieces)
    inner = rng.sample(range(3, 2 * length - 2), rng.randint(0, most_hoists - 2))
    held = [rng.choice((0, 0.5)), *(n / 2 for n in sorted(inner)), length - rng.choice((0, 0.5))]
    loads = loads_on(rng, length, rng.randint(2, 9))
    return plan(truss(pieces, held, *loads, product=rng.choice(PRODUCTS)))


def frame(seed):
    """Two or three parallel trusses at different heights, with raked cross trusses between."""
    rng = random.Random(seed)
    length, rake = rng.choice((6, 8, 10)), rng.choice((0, 0, 8, -15))
    starts = [[0, 0, 8]]
    for _ in range(rng.randint(1, 2)):
        starts.append(
            [0, starts[-1][1] + rng.choice((3, 4)), starts[-1][2] + rng.choice((0, 0.5, -1))]
        )
    trusses, joints = [], []
    for i, start in enumerate(starts):
        held = (0, length) if rng.random() < 0.6 else (0, length / 2 + 0.5, length)
        given = {"name": f"X{i}", "product": rng.choice(PRODUCTS), "start": start, "rake": rake}
        trusses.append(truss(length, held, *loads_on(rng, length, 4), **given))
    along = (math.cos(math.radians(rake)), 0, math.sin(math.radians(rake)))
    for i, (near, far) in enumerate(pairwise(starts)):
        size = math.dist(near, far)
        for at in sorted(rng.sample(range(length + 1), rng.randint(2, 3))):
            name = f"Y{i}-{at}"
            given = {
                "name": name,
                "product": rng.choice(PRODUCTS),
                "start": [a + at * step for a, step in zip(near, along, strict=True)],
                "heading": 90,
                "rake": math.degrees(math.asin((far[2] - near[2]) / size)),
            }
            trusses.append(truss(size, (), *loads_on(rng, size, 2), **given))
            for other, end in ((i, 0), (i + 1, size)):
                kind = rng.choice(("rigid", "pinned"))
                joints.append({"connects": {f"X{other}": at, name: end}, "type": kind, "weight": 8})
    return plan(*trusses, joints=joints)
