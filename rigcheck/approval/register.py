"""Finds approvals in the database. What `plan` and `verify` ask is answered from an index."""

import json
import os
from collections.abc import Collection, Sequence
from datetime import UTC, date, datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, exists, func, or_, select

from rigcheck.approval import dates
from rigcheck.approval.record import Approval, Revocation, StoredFile, UsedEntry
from rigcheck.common.errors import InputError
from rigcheck.plan.comparing.canonical import digest, serialise
from rigcheck.plan.model import Plan
from rigcheck.products.names import name_key
from rigcheck.store import approval_chain as chain
from rigcheck.store.approval_schema import acceptances, approvals, events, files, revocations, uses
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import Database
from rigcheck.store.revisions import IS_CURRENT
from rigcheck.store.rows import Row
from rigcheck.store.schema import revisions

Condition = ColumnElement[bool]

_UNREVOKED = ~exists().where(revocations.c.approval_id == approvals.c.id)
_UNREADABLE = datetime(1971, 1, 1, tzinfo=UTC)
"""Stands in for a time that was edited into nonsense. The record's hash gives the edit away."""


def title_key(plan: Plan) -> str:
    """The plan's show and venue, hashed to fit any index. Empty if it names neither."""
    keys = [name_key(plan.show), name_key(plan.venue)]
    return digest(serialise(keys)) if any(keys) else ""


def path_key(plan: Plan) -> str:
    if not plan.files or not plan.files[0].path:
        return ""
    return digest(serialise(os.path.normcase(os.path.realpath(plan.files[0].path))))


def get(database: Database, typed: int | str) -> Approval:
    """The approval with this number, which may be typed as `#7`."""
    text = str(typed).strip().removeprefix("#")
    is_id = text.isdecimal() and len(text) < 10
    found = _select(database, approvals.c.id == int(text)) if is_id else []
    if not found:
        hint = "`rigcheck approvals list` shows their numbers."
        raise InputError.one(f"There is no approval '{typed}' in {database.label}.", hint=hint)
    return found[0]


def standing(database: Database, fingerprint: str, rules: Collection[str] = ()) -> Approval | None:
    """The newest standing approval of a plan that accepts the warnings of all `rules`."""
    mine = acceptances.c.approval_id == approvals.c.id
    where = [approvals.c.fingerprint == fingerprint, _UNREVOKED, _unexpired()]
    where += [exists().where(mine, acceptances.c.rule == rule) for rule in rules]
    found = _newest(database, *where)
    while found and found.faults:
        found = _newest(database, *where, approvals.c.id < found.id)
    return found if found and found.status == "standing" else None


def nearest(database: Database, plan: Plan, fingerprint: str) -> Approval | None:
    """The approval to hold a plan against: its own, else that of its show and venue or file."""
    if own := _newest(database, approvals.c.fingerprint == fingerprint):
        return own
    keys = (approvals.c.title_key, title_key(plan)), (approvals.c.path_key, path_key(plan))
    signs = [column == key for column, key in keys if key]
    # One show may have several plans, so an approval that shares both signs comes first.
    searches = [signs] * (len(signs) > 1) + [[sign] for sign in signs]
    for where in [*([*search, _UNREVOKED] for search in searches), *searches]:
        if found := _newest(database, *where):
            return found
    return None


def successor(database: Database, plan: Plan, approval: Approval) -> Approval | None:
    """A later approval of another plan for the same show and venue or, without them, file."""
    title, path = title_key(plan), path_key(plan)
    if not (title or path):
        return None
    same = approvals.c.title_key == title if title else approvals.c.path_key == path
    other = approvals.c.fingerprint != approval.fingerprint
    return _newest(database, same, other, approvals.c.id > approval.id, _UNREVOKED)


def revoked_since(database: Database, approval: Approval) -> Approval | None:
    """Another approval of the same plan, revoked after this one was given."""
    given = select(func.min(events.c.id)).where(events.c.approval_id == approval.id)
    later = events.alias()
    revoked = exists().where(
        later.c.approval_id == approvals.c.id,
        later.c.kind == "revocation",
        later.c.id > given.scalar_subquery(),
    )
    return _newest(database, approvals.c.fingerprint == approval.fingerprint, revoked)


def in_force_using(database: Database, entry_name: str) -> list[Approval]:
    return _select(database, _using(database, entry_name), _UNREVOKED, _unexpired())


