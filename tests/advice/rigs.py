"""Small plans whose answers can be worked out by hand. All gear and weights are made up.

F34, from report 17202: it weighs 6 kg/m, and its chords take 35.71 kN x 2 x 0.24 m = 17.1408 kNm.
Self-weight counts 1.35 times and payload 1.5 times, with 1 kg as 10 N.
"""

F34_KNM = 35.71 * 2 * 0.24


CLEAR = (0.5, 5, 0.5)
"""6 m with no coupler near the middle, and no piece so long that one is supposed there."""


def span(*loads, pieces=(6,), product="F34", hoist=None, at=None, settings=None, **truss):
    """One truss on two hoists: at its ends, unless `at` says otherwise."""
    rating = {"wll": 2000} if hoist is None else hoist
    places = at or (0, sum(pieces))
    supports = [{"name": f"H{n}", "at": place} | rating for n, place in enumerate(places, 1)]
    own = {"name": "LX1", "product": product, "pieces": list(pieces), "supports": supports}
    return (settings or {}) | {"trusses": [own | {"loads": list(loads)} | truss]}


def load(at, weight, name="Speaker", **more):
    return {"name": name, "at": at, "weight": weight} | more


def coupler_in_the_middle(**truss):
    """10 m with 390 kg near the centre, at 4.8 m: 5.85 kN, and 0.081 kN/m of truss.

    At 5 m, M = 5.85 x 4.8 x 5 / 10 + 1.01 = 15.05 kNm and V = 2.81 kN, so a coupler there is at
    (15.05 / 17.14)^1.3 + (2.81 x 0.07 / 4) / 0.4285 = 0.96. With 420 kg it is at 1.05, while the
    chords under the load are at (6.3 x 4.8 x 5.2 / 10 + 1.01) / 17.14 = 0.98.
    """
    return span(load(4.8, 420), pieces=(3, 2, 2, 3), **truss)


def sagging(**more):
    """12 m with 30 kg/m sags by 5 x 0.36 x 12^4 / (384 x 1240) = 78 mm, and L / 400 is 30 mm."""
    return span({"weight": "30 kg/m"}, pieces=(4, 4, 4), deflection_limit=400, **more)


def arm(**more):
    """A back span of 5 m and an arm of 2 m. Report 17202 asks for 1.5 x 150 x 2 / 5 = 90 kg."""
    return span(load(7, 150, seat="node"), pieces=(3, 4), at=(0, 5), **more)
