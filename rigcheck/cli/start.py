"""`init` and `schema`."""

import os
import shlex
import sys
from typing import Annotated

import typer

from rigcheck.cli.common import DbOption, print_json
from rigcheck.common.errors import InputError, Location

app = typer.Typer()


@app.command()
def init(
    file: Annotated[
        str, typer.Argument(metavar="[FILE]", help="The plan to write; - prints it.")
    ] = "show.yaml",
    imperial: Annotated[bool, typer.Option("--imperial", help="Use feet and pounds.")] = False,
    db: DbOption = None,
) -> None:
    """Write a short plan to start from. It never replaces a file."""
    from rigcheck.common.paths import write_whole
    from rigcheck.common.terminal import plain, print_lines
    from rigcheck.plan.starter import STARTERS

    text = STARTERS["imperial" if imperial else "metric"]
    if file == "-" or _is_standard_output(file):
        sys.stdout.write(text)
        return
    if os.path.lexists(file):
        hint = "Give the new plan another name: `rigcheck init other.yaml`."
        raise InputError.one("This exists already, and is left as it is.", Location(file), hint)
    write_whole(file, text.encode())
    command = f"rigcheck plan {file if os.name == 'nt' else shlex.quote(file)}"
    print_lines(map(plain, [f"Wrote {file}. Put in your own rig, then check it:", f"  {command}"]))


def _is_standard_output(file: str) -> bool:
    """In `rigcheck init > show.yaml`, the shell has already made the file."""
    try:
        return os.path.samestat(os.stat(file), os.fstat(sys.stdout.fileno()))
    except (OSError, ValueError):
        return False


@app.command()
def schema(db: DbOption = None) -> None:
    """Print the JSON Schema of a plan, for editors."""
    from rigcheck.plan.schema import plan_schema
    from rigcheck.store.catalog import StoredCatalog
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        print_json(plan_schema(StoredCatalog(database).names(("truss",))))
