"""Builds the command line, runs it, and turns every way of stopping into an exit code."""

import importlib
import os
import sys
import traceback
from collections.abc import Sequence
from typing import Annotated, NoReturn

import typer

from rigcheck.cli.common import DbOption, drop_output, invocation, print_json
from rigcheck.cli.progress_line import progress_line
from rigcheck.common.cores import several_cores
from rigcheck.common.errors import InputError, Problem, problems_json
from rigcheck.common.garbage_collection import whole_process
from rigcheck.common.version import __version__

COMMANDS = {
    "plan": "plan",
    "headroom": "advise",
    "fix": "advise",
    "weigh": "weigh",
    "table": "table",
    "explain": "explain",
    "init": "start",
    "schema": "start",
    "import": "importing",
    "approve": "approvals",
    "verify": "approvals",
    "approvals": "approvals",
    "catalog": "catalog",
}
"""Each command's module in this package. A module's `app` holds its commands."""

COULD_NOT_RUN = 2
INTERRUPTED = 130


def _show_version(asked: bool) -> None:
    if asked:
        print(f"rigcheck {__version__}")
        raise typer.Exit


def _root(
    db: DbOption = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Check stage rigging: trusses, couplers, hoists, counterweights and tipping.

    Exit codes: 0 pass or warn, 1 fail, 2 bad input or could not run, 3 unverified.
    """


def build(command: str | None = None) -> typer.Typer:
    """The application. Naming a command leaves the modules of the others unloaded."""
    app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_root)
    modules = [COMMANDS[command]] if command in COMMANDS else COMMANDS.values()
    for module in dict.fromkeys(modules):
        app.add_typer(importlib.import_module(f"rigcheck.cli.{module}").app)
    return app


def run(args: Sequence[str]) -> int:
    """Run one command line, and return its exit code."""
    invocation.db, invocation.json = None, "--json" in args
    try:
        with progress_line():
            code = _dispatch(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        drop_output()
        return COULD_NOT_RUN
    return code


def _dispatch(args: Sequence[str]) -> int:
    try:
        build(args[0] if args else None)(list(args), prog_name="rigcheck")
    except SystemExit as stop:
        if isinstance(stop.__context__, BrokenPipeError):
            raise stop.__context__ from None  # typer would exit with 1, which means "fails"
        return stop.code if isinstance(stop.code, int) else COULD_NOT_RUN
    except InputError as error:
        _report(error.problems)
    except BrokenPipeError:
        raise
    except Exception as error:
        if os.environ.get("RIGCHECK_DEBUG"):
            traceback.print_exc()
        hint = "Nothing was checked. Set RIGCHECK_DEBUG=1 for details, and please report it."
        _report([Problem(f"Internal error: {type(error).__name__}: {error}", hint=hint)])
    return COULD_NOT_RUN


def _report(problems: Sequence[Problem]) -> None:
    if invocation.json:
        print_json(problems_json(problems))
    else:
        from rigcheck.common.terminal import print_problems

        print_problems(problems)


def main() -> NoReturn:
    # The matrices are small: more threads take longer to start and to wake than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with whole_process(), several_cores():
        sys.exit(run(sys.argv[1:]))
