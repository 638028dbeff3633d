"""A YAML or JSON text as a tree that knows where each value stands in it."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, Literal

import yaml

from rigcheck.inputs.text import fold

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PROPERTIES = re.compile(r"(?:[&!][^\s,\[\]{}]*\s*)*")
_SAFE = re.compile(r"[\w.+/][\w .+/'\"%()-]*(?<! )|<<")


@dataclass(eq=False)
class Span:
    """`start` is at its anchor or tag if it has one, and `body` is after them.

    A mapping's `children` are its keys and values in turn. An alias has a `target`, and that has
    the alias among its `uses`.
    """

    kind: Literal["scalar", "list", "mapping", "alias"]
    start: int
    body: int
    end: int
    parent: "Span | None"
    text: str = ""
    style: str = ""
    flow: bool = False
    anchor: str = ""
    children: list["Span"] = field(default_factory=list)
    target: "Span | None" = None
    uses: list["Span"] = field(default_factory=list)

    @property
    def real(self) -> "Span":
        return self.target or self

    @property
    def is_empty(self) -> bool:
        return self.kind == "scalar" and not self.style and self.text.lower() in ("", "~", "null")

    def pairs(self) -> Iterator[tuple["Span", "Span"]]:
        return zip(self.children[::2], self.children[1::2], strict=True)

    def own(self, key: str) -> "Span | None":
        """The value of a key in any spelling, unless it comes only from a merge."""
        return next((v for k, v in self.pairs() if fold(k.real.text) == fold(key)), None)

    def entry(self, key: str) -> tuple["Span", "Span"] | None:
        """The key and its value, from a merge if need be."""
        for name, value in self.pairs():
            if fold(name.real.text) == fold(key):
                return name.real, value
        for name, value in reversed(list(self.pairs())):
            if name.text == "<<":
                for merged in value.real.children if value.real.kind == "list" else [value]:
                    if found := merged.real.entry(key):
                        return found
        return None

    def scalar_across(self, at: int) -> "Span | None":
        if self.kind == "scalar":
            return self
        inner = next((child for child in self.children if child.start <= at < child.end), None)
        return inner.scalar_across(at) if inner else None

    def merger(self) -> "Span | None":
        """The mapping that this alias is merged into, if it is."""
        value = self.parent if self.parent and self.parent.kind == "list" else self
        owner = value.parent
        is_merge = owner and owner.kind == "mapping" and owner.own("<<") is value
        return owner if is_merge else None


def parse(text: str) -> Span:
    """The one document that holds anything."""
    starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    top = Span("list", 0, 0, 0, None)
    parent, anchors = top, dict[str | None, Span]()

    def offset(mark: Any) -> int:
        return min(int(starts[mark.line] + mark.column), len(text))

    for event in yaml.parse(text, _LOADER):
        start, end = offset(event.start_mark), offset(event.end_mark)
        if isinstance(event, yaml.CollectionEndEvent):
            parent.end = end if parent.flow else parent.children[-1].end
            parent = parent.parent or top
        elif isinstance(event, yaml.AliasEvent):
            alias = Span("alias", start, start, end, parent, target=anchors[event.anchor])
            alias.real.uses.append(alias)
            parent.children.append(alias)
        elif isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent):
            properties = _PROPERTIES.match(text, start, end) if event.anchor or event.tag else None
            body = properties.end() if properties else start
            span = Span("scalar", start, body, end, parent, anchor=event.anchor or "")
            parent.children.append(span)
            anchors[event.anchor] = span
            if isinstance(event, yaml.ScalarEvent):
                span.text, span.style = event.value, event.style or ""
                span.end = body + len(text[body:end].rstrip())
            else:
                span.kind = "mapping" if isinstance(event, yaml.MappingStartEvent) else "list"
                span.flow, parent = bool(event.flow_style), span
    return next(root for root in top.children if not root.is_empty)


def scalar(text: str) -> str:
    """Text that reads back as itself, in a block or inside brackets."""
    is_plain = _SAFE.fullmatch(text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def inline(span: Span) -> str:
    """A copy on one line, with no anchor or alias in it."""
    span = span.real
    if span.kind == "list":
        return f"[{', '.join(map(inline, span.children))}]"
    if span.kind == "mapping":
        return f"{{{', '.join(f'{inline(k)}: {inline(v)}' for k, v in span.pairs())}}}"
    return "null" if span.is_empty else scalar(span.text)
