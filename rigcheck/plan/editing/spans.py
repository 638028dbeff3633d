"""A YAML or JSON text as a tree that knows where each value stands in it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, Literal

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PROPERTIES = re.compile(r"(?:[&!][^\s,\[\]{}]*(?:\s+#.*)*\s*)*")


@dataclass(eq=False)
class Span:
    """`start` is at its anchor or tag if it has one, and `body` is after them.

    A mapping's `children` are its keys and values in turn. An alias has a `target`.
    """

    kind: Literal["scalar", "list", "mapping", "alias"]
    source: str
    start: int
    body: int
    end: int
    parent: "Span | None"
    text: str = ""
    style: str = ""
    flow: bool = False
    children: list["Span"] = field(default_factory=list)
    target: "Span | None" = None

    @property
    def is_block(self) -> bool:
        return self.kind in ("list", "mapping") and not self.flow

    @property
    def reach(self) -> int:
        """Its end, which for a block takes in the comment on its last line."""
        return self.line_end(self.end) if self.is_block else self.end

    def pairs(self) -> Iterator[tuple["Span", "Span"]]:
        return zip(self.children[::2], self.children[1::2], strict=True)

    def column(self, at: int) -> int:
        return at - self.source.rfind("\n", 0, at) - 1

    def line_end(self, at: int) -> int:
        found = self.source.find("\n", at)
        return len(self.source) if found < 0 else found

    def scalar_across(self, at: int) -> "Span | None":
        if self.kind == "scalar":
            return self
        inner = next((child for child in self.children if child.start <= at < child.end), None)
        return inner.scalar_across(at) if inner else None


def parse(text: str) -> Span:
    """The one document that holds anything."""
    starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    top = Span("list", text, 0, 0, 0, None)
    parent, anchors = top, dict[str | None, Span]()

    def offset(mark: Any) -> int:
        return min(int(starts[min(mark.line, len(starts) - 1)] + mark.column), len(text))

    for event in yaml.parse(text, _LOADER):
        start, end = offset(event.start_mark), offset(event.end_mark)
        if isinstance(event, yaml.CollectionEndEvent):
            parent.end = end if parent.flow else parent.children[-1].end
            parent = parent.parent or top
        elif isinstance(event, yaml.AliasEvent):
            target = anchors[event.anchor]
            parent.children.append(Span("alias", text, start, start, end, parent, target=target))
        elif isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent):
            body = start
            if (event.anchor or event.tag) and (properties := _PROPERTIES.match(text, start)):
                body = min(properties.end(), end)
            anchors[event.anchor] = span = Span("scalar", text, start, body, end, parent)
            parent.children.append(span)
            if isinstance(event, yaml.ScalarEvent):
                span.text, span.style = event.value, event.style or ""
                span.end = body + len(text[body:end].rstrip())
            else:
                span.kind = "mapping" if isinstance(event, yaml.MappingStartEvent) else "list"
                span.flow, parent = bool(event.flow_style), span
    return next((root for root in top.children if root.children or root.text), top.children[0])
