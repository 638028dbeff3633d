"""Walks the hash chain, and checks everything that hangs from it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from sqlalchemy import Connection, select, union

from rigcheck.common.errors import InputError
from rigcheck.products.entry import Entry
from rigcheck.products.pins import entry_digest
from rigcheck.store import approval_chain as chain
from rigcheck.store import approval_schema as schema
from rigcheck.store.database import Database
from rigcheck.store.revisions import load
from rigcheck.store.rows import Row
from rigcheck.store.schema import revisions

SHORTEST_HEAD = 16
"""Hexadecimal digits: few enough to copy from paper."""


@dataclass(frozen=True, slots=True)
class Fault:
    message: str
    approval_id: int | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Audit:
    """`head` is the last event's hash; `kept_event` numbers the event of a head given back."""

    events: int
    approvals: int
    head: str
    kept_event: int | None
    faults: tuple[Fault, ...]


def audit(database: Database, kept_head: str | None = None) -> Audit:
    kept = None if kept_head is None else _read_head(kept_head)
    with database.engine.connect() as connection:
        if connection.dialect.name == "postgresql":  # one snapshot, while others go on approving
            connection.execution_options(isolation_level="REPEATABLE READ")
        events = connection.execute(select(schema.events).order_by(schema.events.c.id)).mappings()
        links = [dict(event) for event in events]
        faults = [*_broken_links(links), *_Records(connection).faults()]

    hashes = [(0, chain.START), *((link["id"], str(link["hash"])) for link in links)]
    kept_event = next((n for n, known in hashes if kept and known.startswith(kept)), None)
    if kept and kept_event is None:
        cause = "records were deleted or rewritten since, or it is from another database"
        faults.append(Fault(f"The head that you gave is not in the chain: {cause}."))
    return Audit(
        events=len(links),
        approvals=sum(link["kind"] == "approval" for link in links),
        head=hashes[-1][1],
        kept_event=kept_event,
        faults=tuple(faults),
    )


def stored_revision(connection: Connection, entry_id: int, number: int) -> Entry | None:
    """A catalog revision, or None if rows that it needs are gone."""
    try:
        (found,) = load(connection, revisions.c.entry_id == entry_id, revisions.c.number == number)
    except (KeyError, TypeError, ValueError):
        return None
    return found.entry


def _read_head(typed: str) -> str:
    digits = "".join(typed.split()).lower()
    if not re.fullmatch(rf"[0-9a-f]{{{SHORTEST_HEAD},64}}", digits):
        raise InputError.one(
            f"--head: '{typed}' is not a head hash.",
            hint=f"Give what an earlier audit printed, or at least {SHORTEST_HEAD} digits of it.",
        )
    return digits


def _broken_links(events: list[Row]) -> Iterator[Fault]:
    number, previous = 0, chain.START
    for event in events:
        what = f"record {event['id']} (the {event['kind']} of approval {event['approval_id']})"
        what = what.replace("the approval of ", "")
        if event["id"] != number + 1:
            yield Fault(f"The chain is broken before {what}: a record was deleted.")
        elif event["previous_hash"] != previous:
            cause = "it, or the record before it, was rewritten"
            yield Fault(f"The chain is broken at {what}: {cause}.", event["approval_id"])
        number, previous = event["id"], event["hash"]


class _Records:
    """Checks each approval. Bytes and revisions that many share are checked once."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._sound: dict[str, bool] = {}
        self._digests: dict[tuple[int, int], str | None] = {}

    def faults(self) -> Iterator[Fault]:
        tables = (table for table in schema.TABLES if table is not schema.contents)
        ids = self._connection.scalars(union(*(select(chain.owner(t)) for t in tables))).all()
        in_order = sorted(ids, key=lambda number: str(number).zfill(20))
        for number, rows in chain.read_rows(self._connection, in_order):
            for fault in (*chain.faults(rows), *self._contents(rows), *self._revisions(rows)):
                yield Fault(f"Approval {number}: {fault}.", number)
        for sha256 in self._connection.scalars(select(schema.contents.c.sha256)).all():
            if sha256 not in self._sound:
                yield Fault(f"Stored file {sha256} belongs to no approval: one was deleted.")

    def _contents(self, rows: chain.Rows) -> Iterator[str]:
        held = [(f"its file {row['name']}", row["sha256"]) for row in rows[schema.files]]
        for row in rows[schema.approvals]:
            held += [("its form", row["form_sha256"]), ("its result", row["result_sha256"])]
        for what, sha256 in held:
            if sha256 not in self._sound:
                self._sound[sha256] = chain.read_content(self._connection, sha256) is not None
            if not self._sound[sha256]:
                yield f"{what} was edited or deleted"

    def _revisions(self, rows: chain.Rows) -> Iterator[str]:
        for row in rows[schema.uses]:
            key = row["entry_id"], row["revision"]
            if key not in self._digests:
                entry = stored_revision(self._connection, *key)
                self._digests[key] = entry_digest(entry) if entry else None
            if self._digests[key] != row["digest"]:
                what = f"revision {row['revision']} of {row['name']} in the catalog"
                yield f"{what} was edited or deleted"
