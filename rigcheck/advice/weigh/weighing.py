"""Holds a plan against its load cells, and checks the rig as it was measured."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rigcheck.advice.weigh.readings import Reading, Readings
from rigcheck.advice.weigh.structure import FINEST_KG, Split, allowed_kg, split
from rigcheck.advice.weigh.sums import FOUND, Extra, found_load, with_extras
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import Display
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Check, Result, SupportResult, blocking, worst_first
from rigcheck.engine.rig.graph import structures
from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.text import quoted
from rigcheck.plan.model import Plan, Support

Outcome = Literal["agrees", "differs", "fails", "incomplete", "unverified"]

EXIT_CODES: dict[Outcome, int] = {
    "agrees": 0,
    "differs": 1,
    "fails": 1,
    "incomplete": 3,
    "unverified": 3,
}
_LARGEST_TOLERANCE = 0.25
_READ = "Read on the cell"
_OF_A_CLAMP = ("node", "load-on-coupler")
"""Rules on how one load sits on the chord, which no cell can see."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Cell:
    """One support. Its loads are what it carries: for a hang that is not plumb, along it.

    `target_kg` is its load once it is level, with the weight that was found. `trim_mm` is how far
    to raise it: if it is `slack`, from where it begins to take load. `inferred_kg` is the load of
    one with no cell, if the weight is as planned. Each is None where it cannot be told. A plan
    with `load_cells` holds only while every reading is `in_range`.
    """

    name: str
    planned_kg: float | None
    measured_kg: float | None
    inferred_kg: float | None
    target_kg: float | None
    trim_mm: float | None
    agrees: bool | None
    in_range: bool
    slack: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class Weighing:
    """`unexplained_kg` is measured less planned, over the points that were read, drops aside.

    `once_level` is what would still fail after the trims, with the weight that was found.
    """

    planned: Result
    measured: Result
    once_level: Check | None
    cells: tuple[Cell, ...]
    splits: tuple[Split, ...]
    unexplained_kg: float
    tolerance: float
    notes: tuple[str, ...]

    @property
    def unread(self) -> list[str]:
        """The supports without which the weight of the rig cannot be told."""
        drops = {support.name for support in self.planned.supports if support.hung_from}
        return [c.name for c in self.cells if c.measured_kg is None and c.name not in drops]

    @property
    def outcome(self) -> Outcome:
        if self.measured.verdict == "fail":
            return "fails"
        if any(cell.agrees is False or not cell.in_range for cell in self.cells):
            return "differs"
        if self.unread:
            return "incomplete"
        return "agrees" if self.measured.passes else "unverified"


def read_tolerance(text: str) -> float:
    place, hint = Location("--tolerance"), "Write it like 5%."
    try:
        share = quantity.percent(text, "%")
    except QuantityError as error:
        raise InputError.one(error.message, place, hint) from None
    if not 0 < share <= _LARGEST_TOLERANCE or (share < 0.01 and "%" not in text):
        message = f"{quoted(text)} is no percentage above 0 and up to {_LARGEST_TOLERANCE:.0%}."
        raise InputError.one(message, place, hint)
    return share


def weigh(planned: Result, readings: Readings, tolerance: float, at_roof: bool = False) -> Weighing:
    plan, results = planned.plan, {support.name: support for support in planned.supports}
    carried = _carried(planned, readings.by_name, at_roof)
    upright = {name: kg / _along(results[name]) for name, kg in carried.items()}
    # A point's cell weighs it alone, so what it has more is known before its truss is looked at.
    plan = _topped_up(plan, _short(planned, upright, points_only=True))
    splits = tuple(
        split(structure, plan, upright, tolerance)
        for structure in structures(plan)
        if all(results[s.name].load_kg is not None for t in structure.trusses for s in t.supports)
    )
    targets = {name: kg for each in splits for name, kg in each.targets_kg.items()}
    trims = {name: m * 1000 for each in splits for name, m in each.trims_m.items()}
    slack = {name for each in splits for name in each.slack}
    measured = _as_measured(planned, plan, splits, upright)
    known = {name for each in splits if each.fixes_the_rest for name in each.unread}
    inferred = {s.name: s.load_kg and s.load_kg * _along(s) for s in measured.supports}
    cells = []
    for name, support in results.items():
        along, kg = _along(support), carried.get(name)
        planned_kg = support.load_kg and support.load_kg * along
        agrees = None
        if kg is not None and planned_kg is not None:
            agrees = bool(abs(kg - planned_kg) <= allowed_kg(planned_kg, tolerance) + 1e-6)
        low_kg, high_kg = support.cell_range_kg or (-math.inf, math.inf)
        cell = Cell(
            name=name,
            planned_kg=planned_kg,
            measured_kg=kg,
            inferred_kg=inferred[name] if name in known else None,
            target_kg=targets[name] * along if name in targets else None if support.truss else kg,
            trim_mm=0.0 if support.truss is None and kg is not None else trims.get(name),
            agrees=agrees,
            in_range=kg is None or bool(low_kg - 0.05 <= kg / along <= high_kg + 0.05),
            slack=name in slack,
        )
        cells.append(cell)
    return Weighing(
        planned=planned,
        measured=measured,
        once_level=_once_level(plan, splits),
        cells=tuple(cells),
        splits=splits,
        unexplained_kg=math.fsum(
            kg - planned_kg
            for name, kg in upright.items()
            if (planned_kg := results[name].load_kg) is not None and not results[name].hung_from
        ),
        tolerance=tolerance,
        notes=tuple(readings.notes),
    )


