"""`init` and `schema`."""

import os
import shlex
import sys
from pathlib import Path
from typing import Annotated

import typer

from rigcheck.cli.common import DbOption, print_json
from rigcheck.cli.completion import complete_example
from rigcheck.common.errors import InputError, Location

app = typer.Typer()

_TAKEN = "This exists already, and is left as it is."


@app.command()
def init(
    file: Annotated[
        str, typer.Argument(metavar="[FILE]", help="The plan to write; - prints it.")
    ] = "show.yaml",
    imperial: Annotated[bool, typer.Option("--imperial", help="Use feet and pounds.")] = False,
    example: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="NAME",
            autocompletion=complete_example,
            help="Start from this example plan, such as box-grid, totem or goalpost.",
        ),
    ] = None,
    db: DbOption = None,
) -> None:
    """Write a short plan to start from. It never replaces a file."""
    from rigcheck.common.paths import write_whole
    from rigcheck.common.terminal import plain, print_lines, wrap
    from rigcheck.common.words import listing

    text, schedules = _starting_point(example, imperial)
    if file == "-" or _is_standard_output(file):
        sys.stdout.write(text)
        if schedules:
            note = f"It reads {listing(schedules)}. Name a file for the plan, to get that too."
            print_lines(wrap(note), sys.stderr)
        return
    beside = {Path(file).parent / name: content for name, content in schedules.items()}
    new = {p: data for p, data in beside.items() if not (p.is_file() and p.read_bytes() == data)}
    if os.path.lexists(file) or Path(file) in beside:
        hint = "Give the new plan another name: `rigcheck init other.yaml`."
        raise InputError.one(_TAKEN, Location(file), hint)
    if taken := next(filter(os.path.lexists, new), None):
        hint = "The example has a schedule of that name. Start it in another folder."
        raise InputError.one(_TAKEN, Location(str(taken)), hint)
    write_whole(file, text.encode())
    for path, content in new.items():
        write_whole(path, content)
    written = listing([file, *map(str, new)])
    command = f"rigcheck plan {file if os.name == 'nt' else shlex.quote(file)}"
    print_lines(
        map(plain, [f"Wrote {written}. Put in your own rig, then check it:", f"  {command}"])
    )


def _starting_point(example: str | None, imperial: bool) -> tuple[str, dict[str, bytes]]:
    """A plan's text, and the schedules that it reads."""
    from rigcheck.plan.examples import find_example, schedules_of
    from rigcheck.plan.starter import STARTERS

    if example is None:
        return STARTERS["imperial" if imperial else "metric"], {}
    path = find_example(example)
    text = path.read_text("utf-8")
    if imperial and "units: imperial" not in text:
        hint = "Leave out --imperial. Any figure in the plan may carry its own unit, such as ft."
        raise InputError.one(f"The example {path.stem} is in metres and kilograms.", hint=hint)
    return text, schedules_of(path)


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
