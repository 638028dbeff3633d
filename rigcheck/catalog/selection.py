"""Picks the entries that a command is about."""

from collections.abc import Sequence

from rigcheck.common.errors import InputError
from rigcheck.products.entry import Entry
from rigcheck.products.kinds import ITEM_KINDS, KINDS, kind_of
from rigcheck.products.names import name_key
from rigcheck.products.truss import TrussProduct
from rigcheck.store.catalog import StoredCatalog


def matching(catalog: StoredCatalog, search: str, kinds: Sequence[str]) -> list[Entry]:
    """The entries that hold every word of `search`. The rules come only when asked for by kind."""
    words = [name_key(word) for word in search.split()]

    def matches(entry: Entry) -> bool:
        keys = [name_key(text) for text in (entry.name, entry.maker, *entry.aliases)]
        return all(any(word in key for key in keys) for word in words)

    found = catalog.listing(kinds or ("truss", *ITEM_KINDS))
    return [each.entry for each in found if not words or matches(each.entry)]


def named(
    catalog: StoredCatalog, names: Sequence[str], kinds: Sequence[str], revision: int | None
) -> list[Entry]:
    """The entries with these names, or all of them."""
    if revision is not None and len(names) != 1:
        raise InputError.one("--revision needs exactly one name.")
    if names:
        found = [catalog.stored(name, revision).entry for name in names]
    else:
        found = [each.entry for each in catalog.listing(kinds or KINDS)]
    found = [entry for entry in dict.fromkeys(found) if kind_of(entry) in (kinds or KINDS)]
    if not found:
        raise InputError.one("No entry matches.", hint="See `rigcheck catalog list`.")
    return found


def trusses_named(catalog: StoredCatalog, names: Sequence[str]) -> list[TrussProduct]:
    """The trusses with these names, or all that are in use."""
    products = []
    for entry in named(catalog, names, (), None) if names else catalog.trusses():
        if not isinstance(entry, TrussProduct):
            raise InputError.one(f"{entry.name} is not a truss, so it has no printed tables.")
        products.append(entry)
    return products
