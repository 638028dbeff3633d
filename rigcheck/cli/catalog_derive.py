"""`rigcheck catalog derive`."""

from typing import Annotated

import typer

from rigcheck.cli.catalog_common import ByOption, ReasonOption, changes_json, report_changes
from rigcheck.cli.common import DbOption, JsonOption, ReplaceOption, print_json

app = typer.Typer()


@app.command("derive")
def derive_product(
    file: Annotated[str, typer.Argument(help="The truss's tubes, pins and geometry, as YAML.")],
    add: Annotated[bool, typer.Option("--add", help="Store the product in the catalog.")] = False,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="OUT.yaml", help="Write it as a catalog file."),
    ] = None,
    by: ByOption = None,
    reason: ReasonOption = "",
    as_json: JsonOption = False,
    force: ReplaceOption = False,
    db: DbOption = None,
) -> None:
    """Work out a truss's resistances from its components."""
    from rigcheck.catalog.changes import add_entries
    from rigcheck.catalog.derive.reader import read_design
    from rigcheck.catalog.derive.saving import write_product
    from rigcheck.catalog.derive.show import derivation_json, derivation_lines
    from rigcheck.catalog.derive.working import derive
    from rigcheck.common.terminal import print_lines, say
    from rigcheck.store.database import open_database

    derivation = derive(read_design(file))
    data = derivation_json(derivation)
    if output:
        write_product(derivation.product, output, file, force)
    if not as_json:
        print_lines([*derivation_lines(derivation), ""])
        if output:
            say(f"Wrote {output}.")
        elif not add:
            say("Nothing was stored. Add --add to store it, or -o to write a catalog file.")
    if add:
        with open_database(db) as database:
            changes = add_entries(database, [derivation.product], by=by, reason=reason)
            if as_json:
                data |= changes_json(database, changes)
            else:
                report_changes(database, changes, as_json=False)
    if as_json:
        print_json(data)
