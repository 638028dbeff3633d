"""Reads and appends the revisions of catalog entries, on a connection that the caller holds."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cache
from typing import Any, NamedTuple, TypeVar

from sqlalchemy import (
    ColumnElement,
    Connection,
    CursorResult,
    Executable,
    FromClause,
    Table,
    bindparam,
    exists,
    func,
    select,
)

from rigcheck.products.entry import Entry, Pin
from rigcheck.products.kinds import kind_of
from rigcheck.products.names import name_key
from rigcheck.products.pins import FIRST_RELEASE, entry_digest, first_pin, pin_of
from rigcheck.store import schema
from rigcheck.store.rows import PART_TABLES, Row, columns_of, entry_of, rows_of
from rigcheck.store.schema import revisions

_T = TypeVar("_T")
_BATCH = 500
"""Values in one IN clause, well inside SQLite's limit on bound parameters."""

_PIN_COLUMNS = ("pinned_revision", "pinned_digest", "shipped_digest")


def _is_current(table: FromClause) -> ColumnElement[bool]:
    later = revisions.alias()
    return ~exists().where(later.c.entry_id == table.c.entry_id, later.c.number > table.c.number)


IS_CURRENT = _is_current(revisions)

_YIELDS = revisions.c.shipped & revisions.c.name.not_in(FIRST_RELEASE)
"""Users had named their own entries before these were shipped, so every name is theirs first."""

_own, _own_keys = revisions.alias(), schema.keys.alias()
IS_HIDDEN = _YIELDS & exists().where(
    schema.entries.c.id == revisions.c.entry_id,
    _own_keys.c.key == schema.entries.c.key,
    _own.c.id == _own_keys.c.revision_id,
    ~_own.c.shipped,
    _is_current(_own),
)
"""A shipped entry whose name means one of the user's."""


@dataclass(frozen=True, kw_only=True)
class Revision:
    """An entry as stored, and how it came to be. `shipped` marks one that rigcheck brought."""

    entry: Entry
    entry_id: int
    changed_at: datetime
    changed_by: str
    reason: str
    shipped: bool


class Holder(NamedTuple):
    """A current entry that answers to `key`: as its name or an alias, or only by implication."""

    key: str
    implied: bool
    entry_id: int
    name: str
    yields: bool


def content(entry: Entry) -> Entry:
    """`entry` without its place in a history, for comparing."""
    return replace(entry, revision=0)


def load(connection: Connection, *where: ColumnElement[bool]) -> list[Revision]:
    """The revisions that meet `where`, oldest first."""
    query = select(revisions).where(*where).order_by(revisions.c.id)
    heads = _rows(connection.execute(query))
    parts: dict[int, dict[Table, list[Row]]] = {head["id"]: defaultdict(list) for head in heads}
    for kind, tables in PART_TABLES.items():
        for ids in _batches([head["id"] for head in heads if head["kind"] == kind]):
            for table in tables:
                for row in _rows(connection.execute(_parts_in(table), {"ids": ids})):
                    parts[row["revision_id"]][table].append(row)
    return [
        Revision(
            entry=_pinned(entry_of(head, parts[head["id"]]), head),
            entry_id=head["entry_id"],
            changed_at=in_utc(head["changed_at"]),
            changed_by=head["changed_by"],
            reason=head["reason"],
            shipped=head["shipped"],
        )
        for head in heads
    ]


def _pinned(entry: Entry, head: Row) -> Entry:
    if head["pinned_revision"]:
        pin = Pin(head["pinned_revision"], head["pinned_digest"])
        object.__setattr__(entry, "shipped_pin", (pin, head["shipped_digest"]))
    return entry


@cache
def _parts_in(table: Table) -> Executable:
    wanted = table.c.revision_id.in_(bindparam("ids", expanding=True))
    return select(table).where(wanted).order_by(*table.primary_key)


