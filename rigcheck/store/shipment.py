"""Brings the entries that ship with rigcheck into a database, and leaves the user's own alone."""

import hashlib
import re
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection, select

from rigcheck.common.paths import shipped
from rigcheck.common.version import __version__
from rigcheck.products.entry import Entry
from rigcheck.products.names import name_key
from rigcheck.store.revisions import (
    Revision,
    append,
    content,
    current_by_key,
    last_id,
    load,
    owners,
)
from rigcheck.store.schema import revisions, shipments


def shipped_entries() -> list[Entry]:
    from rigcheck.store.files.reader import read_catalog_file

    return [found.entry for path in _files() for found in read_catalog_file(path)]


def is_due(connection: Connection) -> bool:
    """An older rigcheck that shares a database must not take back a newer one's figures."""
    last = connection.execute(select(shipments).order_by(shipments.c.id.desc()).limit(1)).first()
    if last is None:
        return True
    return _release(last.version) <= _release(__version__) and last.digest != _digest()


def deliver(connection: Connection) -> None:
    entries = shipped_entries()
    keys = [name_key(name) for entry in entries for name in (entry.name, *entry.aliases)]
    current, taken = current_by_key(connection, keys), owners(connection, keys)
    changes = []
    for entry in entries:
        key = name_key(entry.name)
        previous = current.get(key)
        if previous is None and key in taken:
            continue
        if previous and not is_as_shipped(connection, previous):
            continue
        free = [name for name in entry.aliases if name_key(taken.get(name_key(name), key)) == key]
        entry = replace(entry, aliases=tuple(free))
        if previous is None or content(previous.entry) != entry:
            changes.append((entry, previous))
    reason = f"Shipped with rigcheck {__version__}"
    append(connection, changes, by="rigcheck", reason=reason, shipped=True, upgrade=True)
    row = {"digest": _digest(), "version": __version__, "applied_at": datetime.now(UTC)}
    connection.execute(shipments.insert(), row | {"id": last_id(connection, shipments) + 1})


def is_as_shipped(connection: Connection, revision: Revision) -> bool:
    """Whether it says just what rigcheck last brought, as when a change has been undone."""
    if revision.shipped:
        return True
    brought = load(connection, revisions.c.entry_id == revision.entry_id, revisions.c.shipped)
    return bool(brought) and content(brought[-1].entry) == content(revision.entry)


def _files() -> list[Path]:
    return sorted(shipped("catalog").glob("*.yaml"))


def _digest() -> str:
    """The same on every system, whatever line ends a checkout has."""
    texts = b"\0".join(path.read_bytes() for path in _files())
    return hashlib.sha256(texts.replace(b"\r\n", b"\n")).hexdigest()


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]
