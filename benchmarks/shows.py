"""Seeded, made-up shows of any size, in the subset of the format that the peer reads."""

import random
from typing import Any

Plan = dict[str, Any]


def _loads(rng: random.Random, name: str, length: float, count: int, total_kg: float) -> list[Plan]:
    """Point loads that keep clear of couplers at whole metres, and a cable."""
    places = (rng.randrange(int(length)) + round(rng.uniform(0.1, 0.9), 3) for _ in range(count))
    points = [
        {
            "name": f"{name} load {n}",
            "at": at,
            "weight": round(total_kg / count * rng.uniform(0.5, 1.5), 2),
        }
        for n, at in enumerate(places, 1)
    ]
    return [*points, {"name": f"{name} cable", "from": 0, "to": length, "weight": "3 kg/m"}]


def lines(trusses: int, loads_each: int) -> Plan:
    """Separate 12 m trusses with short arms. Every other one has a third hoist."""
    rng, found = random.Random(1), []
    for i in range(trusses):
        name, places = f"LX{i}", (0.5, 6, 11.5) if i % 2 else (0.5, 11.5)
        truss = {
            "name": name,
            "product": "F34P",
            "pieces": [3, 3, 3, 3],
            "start": [0, 2 * i, 8],
            "supports": [
                {"name": f"{name} H{n}", "at": at, "wll": 1000} for n, at in enumerate(places, 1)
            ],
            "loads": _loads(rng, name, 12, loads_each - 1, 400),
        }
        found.append(truss)
    return {"show": f"{trusses} lines", "trusses": found}


def grid(side: int) -> Plan:
    """`side` x `side` rigid joints, 3 m apart, each with a hoist."""
    rng, length, trusses, joints = random.Random(2), 3 * (side - 1), [], []
    for i in range(side):
        hoists = [{"name": f"X{i} H{j}", "at": 3 * j, "wll": 2000} for j in range(side)]
        for name, more in (
            (f"X{i}", {"start": [0, 3 * i, 8], "supports": hoists}),
            (f"Y{i}", {"start": [3 * i, 0, 8], "heading": 90}),
        ):
            loads = _loads(rng, name, length, length, 40 * length)
            trusses.append(
                {"name": name, "product": "F34P", "length": length, "loads": loads} | more
            )
        joints += [
            {"connects": {f"X{i}": 3 * j, f"Y{j}": 3 * i}, "weight": 10} for j in range(side)
        ]
    return {"show": f"{side} x {side} grid", "trusses": trusses, "joints": joints}
