"""The catalog as JSON: metric, with each figure's unit in its key. The keys are a contract."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from rigcheck.catalog.changes import Change
from rigcheck.catalog.differences import differences
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Hoist
from rigcheck.products.kinds import kind_of
from rigcheck.products.truss import TrussProduct
from rigcheck.store.files.writer import entry_data
from rigcheck.store.revisions import Revision

FORMAT = 1

_SUMMARY = ("revision", "maker", "description", "source", "retired")
_FIGURES = ("weight_kg", "weight_kg_per_m", "origin")


def summary_json(entry: Entry) -> dict[str, Any]:
    data = {key: getattr(entry, key) for key in (*_SUMMARY, *_FIGURES) if hasattr(entry, key)}
    if isinstance(entry, TrussProduct):
        data["citation"] = entry.citation
    return {"name": entry.name, "kind": kind_of(entry), **data}


def entry_json(revision: Revision) -> dict[str, Any]:
    entry = revision.entry
    data: dict[str, Any] = summary_json(entry) | _stamp(revision) | asdict(entry)
    del data["shipped_pin"]
    data["derived"] = dict(entry.derived)
    if isinstance(entry, Hoist):
        data["wll_kg"] = dict(entry.wll_kg)
    if isinstance(entry, TrussProduct):
        data["strength"] = {"type": entry_data(entry)["strength"]["type"]} | data["strength"]
        if entry.nodes:
            data["nodes"]["exact"] = [{"piece_m": m, "at_m": at} for m, at in entry.nodes.exact]
    return {"format": FORMAT, **data}


def history_json(history: Sequence[Revision]) -> dict[str, Any]:
    earlier = [None, *(revision.entry for revision in history)]
    revisions = [
        change_json(Change(revision.entry, previous)) | _stamp(revision)
        for revision, previous in zip(history, earlier, strict=False)
    ]
    return {"format": FORMAT, "name": history[-1].entry.name, "revisions": revisions}


def change_json(change: Change) -> dict[str, Any]:
    entry, previous = change.entry, change.previous
    changed = differences(previous, entry) if previous and change.outcome != "unchanged" else []
    return summary_json(entry) | {
        "outcome": change.outcome,
        "differences": [difference._asdict() for difference in changed],
    }


def _stamp(revision: Revision) -> dict[str, Any]:
    return {
        "at": revision.changed_at.isoformat(timespec="seconds"),
        "by": revision.changed_by,
        "reason": revision.reason,
        "shipped": revision.shipped,
    }
