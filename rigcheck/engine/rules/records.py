"""What the plan or the catalog says is unknown, in doubt, or out of use."""

from rigcheck.common.errors import Location
from rigcheck.engine.results import Check
from rigcheck.engine.rule import CLEAR, OWN, About, Outcomes, Rule, on_truss
from rigcheck.engine.subjects import CheckedPlan
from rigcheck.plan.model import Support
from rigcheck.products.entry import Entry

UNKNOWN = Rule(
    "unknown",
    "A weight or a limit that is still unknown.",
    """No unknown weight is taken as zero. The rig is worked out with what is known, so that a
failure still shows, and the plan is unverified. So is a plan with entries under `unresolved`,
and one whose schedule holds a figure that is not read and could be a count or a weight.

A catalog hoist with no `chain`, or an item with no weight, only warns where its weight enters
no check: when the support has no `point_limit`, no bridle, and hangs from no truss.

A hoist for which the plan gives no `weight` at all is in no figure. Where its weight would enter
a check, the rig is tried with the larger of 40 kg and 12% of its WLL, which is rigcheck's own, and
warns if that would fail.""",
)

TOTAL = Rule(
    "schedule-total",
    "A schedule's total that is more than its rows.",
    """A total is no load, but one that its rows do not reach may mean that a row was lost. It
warns when it is over them by more than 2% and 0.5 kg, which is rigcheck's own allowance for
rounding.

A total that names a position is held against that position's rows, and any other against all the
rows of its sheet, ignored ones too. A subtotal is held against the rows between it and the next
total, above or below. One that matches the whole sheet or workbook is accepted. No
comparison is made where a row's weight is unknown, or the total's figure cannot be read.""",
)

CELLS = Rule(
    "schedule-cells",
    "Rows of a schedule that may be the cells of one fixture.",
    """Lighting programs list a fixture of several cells on one row a cell, each with the whole
weight, under unit numbers such as A1, A2 and A3. Such rows, of one type and at one place, count as
one fixture if its name shows that it has cells. If it does not, every row counts, and this warns
that the loads may be too high.""",
)

PLACE = Rule(
    "schedule-place",
    "A schedule's row that is drawn well to one side of its truss.",
    """A row with stage coordinates is checked on the axis of the truss that it names. One that is
over 1 m to the side, which is rigcheck's own figure, hangs on something else or on an outrigger,
and warns. A truss at y = 0 that runs along x may never have been placed upstage, so its rows are
measured from their median. Towers and booms are left out, since drawings often lay them flat.""",
)

RETIRED = Rule(
    "retired",
    "A product or item that has been taken out of use.",
    "A plan that uses a retired catalog entry fails, and the finding gives the reason on record.",
)

_WEIGH = "Give its weight, from the maker or from a scale."


@UNKNOWN.looks_at(CheckedPlan)
def unknowns(whole: CheckedPlan) -> Outcomes:
    plan = whole.plan
    for unknown in plan.unknowns:
        about = About(plan.show or "The plan", location=unknown.location)
        hint = "Settle it, and take the mark out of the plan."
        yield UNKNOWN.finding("unverified", about, unknown.message, "the plan", hint)
    for truss in plan.trusses:
        for load in truss.point_loads + truss.counterweights:
            if load.weight.kg is None:
                yield _no_weight(load.name, on_truss(truss, load.at_m, load.location))
        for run in truss.spread_loads:
            if run.weight_per_m.kg is None:
                yield _no_weight(run.name, on_truss(truss, run.from_m, run.location))
        for support in truss.supports:
            if support.weight and support.weight.kg is None:
                yield _support_weight(support, truss.name, support.at_m)
            if support.base and support.base.ballast.kg is None:
                about = About(support.name, truss.name, support.at_m, support.location)
                yield _no_weight(f"the ballast on {support.name}", about)
    for point in plan.points:
        for load in point.loads:
            if load.weight.kg is None:
                yield _no_weight(load.name, About(point.support.name, location=load.location))
        if point.support.weight and point.support.weight.kg is None:
            yield _support_weight(point.support, None, None)
    for joint in plan.joints:
        if joint.weight.kg is None:
            yield _no_weight(joint.name, About(joint.name, location=joint.location))
    yield CLEAR


@TOTAL.looks_at(CheckedPlan)
def totals(whole: CheckedPlan) -> Outcomes:
    plan = whole.plan
    for doubt in plan.doubts:
        about = About(plan.show or "The plan", location=doubt.location)
        rule = {"unread": UNKNOWN, "total": TOTAL, "cells": CELLS, "place": PLACE}[doubt.kind]
        yield rule.finding(
            "unverified" if rule is UNKNOWN else "warn", about, doubt.message, OWN, doubt.hint
        )
    yield CLEAR


def _no_weight(name: str, about: About) -> Check:
    message = f"The weight of {name} is unknown, and is in none of the figures."
    return UNKNOWN.finding("unverified", about, message, OWN, _WEIGH)


def _support_weight(support: Support, truss: str | None, at_m: float | None) -> Check:
    about = About(support.name, truss, at_m, support.location)
    if support.item is None or support.base:
        return _no_weight(support.name, about)
    matters = support.point_limit_kg or support.hung_from or support.bridle
    message = f"The whole weight of {support.name} is not known, so its roof load is too low."
    hint = "Give its `weight`, or for a catalog hoist the length of its `chain`."
    return UNKNOWN.finding("unverified" if matters else "warn", about, message, OWN, hint)


@RETIRED.looks_at(CheckedPlan)
def retired(whole: CheckedPlan) -> Outcomes:
    plan = whole.plan
    uses: list[tuple[Entry | None, str, str | None, Location]] = []
    for truss in plan.trusses:
        uses.append((truss.product, truss.name, truss.name, truss.location))
        for parts in (truss.supports, truss.point_loads, truss.spread_loads, truss.counterweights):
            uses += [(p.item, p.name, truss.name, p.location) for p in parts if p.item]
    for point in plan.points:
        uses.append((point.support.item, point.support.name, None, point.support.location))
        uses += [(load.item, load.name, None, load.location) for load in point.loads]
    uses += [(joint.item, joint.name, None, joint.location) for joint in plan.joints]
    uses.append((plan.rules, plan.rules.name, None, Location()))
    said = set()
    for entry, subject, truss_name, location in uses:
        if entry and entry.retired is not None and (entry.name, truss_name) not in said:
            said.add((entry.name, truss_name))
            yield RETIRED.finding(
                "fail",
                About(subject, truss_name, None, location),
                f"{entry.name} has been retired: {entry.retired}",
                "the catalog",
                "Use something else in its place.",
            )
    yield CLEAR
