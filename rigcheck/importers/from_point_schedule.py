"""Starts or updates a plan from a point schedule. Its rows become the plan's `points`."""

import math
import os
from typing import Any

from rigcheck.common.units import UnitSystem
from rigcheck.common.words import listing
from rigcheck.importers.point_schedule import ListedPoint, PointSchedule
from rigcheck.importers.summary import Summary, Tally
from rigcheck.importers.update.plan_file import PlanFile, text_of
from rigcheck.importers.writer import Writer, clean, comment, doubt_lines, indented, scalar, weight
from rigcheck.plan.editing.values import append, entries, fragment, items_of

LOAD = "Scheduled load"
"""The name of the load that a row gives, by which an update finds it."""


def start_plan(schedule: PointSchedule, source: str, units: UnitSystem) -> tuple[str, Summary]:
    name, writer = os.path.basename(source), Writer(" m" if units == "imperial" else "")
    lines = [
        *comment(f"Started by `rigcheck import` from {name}."),
        "# Give each point its `point_limit`, and its hoist's `weight`, to check the roof too.",
        "format: 1",
        f"show: {scalar(clean(name.rpartition('.')[0] or name))}",
        f"units: {units}",
        "",
        "points:",
        *indented(line for point in schedule.points for line in _lines(point, writer)),
    ]
    if schedule.doubts:
        doubts = (line for text in schedule.doubts for line in doubt_lines(text))
        lines += ["", "unresolved:", *indented(doubts)]
    return "\n".join(lines) + "\n", _summary(schedule, source)


def update_plan(schedule: PointSchedule, source: str, plan: PlanFile) -> tuple[str, Summary]:
    """What the schedule gives replaces what the plan has. It removes nothing."""
    summary = _summary(schedule, source)
    typed = {text_of(each.get("name")).casefold(): each for each in entries(plan.top, "points")}
    on_truss = {
        text_of(s.get("name")).casefold() for t in plan.trusses for s in entries(t, "supports")
    }
    for point in schedule.points:
        new = fragment(_lines(point, plan.writer))[0]
        if point.name.casefold() in on_truss:
            plan.doubt(f"{point.name} holds a truss, so its row in {source} is not used.")
        elif (old := typed.pop(point.name.casefold(), None)) is None:
            append(plan.top, "points", new)
            summary.changes.append(f"{point.name} is new.")
        elif changed := _merge(point, old, new, plan):
            summary.changes.append(f"{point.name} has a new {listing(changed)}.")
    if gone := [text_of(each.get("name")) for each in typed.values() if _scheduled(each)]:
        plan.doubt(f"{source} no longer lists {listing(gone, 12)}. Remove each that is gone.")
    for text in schedule.doubts:
        plan.doubt(text)
    return plan.text(), summary


def _merge(point: ListedPoint, old: Any, new: Any, plan: PlanFile) -> list[str]:
    changed = []
    figures = {"wll": point.wll_kg, "weight": point.weight_kg, "point_limit": point.point_limit_kg}
    for key, kg in figures.items():
        if kg and _differ(plan.weight(old.get(key)), kg):
            old[key] = new[key]
            changed.append(key)
    if point.hoist_class and text_of(old.get("class")) != point.hoist_class:
        old["class"] = new["class"]
        changed.append("class")
    was = [*map(plan.length, items_of(old.get("position"))), None, None, None]
    now = point.x_m, point.y_m, was[2] or 0.0 if point.z_m is None else point.z_m
    if not old.get("hung_from") and any(map(_differ, was, now)):
        old["position"] = fragment(plan.writer.lengths(now))
        changed.append("position")
    if (load := _scheduled(old)) is None:
        append(old, "loads", new["loads"][0])
        plan.doubt(f"The schedule's load is added to those of {point.name}. Keep one.")
        changed.append("load")
    elif point.load_kg and _differ(plan.weight(load.get("weight")), point.load_kg):
        load["weight"] = new["loads"][0]["weight"]
        changed.append("load")
    return changed


def _differ(old: float | None, new: float) -> bool:
    return old is None or abs(old - new) > 1e-3


def _scheduled(point: Any) -> Any:
    return next((one for one in entries(point, "loads") if text_of(one.get("name")) == LOAD), None)


def _lines(point: ListedPoint, writer: Writer) -> list[str]:
    values = {
        "position": writer.lengths((point.x_m, point.y_m, point.z_m or 0.0)),
        "wll": weight(point.wll_kg),
        "class": point.hoist_class,
        "weight": point.weight_kg and weight(point.weight_kg),
        "point_limit": point.point_limit_kg and weight(point.point_limit_kg),
        "loads": f"[{{name: {LOAD}, weight: {weight(point.load_kg)}}}]",
    }
    keys = (f"{key}: {value}" for key, value in values.items() if value)
    return [f"- name: {scalar(point.name)}", *indented(keys)]


def _summary(schedule: PointSchedule, source: str) -> Summary:
    loads = [point.load_kg for point in schedule.points if point.load_kg]
    count = len(schedule.points)
    tally = Tally("points", count, count, weighed=len(loads), kg=math.fsum(loads))
    notes = [
        *schedule.notes,
        "Each load is taken as what hangs on its hoist. A point schedule shows no truss, so the"
        " plan checks only the points.",
    ]
    return Summary(source=source, tallies=[tally], notes=notes)
