"""Plans that are hard to lay out, and names that are hard to print."""

import random

from tests import standing_rigs

AWKWARD = [
    "<script>alert(1)</script>",
    "#let x = $1",
    "=1+1",
    "[red]",
    "Bühne",
    "Сцена",
    '"&amp;\\',
]
RIGHT_TO_LEFT = ["מופע", "قاعة", "טראס", "מנוע", "رافعة"]


def hoists(*places, prefix="H", **more):
    return [
        {"name": f"{prefix}{n}", "at": at, "wll": 1000, **more} for n, at in enumerate(places, 1)
    ]


def single(supports, loads=(), pieces=(3, 3, 2), product="F34", **more):
    truss = {"name": "LX1", "product": product, "pieces": list(pieces), "supports": supports}
    return {"show": "Autumn tour", "trusses": [{**truss, "loads": list(loads)}], **more}


def span():
    loads = [
        {"name": "Spot", "at": [1.5, 2.5, 5.5, 6.5], "weight": 32},
        {"name": "Speaker", "at": 4, "weight": 120},
        {"name": "Cable", "from": 0, "to": 8, "weight": "3 kg/m"},
    ]
    return single(hoists(0.5, 7.5, weight=32, point_limit=750), loads, venue="Town hall")


def cantilever(counterweight=150):
    plan = single(hoists(0.2, 4.4), [{"name": "Screen", "at": 6.9, "weight": 120}], (4, 3))
    if counterweight:
        plan["trusses"][0]["counterweights"] = [{"at": 0.2, "weight": counterweight}]
    return plan


def tipping():
    return cantilever(counterweight=0)


def crowded(count=40):
    pick = random.Random(count)
    names = ["Spot", "Wash light with barn doors", "LED bar", "Strobe", "Hazer"]
    loads = [
        {
            "name": f"{pick.choice(names)} {n}",
            "at": round(pick.uniform(0, 12), 2),
            "weight": 9 + n % 30,
        }
        for n in range(count)
    ]
    loads += [{"name": f"Cable {n}", "from": n, "to": 12, "weight": "2 kg/m"} for n in range(4)]
    return single(hoists(0.5, 6.2, 11.5), loads, (3, 3, 3, 3))


def overloaded():
    loads = [{"name": "Video wall", "at": [4.5, 7.5], "weight": 520}]
    return single(hoists(0.2, 11.8, wll=500), loads, (3, 3, 3, 3))


def imperial():
    loads = [{"name": "Mover", "at": ["5'3\"", 12.5, 21], "weight": 70}]
    truss = {"name": "Downstage", "product": "F34", "length": 30, "loads": loads}
    stands = hoists(2, 28, prefix="Stand ", type="stand")
    return {"show": "County fair", "units": "imperial", "trusses": [{**truss, "supports": stands}]}


def _side(name, start, heading, pieces, **more):
    placed = {"start": start, "heading": heading, "pieces": pieces}
    return {"name": name, "product": "F34", **placed, **more}


def _corners(front, back, left, right, width, depth):
    pairs = [
        {front: 0, left: 0},
        {front: width, right: 0},
        {back: 0, left: depth},
        {back: width, right: depth},
    ]
    return [{"name": f"C{n}", "connects": pair, "weight": 10} for n, pair in enumerate(pairs, 1)]


def box_grid():
    lamps = [{"name": "Wash", "at": [1.5, 4.5, 7.5], "weight": 28}]
    trusses = [
        _side("DS", [0, 0, 7], 0, [3, 3, 3], supports=hoists(0.5, 8.5, prefix="F"), loads=lamps),
        _side("US", [0, 6, 7], 0, [3, 3, 3], supports=hoists(0.5, 8.5, prefix="B"), loads=lamps),
        _side("SR", [0, 0, 7], 90, [3, 3]),
        _side("SL", [9, 0, 7], 90, [3, 3]),
    ]
    return {"show": "Box", "trusses": trusses, "joints": _corners("DS", "US", "SR", "SL", 9, 6)}


def mother_grid():
    front, back = hoists(0.5, 11.5, prefix="F"), hoists(0.5, 11.5, prefix="B")
    front[0]["bridle"] = {"anchors": [[-2, 0, 15], [2, 0, 15]], "apex_height": 12, "wll": 1000}
    tripod = [[9.5, 7, 15], [13.5, 7, 15], [11.5, 10, 14.5]]
    back[1]["bridle"] = {"anchors": tripod, "apex_height": 12, "wll": 1000}
    trusses = [
        _side("M1", [0, 0, 10], 0, [4, 4, 4], supports=front),
        _side("M2", [0, 8, 10], 0, [4, 4, 4], supports=back),
        _side("M3", [0, 0, 10], 90, [4, 4]),
        _side("M4", [12, 0, 10], 90, [4, 4]),
    ]
    for n, x in enumerate((2.5, 9.5), 1):
        drops = [
            {"name": f"D{n}{end}", "at": at, "type": "rope", "wll": 500, "hung_from": {upper: x}}
            for end, at, upper in (("a", 0.5, "M1"), ("b", 8.5, "M2"))
        ]
        loads = [{"name": "Spot", "at": [2, 4.5, 7], "weight": 32}]
        trusses.append(_side(f"LX{n}", [x, -0.5, 7], 90, [3, 3, 3], supports=drops, loads=loads))
    return {"show": "Mother", "trusses": trusses, "joints": _corners("M1", "M2", "M3", "M4", 12, 8)}


