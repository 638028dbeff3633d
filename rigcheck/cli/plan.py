"""`rigcheck plan`."""

from typing import TYPE_CHECKING, Annotated

import typer

from rigcheck.cli.common import DbOption, ForOption, JsonOption, ReplaceOption, print_json

if TYPE_CHECKING:
    from rigcheck.engine.results import Result

app = typer.Typer()


@app.command()
def plan(
    file: Annotated[str, typer.Argument(metavar="FILE", help="The plan, in YAML or JSON.")],
    as_json: JsonOption = False,
    reports: Annotated[
        list[str] | None,
        typer.Option(
            "--report", metavar="OUT", help="Write a .pdf, .html, .csv, .xlsx or .dxf. May repeat."
        ),
    ] = None,
    for_whom: ForOption = None,
    paper: Annotated[
        str | None,
        typer.Option("--paper", metavar="SIZE", help="a4 or letter. Default: by the plan's units."),
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="List every check, with its working.")
    ] = False,
    lose_support: Annotated[
        bool, typer.Option("--lose-support", help="Also take each hoist away in turn.")
    ] = False,
    watching: Annotated[bool, typer.Option("--watch", help="Check again on each save.")] = False,
    force: ReplaceOption = False,
    db: DbOption = None,
) -> None:
    """Check a plan."""
    from rigcheck.api import check_plan, write_reports
    from rigcheck.engine.evaluate import Memo

    memo, reader = Memo(), None
    if reports or for_whom is not None:
        from rigcheck.report.write import check_report_path, reader_of

        reader = reader_of(for_whom, reports or ())
        for path in reports or ():
            check_report_path(path, force)

    def check() -> "Result":
        return check_plan(file, db, lose_support=lose_support, memo=memo)

    def show(result: "Result") -> None:
        # JSON comes last, so that a report that fails leaves one document: the error.
        if not as_json:
            _print_text(result, verbose)
        if reports:
            write_reports(result, reports, db, paper, reader)
        if as_json:
            from rigcheck.report.json_output import result_json

            print_json(result_json(result))
        elif reports:
            from rigcheck.common.terminal import say

            say(f"Wrote {', '.join(reports)}.")

    if watching:
        from rigcheck.cli.watch import watch

        watch(file, check, show, as_json)
    else:
        result = check()
        show(result)
        raise typer.Exit(result.exit_code)


def _print_text(result: "Result", verbose: bool) -> None:
    from rigcheck.common.terminal import print_lines
    from rigcheck.report.text import render_text

    print_lines(render_text(result, verbose))
