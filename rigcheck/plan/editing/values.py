"""A plan as dicts, lists and text to change freely, each of which remembers how it was written.

As in the plan reader, every scalar stays text: `010` is not 8, an empty value is "", and only
`null` is None. What an alias or a merge stands for is a copy, so a change reaches one place only.
"""

import textwrap
from collections.abc import Iterable, Mapping
from typing import Any

from rigcheck.inputs.text import fold
from rigcheck.plan.editing.spans import Span, parse

_NULLS = ("null", "Null", "NULL", "~")


class Written:
    """`span` is None for what is new. `remark` is a comment to add at the end of its line."""

    span: Span | None = None
    remark: str = ""


class Text(Written, str):
    pass


class Items(Written, list[Any]):
    pass


class Entry(Written, dict[str, Any]):
    """A new one is written inside { }, unless it is to be a `block`."""

    block: bool = False


def load(span: Span, anchored: Mapping[Span, Any] | None = None) -> Any:
    """`anchored` gives the present value of each anchor. Raises `KeyError` for one that is gone."""
    if span.target:
        return copy_of(load(span.target) if anchored is None else anchored[span.target])
    value: Text | Items | Entry
    if span.kind == "scalar":
        if span.text in _NULLS and not span.style:
            return None
        value = Text(span.text)
    elif span.kind == "list":
        value = Items(load(child, anchored) for child in span.children)
    else:
        pairs = [((key.target or key).text, load(child, anchored)) for key, child in span.pairs()]
        value = Entry(pair for pair in pairs if pair[0] != "<<")
        for key, merged in merged_in(each for key, each in pairs if key == "<<").items():
            if key_in(value, key) is None:
                value[key] = copy_of(merged)
    value.span = span
    return value


def merged_in(merges: Iterable[Any]) -> dict[str, Any]:
    """What the values of some `<<` keys give. The last key wins, and the first in its list."""
    found: dict[str, Any] = {}
    for merge in reversed(list(merges)):
        for source in (each for each in items_of(merge) if isinstance(each, dict)):
            found |= {key: value for key, value in source.items() if key_in(found, key) is None}
    return found


def copy_of(value: Any) -> Any:
    if isinstance(value, dict):
        return Entry((key, copy_of(each)) for key, each in value.items())
    return Items(map(copy_of, value)) if isinstance(value, list) else value


def same(one: Any, other: Any) -> bool:
    """Keys may be spelt differently."""
    if isinstance(one, dict) and isinstance(other, dict):
        keys = ((key, key_in(other, key)) for key in one)
        return len(one) == len(other) and all(
            twin is not None and same(one[key], other[twin]) for key, twin in keys
        )
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    return bool(one == other)


def key_in(owner: Mapping[str, Any], key: str) -> str | None:
    """How `owner` spells a key, if it has it."""
    return key if key in owner else next((own for own in owner if fold(own) == fold(key)), None)


def fragment(lines: str | Iterable[str]) -> Any:
    """What a piece of YAML stands for. Put into a plan, it keeps its layout and its comments."""
    return load(parse((lines if isinstance(lines, str) else "\n".join(lines)) + "\n"))


def folded(text: str) -> Any:
    """A sentence, to be written over as many lines as it needs."""
    lines = textwrap.wrap(text, 92, break_long_words=False, break_on_hyphens=False)
    return fragment(["- >-", *(f"  {line}" for line in lines)])[0]


def remarked(text: str, remark: str) -> Text:
    value = Text(text)
    value.remark = remark
    return value


def items_of(value: Any) -> list[Any]:
    """A plan may give one value in place of a list of one."""
    return list(value) if isinstance(value, list) else [] if value in (None, "") else [value]


def entries(owner: Any, key: str) -> list[Any]:
    return [entry for entry in items_of(owner.get(key)) if isinstance(entry, dict)]


def append(owner: Any, key: str, entry: Any) -> None:
    key = key_in(owner, key) or key
    if not isinstance(owner.get(key), list):
        owner[key] = items_of(owner.get(key))
    owner[key].append(entry)


def remove(owner: Any, key: str, entry: Any) -> None:
    """The key goes with its last entry."""
    if owner[key] is not entry:
        del owner[key][next(n for n, other in enumerate(owner[key]) if other is entry)]
    if owner[key] is entry or not owner[key]:
        del owner[key]


def insert(owner: Any, key: str, value: Any, before: str) -> None:
    """Give `owner` a key, ahead of another if it has that."""
    names = [name for name in owner if name != key]
    owner[key] = value
    for name in names[names.index(before) :] if before in names else ():
        owner[name] = owner.pop(name)
