"""Allowable loads, found by running the rules on a span or a cantilever."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from rigcheck.common.units import Weight
from rigcheck.engine.load_cases import inspections
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.member import Member
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import Check, governing
from rigcheck.engine.rig.graph import structures
from rigcheck.engine.rule import Cases
from rigcheck.engine.rules import deflection, node
from rigcheck.plan.model import Code, Plan, PointLoad, SpreadLoad, Support, Truss
from rigcheck.products.gear import RiggingRules
from rigcheck.products.nodes import SAME_PIECE_M
from rigcheck.products.printed import POINT_COUNTS
from rigcheck.products.truss import Pattern, TableStrength, TrussProduct

_HEAVIEST_KG = 1e9


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """Couplers are at the worst places, or absent. `criterion` is one rule's name, or `all`."""

    cantilever: bool = False
    couplers: bool = True
    bracing_m: float | None = None
    deflection_limit: float | None = None
    code: Code = "eurocode"
    criterion: str = "all"


@dataclass(frozen=True, slots=True)
class Row:
    """`load_kg` is each point load, or the load per metre. It is None if it cannot be judged.

    `remarks` are the warnings at that load, or the reason why there is none.
    """

    span_m: float
    pattern: Pattern
    load_kg: float | None
    governs: str
    deflection_mm: float | None = None
    remarks: tuple[Check, ...] = ()


def is_one_piece(product: TrussProduct, span_m: float) -> bool:
    """Whether the product is made long enough to span this far with no coupler."""
    return span_m <= max(product.piece_lengths_m, default=span_m) + SAME_PIECE_M


def allowable_load(
    product: TrussProduct,
    rules: RiggingRules,
    span_m: float,
    pattern: Pattern,
    conditions: Conditions,
) -> Row:
    """The most that passes, with point loads on nodes. It is 0 if the bare truss fails."""
    truss = _truss(product, span_m, pattern, conditions)
    plan = Plan(trusses=(truss,), rules=rules, code=conditions.code)
    unit = Case.as_planned(Model(structures(plan)[0], plan))
    trials: dict[float, tuple[Case, list[Check]]] = {}

    def worst(kg: float) -> Check | None:
        if kg not in trials:
            case = unit.with_parts(np.where(unit.model.is_self_weight, 1.0, kg))
            trials[kg] = case, _checks(case, conditions)
        return governing(c for c in trials[kg][1] if c.utilisation is not None and not c.advisory)

    load_kg = _limit(lambda kg: (check.utilisation or 0.0) if (check := worst(kg)) else 0.0)
    case, checks = trials[load_kg or 0.0]
    gaps = tuple(check for check in checks if check.status == "unverified")
    deciding = worst(load_kg or 0.0)
    if gaps or load_kg is None or deciding is None:
        return Row(span_m, pattern, None, gaps[0].rule if gaps else "", remarks=gaps)
    sag_m = case.sagging[0].curves.peaks().values.max()
    sag_mm = float(sag_m) * 1000 if product.stiffness.ei_knm2 else None
    sags = () if sag_mm is None else deflection.check(case.sagging[0])
    warnings = (check for check in (*checks, *sags) if check.status == "warn")
    return Row(span_m, pattern, load_kg, deciding.rule, sag_mm, tuple(dict.fromkeys(warnings)))


def _truss(product: TrussProduct, span_m: float, pattern: Pattern, given: Conditions) -> Truss:
    supports = [Support(name=name, at_m=at) for name, at in (("A", 0.0), ("B", span_m))]
    if given.cantilever:
        supports = [Support(name="A", at_m=0.0, type="fixed")]
    count = POINT_COUNTS.get(pattern, 0)
    places = (
        [span_m] if pattern == "end" else [span_m * n / (count + 1) for n in range(1, count + 1)]
    )
    assumed_m = product.strength.bracing_m if isinstance(product.strength, TableStrength) else None
    even = SpreadLoad(name="Load", from_m=0.0, to_m=span_m, weight_per_m=Weight(1.0))
    return Truss(
        name=product.name,
        product=product if given.couplers else replace(product, any_piece_length=True),
        length_m=span_m,
        pieces_m=None if given.couplers else (span_m,),
        supports=tuple(supports),
        point_loads=tuple(PointLoad(name="Load", at_m=at, weight=Weight(1.0)) for at in places),
        spread_loads=(even,) if pattern == "udl" else (),
        deflection_limit=given.deflection_limit,
        bracing_m=given.bracing_m or assumed_m,
    )


def _checks(case: Case, conditions: Conditions) -> list[Check]:
    rules = [each for each in inspections(Member, Cases.PLANNED) if each.rule is not node.RULE]
    checks = [check for member in case.members or () for rule in rules for check in rule(member)]
    if conditions.deflection_limit:
        checks += deflection.check(case.sagging[0])
    return [check for check in checks if conditions.criterion in ("all", check.rule)]


def _limit(use: Callable[[float], float]) -> float | None:
    """The highest load found at which a rising `use` is at most 1 (the Illinois method)."""
    low, below = 0.0, use(0.0) - 1
    if below >= 0:
        return 0.0
    high = 500.0
    while (above := use(high) - 1) <= 0:
        if high > _HEAVIEST_KG:
            return None
        low, below, high = high, above, high * 8
    last = 0
    for _ in range(100):
        guess = low + (high - low) * below / (below - above)
        miss = use(guess := guess if low < guess < high else (low + high) / 2) - 1
        if miss > 0:
            high, above, below, last = guess, miss, below / (2 if last > 0 else 1), 1
        elif miss > -1e-11:
            return guess
        else:
            low, below, above, last = guess, miss, above / (2 if last < 0 else 1), -1
    return low
