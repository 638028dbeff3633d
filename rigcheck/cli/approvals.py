"""`approve`, `verify` and `approvals`."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rigcheck.cli.common import (
    DbOption,
    ForOption,
    JsonOption,
    ReplaceOption,
    answer,
    drop_output,
    option,
)
from rigcheck.cli.completion import complete_entry
from rigcheck.common.terminal import print_lines, wrap

if TYPE_CHECKING:
    from rigcheck.engine.results import Result
    from rigcheck.store.database import Database

app = typer.Typer()
records = typer.Typer(no_args_is_help=True, help="List, show, revoke and audit approvals.")
app.add_typer(records, name="approvals")

PlanArgument = Annotated[str, typer.Argument(metavar="FILE", help="The plan.")]
IdArgument = Annotated[str, typer.Argument(metavar="ID", help="The approval's number.")]
ByOption = Annotated[str, typer.Option("--by", metavar="NAME", help="Who signs.")]


@contextmanager
def _already(done: str | None) -> Iterator[None]:
    """Once a record is stored, a failure to show it must not read as a failure to store it."""
    try:
        yield
        sys.stdout.flush()
    except (Exception, KeyboardInterrupt) as error:
        if done is None:
            raise
        if isinstance(error, OSError):
            drop_output()
        cause = getattr(error, "strerror", None) or type(error).__name__
        print_lines(wrap(f"{done}, but the details could not be shown: {cause}."), sys.stderr)


def _check(file: str, database: "Database") -> "Result":
    from rigcheck.engine.evaluate import evaluate
    from rigcheck.plan.reader import read_plan
    from rigcheck.store.catalog import StoredCatalog

    return evaluate(read_plan(file, StoredCatalog(database)))


@app.command()
def approve(
    file: PlanArgument,
    by: ByOption,
    note: Annotated[str, option("--note", "TEXT", "A remark to store with it.")] = "",
    accept: Annotated[
        list[str] | None, option("--accept", "RULE", "Accept this rule's warnings. May repeat.")
    ] = None,
    reason: Annotated[
        list[str] | None, option("--reason", "TEXT", "Why: one for all, or one for each --accept.")
    ] = None,
    until: Annotated[str | None, option("--until", "DATE", "The last day it holds.")] = None,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Check a plan, and record who approved it.

    Nothing is stored if the plan fails (exit 1), is unverified (3), or has warnings that are not
    accepted (1). On a terminal, it asks about each.
    """
    from rigcheck.approval import dates, json_output, prompt, signing, text
    from rigcheck.store.database import open_database

    by = signing.required(by, "--by", "the name of the person who approves")
    accepted = signing.pair_reasons(accept or [], reason or [])
    can_ask = not as_json and prompt.can_ask()
    last_day = None if until is None else dates.read_expiry(until)
    with open_database(db) as database:
        result = _check(file, database)
        if result.passes and can_ask:
            accepted = prompt.ask_reasons(result, accepted)
        elif result.passes:
            signing.require_reasons(accepted)
        signature = signing.Signature(by=by, note=note, until=last_day, accepted=accepted)
        outcome = signing.approve(database, result, signature)
    with _already(f"Approval {outcome.approval.id} is stored" if outcome.approval else None):
        answer(
            as_json, lambda: json_output.outcome_json(outcome), lambda: text.outcome_lines(outcome)
        )
    raise typer.Exit(outcome.exit_code)


@app.command()
def verify(
    file: PlanArgument,
    approval: Annotated[
        str | None, option("--approval", "ID", "Hold it against this approval only.")
    ] = None,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Tell whether a plan is still what was approved.

    Exits 0 only if it has a standing approval and still passes. Else it exits 1, and says what
    changed.
    """
    from rigcheck.approval import json_output, register, text, verification
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        against = None if approval is None else register.get(database, approval)
        found = verification.verify(database, _check(file, database), against)
    answer(
        as_json,
        lambda: json_output.verification_json(found),
        lambda: text.verification_lines(found),
    )
    raise typer.Exit(0 if found.valid else 1)


@records.command("list")
def list_approvals(
    show: Annotated[str, option("--show", "TEXT", "Any part of the show's name.")] = "",
    venue: Annotated[str, option("--venue", "TEXT", "Any part of the venue's name.")] = "",
    by: Annotated[str, option("--by", "TEXT", "Any part of the signer's name.")] = "",
    product: Annotated[
        str,
        typer.Option(metavar="NAME", autocompletion=complete_entry, help="A catalog entry used."),
    ] = "",
    day: Annotated[str | None, option("--date", "DATE", "Approved on this day.")] = None,
    since: Annotated[str | None, option("--since", "DATE", "Approved then or later.")] = None,
    until: Annotated[str | None, option("--until", "DATE", "Approved then or earlier.")] = None,
    standing: Annotated[bool, typer.Option("--standing", help="Only those that stand.")] = False,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """List approvals, oldest first."""
    from rigcheck.approval import dates, json_output, register, replay, text
    from rigcheck.store.database import open_database

    days = dates.read_period(day, since, until)
    with open_database(db) as database:
        found = register.search(database, show=show, venue=venue, by=by, product=product, days=days)
        found = replay.checked_again(database, found, every=standing or as_json)
    found = [approval for approval in found if approval.status == "standing" or not standing]
    answer(as_json, lambda: json_output.list_json(found), lambda: text.table_lines(found))


@records.command("show")
def show_approval(
    number: IdArgument,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="PATH", help="A folder or .yaml file to write the plan to."
        ),
    ] = None,
    report: Annotated[
        Path | None,
        option("--report", "OUT", "Its report: .pdf, .html, .csv, .xlsx or .dxf."),
    ] = None,
    for_whom: ForOption = None,
    paper: Annotated[str | None, option("--paper", "SIZE", "a4 or letter.")] = None,
    as_json: JsonOption = False,
    force: ReplaceOption = False,
    db: DbOption = None,
) -> None:
    """Show an approval, and write its plan or its report again as approved."""
    from rigcheck.approval import json_output, register, replay, restore, text
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        again = replay.replay(database, register.get(database, number))
    written = restore.write_again(again, output, report, paper, force, for_whom)
    answer(
        as_json,
        lambda: json_output.detail_json(again, written),
        lambda: text.detail_lines(again, written),
    )


@records.command()
def revoke(
    number: IdArgument,
    by: ByOption,
    reason: Annotated[str, option("--reason", "TEXT", "Why it is revoked.")],
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Withdraw an approval. It stays on record."""
    from rigcheck.approval import json_output, register, replay, signing, text
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        revoked = signing.revoke(database, number, by=by, reason=reason)
        with _already(f"Approval {revoked.id} is revoked"):
            other = register.standing(database, revoked.fingerprint)
            if other and replay.checked_again(database, [other])[0].status != "standing":
                other = None
            answer(
                as_json,
                lambda: json_output.revoked_json(revoked, other),
                lambda: text.revoked_lines(revoked, other),
            )


@records.command("audit")
def audit_approvals(
    head: Annotated[
        str | None, option("--head", "HASH", "A head from an earlier audit, to find in the chain.")
    ] = None,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Look for records that were edited or deleted by hand. Exits 1 if there are any."""
    from rigcheck.approval import audit, json_output, text
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        found = audit.audit(database, head)
    answer(as_json, lambda: json_output.audit_json(found), lambda: text.audit_lines(found))
    raise typer.Exit(1 if found.faults else 0)
