"""Shell completion of catalog names."""

import typer


def complete_product(ctx: typer.Context, incomplete: str) -> list[str]:
    return _complete(ctx, incomplete, ("truss",))


def complete_entry(ctx: typer.Context, incomplete: str) -> list[str]:
    return _complete(ctx, incomplete, ("truss", "hoist", "hardware", "fixture"))


def _complete(ctx: typer.Context, incomplete: str, kinds: tuple[str, ...]) -> list[str]:
    """Pressing Tab must never print an error, nor create or migrate a database."""
    from rigcheck.common.errors import InputError
    from rigcheck.products.names import name_key
    from rigcheck.store.catalog import names_without_preparing

    db = ctx.params.get("db") or ctx.find_root().params.get("db")
    try:
        names = names_without_preparing(db, kinds)
    except InputError:
        return []
    return [name for name in names if name_key(name).startswith(name_key(incomplete))]


def complete_example(incomplete: str) -> list[str]:
    from rigcheck.plan.examples import example_plans

    return [name for name in example_plans() if name.startswith(incomplete)]
