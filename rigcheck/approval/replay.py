"""Checks an approved plan again, from its stored files and the revisions that it was signed on.

An upgrade voids an approval if it brings a finding that was not signed for, or if it corrects a
shipped figure that enters the rig's result.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rigcheck.approval import register
from rigcheck.approval.audit import stored_revision
from rigcheck.approval.corrections import (
    changed_figures,
    result_differences,
    tighter_limits,
    worse_findings,
)
from rigcheck.approval.record import Approval
from rigcheck.common.errors import InputError
from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.results import Result
from rigcheck.plan.comparing.canonical import canonical_form
from rigcheck.plan.comparing.changes import describe_changes
from rigcheck.plan.model import SourceFile
from rigcheck.plan.reader import read_plan_files
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Item, RiggingRules
from rigcheck.products.names import implied_keys, name_key
from rigcheck.products.truss import TrussProduct
from rigcheck.report.json_output import result_json
from rigcheck.store.database import Database

MOST_CHECKED_AGAIN = 25
"""In a list that can show the rest as unchecked, since each takes a whole check of its plan."""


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
    """The approval in the result says what today's rigcheck has against it.

    While it stands, the result is on the shipped revisions of today, as `verify`'s is.
    """
    files = _files(database, approval)
    stored = register.stored_json(database, approval.result_sha256)
    form = register.stored_json(database, approval.form_sha256)
    result = None
    if not (files and stored and form):
        differences = ["What was stored with it is damaged. Run `rigcheck approvals audit`."]
    else:
        try:
            result = _check(database, approval, files, upgraded=True)
        except InputError as error:
            differences = [f"It cannot be checked again: {problem}" for problem in error.problems]
            approval = replace(approval, corrections=tuple(differences))
        else:
            display = Display(result.plan.units)
            differences = describe_changes(form, canonical_form(result.plan), display)
            read_anew = [f"The plan is read differently: {text}." for text in differences]
            found = read_anew or corrections(database, approval, result)
            approval = replace(approval, corrections=tuple(found))
            if found and not read_anew and any(used.upgraded for used in approval.entries):
                result = _check(database, approval, files, upgraded=False)
            differences += result_differences(stored, result_json(result), display)
    return Replay(
        approval=approval, files=files, stored=stored, result=result, differences=tuple(differences)
    )


def corrections(database: Database, approval: Approval, today: Result) -> list[str]:
    """What voids an approval of this very plan, now that it is checked as `today`."""
    stored = register.stored_json(database, approval.result_sha256)
    if not stored:
        return []
    now, display = result_json(today), Display(today.plan.units)
    found = [*worse_findings(stored, now), *tighter_limits(stored, now)]
    upgraded = [used.name for used in approval.entries if used.upgraded]
    if found or not upgraded:
        return found
    changed, files = changed_figures(stored, now, display), _files(database, approval)
    if not (changed and files):
        return []
    # Today's formulas on the old revisions tell the catalog's part from the engine's.
    before = result_json(_check(database, approval, files, upgraded=False))
    by_catalog = changed.keys() & changed_figures(before, now, display).keys()
    cause = f"With the corrected {listing(upgraded)}"
    return [f"{cause}, {text}." for name, text in changed.items() if name in by_catalog]


def checked_again(
    database: Database, approvals: Sequence[Approval], *, every: bool = True
) -> list[Approval]:
    """`approvals`, with those from before an upgrade, or the newest of them, checked again."""
    known: dict[tuple[str, str], tuple[str, ...] | None] = {}
    checked = []
    for approval in reversed(approvals):
        if approval.is_unchecked:
            same = approval.form_sha256, approval.result_sha256
            if same not in known and (every or len(known) < MOST_CHECKED_AGAIN):
                known[same] = replay(database, approval).approval.corrections
            approval = replace(approval, corrections=known.get(same))
        checked.append(approval)
    return checked[::-1]


def _check(
    database: Database, approval: Approval, files: Sequence[SourceFile], *, upgraded: bool
) -> Result:
    from rigcheck.engine.evaluate import evaluate  # `approvals list` seldom has a use for numpy

    numbers = {
        used.entry_id: used.current_revision if upgraded and used.upgraded else used.revision
        for used in approval.entries
    }
    with database.engine.connect() as connection:
        entries = [stored_revision(connection, *place) for place in numbers.items()]
    return evaluate(read_plan_files(files, ApprovedCatalog(filter(None, entries))))


def _files(database: Database, approval: Approval) -> tuple[SourceFile, ...] | None:
    files = []
    for file in approval.files:
        content = register.content(database, file.sha256)
        if content is None:
            return None
        files.append(SourceFile(file.name, file.path, content))
    return tuple(files) or None
