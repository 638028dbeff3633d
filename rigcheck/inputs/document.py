"""YAML or JSON as a tree of nodes that know their line.

Every scalar stays text, and whoever reads it says what it must be. So `NO` can name a truss,
and `1:30` and `010` never become 90 and 8, as they do in YAML 1.1.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from numbers import Real
from typing import Any

import yaml

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.inputs import limits
from rigcheck.inputs.numbers import Notation, decimal_marks
from rigcheck.inputs.syntax import prepare, syntax_problem
from rigcheck.inputs.text import decode, quoted

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("null", "Null", "NULL", "~"))
_PLAIN_TAGS = re.compile(r"!|tag:yaml\.org,2002:(?:str|int|float|bool|null|seq|map|merge)")
_CURLY_QUOTED = re.compile(r"[“„]([^“”]*)[”“]|‘([^‘’]*)’")
_AFTER_COMMA = re.compile(r"\d+(?: ?[^\d. ].*)?|\d{3}\.\d.*")


class Node:
    """Text, a list, a mapping, or None for `null`. A key with nothing after it has the text "".

    `key_line` is the line of the key that it stands under. `split` is set on a list that seems
    to hold a decimal comma, which YAML takes as a separator: it is `2,5` for `[2,5, 3]`.
    """

    __slots__ = ("key_line", "line", "split", "value")

    def __init__(
        self, value: "str | list[Node] | dict[str, Node] | None", line: int | None = None
    ) -> None:
        self.value = value
        self.line = self.key_line = line
        self.split = ""


@dataclass(frozen=True, slots=True)
class Document:
    """`problems` are faults, such as a repeated key, that leave the rest readable."""

    root: Node
    file: str | None = None
    notation: Notation = "point"
    problems: tuple[Problem, ...] = ()


def parse_document(data: bytes, name: str) -> Document:
    """Read the bytes of a YAML or JSON file. An empty one has a root of None."""
    text = prepare(decode(data, name))
    try:
        return _Composer(text, name).document()
    except yaml.YAMLError as error:
        raise InputError([syntax_problem(error, text, name)]) from None


def document_of(data: object, name: str | None = None) -> Document:
    """The document that Python's mappings, lists and scalars stand for. It has no lines."""
    count = 0

    def node(value: object, depth: int) -> Node:
        nonlocal count
        count += 1
        if count > limits.MAX_VALUES:
            raise InputError([limits.too_many("values", limits.MAX_VALUES, Location(name))])
        if value is None or isinstance(value, str):
            return Node(value)
        if isinstance(value, bytes) or not isinstance(value, Iterable):
            return Node(_scalar_text(value))
        if depth >= limits.MAX_DEPTH:
            raise InputError([limits.too_deep(Location(name))])
        if isinstance(value, Mapping):
            return Node({str(key): node(item, depth + 1) for key, item in value.items()})
        return Node([node(item, depth + 1) for item in value])

    return Document(node(data, 0), name)


def _scalar_text(value: object) -> str:
    if isinstance(value, int) and value.bit_length() > 1000:
        return "inf"  # Python refuses to print a huge integer
    if isinstance(value, int | float) or not isinstance(value, Real):
        return str(value)
    return str(float(value)) if "/" in str(value) else str(value)