def _along(support: SupportResult) -> float:
    """What a cell in a hang reads for each kg that it holds up."""
    return 1 / math.cos(math.radians(support.legs[0].angle_deg)) if len(support.legs) == 1 else 1.0


def _carried(planned: Result, readings: Mapping[str, Reading], at_roof: bool) -> dict[str, float]:
    show, carried, problems = Display(planned.plan.units), {}, []
    for support in planned.plan.supports:
        if (reading := readings.get(support.name)) is None or reading.kg is None:
            continue
        own_kg = _own_kg(support) if at_roof else 0.0
        if own_kg is None:
            message = f"The plan does not give the weight of {support.name}, which its cell reads."
            hint = "Give its `weight` with its chain, or take that off the reading and drop --at."
            problems.append(Problem(message, support.location, hint))
        elif support.one_way and reading.kg - own_kg < -FINEST_KG - 0.1 * own_kg:
            least = f"less than its own {show.weight(own_kg)}" if own_kg else "but it cannot push"
            message = f"{support.name} reads {show.weight(reading.kg)}, {least}."
            problems.append(Problem(message, reading.location, "Zero the cell, and read it again."))
        else:
            kg = reading.kg - own_kg
            carried[support.name] = max(0.0, kg) if support.one_way else kg
    if problems:
        raise InputError(problems)
    return carried


def _own_kg(support: Support) -> float | None:
    if support.weight is None:
        return None if support.type == "hoist" else 0.0
    ballast_kg = support.base.ballast.kg if support.base else 0.0
    return (
        None if support.weight.kg is None or ballast_kg is None else support.weight.kg + ballast_kg
    )


def _as_measured(
    planned: Result, plan: Plan, splits: Sequence[Split], loads_kg: Mapping[str, float]
) -> Result:
    """The plan with the weight and the heights that were found. No support has less than it reads.

    What keeps the plan itself from passing stands, as does levelling that was not measured.
    """
    raised = {name: m for each in splits for name, m in each.raised_m.items()}
    trusses = tuple(
        replace(
            with_extras(truss, [extra for each in splits for extra in each.checked]),
            supports=tuple(replace(s, raised_m=raised.get(s.name, 0.0)) for s in truss.supports),
        )
        for truss in plan.trusses
    )
    plan = replace(plan, trusses=trusses, level_tolerance_m=0.0)
    result = evaluate(plan)
    if short := _short(result, loads_kg):
        result = evaluate(_topped_up(plan, short))
    checks = _seen(result)
    levelled = {truss for each in splits if not each.unread for truss in each.trusses}
    said = {(check.rule, check.subject, check.status) for check in checks}

    def stands(check: Check) -> bool:
        return bool(blocking([check])) or (check.rule == "level" and check.truss not in levelled)

    kept = (c for c in planned.findings if stands(c) and (c.rule, c.subject, c.status) not in said)
    return replace(result, checks=worst_first([*checks, *kept]))


def _once_level(plan: Plan, splits: Sequence[Split]) -> Check | None:
    extras = [extra for each in splits if any(each.trims_m.values()) for extra in each.checked]
    if not extras:
        return None
    trusses = tuple(with_extras(truss, extras) for truss in plan.trusses)
    result = evaluate(replace(plan, trusses=trusses, level_tolerance_m=0.0), advice=False)
    return next((check for check in _seen(result) if check.status == "fail"), None)


def _seen(result: Result) -> list[Check]:
    return [c for c in result.checks if not (c.location == FOUND and c.rule in _OF_A_CLAMP)]


def _short(
    result: Result, loads_kg: Mapping[str, float], points_only: bool = False
) -> list[tuple[SupportResult, float]]:
    """The supports that read more than they carry in `result`, and by how much."""
    return [
        (support, more_kg)
        for support in result.supports
        if support.load_kg is not None and support.name in loads_kg
        if (more_kg := loads_kg[support.name] - support.load_kg) > 0.01
        if support.truss is None or not points_only
    ]


def _topped_up(plan: Plan, short: Sequence[tuple[SupportResult, float]]) -> Plan:
    """A weight right at a support adds to that support alone."""
    extras = [Extra(support.truss, kg, support.at_m) for support, kg in short if support.truss]
    trusses = tuple(with_extras(truss, extras, _READ) for truss in plan.trusses)
    more = {support.name: found_load(_READ, 0.0, kg) for support, kg in short}
    points = tuple(
        replace(point, loads=(*point.loads, more[name])) if name in more else point
        for point in plan.points
        for name in [point.support.name]
    )
    return replace(plan, trusses=trusses, points=points)