def search(
    database: Database,
    *,
    show: str = "",
    venue: str = "",
    by: str = "",
    product: str = "",
    days: tuple[date | None, date | None] = (None, None),
) -> list[Approval]:
    """Oldest first. A name matches by any part of it; both `days` count, in local time."""
    since, until = days
    where = [_using(database, product)] if product else []
    if since:
        where.append(approvals.c.approved_at >= dates.start_of(since).isoformat())
    if until:
        end = dates.start_of(until + timedelta(days=1))
        where.append(approvals.c.approved_at < end.isoformat())
    # Matched here, since SQLite folds the case of ASCII letters only.
    wanted = [name_key(text) for text in (show, venue, by)]
    columns = approvals.c.id, approvals.c.show, approvals.c.venue, approvals.c.approved_by
    with database.engine.connect() as connection:
        rows = connection.execute(select(*columns).where(*where).order_by(approvals.c.id))
        ids = [
            number
            for number, *texts in rows
            if all(part in name_key(t) for part, t in zip(wanted, texts, strict=True) if part)
        ]
        return load(connection, ids)


def content(database: Database, sha256: str) -> bytes | None:
    with database.engine.connect() as connection:
        return chain.read_content(connection, sha256)


def stored_json(database: Database, sha256: str) -> Any:
    """A stored form or result, or None if it is damaged."""
    try:
        return json.loads(content(database, sha256) or b"null")
    except ValueError:
        return None


def _using(database: Database, entry_name: str) -> Condition:
    entry_id = StoredCatalog(database).current(entry_name).entry_id
    return approvals.c.id.in_(select(uses.c.approval_id).where(uses.c.entry_id == entry_id))


def _unexpired() -> Condition:
    return or_(approvals.c.until.is_(None), approvals.c.until >= dates.today().isoformat())


def _newest(database: Database, *where: Condition) -> Approval | None:
    return next(iter(_select(database, *where, most=1)), None)


def _select(database: Database, *where: Condition, most: int | None = None) -> list[Approval]:
    """The newest `most` that meet `where`, oldest first."""
    query = select(approvals.c.id).where(*where).order_by(approvals.c.id.desc()).limit(most)
    with database.engine.connect() as connection:
        return load(connection, connection.scalars(query).all()[::-1])


def load(connection: Connection, ids: Sequence[int]) -> list[Approval]:
    latest: dict[int, Sequence[Any]] = {}

    def used(row: Row) -> UsedEntry:
        entry_id = row["entry_id"]
        if entry_id not in latest:
            query = select(revisions.c.number, revisions.c.retired, revisions.c.pinned_revision)
            found = connection.execute(query.where(revisions.c.entry_id == entry_id, IS_CURRENT))
            latest[entry_id] = found.first() or (0, None, None)
        number, retired, pinned = latest[entry_id]
        own = {name: row[name] for name in ("entry_id", "name", "revision", "digest")}
        replaced = not (pinned or number) <= row["revision"] <= number
        return UsedEntry(**own, current_revision=number, retired=retired, replaced=replaced)

    gap = chain.last_gap(connection) if ids else 0
    return [
        _approval(rows, tuple(map(used, rows[uses])), gap)
        for _, rows in chain.read_rows(connection, ids)
    ]


def _approval(rows: chain.Rows, entries: tuple[UsedEntry, ...], gap: int) -> Approval:
    row, faults = rows[approvals][0], chain.faults(rows)
    if not rows[revocations] and any(event["id"] < gap for event in rows[events]):
        faults.append("a later record was deleted, which may have been its revocation")
    revoked = (
        Revocation(by=r["revoked_by"], at=_time(r["revoked_at"]), reason=r["reason"])
        for r in rows[revocations]
    )
    return Approval(
        id=row["id"],
        fingerprint=row["fingerprint"],
        show=row["show"],
        venue=row["venue"],
        by=row["approved_by"],
        at=_time(row["approved_at"]),
        until=_time(row["until"]).date() if row["until"] else None,
        note=row["note"],
        verdict=row["verdict"],
        version=row["version"],
        accepted=tuple(sorted((r["rule"], r["reason"]) for r in rows[acceptances])),
        files=tuple(StoredFile(r["name"], r["path"], r["sha256"]) for r in rows[files]),
        entries=entries,
        form_sha256=row["form_sha256"],
        result_sha256=row["result_sha256"],
        revocation=next(revoked, None),
        faults=tuple(faults),
    )


def _time(text: str) -> datetime:
    try:
        return datetime.fromisoformat(text)
    except (TypeError, ValueError):
        return _UNREADABLE