class _Composer:
    """Builds nodes from the parser's events, so that the limits hold before memory is spent."""

    def __init__(self, text: str, name: str) -> None:
        self._next = _LOADER(text).get_event
        self._name = name
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = self._aliases = 0
        self._with_commas: list[str] = []
        self._problems: list[Problem] = []

    def document(self) -> Document:
        root = Node(None, 1)
        self._next()
        while isinstance(self._next(), yaml.DocumentStartEvent):
            node = self._node(self._next(), 0)
            self._next()
            if node.value in (None, ""):
                continue
            if root.value is not None:
                hint = "Remove the `---` above it, or move it to a file of its own."
                raise InputError.one("A second document starts here.", self._at(node.line), hint)
            root = node
        notation: Notation = "mixed" if "," in decimal_marks(self._with_commas) else "point"
        return Document(root, self._name, notation, tuple(self._problems))

    def _at(self, line: int | None) -> Location:
        return Location(self._name, line)

    def _report(self, message: str, line: int | None, hint: str) -> None:
        self._problems.append(Problem(message, self._at(line), hint))
        if len(self._problems) >= limits.MAX_PROBLEMS:
            raise InputError(self._problems)

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        before = self._values
        self._values += 1
        if before > limits.MAX_VALUES:
            what = "values (an alias counts as all that it stands for)"
            raise InputError([limits.too_many(what, limits.MAX_VALUES, self._at(line))])
        kind = type(event)
        if kind is yaml.ScalarEvent:
            text = event.value
            is_simple = len(text) <= 100 and "," not in text and text.isascii()
            node = Node(
                text if is_simple and text not in _NULLS else self._scalar(event, line), line
            )
        elif kind is yaml.AliasEvent:
            return self._alias(event.anchor, line)
        elif depth >= limits.MAX_DEPTH:
            raise InputError([limits.too_deep(self._at(line))])
        elif kind is yaml.MappingStartEvent:
            node = Node(self._mapping(event.flow_style, depth + 1), line)
        else:
            node = self._sequence(event.flow_style, line, depth + 1)
        if event.tag and not _PLAIN_TAGS.fullmatch(event.tag):
            hint = "Put text that starts with `!` in quotes."
            self._report(f"The YAML tag {quoted(event.tag)} is not read.", line, hint)
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - before
        return node

    def _scalar(self, event: Any, line: int) -> str | None:
        text: str = event.value
        if len(text) > 100:
            self._values += len(text) // 100
            if len(text) > limits.MAX_TEXT:
                raise InputError([limits.too_long(self._at(line))])
        if not event.style:
            if text in _NULLS:
                return None
            if not text.isascii() and (curly := _CURLY_QUOTED.fullmatch(text)):
                text = curly[1] or curly[2] or ""
        if "," in text:
            self._with_commas.append(text.strip())
        return text

    def _alias(self, anchor: str, line: int) -> Node:
        if anchor not in self._anchors:
            raise InputError.one(
                f"{quoted('*' + anchor)} refers to no anchor that ends above it.",
                self._at(line),
                f"Mark a value with {quoted('&' + anchor)} first, or put the text in quotes.",
            )
        target, size = self._anchors[anchor]
        self._aliases += 1
        self._values += size
        if self._aliases > limits.MAX_ALIASES:
            raise InputError([limits.too_many("aliases", limits.MAX_ALIASES, self._at(line))])
        return Node(target.value, line)

    def _sequence(self, flow: bool, line: int, depth: int) -> Node:
        items: list[Node] = []
        events: list[Any] = []
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            items.append(self._node(event, depth))
            if flow and len(events) < 100:
                events.append(event)
        node = Node(items, line)
        node.split = _split_number(events)
        return node

    def _mapping(self, flow: bool, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        last = Node(None)
        while type(event := self._next()) is not yaml.MappingEndEvent:
            name = self._key(event, depth)
            node = self._node(self._next(), depth)
            node.key_line = event.start_mark.line + 1
            if name is None:
                self._report("A key must be plain text.", node.key_line, "Check the brackets here.")
            elif flow and node.value == "" and self._is_cut(last, name):
                continue
            elif name == "<<":
                merged = self._merged(node) | merged
            elif name in entries:
                self._repeated(name, entries[name], node)
            else:
                entries[name] = node
            last = node
        return merged | entries if merged else entries

    def _key(self, event: Any, depth: int) -> str | None:
        """None if it is a list or a mapping. Most keys are one short word, and need no node."""
        if type(event) is yaml.ScalarEvent and not (event.tag or event.anchor):
            word: str = event.value
            if len(word) <= 100 and word.isidentifier():
                self._values += 1
                return word
        key = self._node(event, depth).value
        return "null" if key is None else key if isinstance(key, str) else None

    def _is_cut(self, last: Node, rest: str) -> bool:
        """Reports `{at: 2,5}`, which YAML reads as `at: 2` and a key `5`."""
        head = last.value
        if not (isinstance(head, str) and head[-1:].isdigit() and _AFTER_COMMA.fullmatch(rest)):
            return False
        whole = f"{head},{rest}"
        if re.match(r"\d{3}(?!\d)", rest):
            cause = "is ambiguous: its comma may be a thousands separator or a decimal comma. Also,"
            hint = f"Write {quoted(head + rest)} or {quoted(f'{head}.{rest}')}."
        else:
            cause = "looks like a number with a decimal comma, but"
            hint = f"Write {quoted(f'{head}.{rest}')}, or put the value in quotes."
        self._report(f"{quoted(whole)} {cause} inside {{ }} a comma ends a value.", last.line, hint)
        return True

    def _merged(self, node: Node) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        for part in reversed(node.value) if isinstance(node.value, list) else [node]:
            if isinstance(part.value, dict):
                merged.update(part.value)
            else:
                self._report("`<<` must merge a mapping.", part.line, "Write `<<: *name`.")
        return merged

    def _repeated(self, name: str, first: Node, second: Node) -> None:
        self._report(
            f"The key {quoted(name)} is repeated: it is first given on line {first.key_line}.",
            second.key_line,
            "Keep one of them. If a new entry of a list starts here, put `- ` before it.",
        )


def _split_number(events: list[Any]) -> str:
    """The `2,5` of `[2,5, 3]` or `[2,5 m]`. In `[2,5]` and `[1,2,3]` all commas are alike."""
    if len(events) < 2 or any(type(event) is not yaml.ScalarEvent for event in events):
        return ""
    pairs = [
        (left.value, right.value, right.start_mark.column - left.end_mark.column == 1)
        for left, right in pairwise(events)
        if left.end_mark.line == right.start_mark.line and not (left.style or right.style)
    ]
    if any(one[2] and other[2] for one, other in pairwise(pairs)):
        return ""
    spaced = not all(tight for _, _, tight in pairs)
    for left, right, tight in pairs:
        is_number = left.isdigit() and _AFTER_COMMA.fullmatch(right)
        if tight and is_number and (spaced or not right.isdigit()):
            return f"{left},{right}"
    return ""
