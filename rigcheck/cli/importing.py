"""`rigcheck import`."""

from typing import Annotated

import typer

from rigcheck.cli.common import DbOption, JsonOption, print_json
from rigcheck.common.units import UnitSystem

app = typer.Typer()


@app.command("import")
def import_source(
    source: Annotated[
        str,
        typer.Argument(help="An MVR drawing, or a schedule as CSV, tab-separated text or XLSX."),
    ],
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="PLAN", help="The plan to write. Default: SOURCE as .yaml."
        ),
    ] = None,
    update: Annotated[
        str | None,
        typer.Option(metavar="PLAN", help="Bring this plan up to date, and keep what you added."),
    ] = None,
    product: Annotated[
        list[str] | None,
        typer.Option(
            metavar="[TRUSS=]PRODUCT",
            help="The product of each truss that has none, or of one truss. May be repeated.",
        ),
    ] = None,
    hoists: Annotated[
        str | None,
        typer.Option(
            metavar="WLL",
            help="Propose the fewest hoists of this WLL for each truss or frame with no support.",
        ),
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="MEANING=HEADING", help="A schedule's own heading, like weight=Load."),
    ] = None,
    units: Annotated[
        UnitSystem | None, typer.Option(help="The units of a schedule's bare figures.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a plan that exists.")] = False,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Start or update a plan from an MVR drawing or a schedule."""
    from dataclasses import asdict

    from rigcheck.common.terminal import print_lines
    from rigcheck.importers.job import Request, import_plan
    from rigcheck.importers.summary import summary_lines
    from rigcheck.store.catalog import StoredCatalog
    from rigcheck.store.database import open_database

    request = Request(
        source=source,
        output=output,
        update=update,
        products=product or (),
        columns=column or (),
        units=units,
        force=force,
    )
    with open_database(db) as database:
        catalog = StoredCatalog(database)

        def propose(text: str, path: str, bare: UnitSystem) -> tuple[str, list[str]]:
            from rigcheck.advice.fix.proposing import hoist_kg, propose_in_text

            return propose_in_text(text, path, catalog, hoist_kg(hoists or "", bare))

        summary = import_plan(request, catalog, None if hoists is None else propose)
    if as_json:
        print_json({"format": 1, **asdict(summary)})
    else:
        print_lines(summary_lines(summary))
