"""Options and output that every command shares."""

import json
import os
import sys
from dataclasses import dataclass
from typing import Annotated, Any

import typer


@dataclass
class Invocation:
    """What was asked for on this command line, for code that runs outside the command."""

    db: str | None = None
    json: bool = False


invocation = Invocation()


def _choose_db(value: str | None) -> str | None:
    """`--db` may stand before the command or after it."""
    invocation.db = value or invocation.db
    return invocation.db


DbOption = Annotated[
    str | None,
    typer.Option(
        "--db",
        metavar="PATH_OR_URL",
        callback=_choose_db,
        help="The database. Default: RIGCHECK_DB, else a file in your data folder.",
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]
ReplaceOption = Annotated[
    bool, typer.Option("--force", help="Let the output replace a file of another kind.")
]


def print_json(data: Any) -> None:
    sys.stdout.write(json.dumps(data, indent=2, allow_nan=False) + "\n")


def drop_output() -> None:
    """Python flushes once more as it exits, and would complain of the same pipe or disk."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
