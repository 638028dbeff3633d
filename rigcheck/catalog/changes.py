"""The one way for a user's new revisions to enter the catalog. A call stores all, or nothing."""

import getpass
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from sqlalchemy import Connection

from rigcheck.catalog.entry_checks import admitted
from rigcheck.common.errors import InputError
from rigcheck.common.terminal import plain
from rigcheck.inputs.text import tidy
from rigcheck.products.entry import Entry
from rigcheck.products.gear import RiggingRules
from rigcheck.products.names import implied_keys, name_key
from rigcheck.products.pins import is_first_release
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import Database
from rigcheck.store.files.reader import Located
from rigcheck.store.revisions import (
    IS_CURRENT,
    Revision,
    append,
    content,
    current_by_key,
    holders,
    load,
    resolve,
)
from rigcheck.store.schema import revisions
from rigcheck.store.shipment import is_as_shipped, shipped_entries

Outcome = Literal["added", "changed", "unchanged", "retired", "restored"]


@dataclass(frozen=True)
class Change:
    """`entry` is the current revision afterwards, and `previous` the one before the call.

    `was_shipped` is whether rigcheck brought `previous`. `hides` are the shipped entries whose
    names now mean this one.
    """

    entry: Entry
    previous: Entry | None
    was_shipped: bool = False
    hides: tuple[str, ...] = ()

    @property
    def outcome(self) -> Outcome:
        if self.previous is None:
            return "added"
        if self.previous.revision == self.entry.revision:
            return "unchanged"
        if (self.previous.retired is None) == (self.entry.retired is None):
            return "changed"
        return "retired" if self.entry.retired else "restored"


def add_entries(
    database: Database, entries: Iterable[Entry], *, by: str | None = None, reason: str = ""
) -> list[Change]:
    with database.write() as connection:
        return add_within(connection, [Located(entry) for entry in entries], by=by, reason=reason)


def add_within(
    connection: Connection,
    located: Sequence[Located],
    *,
    by: str | None,
    reason: str,
    dry_run: bool = False,
) -> list[Change]:
    """Store each entry that is new or differs. A retired entry stays retired: see `restore`.

    Call it inside `Database.write()`.
    """
    current = current_by_key(connection, {name_key(each.entry.name) for each in located})
    entries = admitted(connection, located, current)
    recalled = _recalled_names(connection)
    pairs = []
    for entry in entries:
        previous = current.get(name_key(entry.name))
        if previous and previous.shipped and is_first_release(entry):
            # An old export of a shipped entry is no user's figure, and must undo no correction.
            entry = replace(content(previous.entry), retired=entry.retired)
        if entry.retired is None:
            entry = replace(entry, retired=_still_retired(entry, previous, recalled))
        pairs.append((entry, previous))
    ours = {name_key(h.name): h.name for h in holders(connection, revisions.c.shipped) if h.yields}
    changes = _store(connection, pairs, by, reason, dry_run)
    return [replace(change, hides=_hidden_by(change.entry, ours)) for change in changes]


def _hidden_by(entry: Entry, shipped: Mapping[str, str]) -> tuple[str, ...]:
    keys = {*map(name_key, entry.aliases), *implied_keys(entry.name, entry.maker)}
    return tuple(sorted(shipped[key] for key in keys - {name_key(entry.name)} if key in shipped))


def _recalled_names(connection: Connection) -> dict[str, str | None]:
    """Each spelling that means a retired entry today, with the reason."""
    retired = revisions.c.retired.is_not(None)
    reasons = {each.entry_id: each.entry.retired for each in load(connection, IS_CURRENT, retired)}
    found = holders(connection, retired) if reasons else []
    return {h.key: reasons[h.entry_id] for h in found if resolve(connection, h.key) == h.entry_id}


def _still_retired(
    entry: Entry, previous: Revision | None, recalled: Mapping[str, str | None]
) -> str | None:
    """Neither a new revision nor a new entry puts a retired name back in use."""
    if previous and previous.entry.retired:
        return previous.entry.retired
    keys = (name_key(name) for name in (entry.name, *entry.aliases))
    return next((recalled[key] for key in keys if key in recalled), None)


def retire(database: Database, name: str, reason: str, *, by: str | None = None) -> Change:
    """Take an entry out of use. A plan that names it then fails, and gives `reason`."""
    reason = _typed(reason)
    if not reason:
        raise InputError.one("Retiring needs a reason.", hint="A plan that fails will show it.")
    with database.write() as connection:
        current = StoredCatalog(database).current(name)
        if isinstance(current.entry, RiggingRules):
            raise InputError.one("The rigging rules cannot be retired: every plan needs them.")
        return _replace(connection, current, replace(current.entry, retired=reason), by, reason)


def restore(
    database: Database,
    name: str,
    *,
    revision: int | None = None,
    shipped: bool = False,
    by: str | None = None,
    reason: str = "",
) -> Change:
    """Put an entry back in use: as it was retired, as an earlier revision, or as it ships.

    A shipped entry that was only retired comes back with any corrections shipped since.
    """
    if shipped and revision is not None:
        raise InputError.one("Give --revision or --shipped, not both.")
    with database.write() as connection:
        catalog = StoredCatalog(database)
        current = catalog.current(name)
        entry = replace(catalog.stored(name, revision).entry, retired=None)
        fresh = False
        if shipped or (
            revision is None and is_as_shipped(connection, replace(current, entry=entry))
        ):
            ours = {name_key(each.name): each for each in shipped_entries()}
            if shipped and name_key(entry.name) not in ours:
                raise InputError.one(f"{entry.name} does not ship with rigcheck.")
            entry = ours.get(name_key(entry.name), entry)
            # Figures that no upgrade has brought here yet must not pass for the user's own.
            fresh = not is_as_shipped(connection, replace(current, entry=entry, shipped=False))
        return _replace(connection, current, entry, by, reason, shipped=fresh)


def _replace(
    connection: Connection,
    current: Revision,
    entry: Entry,
    by: str | None,
    reason: str,
    shipped: bool = False,
) -> Change:
    (entry,) = admitted(connection, [Located(entry)], {name_key(entry.name): current})
    return _store(connection, [(entry, current)], by, reason, shipped=shipped)[0]


def _store(
    connection: Connection,
    pairs: list[tuple[Entry, Revision | None]],
    by: str | None,
    reason: str,
    dry_run: bool = False,
    shipped: bool = False,
) -> list[Change]:
    new = [(entry, old) for entry, old in pairs if old is None or content(old.entry) != entry]
    if not dry_run:
        append(connection, new, by=_who(by), reason=_typed(reason), shipped=shipped)
    changes = []
    for entry, old in pairs:
        previous = old.entry if old else None
        step = previous is None or content(previous) != entry
        number = (previous.revision if previous else 0) + step
        changes.append(Change(replace(entry, revision=number), previous, bool(old and old.shipped)))
    return changes


def _typed(text: str) -> str:
    return plain(tidy(text))


def _who(by: str | None) -> str:
    try:
        return _typed(by or "") or _typed(getpass.getuser())
    except (KeyError, OSError):  # a container may run under a user id that has no name
        return "unknown"
