"""Builds plans of structures that stand on the floor."""

import copy
import math
import random


def base(name="B", **more):
    own = {"name": name, "at": 0, "type": "base", "size": [1, 1], "weight": 75, "friction": 0.6}
    return {key: value for key, value in (own | more).items() if value is not None}


def lamp(at, weight, area=0.25, **more):
    return {"name": "Lamp", "at": at, "weight": weight, "area": area, "seat": "node"} | more


def banner(start, end, height, side="below", **more):
    own = {"name": "Banner", "from": start, "to": end, "weight": "1 kg/m"}
    return own | {"panel": height, "side": side} | more


def tower(name, height, *loads, at=(0, 0, 0), product="F34", foot=None):
    supports = [base(f"{name} base", **(foot or {}))]
    own = {"name": name, "product": product, "length": height, "start": list(at), "rake": 90}
    return own | {"supports": supports, "loads": list(loads)}


def settings(more):
    """Out of reach, and indoors unless there is a `wind`, in m/s."""
    found = {"site": "outdoor" if "wind" in more else "indoor", "push": 0} | more
    for key in ("wind", "storm"):
        if isinstance(found.get(key), int | float):
            found[key] = f"{found[key]:.6f} m/s"
    return {key: value for key, value in found.items() if value is not None}


def totem(height, *loads, product="F34", foot=None, **more):
    return settings(more) | {"trusses": [tower("T", height, *loads, product=product, foot=foot)]}


def frame(places, spans, height, *loads, product="F34", foot=None, joint=None, **more):
    """Towers T1, T2... at `places`, and a header such as H12 for each pair in `spans`.

    A place may have a z, for a shorter tower. `loads` hang on the first header. The towers of
    sleeves are 1 m higher than the headers.
    """
    joint = {"moment_limit": "100 kNm"} | (joint or {})
    top = height + (joint.get("type") == "sleeve")
    trusses, joints = [], []
    for n, (x, y, *floor) in enumerate(places, 1):
        z = floor[0] if floor else 0
        trusses.append(tower(f"T{n}", top - z, at=(x, y, z), product=product, foot=foot))
        joints.append({"name": f"C{n}", "connects": {f"T{n}": height - z}} | joint)
    for a, b in spans:
        (x, y, *_), (to_x, to_y, *_) = places[a - 1], places[b - 1]
        name, length = f"H{a}{b}", math.hypot(to_x - x, to_y - y)
        header = {"name": name, "product": product, "length": length, "start": [x, y, height]}
        heading = math.degrees(math.atan2(to_y - y, to_x - x))
        trusses.append(header | {"heading": heading, "loads": []})
        joints[a - 1]["connects"][name], joints[b - 1]["connects"][name] = 0, length
    trusses[len(places)]["loads"] += loads
    return settings(more) | {"trusses": trusses, "joints": joints}


def goalpost(width, height, *loads, **more):
    return frame([(0, 0), (width, 0)], [(1, 2)], height, *loads, **more)


def four_towers(width, depth, height, *loads, floors=(0, 0, 0, 0), **more):
    corners = (0, 0), (width, 0), (0, depth), (width, depth)
    places = [(*corner, z) for corner, z in zip(corners, floors, strict=True)]
    return frame(places, [(1, 2), (3, 4), (1, 3), (2, 4)], height, *loads, **more)


def hang(rig, start, length, drop, *loads, kind="rope"):
    """Hangs a truss, Sub, by its ends below the first header, from `start` along that."""
    x, y, z = named(rig, "H12")["start"]
    supports = [
        {"name": f"D{n}", "at": at, "type": kind, "wll": 2000, "seat": "node"}
        | {"hung_from": {"H12": start + at}}
        for n, at in enumerate((0, length), 1)
    ]
    sub = {"name": "Sub", "product": "F34", "length": length, "start": [x + start, y, z - drop]}
    rig["trusses"].append(sub | {"supports": supports, "loads": list(loads)})
    return rig


def named(rig, name):
    return next(truss for truss in rig["trusses"] if truss["name"] == name)


def with_ballast(rig, kg_by_base):
    found = copy.deepcopy(rig)
    for truss in found["trusses"]:
        for support in truss.get("supports", ()):
            if support["name"] in kg_by_base:
                support["ballast"] = kg_by_base[support["name"]]
    return found


def ballast_kg(result):
    return {each.name: each.base.ballast_required_kg for each in result.bases}


def random_rig(seed, outdoors=None):
    """A totem, a goalpost or four towers: some on sleeves, unequal, or with a truss on drops."""
    rng = random.Random(seed)

    def loads(length, most_kg):
        places = (rng.randrange(1, int(4 * length)) / 4 for _ in range(rng.randint(2, 4)))
        return [lamp(at, rng.randint(10, most_kg), rng.choice((0.1, 0.4))) for at in places]

    height, width = rng.choice((3, 4, 5)), rng.choice((5, 6, 7))
    more = {
        "product": rng.choice(("F34P", "F44P")),
        "foot": {"size": rng.choice(([1, 1], [0.8, 1.5])), "weight": 20, "moment_limit": "50 kNm"},
    }
    if seed % 2 if outdoors is None else outdoors:
        more["wind"] = rng.randint(10, 16)
    if seed % 5 == 0:
        own = loads(height, 80)
        for each in own:
            each["offset"] = [rng.choice((-0.4, 0.3)), rng.choice((0, 0.35)), 0]
        return totem(height, *own, push=rng.choice((0, "0.5 kN")), **more)
    if seed % 3 == 0:
        more["joint"] = {"type": "sleeve"}
    own = [*loads(width, 120), banner(1, width - 1, rng.choice((1, 2)))]
    if seed % 5 < 3:
        rig = frame([(0, 0), (width, 0, rng.choice((0, 1)))], [(1, 2)], height, *own, **more)
    else:
        floors = [rng.choice((0, 0.5, 1)) for _ in range(4)]
        rig = four_towers(width, 5, height, *own, floors=floors, **more)
        named(rig, "H24")["loads"] += loads(5, 120)
    return hang(rig, 1, 3, 1, *loads(3, 60)) if seed % 4 < 2 else rig
