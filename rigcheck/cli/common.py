"""Options and output that every command shares."""

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rigcheck.common.terminal import print_lines

if TYPE_CHECKING:
    from rigcheck.store.catalog import StoredCatalog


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
ForOption = Annotated[
    str | None,
    typer.Option(
        "--for",
        metavar="READER",
        autocompletion=lambda: ["venue", "crew", "engineer"],
        help="A short report for the venue, crew or engineer. Default: the whole.",
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]
ReplaceOption = Annotated[
    bool, typer.Option("--force", help="Let the output replace a file of another kind.")
]


def option(flag: str, metavar: str, meaning: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=meaning)


def print_json(data: Any) -> None:
    sys.stdout.write(json.dumps(data, indent=2, allow_nan=False) + "\n")


def answer(as_json: bool, data: Callable[[], object], lines: Callable[[], list[str]]) -> None:
    if as_json:
        print_json(data())
    else:
        print_lines(lines())


@contextmanager
def open_catalog(db: str | None) -> Iterator["StoredCatalog"]:
    from rigcheck.store.catalog import StoredCatalog
    from rigcheck.store.database import open_database

    with open_database(db) as database:
        yield StoredCatalog(database)


def drop_output() -> None:
    """Python flushes once more as it exits, and would complain of the same pipe or disk."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
