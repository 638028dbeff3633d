"""Seeded, made-up shows of any size, of which the peer reads those that are flown."""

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


def long_line(hoists: int) -> Plan:
    """One truss with a hoist every 3 m, some of which go slack within its level tolerance."""
    length = 3 * (hoists - 1)
    truss = {
        "name": "LX",
        "product": "F34P",
        "length": length,
        "supports": [{"at": 3 * i, "wll": 1000} for i in range(hoists)],
        "loads": _loads(random.Random(4), "LX", length, length, 40 * length),
    }
    return {"show": f"{hoists} in a line", "level_tolerance": "5 mm", "trusses": [truss]}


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


def towers(count: int) -> Plan:
    """Ground support outdoors: two rows of towers in 6 m bays, with lights and banners."""
    rng, trusses = random.Random(3), []
    plate = {"type": "base", "at": 0, "size": [1, 1], "weight": 75, "friction": 0.6, "ballast": 900}
    corners = {(6 * i, y): {f"T{i}/{y}": 5} for i in range(count // 2) for y in (0, 6)}
    for (x, y), ends in corners.items():
        name = next(iter(ends))
        tower = {"name": name, "product": "F44P", "pieces": [2, 3], "start": [x, y, 0], "rake": 90}
        trusses.append(tower | {"supports": [plate]})
        for heading, far in ((0, (x + 6, y)), (90, (x, y + 6))):
            if far in corners:
                header = f"{name} {heading}"
                loads = [each | {"area": 0.2} for each in _loads(rng, header, 6, 5, 150)]
                if (heading, y) == (0, 6):
                    banner = {"name": "Banner", "from": 1, "to": 5, "weight": "1 kg/m"}
                    loads.append(banner | {"panel": 1.5, "side": "below", "strike": True})
                place = {"start": [x, y, 5], "heading": heading, "loads": loads}
                trusses.append({"name": header, "product": "F44P", "pieces": [3, 3]} | place)
                ends[header], corners[far][header] = 0, 6
    joints = [{"connects": e, "weight": 10, "moment_limit": "30 kNm"} for e in corners.values()]
    weather = {"site": "outdoor", "wind": "14 m/s", "storm": "18 m/s"}
    return {"show": f"{count} towers", **weather, "trusses": trusses, "joints": joints}
