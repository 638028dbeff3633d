"""Joins the catalog, the plan reader, the engine and the reports."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from rigcheck.engine.evaluate import Memo, evaluate
from rigcheck.plan.reader import read_plan
from rigcheck.results import Result
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database

PlanSource = str | os.PathLike[str] | Mapping[str, Any]
DatabaseSource = str | os.PathLike[str] | None


def check_plan(
    source: PlanSource,
    db: DatabaseSource = None,
    *,
    lose_support: bool = False,
    progress: Callable[[int, int], None] | None = None,
    memo: Memo | None = None,
) -> Result:
    with open_database(db) as database:
        plan = read_plan(source, StoredCatalog(database))
    return evaluate(plan, lose_support=lose_support, progress=progress, memo=memo)


def write_reports(
    result: Result, paths: Sequence[str], db: DatabaseSource = None, paper: str | None = None
) -> None:
    """Each report carries the plan's fingerprint, and its approval if one stands."""
    from rigcheck.approval.fingerprint import fingerprint
    from rigcheck.approval.standing import stamp_for
    from rigcheck.report.write import write_report

    with open_database(db) as database:
        stamp = stamp_for(database, result.plan, result)
    for path in paths:
        write_report(
            result, path, paper=paper, fingerprint=fingerprint(result.plan), approval=stamp
        )
