"""How many overloaded plans `rigcheck fix` repairs, and how long it takes.

    python benchmarks/fix.py [--plans 100] [--first-seed 0]

Each plan goes through the real command, in a process of its own. It counts as repaired only if the
file that was written passes and carries the same loads. All gear and weights are made up.
"""

import argparse
import compileall
import copy
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import yaml

from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.reader import read_plan
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database

WAYS = ("bending", "hoist", "roof", "sag", "arm", "ladder", "seat", "three", "frame", "drop")
BOXES = ("F33", "F34", "F34", "F34P", "F34PL", "F44", "KV4-290")


def _truss(rng, name, way):
    """A lightly loaded truss that is drawn so that `way` is what gives out first."""
    pieces = [rng.choice((1, 2, 2, 3, 3, 4)) for _ in range(rng.randint(3, 4))]
    pieces = pieces[:3] if way == "ladder" else pieces
    length = sum(pieces)
    inset = rng.choice((0, 0.25, 0.5))
    ends = [inset, length - inset]
    if way == "arm":
        ends = [inset, round(length * rng.uniform(0.68, 0.8), 1)]
    elif way == "three":
        ends.insert(1, round(length * rng.uniform(0.4, 0.6), 1))
    rating = {"wll": rng.choice((250, 500)) if way in ("hoist", "three") else 2000, "weight": 30}
    if way == "roof":
        rating["point_limit"] = rng.choice((250, 400))
    couplers = [sum(pieces[:n]) for n in range(1, len(pieces))]

    def place(low, high):
        while True:
            at = round(rng.uniform(low, high), 2)
            if all(abs(at - coupler) > 0.06 for coupler in couplers):
                return at

    places = sorted(place(ends[0], ends[-1]) for _ in range(rng.randint(2, 6)))
    loads = [
        {"name": "Spot", "at": places, "weight": rng.uniform(0.5, 2)},
        {"name": "Cable", "from": 0, "to": length, "weight": f"{rng.uniform(0.02, 0.4)} kg/m"},
    ]
    if way == "arm":
        loads.append({"name": "Speaker", "at": place(length - 0.5, length), "weight": 20})
    elif way == "seat":
        loads.append({"name": "Screen", "at": place(1, length - 1), "weight": 8, "seat": "chord"})
    elif rng.random() < 0.5:
        loads.append({"name": "Screen", "at": place(1, length - 1), "weight": rng.uniform(2, 8)})
    truss = {
        "name": name,
        "product": "F42" if way == "ladder" else rng.choice(BOXES[: -1 if way == "seat" else None]),
        "pieces": pieces,
        "supports": [{"name": f"{name}.{n}", "at": at} | rating for n, at in enumerate(ends, 1)],
        "loads": loads,
    }
    if way == "sag":
        truss["deflection_limit"] = rng.choice((250, 300))
    elif way == "bending" and rng.random() < 0.3:
        truss["length"] = sum(truss.pop("pieces"))
    return truss


def _structure(rng, name, way):
    """A plan of one truss; or of three, for a frame or a truss that hangs from two others."""
    truss = _truss(rng, name, way)
    if way not in ("frame", "drop"):
        return {"trusses": [truss]}
    plan = {"trusses": [truss], "joints": []}
    for side, support in zip("AB", truss["supports"], strict=True):
        at = round(rng.uniform(2.3, 3.7), 1)
        hoists = [{"name": f"{side}{n}", "at": 6 * n, "wll": 500, "weight": 30} for n in (0, 1)]
        start = [support["at"], -at, 2 if way == "drop" else 0]
        cross = {"name": side, "product": truss["product"], "pieces": [2, 2, 2], "start": start}
        plan["trusses"].append(cross | {"heading": 90, "supports": hoists})
        if way == "drop":
            support["hung_from"] = {side: at}
        else:
            plan["joints"].append({"connects": {name: support["at"], side: at}, "weight": 10})
    if way == "frame":
        del truss["supports"]
    return plan


def scaled(plan, factor):
    """A copy of `plan`, with every load so many times as heavy."""
    plan = copy.deepcopy(plan)
    for load in (load for truss in plan["trusses"] for load in truss.get("loads", ())):
        if isinstance(load["weight"], str):
            load["weight"] = f"{float(load['weight'].split()[0]) * factor:.2f} kg/m"
        else:
            load["weight"] = round(load["weight"] * factor, 2)
    return plan


