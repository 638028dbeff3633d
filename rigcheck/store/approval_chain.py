"""The hash chain over approvals and revocations, on a connection that the caller holds."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from sqlalchemy import Connection, LargeBinary, Table, cast, exists, func, select

from rigcheck.store import approval_schema as schema
from rigcheck.store.approval_schema import approvals, contents, events
from rigcheck.store.rows import Row

FORMAT = 1
START = "0" * 64
"""What stands before the first event."""

Rows = Mapping[Table, list[Row]]
"""One approval's rows in each table."""

COVERS = {
    "approval": (approvals, schema.files, schema.uses, schema.acceptances),
    "revocation": (schema.revocations,),
}
"""The tables whose rows each kind of event vouches for."""

_BATCH = 500


def event_hash(event: Row, rows: Rows) -> str:
    """The SHA-256 of an event, with the hash before it, and of every row that it covers.

    NULLs are left out, so that a later migration can add a column without breaking the chain.
    """
    covered = {
        table.name: sorted(
            _text({k: v for k, v in r.items() if v is not None}) for r in rows[table]
        )
        for table in COVERS.get(event["kind"], ())
    }
    own = {name: event[name] for name in ("id", "approval_id", "kind", "previous_hash")}
    return hashlib.sha256(_text({"format": FORMAT, **own, "rows": covered}).encode()).hexdigest()


def _text(data: Any) -> str:
    # `repr` is for a value of the wrong type, which only an edit by hand can have put there.
    return json.dumps(data, sort_keys=True, separators=(",", ":"), default=repr)


def faults(rows: Rows) -> list[str]:
    """What is wrong with one approval's own rows. It does not follow the chain."""
    found = []
    for kind, tables in COVERS.items():
        own = [event for event in rows[events] if event["kind"] == kind]
        if not own and (kind == "approval" or rows[tables[0]]):
            found.append(f"its {kind} is not in the chain")
        elif own and not rows[tables[0]]:
            found.append(f"its {kind} was deleted")
        elif any(event_hash(event, rows) != event["hash"] for event in own):
            found.append(f"its {kind} was edited, or a row of it was added or deleted")
    return found


def head(connection: Connection) -> tuple[int, str]:
    """The number and hash of the last event."""
    last = connection.execute(select(events).order_by(events.c.id.desc()).limit(1)).first()
    return (last.id, last.hash) if last else (0, START)


def last_gap(connection: Connection) -> int:
    """The number of the latest event that is missing from the chain, or 0 if none is."""
    present = select(func.count()).select_from(events).scalar_subquery()
    last = select(func.max(events.c.id)).scalar_subquery()
    if not connection.scalar(select(present != last)):  # both are read from the index
        return 0
    before = events.alias()
    follows_none = ~exists().where(before.c.id == events.c.id - 1)
    return int(connection.scalar(select(func.max(events.c.id)).where(follows_none)) or 1) - 1


def append(connection: Connection, kind: str, approval_id: int, rows: Rows) -> None:
    """Insert an event with its rows. Call it inside `Database.write()`."""
    number, previous = head(connection)
    event = {"id": number + 1, "approval_id": approval_id, "kind": kind, "previous_hash": previous}
    for table in COVERS[kind]:
        if rows[table]:
            connection.execute(table.insert(), rows[table])
    connection.execute(events.insert(), event | {"hash": event_hash(event, rows)})


def owner(table: Table) -> Any:
    """The column of `table` that says which approval a row belongs to."""
    return table.c.id if table is approvals else table.c.approval_id


def read_rows(connection: Connection, ids: Collection[int]) -> Iterator[tuple[int, Rows]]:
    """The rows of each of `ids`, in that order, a batch in memory at a time."""
    wanted = list(ids)
    for start in range(0, len(wanted), _BATCH):
        batch: dict[int, Rows] = {n: defaultdict(list) for n in wanted[start : start + _BATCH]}
        for table in (*COVERS["approval"], *COVERS["revocation"], events):
            query = select(table).where(owner(table).in_(list(batch))).order_by(*table.primary_key)
            for row in connection.execute(query).mappings():
                batch[row[owner(table).name]][table].append(dict(row))
        yield from batch.items()


def keep_content(connection: Connection, content: bytes) -> str:
    """Store bytes once, however many approvals hold them, and return their SHA-256."""
    sha256 = hashlib.sha256(content).hexdigest()
    if not connection.scalar(select(contents.c.sha256).where(contents.c.sha256 == sha256)):
        connection.execute(contents.insert(), {"sha256": sha256, "content": content})
    return sha256


def read_content(connection: Connection, sha256: str) -> bytes | None:
    """Stored bytes, or None if they are gone or are not what was stored."""
    query = select(cast(contents.c.content, LargeBinary)).where(contents.c.sha256 == sha256)
    content = connection.scalar(query)
    return (
        content if content is not None and hashlib.sha256(content).hexdigest() == sha256 else None
    )
