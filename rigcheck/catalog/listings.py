"""Lists, changes and histories of the catalog, as lines for a terminal."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from rigcheck.catalog.changes import Change
from rigcheck.catalog.differences import Difference, differences
from rigcheck.common.terminal import table, wrap
from rigcheck.common.words import count, listing
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Hardware, Hoist, Item
from rigcheck.products.kinds import kind_of
from rigcheck.products.truss import TrussProduct
from rigcheck.store.revisions import Revision

_MOST_CHANGES = 20
_MOST_DIFFERENCES = 12
_INDENT = "    "


def figure(value: float) -> str:
    return f"{value:.6g}"


def stamp(revision: Revision) -> str:
    when = revision.changed_at.astimezone().strftime("%Y-%m-%d %H:%M %z")
    return f"{when} by {revision.changed_by}"


def list_lines(entries: Sequence[Entry]) -> list[str]:
    """A table for each kind, and then the reasons of those that are retired."""
    lines: list[str] = []
    for kind, group in groupby(entries, kind_of):
        rows = [_row(entry) for entry in group]
        header = [kind.capitalize(), *list(rows[0])[1:]]
        right = [i for i, name in enumerate(header) if name in ("Rev", "kg", "kg/m")]
        lines += ["", *table(header, [list(row.values()) for row in rows], right)]
    retired = [f"{entry.name} is retired: {entry.retired}" for entry in entries if entry.retired]
    if retired:
        lines += ["", *(line for text in retired for line in wrap(text, "", _INDENT))]
    return lines[1:]


def _row(entry: Entry) -> dict[str, str]:
    row = {"Name": entry.name + " (retired)" * bool(entry.retired), "Rev": str(entry.revision)}
    if isinstance(entry, TrussProduct):
        shape = entry.description.partition(",")[0] or "Load table" * (entry.origin == "load-table")
        return row | {
            "kg/m": f"{entry.weight_kg_per_m:.1f}",
            "Type": shape,
            "Source": entry.citation,
        }
    if isinstance(entry, Item):
        row["kg"] = "unknown" if entry.weight_kg is None else figure(round(entry.weight_kg, 3))
    if isinstance(entry, Hoist):
        row["WLL, kg"] = ", ".join(f"{name} {figure(kg)}".strip() for name, kg in entry.wll_kg)
    elif isinstance(entry, Hardware):
        row["WLL, kg"] = figure(entry.wll_kg) if entry.wll_kg else "-"
    else:
        row["Maker"] = entry.maker
    return row | {"Source": entry.source}


def change_lines(changes: Sequence[Change], dry_run: bool = False) -> list[str]:
    """Each change, with those to entries that were there already first, and then the counts."""
    made = [change for change in changes if change.outcome != "unchanged"]
    made.sort(key=lambda change: change.previous is None)
    lines = []
    for change in made[:_MOST_CHANGES]:
        entry = change.entry
        what = f"{kind_of(entry)} {entry.name}, revision {entry.revision}"
        lines += wrap(f"{change.outcome.capitalize()} {what}.", "", _INDENT)
        lines += _difference_lines(change, _MOST_DIFFERENCES)
    if len(made) > _MOST_CHANGES:
        lines.append(f"... and {len(made) - _MOST_CHANGES} more; --json lists them all.")
    if len(changes) == 1 and not made:
        entry = changes[0].entry
        lines += wrap(f"{entry.name} is unchanged, at revision {entry.revision}.")
    elif len(changes) > 1:
        counts = Counter(change.outcome for change in changes)
        lines.append(", ".join(f"{number} {outcome}" for outcome, number in counts.items()) + ".")
    return lines + ["Nothing was stored: this was a dry run."] * dry_run


def change_notes(changes: Sequence[Change]) -> list[str]:
    """What whoever made the changes might not expect of them."""
    notes = []
    entries = [change.entry for change in changes if change.outcome in ("added", "changed")]
    if unknown := [e.name for e in entries if isinstance(e, Item) and e.weight_kg is None]:
        notes.append(
            f"The weight of {listing(unknown, 5)} is unknown. A plan that hangs an unknown weight "
            "is unverified."
        )
    if still := [entry.name for entry in entries if entry.retired]:
        notes.append(f"Still retired: {listing(still, 5)}. See `rigcheck catalog restore`.")
    if ours := [c.entry.name for c in changes if c.outcome == "changed" and c.was_shipped]:
        notes.append(
            f"This replaces what rigcheck ships for {listing(ours, 5)}, and an upgrade will leave "
            "your figures alone. `rigcheck catalog restore NAME --shipped` goes back."
        )
    notes += [
        f"In every plan, {name} now means {change.entry.name}, not the {name} that rigcheck ships."
        for change in changes
        for name in change.hides
    ]
    return notes


def history_lines(history: Sequence[Revision], verbose: bool = False) -> list[str]:
    current = history[-1].entry
    lines = wrap(f"{current.name}: {count(len(history), 'revision')}")
    previous = None
    for revision in history:
        change = Change(revision.entry, previous)
        head = f"{revision.entry.revision:<3} {change.outcome.capitalize()} {stamp(revision)}"
        lines += ["", *wrap(head, "", _INDENT)]
        if revision.reason and revision.reason != revision.entry.retired:
            lines += wrap(f"Reason: {revision.reason}", _INDENT)
        if previous is None:
            lines += wrap(f"Source: {revision.entry.source}", _INDENT)
        lines += _difference_lines(change, None if verbose else _MOST_DIFFERENCES)
        previous = revision.entry
    return lines


def _difference_lines(change: Change, most: int | None) -> list[str]:
    found = differences(change.previous, change.entry) if change.previous else []
    shown = found[:most]
    lines = [line for each in shown for line in wrap(_said(each), _INDENT, _INDENT + "  ")]
    if len(found) > len(shown):
        more = count(len(found) - len(shown), "more value")
        lines.append(f"{_INDENT}... and {more}: see `rigcheck catalog history --verbose`.")
    return lines


def _said(difference: Difference) -> str:
    key, before, after = difference
    if before is None:
        return f"{key}: {after}"
    return f"{key}: {before} -> {'(removed)' if after is None else after}"
