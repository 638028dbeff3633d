"""`rigcheck table`."""

from typing import Annotated

import typer

from rigcheck.cli.common import DbOption, JsonOption, answer, open_catalog, option
from rigcheck.cli.completion import complete_product

app = typer.Typer()


@app.command()
def table(
    product: Annotated[
        str,
        typer.Argument(metavar="PRODUCT", help="A truss product.", autocompletion=complete_product),
    ],
    cantilever: Annotated[bool, typer.Option("--cantilever", help="Fixed at one end.")] = False,
    patterns: Annotated[
        list[str] | None,
        option("--pattern", "P", "udl, centre, thirds, quarters, fifths or end. Default: all."),
    ] = None,
    spans: Annotated[
        str | None, option("--spans", "2,3", "The spans or arms, with commas between.")
    ] = None,
    bracing: Annotated[
        str | None, option("--bracing", "A", "The spacing of a ladder's sideways restraints.")
    ] = None,
    no_couplers: Annotated[bool, typer.Option("--no-couplers", help="One piece.")] = False,
    deflection_limit: Annotated[
        str | None, option("--deflection-limit", "N", "Also keep sag within L/N.")
    ] = None,
    code: Annotated[str, option("--code", "C", "eurocode, en13814, bs or ansi.")] = "eurocode",
    units: Annotated[
        str, option("--units", "U", "metric or imperial, for bare numbers and the table.")
    ] = "metric",
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Work out a product's allowable loads, with the same rules as a plan."""
    from rigcheck.catalog.tables.output import table_json, table_lines
    from rigcheck.catalog.tables.request import Options, work_out

    options = Options(
        product=product,
        cantilever=cantilever,
        patterns=patterns or (),
        spans=spans,
        bracing=bracing,
        couplers=not no_couplers,
        deflection_limit=deflection_limit,
        code=code,
        units=units,
    )
    with open_catalog(db) as catalog:
        found = work_out(options, catalog)
    answer(as_json, lambda: table_json(found), lambda: table_lines(found))
