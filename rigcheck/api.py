"""Joins the catalog, the plan reader and the engine."""

import os
from collections.abc import Mapping
from typing import Any

from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.model import Plan
from rigcheck.plan.reader import read_plan
from rigcheck.results import Result
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database

PlanSource = str | os.PathLike[str] | Mapping[str, Any]
DatabaseSource = str | os.PathLike[str] | None


def load_plan(source: PlanSource, db: DatabaseSource = None) -> Plan:
    with open_database(db) as database:
        return read_plan(source, StoredCatalog(database))


def check_plan(
    source: PlanSource, db: DatabaseSource = None, *, lose_support: bool = False
) -> Result:
    return evaluate(load_plan(source, db), lose_support=lose_support)