def _rows(result: CursorResult[Any]) -> list[Row]:
    names = list(result.keys())
    return [dict(zip(names, row, strict=True)) for row in result.all()]


def in_utc(moment: datetime) -> datetime:
    """SQLite drops the zone, which was UTC; PostgreSQL answers in the server's."""
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def current_by_key(connection: Connection, keys: Collection[str]) -> dict[str, Revision]:
    """The current revision of each entry whose own name has one of `keys`."""
    found = []
    for batch in _batches(list(keys)):
        ids = select(schema.entries.c.id).where(schema.entries.c.key.in_(batch))
        found += load(connection, revisions.c.entry_id.in_(ids), IS_CURRENT)
    return {name_key(revision.entry.name): revision for revision in found}


def holders(connection: Connection, *where: ColumnElement[bool]) -> list[Holder]:
    columns = schema.keys.c.key, schema.keys.c.implied, revisions.c.entry_id, revisions.c.name
    query = select(*columns, _YIELDS).join_from(schema.keys, revisions)
    query = query.where(IS_CURRENT, ~IS_HIDDEN, *where)
    return [Holder(*row) for row in connection.execute(query)]


def owners(connection: Connection, keys: Collection[str]) -> dict[str, str]:
    """For each of `keys` that is an entry's name or alias, that entry's name, unless it yields."""
    return {
        holder.key: holder.name
        for batch in _batches(list(keys))
        for holder in holders(connection, schema.keys.c.key.in_(batch))
        if not (holder.implied or holder.yields)
    }


def resolve(connection: Connection, name: str) -> int | None:
    """The id of the one entry that `name` means. A name that could mean two means neither."""
    found = holders(connection, schema.keys.c.key == name_key(name))
    found = [holder for holder in found if not holder.yields] or found
    found = [holder for holder in found if not holder.implied] or found
    return found[0].entry_id if len(found) == 1 else None


def append(
    connection: Connection,
    changes: Iterable[tuple[Entry, Revision | None]],
    *,
    by: str,
    reason: str,
    shipped: bool = False,
    upgrade: bool = False,
) -> None:
    """Store each entry after its current revision.

    Call it inside `Database.write()`: ids are counted on from the highest, which lets thousands
    of entries go in with one statement a table. Only an `upgrade` keeps the entries' pins.
    """
    stamp = {"changed_at": datetime.now(UTC), "changed_by": by, "reason": reason}
    rows: dict[Table, list[Row]] = defaultdict(list)
    last_entry, last_revision = last_id(connection, schema.entries), last_id(connection, revisions)
    for revision_id, (entry, previous) in enumerate(changes, last_revision + 1):
        if previous is None:
            last_entry += 1
            rows[schema.entries].append({"id": last_entry, "key": name_key(entry.name)})
        number = previous.entry.revision + 1 if previous else 1
        place = {"entry_id": previous.entry_id if previous else last_entry, "number": number}
        head = {"id": revision_id, "kind": kind_of(entry), "shipped": shipped}
        head |= _kept_pin(entry, previous) if upgrade else dict.fromkeys(_PIN_COLUMNS)
        rows[revisions].append(columns_of(entry, revisions) | head | place | stamp)
        for table, row in rows_of(entry):
            rows[table].append(row | {"revision_id": revision_id})
    for table in schema.metadata.sorted_tables:
        if table in rows:
            connection.execute(table.insert(), rows[table])


def _kept_pin(entry: Entry, previous: Revision | None) -> Row:
    pin = pin_of(previous.entry) if previous else first_pin(entry.name)
    return dict(zip(_PIN_COLUMNS, (*pin, entry_digest(entry)), strict=True))


def last_id(connection: Connection, table: Table) -> int:
    return connection.scalar(select(func.max(table.c.id))) or 0


def _batches(values: Sequence[_T]) -> Iterator[Sequence[_T]]:
    return (values[start : start + _BATCH] for start in range(0, len(values), _BATCH))
