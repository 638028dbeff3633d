"""`rigcheck explain`."""

from typing import Annotated

import typer

from rigcheck.cli.common import DbOption

app = typer.Typer()


@app.command()
def explain(
    rule: Annotated[
        str | None, typer.Argument(metavar="[RULE]", help="A rule's name. Without one, list them.")
    ] = None,
    db: DbOption = None,
) -> None:
    """Show how a rule works."""
    from rigcheck.common.terminal import print_lines
    from rigcheck.report.manual import explanation, rule_list

    print_lines(rule_list() if rule is None else explanation(rule))
