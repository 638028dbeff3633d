"""Runs one import: tells a drawing from a schedule, and writes the plan without harming a file."""

import os
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.common.units import UnitSystem
from rigcheck.importers import record
from rigcheck.importers.from_mvr import from_mvr
from rigcheck.importers.from_point_schedule import start_plan, update_plan
from rigcheck.importers.from_schedule import ScheduleImport, columns_asked
from rigcheck.importers.point_schedule import read_point_schedule
from rigcheck.importers.product_choice import ProductChoice, read_choice
from rigcheck.importers.summary import Summary
from rigcheck.importers.update.plan_file import PlanFile
from rigcheck.importers.writer import without_stale_hints
from rigcheck.inputs.archive import open_archive
from rigcheck.inputs.document import parse_document
from rigcheck.inputs.replacing import PLAN, refuse_other_kind
from rigcheck.inputs.sheet import read_sheets
from rigcheck.inputs.text import read_bytes
from rigcheck.plan.editing.relinking import link_to, relink
from rigcheck.plan.editing.values import fragment
from rigcheck.products.lookup import Catalog

Propose = Callable[[str, str, UnitSystem], tuple[str, list[str]]]
"""From a plan's text, path and units, to its text with hoists and an account of them."""


@dataclass(frozen=True, kw_only=True)
class Request:
    source: str
    output: str | None = None
    update: str | None = None
    products: Sequence[str] = ()
    columns: Sequence[str] = ()
    units: UnitSystem | None = None
    force: bool = False


def import_plan(request: Request, catalog: Catalog, propose: Propose | None = None) -> Summary:
    source = request.source
    target = request.output or request.update or os.path.splitext(source)[0] + ".yaml"
    is_drawing = _is_drawing(source)
    _check(request, target, is_drawing)
    choice = read_choice(request.products, catalog)
    plan = PlanFile(request.update) if request.update else None
    if plan:
        relink(plan.editor, target)
    if is_drawing:
        text, summary = from_mvr(source, catalog, choice, plan)
    else:
        text, summary = _from_sheets(request, target, catalog, choice, plan)
        text += record.foot(plan.record) if plan and plan.record else ""
    if propose:
        units = plan.units if plan else request.units or "metric"
        text, summary.proposals = propose(text, target, units)
        text = without_stale_hints(text)
    content = plan.editor.saved(text) if plan else text.encode()
    summary.plan, summary.updated = target, plan is not None
    # Read back first, so that a plan past the reader's limits replaces nothing.
    parse_document(content, target)
    summary.take_stock(plan.top if plan and not propose else fragment(text))
    refuse_other_kind(target, PLAN, request.force)
    write_whole(target, content)
    return summary


def _from_sheets(
    request: Request, target: str, catalog: Catalog, choice: ProductChoice, plan: PlanFile | None
) -> tuple[str, Summary]:
    source, columns = request.source, columns_asked(request.columns)
    units = plan.units if plan else request.units or "metric"
    if points := read_point_schedule(read_sheets(read_bytes(source), source), units, columns):
        return update_plan(points, source, plan) if plan else start_plan(points, source, units)
    schedule = ScheduleImport(source, link_to(source, target), catalog, choice)
    return schedule.update(plan, columns) if plan else schedule.start(units, columns)


def _is_drawing(source: str) -> bool:
    """By its name if that says so, and else by its content: XLSX is a zip archive too."""
    extension = os.path.splitext(source)[1].lower()
    if extension in (".mvr", ".gdtf"):
        return True
    if extension in (".xlsx", ".xlsm") or not (
        os.path.isfile(source) and zipfile.is_zipfile(source)
    ):
        return False
    with open_archive(source) as archive:
        return not (archive.find("[Content_Types].xml") or archive.find("mimetype"))


def _check(request: Request, target: str, is_drawing: bool) -> None:
    place = Location(target)
    if is_drawing and (request.columns or request.units):
        raise InputError.one("--column and --units are for schedules, and this is a drawing.")
    if request.update and request.units:
        raise InputError.one("--units is for a new plan.", hint="With --update, its `units` hold.")
    if _same_file(target, request.source):
        message = "The plan would replace the file that it is imported from."
        raise InputError.one(message, place, "Give -o another name.")
    if target.lower().endswith(".json"):
        raise InputError.one("An import writes YAML, not JSON.", place, "Give -o a .yaml name.")
    asked = request.force or (request.update and _same_file(target, request.update))
    if os.path.isfile(target) and not asked:
        hint = f"Use --update {target} to keep what you added to it, or --force to replace it."
        raise InputError.one("This file exists already.", place, hint)


def _same_file(one: str, other: str) -> bool:
    return os.path.exists(one) and os.path.exists(other) and os.path.samefile(one, other)
