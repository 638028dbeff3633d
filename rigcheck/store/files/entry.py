"""The keys that every kind of entry has."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.text import did_you_mean, quoted
from rigcheck.products.names import name_key
from rigcheck.store.files.forms import Form, Key, Many, Record, Text, Values

SOURCE = Text(300, filled=True)


class _Name(Text):
    def read(self, value: Value) -> str | None:
        name = super().read(value)
        if name and not any(letter.isalnum() for letter in name_key(name)):
            value.refuse("needs a letter or a digit.")
            return None
        return name


class _Derived:
    """Each figure and how it was found. Files name a figure by keys, entries by attributes."""

    def __init__(self, keys: Mapping[str, Key]) -> None:
        self._attributes = dict(_paths(keys))
        self._keys = {attribute: key for key, attribute in self._attributes.items()}

    def read(self, value: Value) -> tuple[tuple[str, str | None], ...]:
        pairs = {}
        for name, how in value.entries("stiffness.it: how it was found"):
            attribute = name if name in self._keys else self._attributes.get(name)
            if attribute is None:
                hint = did_you_mean(name, self._attributes) or "Join its keys with dots."
                how.report(f"{quoted(name)} is marked as derived, but is no figure.", hint)
            elif not how:
                how.refuse("is empty.", "Say how the figure was found.")
            else:
                pairs[attribute] = Text(filled=True).read(how)
        return tuple(pairs.items())

    def write(self, thing: tuple[tuple[str, str], ...]) -> dict[str, str]:
        return {self._keys.get(attribute, attribute): how for attribute, how in thing}


def _paths(keys: Mapping[str, Key]) -> Iterator[tuple[str, str]]:
    for key, (attribute, form, *_) in keys.items():
        yield key, attribute
        for inner_key, inner_attribute in _inner_paths(form):
            yield f"{key}.{inner_key}", f"{attribute}.{inner_attribute}"


def _inner_paths(form: Form) -> Iterator[tuple[str, str]]:
    for record in getattr(form, "records", [form]):
        if isinstance(record, Record):
            yield from _paths(record.keys)


def entry_record(
    what: str,
    cls: Any,
    figures: Mapping[str, Key],
    finish: Callable[[Values, Fields], None] | None = None,
) -> Record:
    """The record of one kind of entry. Its long `tables`, if it has any, go last."""
    keys = {
        "name": Key("name", _Name(120, filled=True)),
        "retired": Key("retired", Text(filled=True)),
        "maker": Key("maker", Text(120)),
        "description": Key("description", Text()),
        "source": Key("source", SOURCE, "Say where the figures are from: a report or data sheet."),
        "reference": Key("reference", Text()),
        "aliases": Key("aliases", Many(_Name(120, filled=True))),
        **figures,
        "conditions": Key("conditions", Many(Text(filled=True))),
        "derived": Key("derived", _Derived(figures)),
    }
    if "tables" in keys:
        keys["tables"] = keys.pop("tables")
    return Record(what, cls, keys, finish)
