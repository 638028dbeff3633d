"""`rigcheck catalog`: the group, and its commands that only read."""

from enum import StrEnum
from typing import Annotated

import typer

from rigcheck.cli import catalog_change, catalog_derive, catalog_table
from rigcheck.cli.common import DbOption, JsonOption, ReplaceOption, answer, open_catalog, option
from rigcheck.cli.completion import complete_entry, complete_product

group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
app = typer.Typer()
app.add_typer(group, name="catalog")


class Kind(StrEnum):
    truss = "truss"
    hoist = "hoist"
    hardware = "hardware"
    fixture = "fixture"
    rules = "rules"


KindOption = Annotated[
    list[Kind] | None,
    typer.Option("--kind", case_sensitive=False, help="Only this kind. May be repeated."),
]
NameArgument = Annotated[
    str, typer.Argument(help="An entry of the catalog.", autocompletion=complete_entry)
]
RevisionOption = Annotated[int | None, option("--revision", "N", "An earlier revision.")]


@group.callback()
def _catalog(db: DbOption = None) -> None:
    """Keep the catalog of trusses, hoists, hardware and fixtures."""


@group.command("list")
def list_entries(
    search: Annotated[
        str, typer.Argument(help="Only entries with this in their name or maker.")
    ] = "",
    kind: KindOption = None,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """List the catalog."""
    from rigcheck.catalog.json_output import FORMAT, summary_json
    from rigcheck.catalog.listings import list_lines
    from rigcheck.catalog.selection import matching

    with open_catalog(db) as catalog:
        entries = matching(catalog, search, [each.value for each in kind or ()])
    data = {"format": FORMAT, "entries": [summary_json(entry) for entry in entries]}
    answer(as_json, lambda: data, lambda: list_lines(entries) or ["No entry matches."])


@group.command("show")
def show(
    name: NameArgument,
    revision: RevisionOption = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Add the tables for single rules.")
    ] = False,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Show an entry's figures, source, conditions and printed tables."""
    from rigcheck.catalog.json_output import entry_json
    from rigcheck.catalog.show import entry_lines

    with open_catalog(db) as catalog:
        stored, latest = catalog.stored(name, revision), catalog.current(name).entry.revision
    answer(as_json, lambda: entry_json(stored), lambda: entry_lines(stored, latest, verbose))


@group.command("history")
def history(
    name: NameArgument,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="List every value that changed.")
    ] = False,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Show what changed in an entry, when, by whom and why."""
    from rigcheck.catalog.json_output import history_json
    from rigcheck.catalog.listings import history_lines

    with open_catalog(db) as catalog:
        revisions = catalog.history(name)
    answer(as_json, lambda: history_json(revisions), lambda: history_lines(revisions, verbose))


@group.command("export")
def export(
    names: Annotated[
        list[str] | None,
        typer.Argument(help="Default: every entry.", autocompletion=complete_entry),
    ] = None,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="FILE", help="Default: standard output."),
    ] = None,
    kind: KindOption = None,
    revision: RevisionOption = None,
    force: ReplaceOption = False,
    db: DbOption = None,
) -> None:
    """Write entries as YAML that `add` and `import` read."""
    from rigcheck.catalog.exporting import write_export
    from rigcheck.catalog.selection import named

    with open_catalog(db) as catalog:
        kinds = [each.value for each in kind or ()]
        write_export(named(catalog, names or (), kinds, revision), output, force)


@group.command("verify")
def verify(
    products: Annotated[
        list[str] | None,
        typer.Argument(help="Default: every truss in use.", autocompletion=complete_product),
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="List every cell that disagrees.")
    ] = False,
    as_json: JsonOption = False,
    db: DbOption = None,
) -> None:
    """Recompute printed tables. Exits with 1 if a disagreement is unexplained."""
    from rigcheck.catalog.selection import trusses_named
    from rigcheck.catalog.verify import verify_product
    from rigcheck.catalog.verify_output import verification_json, verification_lines

    with open_catalog(db) as catalog:
        chosen, rules = trusses_named(catalog, products or ()), catalog.rules()
    found = [verify_product(product, rules) for product in chosen]
    every = verbose or bool(products)
    answer(as_json, lambda: verification_json(found), lambda: verification_lines(found, every))
    raise typer.Exit(0 if all(each.agrees for each in found) else 1)


for module in (catalog_change, catalog_table, catalog_derive):
    group.add_typer(module.app)
