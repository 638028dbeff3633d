"""`rigcheck catalog add-table`."""

from typing import Annotated

import typer

from rigcheck.cli.catalog_common import ByOption, ReasonOption, changes_json, report_changes
from rigcheck.cli.common import DbOption, JsonOption, print_json

app = typer.Typer()


@app.command("add-table")
def add_table(
    name: Annotated[str, typer.Argument(help="What plans will call the product.")],
    table: Annotated[str, typer.Argument(help="The maker's load table, as CSV or XLSX.")],
    weight: Annotated[
        str, typer.Option(help='Self-weight, like "5 lb/ft". A bare number is in kg/m.')
    ],
    source: Annotated[str, typer.Option(help="Whose table it is, with its date or edition.")],
    stiffness: Annotated[
        str | None,
        typer.Option(help='EI or Iy, like "1470 kNm2" or "2100 cm4". Default: from deflections.'),
    ] = None,
    shape: Annotated[str | None, typer.Option(help="box, triangle, ladder or tube.")] = None,
    depth: Annotated[
        str | None, typer.Option(help='Between the axes of the chords, like "239 mm".')
    ] = None,
    width: Annotated[str | None, typer.Option(help="The same, across.")] = None,
    braced_faces: Annotated[
        int | None, typer.Option(help="How many faces of a box have diagonals: 2 or 4.")
    ] = None,
    bracing: Annotated[
        str | None, typer.Option(help='The spacing of bracing that the table assumes, like "1 m".')
    ] = None,
    basis: Annotated[
        str | None,
        typer.Option(help="allowable-load (the default), limit-state or permissible-stress."),
    ] = None,
    maker: Annotated[str, typer.Option(help="Who makes the product.")] = "",
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COLUMN=MEANING",
            help='Name a column by number or heading: "3=thirds each kg", "Price=ignore".',
        ),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook to read.")] = None,
    accept_line: Annotated[
        list[int] | None,
        typer.Option(metavar="LINE", help="A title or footnote that does not limit the loads."),
    ] = None,
    as_printed: Annotated[
        bool, typer.Option("--as-printed", help="Rely on loads that seem too high.")
    ] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show how the table is read, and store nothing.")
    ] = False,
    by: ByOption = None,
    reason: ReasonOption = "",
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Add a truss from its maker's load table."""
    from rigcheck.catalog.changes import add_entries
    from rigcheck.catalog.loadtable.options import TableOptions
    from rigcheck.catalog.loadtable.reader import read_table
    from rigcheck.catalog.loadtable.show import reading_json, reading_lines
    from rigcheck.common.terminal import print_lines
    from rigcheck.store.database import open_database

    options = TableOptions(
        name=name,
        weight=weight,
        source=source,
        maker=maker,
        stiffness=stiffness,
        shape=shape,
        depth=depth,
        width=width,
        braced_faces=braced_faces,
        bracing=bracing,
        basis=basis,
        sheet=sheet,
        columns=tuple(column or ()),
        accepted_lines=tuple(accept_line or ()),
        as_printed=as_printed,
    )
    reading = read_table(table, options)
    if not as_json:
        print_lines(reading_lines(reading) + (["Nothing was stored."] if dry_run else []))
    if dry_run:
        if as_json:
            print_json(reading_json(reading))
        return
    with open_database(db) as database:
        changes = add_entries(database, [reading.product], by=by, reason=reason)
        if as_json:
            print_json(reading_json(reading) | changes_json(database, changes))
        else:
            report_changes(database, changes, as_json=False)