def shared_anchor():
    """Two hoists whose bridles meet at one anchor. Every leg is at 45 degrees."""
    supports = hoists(0, 4, weight=50, point_limit=1000)
    for support, outer in zip(supports, (-2, 6), strict=True):
        support["bridle"] = {"anchors": [[2, 0, 2], [outer, 0, 2]], "apex_height": 0, "wll": 2000}
    plan = single(supports, [{"name": "Wall", "from": 0, "to": 4, "weight": "276 kg"}], (4,))
    plan["trusses"][0]["start"] = [0, 0, -3]
    return plan


def goalpost():
    """Outdoors, with a banner that comes down for a storm."""
    loads = standing_rigs.banner(0.5, 5.5, 2, strike=True), standing_rigs.lamp([1.5, 4.5], 25)
    foot = {"size": [1.5, 1.5], "ballast": 600, "moment_limit": "40 kNm"}
    plan = standing_rigs.goalpost(6, 4, *loads, foot=foot, wind=12, storm=20, show="Finish line")
    for truss, pieces in zip(plan["trusses"], ([2, 2], [2, 2], [3, 3]), strict=True):
        truss["pieces"] = pieces
    return plan


def ground_support():
    lamps = standing_rigs.lamp([1.5, 2.5, 3.5, 5.5], 25)
    foot = {"ballast": 300, "moment_limit": "40 kNm"}
    plan = standing_rigs.four_towers(7, 5, 4, lamps, foot=foot, joint={"type": "sleeve"})
    return standing_rigs.hang(plan, 2, 3, 1, standing_rigs.lamp(1.5, 40))


def lone_points():
    array = {"name": "Array", "weight": 600}
    hoist = {"wll": 1000, "weight": 55, "point_limit": 1500}
    placed = {"name": "PA L", "position": [-8, 1, 9], "loads": [array], **hoist}
    return {"points": [placed, {"name": "Ball", "wll": 250, "loads": [{"weight": 40}]}]}


def points_and_angles():
    """A truss on two steels that lean 4 in 10, a point that hangs from it, and two more."""
    steels = hoists(0, 6, prefix="S", type="rope")
    steels[0]["anchor"], steels[1]["anchor"] = [-2, 0, 11], [8, 0, 11]
    plan = single(steels, [{"name": "Spot", "at": [1.5, 4.5], "weight": 32}], (6,))
    plan["trusses"][0] |= {"start": [0, 0, 6], "pieces": [2, 2, 2]}
    sign = {"name": "Sign", "type": "rope", "wll": 250, "hung_from": {"LX1": 3}, "seat": "node"}
    plan["points"] = [*lone_points()["points"], sign | {"loads": [{"name": "Logo", "weight": 100}]}]
    return plan


def arena(lines=2, points=30):
    """More points than one plan view can label."""
    places = range(1, 2 * points, 2)
    trusses = [
        _side(f"T{n}", [0, 2 * n, 8], 0, [2] * points, supports=hoists(*places, prefix=f"T{n} H"))
        for n in range(lines)
    ]
    return {"show": "Arena", "trusses": trusses}


def stacked(levels=8):
    """Trusses above one another, so that their points share a place in the plan view."""
    trusses = [
        _side(f"T{n}", [0, 0, 3 + n], 0, [3], supports=hoists(0, 3, prefix=f"T{n} H", weight=20))
        for n in range(levels)
    ]
    return {"trusses": trusses}


def unknown():
    return single(hoists(0.5, 7.5), [{"name": "Prop", "at": 4, "weight": "unknown"}])


def named(names):
    """A plan whose show, venue, truss, supports and loads all carry the given names."""
    supports = [{"name": name, "at": 0.4 + n, "wll": 1000} for n, name in enumerate(names)]
    loads = [{"name": name, "at": 0.7 + n, "weight": 20} for n, name in enumerate(names)]
    plan = single(supports, loads, show=names[0], venue=names[1])
    plan["trusses"][0] |= {"name": names[2], "start": [0, 0, 6]}
    return plan


def awkward():
    return named(AWKWARD)


def long_names():
    return named([f"{'W' * 90}{n}" if n % 2 else f"{'very long name ' * 6}{n}" for n in range(7)])


LAYOUTS = [
    span,
    cantilever,
    tipping,
    crowded,
    overloaded,
    imperial,
    box_grid,
    mother_grid,
    lone_points,
    points_and_angles,
    goalpost,
    ground_support,
    stacked,
    arena,
    awkward,
    long_names,
]
