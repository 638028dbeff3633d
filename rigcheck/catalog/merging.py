"""Lays listed items over what the catalog knows of them, and finds those that conflict."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection

from rigcheck.catalog.entry_checks import admitted
from rigcheck.catalog.import_batch import Batch, Skipped
from rigcheck.common.errors import InputError
from rigcheck.common.words import listing
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Item
from rigcheck.products.kinds import ITEM_KINDS
from rigcheck.products.names import name_key, with_maker
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.files.reader import Located
from rigcheck.store.revisions import current_by_key


def merged_entries(batch: Batch, catalog: StoredCatalog) -> list[Located]:
    """The batch's entries, with each listed item laid over what the catalog knows of it."""
    stored = [each.entry for each in catalog.listing(ITEM_KINDS)] if batch.listed else []
    known = {name_key(entry.name): entry for entry in stored}
    merged, kept = [], []
    for item, location in _each_once(_told_apart(batch.listed, stored), batch):
        old = known.get(name_key(item.name))
        if isinstance(old, Item) and isinstance(item, Item):
            kept += [old.name] if item.weight_kg is None and old.weight_kg is not None else []
            item = _laid_over(old, item, item.source in batch.file_sources)
        merged.append(Located(item, location))
    if kept:
        batch.notes.append(f"The file has no weight for {listing(kept, 5)}: the stored one stays.")
    return [*batch.whole, *merged]


def without_conflicts(
    connection: Connection, entries: list[Located], batch: Batch
) -> list[Located]:
    """Leaves out each listed item that the catalog would refuse, with all its copies.

    Copies that disagree are all left out: nothing shows which is right.
    """
    whole, listed = entries[: len(batch.whole)], entries[len(batch.whole) :]
    while True:
        keys = {name_key(each.entry.name) for each in whole + listed}
        try:
            admitted(connection, whole + listed, current_by_key(connection, keys))
        except InputError as error:
            causes = {problem.location: problem.message for problem in error.problems}
            reasons = {name_key(e.name): causes[place] for e, place in listed if place in causes}
            if not reasons:
                raise
            for key, reason in reasons.items():
                copies = [each for each in listed if name_key(each.entry.name) == key]
                weights = [(str(each.location), _weight(each.entry)) for each in copies]
                batch.skipped.append(Skipped(copies[0].entry.name, reason, weights))
            listed = [each for each in listed if name_key(each.entry.name) not in reasons]
        else:
            return whole + listed


def _told_apart(listed: Sequence[Located], stored: Iterable[Entry]) -> Iterator[Located]:
    """Where two makers use one name, each new item gets its maker in front."""
    makers: dict[str, set[str]] = defaultdict(set)
    for entry in (*stored, *(each.entry for each in listed)):
        makers[name_key(entry.name)] |= {name_key(entry.maker)} - {""}
    own = {(name_key(entry.name), name_key(entry.maker)) for entry in stored}
    for entry, location in listed:
        key = name_key(entry.name)
        if len(makers[key]) > 1 and (key, name_key(entry.maker)) not in own:
            entry = replace(entry, name=with_maker(entry.name, entry.maker))
        yield Located(entry, location)


def _each_once(listed: Iterable[Located], batch: Batch) -> list[Located]:
    """Copies of an item count once. Neither a file's name nor an unknown weight sets them apart."""
    copies: dict[str, list[Located]] = defaultdict(list)
    for each in listed:
        copies[name_key(each.entry.name)].append(each)
    kept = []
    for group in copies.values():
        first, *others = sorted(group, key=lambda each: _weight(each.entry) is None)
        kept += [first, *(each for each in others if not _repeats(each.entry, first.entry, batch))]
    return kept


def _weight(entry: Entry) -> float | None:
    return entry.weight_kg if isinstance(entry, Item) else None


def _repeats(copy: Entry, first: Entry, batch: Batch) -> bool:
    if isinstance(copy, Item) and copy.weight_kg is None:
        copy = replace(copy, weight_kg=_weight(first))
    source = first.source if copy.source in batch.file_sources else copy.source
    return replace(copy, name=first.name, source=source) == first


def _ratings(item: Item) -> dict[str, Any]:
    fields = ("wll_kg", "chain_kg_per_m", "moment_limit_knm")
    return {field: figure for field in fields if (figure := getattr(item, field, None))}


def _laid_over(old: Item, new: Item, source_is_file: bool) -> Item:
    """Neither an unknown weight nor the name of a file is news: they must void no approval."""
    if type(new) is not type(old) and _ratings(new):
        return new  # a change of kind, which is refused
    ratings = {
        field: figure
        for field, figure in _ratings(new).items()
        if figure != getattr(old, field)
        and not (isinstance(figure, tuple) and set(figure) <= set(getattr(old, field)))
    }
    if ratings:
        old = replace(old, source=new.source, **ratings)
    merged = replace(
        old,
        maker=new.maker or old.maker,
        description=new.description or old.description,
        aliases=tuple(dict.fromkeys(old.aliases + new.aliases)),
    )
    if new.weight_kg is None:
        return merged
    same = old.weight_kg is not None and abs(new.weight_kg - old.weight_kg) < 1e-6
    if same and source_is_file:
        return merged
    return replace(merged, weight_kg=new.weight_kg, source=new.source)
