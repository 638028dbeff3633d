"""Options and output that the commands which change the catalog share."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rigcheck.cli.common import print_json

if TYPE_CHECKING:
    from rigcheck.approval.record import Approval
    from rigcheck.catalog.changes import Change
    from rigcheck.catalog.import_batch import Skipped
    from rigcheck.store.database import Database

ByOption = Annotated[
    str | None,
    typer.Option("--by", metavar="NAME", help="Who makes the change. Default: your user name."),
]
ReasonOption = Annotated[str, typer.Option("--reason", help="Why, for the entry's history.")]


def changes_json(
    database: "Database", changes: Sequence["Change"], notes: Sequence[str] = ()
) -> dict[str, Any]:
    from rigcheck.approval.json_output import approval_json
    from rigcheck.catalog.json_output import FORMAT, change_json
    from rigcheck.catalog.listings import change_notes

    return {
        "format": FORMAT,
        "changes": [change_json(change) for change in changes],
        "notes": [*change_notes(changes), *notes],
        "approvals": [approval_json(approval) for approval in _voided(database, changes)],
    }


def report_changes(
    database: "Database",
    changes: Sequence["Change"],
    as_json: bool,
    notes: Sequence[str] = (),
    dry_run: bool = False,
    skipped: Sequence["Skipped"] = (),
) -> None:
    """Print what changed, and the approvals that no longer stand because of it."""
    from rigcheck.catalog.listings import change_lines, change_notes
    from rigcheck.common.terminal import print_lines, wrap
    from rigcheck.common.words import count

    notes = [*notes, *map(str, skipped)]
    if as_json:
        left_out = [
            {"name": name, "reason": reason, "files": [place for place, _ in copies]}
            for name, reason, copies in skipped
        ]
        more = {"dry_run": dry_run, "skipped": left_out}
        print_json(changes_json(database, changes, notes) | more)
        return
    lines = change_lines(changes, dry_run)
    lines += [line for note in (*change_notes(changes), *notes) for line in wrap(note)]
    if voided := _voided(database, changes):
        lines += [
            "",
            f"This {'would void' if dry_run else 'voids'} {count(len(voided), 'approval')}:",
        ]
        lines += [line for approval in voided for line in wrap(approval.label, "  ", "    ")]
        lines.append("Check and approve each of these plans again.")
    print_lines(lines)


def _voided(database: "Database", changes: Sequence["Change"]) -> list["Approval"]:
    """The approvals in force that rest on a revision which the changes replace."""
    from rigcheck.approval.standing import approvals_using
    from rigcheck.products.names import name_key
    from rigcheck.products.pins import pin_of

    found = {}
    for change in changes:
        if change.previous and change.outcome != "unchanged":
            key, last = name_key(change.previous.name), change.previous.revision
            first = pin_of(change.previous).revision  # upgrades since then have voided nothing
            for approval in approvals_using(database, change.previous.name):
                used = (e.revision for e in approval.entries if name_key(e.name) == key)
                if any(first <= revision <= last for revision in used):
                    found[approval.id] = approval
    return [found[number] for number in sorted(found)]
