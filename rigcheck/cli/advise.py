"""`rigcheck headroom` and `rigcheck fix`."""

from typing import Annotated

import typer

from rigcheck.cli.common import DbOption, JsonOption, ReplaceOption, print_json

app = typer.Typer()

PlanArgument = Annotated[str, typer.Argument(metavar="FILE", help="The plan, in YAML or JSON.")]


@app.command()
def headroom(
    file: PlanArgument,
    truss: Annotated[
        str | None,
        typer.Option("--truss", "--point", metavar="NAME", help="Only this truss or point."),
    ] = None,
    at: Annotated[
        str | None,
        typer.Option("--at", metavar="X", help="One place, as in a plan: 4, centre or 'node 7'."),
    ] = None,
    area: Annotated[
        str | None,
        typer.Option("--area", metavar="A", help="What the extra load shows to the wind."),
    ] = None,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Say how much more load fits, and what stops it."""
    from rigcheck.advice.headroom.output import headroom_json, headroom_lines
    from rigcheck.advice.headroom.request import work_out
    from rigcheck.api import check_plan
    from rigcheck.common.terminal import print_lines

    answer = work_out(check_plan(file, db), truss, at, area)
    if as_json:
        print_json(headroom_json(answer))
    else:
        print_lines(headroom_lines(answer))
    raise typer.Exit(answer.result.exit_code)


@app.command()
def fix(
    file: PlanArgument,
    out: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="OUT", help="Write the plan with the best fix."),
    ] = None,
    hoists: Annotated[
        str | None,
        typer.Option("--hoists", metavar="WLL", help="The size to propose where there are none."),
    ] = None,
    as_json: JsonOption = False,
    force: ReplaceOption = False,
    db: DbOption = None,
) -> None:
    """List the smallest changes that make a plan pass."""
    from rigcheck.advice.fix.output import advice_json, advice_lines
    from rigcheck.api import fix_plan
    from rigcheck.common.terminal import print_lines

    advice = fix_plan(file, db, out, force, hoists)
    written = None if advice.stuck else out
    if as_json:
        print_json(advice_json(advice, written))
    else:
        print_lines(advice_lines(advice, written))
    raise typer.Exit(advice.exit_code)
