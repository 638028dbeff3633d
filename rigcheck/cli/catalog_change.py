"""`rigcheck catalog add`, `import`, `retire` and `restore`."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from rigcheck.cli.catalog_common import ByOption, ReasonOption, report_changes
from rigcheck.cli.common import DbOption, JsonOption
from rigcheck.cli.completion import complete_entry

if TYPE_CHECKING:
    from rigcheck.catalog.import_batch import ImportOptions

app = typer.Typer()


class Units(StrEnum):
    metric = "metric"
    imperial = "imperial"


ForceOption = Annotated[
    bool,
    typer.Option("--force", help="Store a truss though it allows more than its printed table."),
]
DryRunOption = Annotated[
    bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")
]


@app.command("add")
def add(
    files: Annotated[list[str], typer.Argument(help="Catalog files in YAML.")],
    force: ForceOption = False,
    dry_run: DryRunOption = False,
    by: ByOption = None,
    reason: ReasonOption = "",
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Add or change trusses, hoists, hardware and fixtures, from YAML."""
    from rigcheck.catalog.import_batch import ImportOptions

    _take(files, ImportOptions(force=force, dry_run=dry_run, by=by, reason=reason), as_json, db)


@app.command("import")
def import_files(
    files: Annotated[
        list[str],
        typer.Argument(help="Files or folders; - is standard input."),
    ],
    source: Annotated[
        str, typer.Option(help="Where a list's weights are from. Default: the file's name.")
    ] = "",
    maker: Annotated[str, typer.Option(help="The maker, where a file gives none.")] = "",
    units: Annotated[
        Units | None,
        typer.Option(case_sensitive=False, help="Of weights with no unit in a list: kg or lb."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook to read.")] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="HEADING=extra|none",
            help="Add a list's column to each weight, or pass over it. Repeat it for more.",
        ),
    ] = None,
    skip_conflicts: Annotated[
        bool,
        typer.Option("--skip-conflicts", help="Store the rest, and list the items that conflict."),
    ] = False,
    force: ForceOption = False,
    dry_run: DryRunOption = False,
    by: ByOption = None,
    reason: ReasonOption = "",
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Import an export, a CSV or XLSX list of gear, GDTF or Open Fixture Library JSON."""
    from rigcheck.catalog.import_batch import ImportOptions

    options = ImportOptions(
        source=source,
        maker=maker,
        units=None if units is None else "imperial" if units is Units.imperial else "metric",
        sheet=sheet,
        skip_conflicts=skip_conflicts,
        columns=tuple(column or ()),
        force=force,
        dry_run=dry_run,
        by=by,
        reason=reason,
    )
    _take(files, options, as_json, db)


def _take(files: list[str], options: "ImportOptions", as_json: bool, db: str | None) -> None:
    from rigcheck.catalog.importing import read_files, store_batch
    from rigcheck.store.database import open_database

    batch = read_files(files, options)
    with open_database(db) as database:
        changes = store_batch(database, batch, options)
        report_changes(database, changes, as_json, batch.notes, options.dry_run, batch.skipped)


@app.command("retire")
def retire(
    name: Annotated[str, typer.Argument(help="The entry.", autocompletion=complete_entry)],
    reason: Annotated[str, typer.Option(help="Why. A plan that uses it fails, and says this.")],
    by: ByOption = None,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Take an entry out of use."""
    from rigcheck.catalog import changes
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        report_changes(database, [changes.retire(database, name, reason, by=by)], as_json)


@app.command("restore")
def restore(
    name: Annotated[str, typer.Argument(help="The entry.")],
    revision: Annotated[
        int | None, typer.Option(metavar="N", help="Go back to the figures of this revision.")
    ] = None,
    shipped: Annotated[
        bool, typer.Option("--shipped", help="Go back to the figures that rigcheck ships.")
    ] = False,
    by: ByOption = None,
    reason: ReasonOption = "",
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Put a retired entry back in use, or undo a change, as a new revision."""
    from rigcheck.catalog import changes
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        change = changes.restore(
            database, name, revision=revision, shipped=shipped, by=by, reason=reason
        )
        report_changes(database, [change], as_json)
