"""Seeded rigs, to compare a product with the one that is made from its own load table.

`python -m tests.catalog.loadtable.comparison` prints the figures of docs/load-tables.md.
"""

import random
from dataclasses import replace
from statistics import median
from tempfile import TemporaryDirectory

from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import blocking
from rigcheck.plan.reader import read_plan
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database
from tests.catalog.loadtable.builders import table_of_product
from tests.rigs import box, load, plan, spread, truss
from tests.standing_rigs import four_towers, goalpost, lamp, totem

KINDS = ("beam", "grid", "standing")
SHAPES = {"F34": {"shape": "box", "braced_faces": 4}, "F33": {"shape": "triangle"}}
STRONG = {"moment_limit": "1000 kNm"}
FOOT = STRONG | {"size": [2, 2], "ballast": 50_000}


def table_product(name, catalog):
    product = catalog.truss(name)
    sizes = {"depth": str(product.strength.depth_m), "width": str(product.strength.width_m)}
    stiffness = f"{product.stiffness.iy_cm4} cm4"
    return table_of_product(product, catalog, stiffness=stiffness, **SHAPES[name], **sizes)


def rig(seed, product):
    rng = random.Random(seed)
    return (_beam, _grid, _standing)[seed % 3](rng, product)


def _loads(rng, start, end):
    places = [round(rng.uniform(start, end), 2) for _ in range(rng.randint(1, 5))]
    found = [load(at, rng.randint(10, 100)) for at in places]
    return found + [spread(start, end, rng.randint(2, 20))] * (rng.random() < 0.4)


def _beam(rng, product):
    length, arms = rng.randint(4, 16), [rng.choice((0, 0, 0.5, 1)) for _ in range(2)]
    held = [arms[0], length - arms[1]]
    if length > 7 and rng.random() < 0.5:
        held.insert(1, round(length * rng.uniform(0.4, 0.6), 1))
    given = {"product": product, "rake": rng.choice((0, 0, 10, 30))}
    loads = [*_loads(rng, 0, length), spread(held[0], held[-1], 10)]
    return plan(truss(length, held, *loads, **given), dynamic_factor=1)


def _grid(rng, product):
    width, depth = rng.randint(5, 12), rng.randint(3, 8)
    found = box(width, depth, *_loads(rng, 0, width), product=product, joint=STRONG)
    for each in found["trusses"][1:]:
        each["loads"] += _loads(rng, 0, each["length"]) * (rng.random() < 0.6)
    return found


def _standing(rng, product):
    height, width, kind = rng.randint(3, 6), rng.randint(4, 10), rng.randrange(3)
    more = {"product": product, "foot": FOOT} | ({"wind": 12} if rng.random() < 0.5 else {})
    if kind == 0:
        return totem(height, lamp(height, 50, offset=[rng.choice((0, 0.3)), 0.2, 0]), **more)
    places = (round(rng.uniform(0.5, width - 0.5), 2) for _ in range(rng.randint(1, 4)))
    loads = [lamp(at, rng.randint(10, 100)) for at in places]
    if kind == 1:
        return goalpost(width, height, *loads, joint=STRONG, **more)
    return four_towers(width, rng.randint(4, 8), height, *loads, joint=STRONG, **more)


def outcome(read, product, factor):
    """Whether the plan passes on this product with its loads scaled, and its highest use."""

    def heavier(loads, key):
        weights = (getattr(each, key) for each in loads)
        scaled = (replace(weight, kg=weight.kg * factor) for weight in weights)
        return tuple(replace(each, **{key: w}) for each, w in zip(loads, scaled, strict=True))

    trusses = tuple(
        replace(
            each,
            product=product,
            point_loads=heavier(each.point_loads, "weight"),
            spread_loads=heavier(each.spread_loads, "weight_per_m"),
        )
        for each in read.trusses
    )
    checks = evaluate(replace(read, trusses=trusses), advice=False).checks
    return not blocking(checks), max(c.utilisation or 0 for c in checks if not c.advisory)


def allowed(read, product, within=1.01):
    """Factors on the loads that pass and that do not, this close. (0, x) if none passes."""
    low, high, factor = 0.0, None, 1.0
    while (high is None or high > low * within) and factor > 0.01:
        passes, use = outcome(read, product, factor)
        low, high = (factor, high) if passes else (low, factor)
        guess = factor / use * within ** (0.45 if passes else -0.45)
        fair = (passes or use > 1) and low * within**0.4 < guess < (high or 1e9) / within**0.4
        factor = guess if fair else (low + high) / 2 if high else 2 * low
    return low, high


def main():
    with TemporaryDirectory() as folder, open_database(f"{folder}/rigcheck.db") as database:
        catalog = StoredCatalog(database)
        for name in SHAPES:
            parent, table = catalog.truss(name), table_product(name, catalog)
            shares = {kind: [] for kind in KINDS}
            for seed in range(300):
                read = read_plan(rig(seed, name), catalog)
                ours, theirs = (allowed(read, product)[0] for product in (table, parent))
                if ours or theirs:
                    shares[KINDS[seed % 3]].append(ours / theirs if theirs else float("inf"))
            for kind, found in shares.items():
                figures = (f"{share:.0%}" for share in (min(found), median(found), max(found)))
                print(name, kind, len(found), *figures, flush=True)


if __name__ == "__main__":
    main()