def _most(plan, catalog):
    """The largest factor on the loads with which `plan` passes, or None if it never does."""

    def passes(factor):
        return evaluate(read_plan(scaled(plan, factor), catalog), advice=False).passes

    low, high = 1.0, 2048.0
    if not passes(low) or passes(high):
        return None
    for _ in range(12):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


def seeded_plan(seed, catalog, loaded=(1.05, 1.5)):
    """One to three trusses. The first carries a share in `loaded` of the most that passes.

    So do half of the others, and the rest carry 70%.
    """
    rng, way = random.Random(seed), WAYS[seed % len(WAYS)]
    settings = {"dynamic_factor": rng.choice((1, 1.2))}
    ways = [way] if way in WAYS[-2:] else [way, *rng.choices(WAYS[:-2], k=rng.randint(0, 2))]
    plan = {"show": f"Seed {seed}, {way}", **settings, "trusses": []}
    for number, each in enumerate(ways, 1):
        most = None
        while most is None:
            part = settings | _structure(rng, f"LX{number}", each)
            most = _most(part, catalog)
        share = rng.uniform(*loaded) if number == 1 or rng.random() < 0.5 else 0.7
        part = scaled(part, most * share)
        plan |= part | {"trusses": plan["trusses"] + part["trusses"]}
    if loaded[0] > 1 and rng.random() < 0.2 and (pieces := plan["trusses"][0].get("pieces")):
        plan["trusses"][0]["loads"].append({"name": "Strobe", "at": pieces[0], "weight": 8})
    return plan


def loads_of(plan):
    """What a fix may never change."""
    return [
        (
            truss.name,
            sorted((load.name, load.weight.kg) for load in truss.point_loads),
            [(run.name, run.from_m, run.to_m, run.weight_per_m.kg) for run in truss.spread_loads],
        )
        for truss in plan.trusses
    ]


def _run(plan, folder, catalog):
    """What came of it, and the seconds that took by the clock and of processor time."""
    source, out = folder / "plan.yaml", folder / "fixed.yaml"
    source.write_text(yaml.safe_dump(plan, sort_keys=False, default_flow_style=None))
    out.unlink(missing_ok=True)
    before = read_plan(source, catalog)
    if evaluate(before).verdict != "fail":
        raise SystemExit(f"{plan['show']} does not fail.")
    command = [sys.executable, "-m", "rigcheck", "fix", source, "-o", out]
    started, used = time.perf_counter(), os.times()
    done = subprocess.run([*command, "--db", folder / "db"], capture_output=True, check=False)
    clock, now = time.perf_counter() - started, os.times()
    cpu = now.children_user + now.children_system - used.children_user - used.children_system
    if done.returncode == 1:
        return "gear" if b"This would work" in done.stdout else "nothing", clock, cpu
    after = read_plan(out, catalog) if done.returncode == 0 else None
    if after is None or not evaluate(after).passes or loads_of(after) != loads_of(before):
        raise SystemExit(f"{plan['show']}: a wrong answer.\n{done.stderr.decode()}")
    return "repaired", clock, cpu


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plans", type=int, default=100)
    parser.add_argument("--first-seed", type=int, default=0)
    asked = parser.parse_args()
    compileall.compile_dir(Path(__file__).parent.parent / "rigcheck", quiet=1)  # as installing does
    seeds = range(asked.first_seed, asked.first_seed + asked.plans)
    with tempfile.TemporaryDirectory() as folder, open_database(Path(folder, "db")) as database:
        catalog = StoredCatalog(database)
        runs = [_run(seeded_plan(seed, catalog), Path(folder), catalog) for seed in seeds]
    outcomes, clock, cpu = zip(*runs, strict=True)
    left = [seed for seed, outcome in zip(seeds, outcomes, strict=True) if outcome == "nothing"]
    print(f"Repaired {outcomes.count('repaired')} of {len(runs)}.")
    print(f"Said what gear would work for {outcomes.count('gear')}.")
    if left:
        print(f"Neither: seeds {left}, {dict(Counter(WAYS[s % len(WAYS)] for s in left))}")
    for name, seconds in (("By the clock", clock), ("Processor time", cpu)):
        print(f"{name}: median {statistics.median(seconds):.2f} s, longest {max(seconds):.2f} s")


if __name__ == "__main__":
    main()
