"""`rigcheck weigh`."""

from typing import Annotated, Literal

import typer

from rigcheck.cli.common import DbOption, JsonOption, print_json

app = typer.Typer()


@app.command()
def weigh(
    file: Annotated[str, typer.Argument(metavar="PLAN", help="The plan, in YAML or JSON.")],
    readings: Annotated[
        str | None, typer.Argument(metavar="[READINGS]", help="Supports and loads, as CSV or XLSX.")
    ] = None,
    loads: Annotated[
        list[str] | None,
        typer.Option("--load", metavar="SUPPORT=LOAD", help="One reading. Can be repeated."),
    ] = None,
    at: Annotated[
        Literal["hook", "roof"],
        typer.Option(case_sensitive=False, help="At the roof, the cells include the hoist."),
    ] = "hook",
    tolerance: Annotated[
        str, typer.Option(metavar="PERCENT", help="How far a reading may be from the plan.")
    ] = "5%",
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook to read.")] = None,
    as_json: JsonOption = False,
    reports: Annotated[
        list[str] | None,
        typer.Option("--report", metavar="OUT", help="Write OUT.pdf or OUT.html. Can be repeated."),
    ] = None,
    paper: Annotated[
        str | None,
        typer.Option("--paper", metavar="SIZE", help="a4 or letter. Default: by the plan's units."),
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Let a report replace a file of another kind.")
    ] = False,
    db: DbOption = None,
) -> None:
    """Hold load cell readings against the plan.

    Exit codes: 0 they agree and the rig passes, 1 not, 2 bad input, 3 too few to tell.
    """
    from rigcheck.advice.weigh.output import weighing_blocks, weighing_json, weighing_lines
    from rigcheck.advice.weigh.weighing import EXIT_CODES
    from rigcheck.api import weigh_plan
    from rigcheck.approval.fingerprint import fingerprint
    from rigcheck.common.terminal import print_lines, say
    from rigcheck.report.write import check_report_path, write_paper

    for path in reports or ():
        check_report_path(path, force)
    weighing, stamp = weigh_plan(
        file,
        readings,
        db,
        loads=loads or (),
        tolerance=tolerance,
        at_roof=at == "roof",
        sheet=sheet,
    )
    if not as_json:
        print_lines(weighing_lines(weighing, stamp))
    for path in reports or ():
        write_paper(
            weighing.planned,
            path,
            "Load cell report",
            weighing_blocks(weighing, stamp),
            status=weighing.outcome.upper(),
            paper=paper,
            fingerprint=fingerprint(weighing.planned.plan),
        )
    if as_json:
        print_json(weighing_json(weighing, stamp))
    elif reports:
        say(f"Wrote {', '.join(reports)}.")
    raise typer.Exit(EXIT_CODES[weighing.outcome])
