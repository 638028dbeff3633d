"""Checks an approved plan again, from its stored files and the revisions that it was signed on."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from rigcheck.approval import register
from rigcheck.approval.audit import stored_revision
from rigcheck.approval.canonical import canonical_form
from rigcheck.approval.changes import describe_changes, describe_loads
from rigcheck.approval.record import Approval
from rigcheck.approval.verification import stored_json, support_loads
from rigcheck.errors import InputError
from rigcheck.plan.model import SourceFile
from rigcheck.plan.reader import read_plan_files
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Item, RiggingRules
from rigcheck.products.names import implied_keys, name_key
from rigcheck.products.truss import TrussProduct
from rigcheck.report.json_output import result_json
from rigcheck.results import Result
from rigcheck.store.database import Database
from rigcheck.units import Display, fixed

SAME_UTILISATION = 5e-4
"""Half of the tenth of a percent in which a difference is told."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Replay:
    """`files` and `stored` are None if damaged, and `result` if the plan cannot be checked."""

    approval: Approval
    files: tuple[SourceFile, ...] | None
    stored: Any
    result: Result | None
    differences: tuple[str, ...]


class ApprovedCatalog:
    """Meets `products.lookup.Catalog` with a few revisions, under the names they had then."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = list(entries)
        implied = {key: e for e in self._entries for key in implied_keys(e.name, e.maker)}
        stated = {name_key(name): e for e in self._entries for name in (*e.aliases, e.name)}
        self._by_key = implied | stated

    def truss(self, name: str) -> TrussProduct | None:
        entry = self._by_key.get(name_key(name))
        return entry if isinstance(entry, TrussProduct) else None

    def item(self, name: str) -> Item | None:
        entry = self._by_key.get(name_key(name))
        return entry if isinstance(entry, Item) else None

    def rules(self) -> RiggingRules:
        for entry in self._entries:
            if isinstance(entry, RiggingRules):
                return entry
        raise InputError.one("The rigging rules that it was approved on are gone.")

    def trusses(self) -> Sequence[TrussProduct]:
        return [entry for entry in self._entries if isinstance(entry, TrussProduct)]

    def suggest_trusses(self, name: str) -> Sequence[str]:
        return ()

    def suggest_items(self, name: str) -> Sequence[str]:
        return ()


def replay(database: Database, approval: Approval) -> Replay:
    from rigcheck.engine.evaluate import evaluate  # `approvals list` has no use for numpy

    files, stored = _files(database, approval), stored_json(database, approval.result_sha256)
    form = stored_json(database, approval.form_sha256)
    result = None
    if not (files and stored and form):
        differences = ["What was stored with it is damaged. Run `rigcheck approvals audit`."]
    else:
        try:
            result = evaluate(read_plan_files(files, _catalog(database, approval)))
        except InputError as error:
            differences = [f"It cannot be checked again: {problem}" for problem in error.problems]
        else:
            display = Display(result.plan.units)
            differences = describe_changes(form, canonical_form(result.plan), display)
            differences += result_differences(stored, result_json(result), display)
    return Replay(
        approval=approval, files=files, stored=stored, result=result, differences=tuple(differences)
    )


def result_differences(old: Any, new: Any, display: Display) -> Iterator[str]:
    """How two results in JSON differ in substance. A reworded finding is the same finding."""
    if old["verdict"] != new["verdict"]:
        yield f"The verdict was {old['verdict']}, and is now {new['verdict']}"
    before, after = _findings(old), _findings(new)
    yield from (f"New finding: {finding}" for finding in after - before)
    yield from (f"No longer found: {finding}" for finding in before - after)
    loads = describe_loads(support_loads(old), support_loads(new), display)
    yield from (load.message for load in loads)
    was, now = _utilisations(old), _utilisations(new)
    for name in (name for name in was if name in now):
        if not math.isclose(was[name], now[name], abs_tol=SAME_UTILISATION):
            first, second = (fixed(100 * side[name], 1) for side in (was, now))
            yield f"{name} goes from {first}% to {second}%"


def _findings(result: Any) -> Counter[str]:
    found = (check for check in result["checks"] if check["status"] != "pass")
    return Counter(f"{check['rule']} on {check['subject']} ({check['status']})" for check in found)


def _utilisations(result: Any) -> dict[str, float]:
    highest: dict[str, float] = {}
    for check in result["checks"]:
        if check.get("utilisation") is not None:
            name = f"{check['rule']} on {check['subject']}"
            highest[name] = max(check["utilisation"], highest.get(name, 0.0))
    return highest


def _files(database: Database, approval: Approval) -> tuple[SourceFile, ...] | None:
    files = []
    for file in approval.files:
        content = register.content(database, file.sha256)
        if content is None:
            return None
        files.append(SourceFile(file.name, file.path, content))
    return tuple(files) or None


def _catalog(database: Database, approval: Approval) -> ApprovedCatalog:
    with database.engine.connect() as connection:
        entries = [stored_revision(connection, e.entry_id, e.revision) for e in approval.entries]
    return ApprovedCatalog(filter(None, entries))
