"""Joins the catalog, the plan reader, the engine and the reports."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from rigcheck.engine.evaluate import Memo, evaluate
from rigcheck.engine.results import Result
from rigcheck.plan.reader import read_plan
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database

if TYPE_CHECKING:
    from rigcheck.advice.fix.fixes import Advice
    from rigcheck.advice.weigh.weighing import Weighing
    from rigcheck.report.inputs import ApprovalStamp, Reader

PlanSource = str | os.PathLike[str] | Mapping[str, Any]
DatabaseSource = str | os.PathLike[str] | None


def check_plan(
    source: PlanSource,
    db: DatabaseSource = None,
    *,
    lose_support: bool = False,
    memo: Memo | None = None,
) -> Result:
    with open_database(db) as database:
        plan = read_plan(source, StoredCatalog(database))
    result = evaluate(plan, lose_support=lose_support, memo=memo)
    if result.verdict != "fail":
        return result
    from rigcheck.advice.fix.hints import with_hints

    return with_hints(result)


def fix_plan(
    source: PlanSource,
    db: DatabaseSource = None,
    out: str | None = None,
    force: bool = False,
    hoists: str | None = None,
) -> "Advice":
    """With `out`, the best fix is written there; a plan that passes is written as it is."""
    from rigcheck.advice.fix.fixes import Fix, advise
    from rigcheck.advice.fix.proposing import hoist_kg
    from rigcheck.advice.fix.saving import refuse_inputs, save
    from rigcheck.inputs.replacing import PLAN, refuse_other_kind
    from rigcheck.store.address import address_of

    with open_database(db) as database:
        catalog = StoredCatalog(database)
        plan = read_plan(source, catalog)
        if out is not None:
            refuse_inputs(plan, out, address_of(db).path)
            refuse_other_kind(out, PLAN, force)
        advice = advise(plan, catalog, None if hoists is None else hoist_kg(hoists, plan.units))
        if out is not None and not advice.stuck:
            save(plan, advice.fixes[0] if advice.fixes else Fix((), advice.result), out, catalog)
    return advice


def weigh_plan(
    source: PlanSource,
    readings: str | None,
    db: DatabaseSource = None,
    *,
    loads: Sequence[str] = (),
    tolerance: str = "5%",
    at_roof: bool = False,
    sheet: str | None = None,
) -> "tuple[Weighing, ApprovalStamp | None]":
    """The plan against its load cells, and its approval if one stands."""
    from rigcheck.advice.weigh.readings import read_readings
    from rigcheck.advice.weigh.weighing import read_tolerance, weigh
    from rigcheck.approval.standing import stamp_for

    share = read_tolerance(tolerance)
    with open_database(db) as database:
        plan = read_plan(source, StoredCatalog(database))
        result = evaluate(plan)
        stamp = stamp_for(database, plan, result)
    names = [support.name for support in result.supports]
    read = read_readings(readings, loads, names, plan.units, sheet)
    return weigh(result, read, share, at_roof), stamp


def write_reports(
    result: Result,
    paths: Sequence[str],
    db: DatabaseSource = None,
    paper: str | None = None,
    reader: "Reader | None" = None,
) -> None:
    """Each report carries the plan's fingerprint, its headroom, and its approval if one stands."""
    from rigcheck.advice.headroom.for_reports import report_profiles
    from rigcheck.approval.fingerprint import fingerprint
    from rigcheck.approval.standing import stamp_for
    from rigcheck.report.write import draws_headroom, write_report

    with open_database(db) as database:
        stamp = stamp_for(database, result.plan, result)
    drawn = any(draws_headroom(path, reader) for path in paths)
    profiles, notes = report_profiles(result) if drawn else ([], ())
    noted, mark = replace(result, notes=result.notes + notes), fingerprint(result.plan)
    for path in paths:
        write_report(
            noted,
            path,
            paper=paper,
            fingerprint=mark,
            approval=stamp,
            headroom=profiles,
            reader=reader,
        )
