"""What changed between two revisions, under the keys of a catalog file."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from rigcheck.products.entry import Entry
from rigcheck.products.kinds import kind_of
from rigcheck.store.files.writer import entry_data


class Difference(NamedTuple):
    """A value is None on the side where its key is absent."""

    key: str
    before: str | None
    after: str | None


def differences(before: Entry, after: Entry) -> list[Difference]:
    old, new = _values(before), _values(after)
    return [
        Difference(key, old.get(key), new.get(key))
        for key in new | old
        if old.get(key) != new.get(key)
    ]


def flattened(data: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Each value as text under its dotted key. A list of texts is one value."""
    for key, value in data.items():
        if isinstance(value, list) and isinstance(value[0], dict):
            value = {str(number): item for number, item in enumerate(value, 1)}
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{key}.")
        elif isinstance(value, list):
            yield prefix + key, (" " if value[0].endswith(".") else ", ").join(value)
        else:
            yield prefix + key, str(value).lower() if isinstance(value, bool) else str(value)


def _values(entry: Entry) -> dict[str, str]:
    """A printed cell goes by its pattern and span, so that a new row shifts no other."""
    data = entry_data(entry)
    for table in data.get("tables", ()):
        table["cells"] = {f"{c.pop('pattern')} at {c.pop('span')}": c for c in table["cells"]}
    return {"kind": kind_of(entry), **dict(flattened(data))}
