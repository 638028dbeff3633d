"""What entries must meet, together and against the catalog, before they are stored."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from rigcheck.common.errors import InputError, Problem
from rigcheck.inputs.limits import MAX_PROBLEMS
from rigcheck.inputs.text import either, quoted
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Hoist, Item, RiggingRules
from rigcheck.products.kinds import RULES_NAME, kind_of
from rigcheck.products.names import name_key
from rigcheck.products.pins import FIRST_RELEASE
from rigcheck.store.files.reader import Located, as_stored
from rigcheck.store.revisions import Revision, current_by_key, owners


def admitted(
    connection: Connection, located: Sequence[Located], current: Mapping[str, Revision]
) -> list[Entry]:
    """The entries in the form that is stored, each once. Raises with every problem found."""
    problems: list[Problem] = []
    batch: dict[str, Located] = {}
    classes = _hoist_classes(connection, located)
    for given, location in located:
        try:
            each = Located(as_stored(Located(_with_classes(given, classes), location)), location)
        except InputError as error:
            problems += error.problems
            continue
        first = batch.setdefault(name_key(given.name), each)
        if first.entry != each.entry:
            place = f" (first at {first.location})" if first.location.file else ""
            message = f"{quoted(given.name)} is given twice{place}, and the two differ."
            hint = "Keep one, or give them different names."
            if isinstance(given, Item):
                hint += " `catalog import --skip-conflicts` stores the rest of a list."
            problems.append(Problem(message, location, hint))
        problems += _unknown_classes(each, classes)
    problems += _changed_kinds(batch, current)
    problems += _taken_names(connection, batch)
    if problems:
        raise InputError(problems[:MAX_PROBLEMS])
    return [each.entry for each in batch.values()]


def _class_key(name: str) -> str:
    return name_key(name).replace("plus", "+")


def _hoist_classes(connection: Connection, located: Sequence[Located]) -> dict[str, str]:
    """The classes of the rules that come with the entries, or else of those that are stored."""
    stored = current_by_key(connection, [name_key(RULES_NAME)]).values()
    entries = [each.entry for each in located] + [each.entry for each in stored]
    rules = next(entry for entry in entries if isinstance(entry, RiggingRules))
    return {_class_key(each.name): each.name for each in rules.hoist_classes}


def _with_classes(entry: Entry, classes: Mapping[str, str]) -> Entry:
    """A hoist with `d8 plus` spelt as the rules spell it, unless it has both spellings."""
    if not isinstance(entry, Hoist):
        return entry
    ratings = {classes.get(_class_key(name), name): kg for name, kg in entry.wll_kg}
    if len(ratings) < len(entry.wll_kg):
        return entry
    return replace(entry, wll_kg=tuple(ratings.items()))


def _unknown_classes(each: Located, classes: Mapping[str, str]) -> Iterator[Problem]:
    if isinstance(each.entry, Hoist) and each.entry.retired is None:
        for name, _ in each.entry.wll_kg:
            if name and name not in classes.values():
                yield Problem(
                    f"{quoted(each.entry.name)}: the rigging rules have no class {quoted(name)}.",
                    each.location,
                    f"Use {either(classes.values())}, each once; or give one `wll` and no class.",
                )


def _changed_kinds(
    batch: Mapping[str, Located], current: Mapping[str, Revision]
) -> Iterator[Problem]:
    for key, (entry, location) in batch.items():
        old = current[key].entry if key in current else entry
        yields = key in current and current[key].shipped and old.name not in FIRST_RELEASE
        if type(old) is not type(entry) and old.retired is None and not yields:
            yield Problem(
                f"{quoted(old.name)} is in the catalog under the kind {kind_of(old)}, "
                f"not {kind_of(entry)}.",
                location,
                "Give this one another name. Or retire that one, add this, and restore it.",
            )


def _taken_names(connection: Connection, batch: Mapping[str, Located]) -> Iterator[Problem]:
    """No name or alias may stand for two entries."""
    names = [
        (name, each) for each in batch.values() for name in (each.entry.name, *each.entry.aliases)
    ]
    stored = owners(connection, {name_key(name) for name, _ in names})
    taken = {key: owner for key, owner in stored.items() if name_key(owner) not in batch}
    for name, (entry, location) in names:
        owner = taken.setdefault(name_key(name), entry.name)
        if owner != entry.name:
            message = f"{quoted(name)} cannot name {quoted(entry.name)}: it names {quoted(owner)}."
            yield Problem(message, location, "Choose another name or alias.")
