"""The catalog in a database, as the plan reader and the commands see it."""

import os
from collections.abc import Collection, Sequence
from functools import cached_property

from sqlalchemy import ColumnElement

from rigcheck.common.errors import InputError
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Item, RiggingRules
from rigcheck.products.kinds import ITEM_KINDS, KINDS, RULES_NAME, kind_of
from rigcheck.products.names import name_key, suggest
from rigcheck.products.truss import TrussProduct
from rigcheck.store.address import address_of
from rigcheck.store.database import Database, open_database
from rigcheck.store.revisions import IS_CURRENT, IS_HIDDEN, Revision, holders, load, resolve
from rigcheck.store.schema import revisions
from rigcheck.store.shipment import shipped_entries


class StoredCatalog:
    """Meets `products.lookup.Catalog`. It keeps what it has read: make a new one to see changes."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._by_name: dict[str, Revision | None] = {}
        self._by_id: dict[int, Revision] = {}
        self._known: dict[tuple[str, ...], list[tuple[str, str]]] = {}

    def find(self, name: str) -> Entry | None:
        """The current revision of an entry of any kind, retired or not."""
        current = self._current(name)
        return current.entry if current else None

    def truss(self, name: str) -> TrussProduct | None:
        entry = self.find(name)
        return entry if isinstance(entry, TrussProduct) else None

    def item(self, name: str) -> Item | None:
        entry = self.find(name)
        return entry if isinstance(entry, Item) else None

    def rules(self) -> RiggingRules:
        entry = self.find(RULES_NAME)
        if not isinstance(entry, RiggingRules):
            raise InputError.one(f"The database {self._database.label} holds no rigging rules.")
        return entry

    def trusses(self) -> Sequence[TrussProduct]:
        return self._trusses

    def suggest_trusses(self, name: str) -> Sequence[str]:
        return self.suggest(name, ("truss",))

    def suggest_items(self, name: str) -> Sequence[str]:
        return self.suggest(name, ITEM_KINDS)

    def suggest(self, name: str, kinds: tuple[str, ...] = tuple(KINDS)) -> list[str]:
        return suggest(name, self._keys(kinds))

    def names(self, kinds: tuple[str, ...]) -> list[str]:
        """The names of the entries in use."""
        return sorted({name for _, name in self._keys(kinds)}, key=name_key)

    def current(self, name: str) -> Revision:
        """The current revision of an entry that must exist."""
        current = self._current(name)
        if current is None:
            near = self.suggest(name)
            hint = f"Did you mean {' or '.join(near)}?" if near else "See `rigcheck catalog list`."
            raise InputError.one(f"The catalog has no entry named '{name}'.", hint=hint)
        return current

    def listing(self, kinds: Collection[str] = KINDS) -> list[Revision]:
        """The current revision of every entry, retired ones too, by kind and then by name."""
        found = self._load(IS_CURRENT, ~IS_HIDDEN, revisions.c.kind.in_(list(kinds)))
        order = list(KINDS)
        return sorted(found, key=lambda r: (order.index(kind_of(r.entry)), name_key(r.entry.name)))

    def history(self, name: str) -> list[Revision]:
        """Every revision of an entry, oldest first."""
        return self._load(revisions.c.entry_id == self.current(name).entry_id)

    def revision(self, name: str, number: int) -> Entry:
        return self.stored(name, number).entry

    def stored(self, name: str, number: int | None = None) -> Revision:
        """One revision with its record; the current one if `number` is None."""
        current = self.current(name)
        latest = current.entry.revision
        if number is None or number == latest:
            return current
        if not 1 <= number < latest:
            raise InputError.one(
                f"{current.entry.name} has no revision {number}.", hint=f"Its latest is {latest}."
            )
        return self._load(revisions.c.entry_id == current.entry_id, revisions.c.number == number)[0]

    @cached_property
    def _trusses(self) -> tuple[TrussProduct, ...]:
        entries = [self._by_id.setdefault(r.entry_id, r).entry for r in self.listing(["truss"])]
        return tuple(e for e in entries if isinstance(e, TrussProduct) and e.retired is None)

    def _current(self, name: str) -> Revision | None:
        if name not in self._by_name:
            with self._database.engine.connect() as connection:
                found = resolve(connection, name)
                if found is not None and found not in self._by_id:
                    (self._by_id[found],) = load(
                        connection, revisions.c.entry_id == found, IS_CURRENT
                    )
            self._by_name[name] = None if found is None else self._by_id[found]
        return self._by_name[name]

    def _keys(self, kinds: tuple[str, ...]) -> list[tuple[str, str]]:
        if kinds not in self._known:
            with self._database.engine.connect() as connection:
                found = holders(
                    connection, revisions.c.kind.in_(kinds), revisions.c.retired.is_(None)
                )
            self._known[kinds] = [(holder.key, holder.name) for holder in found]
        return self._known[kinds]

    def _load(self, *where: ColumnElement[bool]) -> list[Revision]:
        with self._database.engine.connect() as connection:
            return load(connection, *where)


def names_without_preparing(source: str | None, kinds: tuple[str, ...]) -> list[str]:
    """The names in a database as it stands; for a file not yet made, those that it would get."""
    path = address_of(source).path
    if path and not os.path.exists(path):
        return [entry.name for entry in shipped_entries() if kind_of(entry) in kinds]
    with open_database(source, prepare=False) as database:
        return StoredCatalog(database).names(kinds)
