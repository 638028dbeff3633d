"""Builds small plans for tests, and picks findings out of results."""

from dataclasses import replace
from pathlib import Path

from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.rig.graph import structures
from rigcheck.plan.reader import read_plan

DATA = Path(__file__).parent / "data"


def supports(*places, prefix="H", **more):
    """A support at each place, named H1, H2 and so on. A place may be a whole mapping."""
    each = (place if isinstance(place, dict) else {"at": place} for place in places)
    return [{"name": f"{prefix}{n}", "wll": 100_000} | more | one for n, one in enumerate(each, 1)]


def load(at, weight, **more):
    return {"name": "Load", "at": at, "weight": weight, "seat": "node"} | more


def loose(at, weight, **more):
    """A load with no promise of a node."""
    return {"name": "Load", "at": at, "weight": weight} | more


def spread(start, end, kg_per_m):
    return {"name": "Run", "from": start, "to": end, "weight": f"{kg_per_m:.6f} kg/m"}


def truss(size, held, *loads, product="F34", name="T", **more):
    """`size` is a length or a list of pieces, and `held` the places of its supports."""
    key = "pieces" if isinstance(size, list) else "length"
    prefix = "H" if name == "T" else f"{name} H"
    found = {"name": name, "product": product, key: size, "loads": list(loads)}
    return found | {"supports": supports(*held, prefix=prefix)} | more


def plan(*trusses, **more):
    return {"trusses": list(trusses)} | more


def bar(size, held, *loads, settings=None, **more):
    """A plan of one truss, checked as static unless `settings` say otherwise."""
    return plan(truss(size, held, *loads, **more), **({"dynamic_factor": 1} | (settings or {})))


def box(width, depth, *loads, product="F34", joint=None, **more):
    """Four trusses with a hoist at each corner. `loads` hang on the one at y = 0."""
    joints = [
        {"name": f"{a}{b}", "connects": {a: x, b: y}} | (joint or {})
        for a, y in (("DS", 0), ("US", depth))
        for b, x in (("SR", 0), ("SL", width))
    ]
    return plan(
        truss(width, (0, width), *loads, name="DS", product=product),
        truss(width, (0, width), name="US", product=product, start=[0, depth, 0]),
        truss(depth, (), name="SR", product=product, heading=90),
        truss(depth, (), name="SL", product=product, start=[width, 0, 0], heading=90),
        joints=joints,
        **({"dynamic_factor": 1} | more),
    )


def with_product(read, **changes):
    """A plan that has been read, with its one truss's product changed."""
    (own,) = read.trusses
    return replace(read, trusses=(replace(own, product=replace(own.product, **changes)),))


def case_of(catalog, rig):
    read = read_plan(rig, catalog)
    return Case.as_planned(Model(structures(read)[0], read))


def of_rule(result, rule, subject=None):
    return [c for c in result.checks if c.rule == rule and subject in (None, c.subject)]


def worst(result, rule, subject=None):
    """The worst check of a rule, which must have one."""
    return of_rule(result, rule, subject)[0]


def flagged(result):
    """Each rule that did not simply pass, with its worst status."""
    return {check.rule: check.status for check in reversed(result.findings)}


def loads_kg(result):
    return [support.load_kg for support in result.supports]


def boom(tip, *inner, ballast=(), **more):
    """7 m of F34 on supports at 0 and 5 m, with `tip` kg at its end."""
    return bar(7, (0, 5), load(7, tip, name="Tip"), *inner, counterweights=list(ballast), **more)
