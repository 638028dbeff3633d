"""Lays changed values out as text. What has not changed keeps every character."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from rigcheck.plan.editing.spans import Span, parse
from rigcheck.plan.editing.values import key_in, load, merged_in, same

_SAFE = re.compile(r"-?[\w.+/][\w .+/'\"%()-]*(?<! )")
_BARE_IN_JSON = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?|true|false")
_COMMENT = re.compile(r"(?:^|(?<=\s))#.*", re.MULTILINE)
_REMARK = re.compile("\0(.*?)\0")
"""Stands in the text until the end of its line is known. No plan can hold this character."""


class _Row(NamedTuple):
    """An entry of a list or a mapping: the `slot` in the old text that it keeps, if it has one."""

    slot: int | None
    key: str | None
    value: Any


def laid_out(value: Any, root: Span) -> str:
    source = root.source
    try:
        is_json = value.span is root and isinstance(json.loads(source), dict)
    except ValueError:
        is_json = False
    layout = _Layout(source, is_json)
    if value.span is root:
        return _remarks_placed(source[: root.start] + layout.at(root, value) + source[root.reach :])
    head, body = _comments(source[: root.body], 0), layout.block(value, 0)
    return _remarks_placed(f"{head}{body}{_comments(source[root.reach :], 0)}\n".lstrip("\n"))


class _Layout:
    def __init__(self, source: str, is_json: bool) -> None:
        self.source, self.is_json = source, is_json
        self.anchored: dict[Span, Any] = {}

    def at(self, span: Span, value: Any) -> str:
        """`value` in the place of `span`, with its anchor."""
        if span.target:
            is_kept = span.target in self.anchored and same(self.anchored[span.target], value)
            return span.source[span.start : span.end] if is_kept else self.inline(value)
        if span.children and self._fits(span, value):
            body = self._entries(span, value)
        elif not span.children and same(load(span), value):
            body = span.source[span.body : span.end]
        else:
            is_quoted = span.style == '"' and isinstance(value, str) and not self.is_json
            body = _quoted(value) + self._remark(value) if is_quoted else self.inline(value)
            body = " " * (span.start < span.body == span.end) + body
        if span.start < span.body:
            self.anchored[span] = value
        return span.source[span.start : span.body] + body

    def inline(self, value: Any) -> str:
        """On one line."""
        if isinstance(value, dict):
            pairs = (f"{self._key(key)}: {self.inline(each)}" for key, each in value.items())
            return f"{{{', '.join(pairs)}}}{self._remark(value)}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.inline, value))}]{self._remark(value)}"
        if value is None:
            return "null"
        span = getattr(value, "span", None)
        if self.is_json:
            is_bare = _BARE_IN_JSON.fullmatch(value) and not (span and span.style)
        elif span:
            is_bare = value and not span.style and not re.search(r"[][{},:#\n]", value)
        else:
            is_bare = _SAFE.fullmatch(value) and value.lower() != "null"
        return (value if is_bare else _quoted(value)) + self._remark(value)

    def block(self, value: Any, indent: int) -> str:
        """A new list or mapping, each entry of which begins with a new line."""
        rows = value.items() if isinstance(value, dict) else ((None, each) for each in value)
        return "".join(f"\n{' ' * indent}{self._new(key, each, indent)}" for key, each in rows)

    def _new(self, key: str | None, value: Any, indent: int) -> str:
        """An entry of a block. A value that was written elsewhere keeps its layout."""
        head, span = "-" if key is None else f"{self._key(key)}:", getattr(value, "span", None)
        if span and span.is_block and self._fits(span, value):
            text = _indented(self._entries(span, value), indent + 2 - span.column(span.body))
            return f"{head}{' ' if key is None else chr(10) + ' ' * (indent + 2)}{text}"
        if _is_folded(value) and span and span.parent and span.source is not self.source:
            text = span.source[span.body : span.end]
            return f"{head} {_indented(text, indent - span.column(span.parent.body))}"
        if _wants_block(value):
            return head + self.block(value, indent + 2)
        return f"{head} {self.inline(value)}"

    def _fits(self, span: Span, value: Any) -> bool:
        """Whether `value` is the list or mapping that stood there, with something left in it."""
        return getattr(value, "span", None) is span and bool(value)

    def _entries(self, span: Span, value: Any) -> str:
        """A list or a mapping in its old layout: what lies between its entries stays."""
        text, slots = span.source, _slots(span)
        indent, out = span.column(slots[0][0]), list[str]()
        gaps = [text[a:b] for (_, a), (b, _) in zip([(0, span.body), *slots], slots, strict=False)]
        if span.flow:
            opening = text[span.body] if text[span.body] in "[{" and gaps[0] else ""
            own_line = not text[slots[-1][0] - span.column(slots[-1][0]) : slots[-1][0]].strip()
            between = f",\n{' ' * span.column(slots[-1][0])}" if own_line else ", "
            gaps[0] = gaps[0].removeprefix(opening)
        else:
            opening, between = "", f"\n{' ' * indent}"
        done, carried = 0, ""
        for row in (*self._rows(span, value), _Row(len(slots), None, None)):
            if row.slot is None:
                out += [between if out else gaps[0], self._added(span, row, indent)]
                gaps[0] = between if len(out) == 2 else gaps[0]
                continue
            for gone in range(done, row.slot):
                carried += _left_behind(span, gaps[gone], text[slice(*slots[gone])], indent)
            if row.slot == len(slots):
                break
            gap, done = gaps[row.slot], row.slot + 1
            if row.slot and not out:
                gap = _without_comma(gap) if span.flow else gap
                is_bare = "#" not in carried + gap
                gap, carried = (gaps[0], "") if is_bare else (gap, carried)
                gap, carried = (gap, carried) if span.flow else ((carried + gap).lstrip(), "")
            out += [carried + gap, self._kept(span, row, slots[row.slot], indent)]
            carried = ""
        closing = text[slots[-1][1] : span.end] if span.flow else ""
        if span.flow and not opening:  # `[a: 1]` holds a mapping with no braces
            opening, closing = ("{", "}") if len(out) > 2 else ("", "")
        return opening + "".join(out) + carried + closing

    def _rows(self, span: Span, value: Any) -> Iterator[_Row]:
        if span.kind == "list":
            yield from _list_rows(span, value)
            return
        names = [(key.target or key).text for key, _ in span.pairs()]
        merges = {n: span.children[2 * n + 1] for n, name in enumerate(names) if name == "<<"}
        try:
            merged = {n: load(merge, self.anchored) for n, merge in merges.items()}
        except KeyError:
            merged = {}
        if any(key_in(value, key) is None for key in merged_in(merged.values())):
            merged = {}  # it would bring a key that is not wanted, so the others are spelt out
        given = merged_in(merged.values())
        own = {n: key for n, name in enumerate(names) if (key := key_in(value, name)) is not None}
        kept = [_Row(n, "<<", each) for n, each in merged.items()]
        kept = sorted([*kept, *(_Row(n, key, value[key]) for n, key in own.items())])
        ahead, waiting, owned = dict[str | None, list[_Row]](), list[_Row](), set(own.values())
        for key, each in value.items():
            if key in owned:
                ahead[key], waiting = waiting, []
            elif (twin := key_in(given, key)) is None or not same(given[twin], each):
                waiting.append(_Row(None, key, each))
        for row in kept:
            yield from (*ahead.get(row.key, ()), row)
        yield from waiting

    def _kept(self, owner: Span, row: _Row, slot: tuple[int, int], indent: int) -> str:
        text, number, value = owner.source, row.slot or 0, row.value
        old = owner.children[number if row.key is None else 2 * number + 1]
        head, tail = text[slot[0] : old.start], text[min(old.reach, slot[1]) : slot[1]]
        is_typed = old.kind != "alias" and (old.children or old.start == old.end or old.flow)
        if not is_typed or (old.children and self._fits(old, value)):
            if owner.flow or not _wants_block(value) or old.children or old.target:
                return head + self.at(old, value) + tail
        elif not old.children and same(load(old), value):
            return head + self.at(old, value) + tail
        head = "-" if row.key is None else text[slot[0] : owner.children[2 * number].end] + ":"
        if owner.flow:
            return f"{head} " * (row.key is not None) + self.inline(value)
        first, line, rest = self._new(row.key, value, indent).partition("\n")
        spelt = first[len("-" if row.key is None else f"{self._key(row.key)}:") :]
        is_moved = any(getattr(each, "span", None) is old for each in _members(value))
        inside = text[slot[0] : old.body if is_moved else old.reach]
        return (
            head + spelt + tail + (_comments(inside, indent) if old.is_block else "") + line + rest
        )

    def _added(self, owner: Span, row: _Row, indent: int) -> str:
        """A plain mapping follows the style of the last entry in its list."""
        last, value = owner.children[-1], row.value
        is_plain = row.key is None and type(value) is dict and value
        if is_plain and last.kind == "mapping" and last.children:
            first = last.children[0].start
            inner = last.column(first)
            pairs = [f"{self._key(key)}: {self.inline(each)}" for key, each in value.items()]
            if last.is_block:
                return "-".ljust(inner - indent) + f"\n{' ' * inner}".join(pairs)
            if self.is_json and "\n" in owner.source[last.body : first]:
                lines = ",".join(f"\n{' ' * inner}{pair}" for pair in pairs)
                return f"{{{lines}\n{' ' * last.column(last.end - 1)}}}"
        if owner.flow:
            return ("" if row.key is None else f"{self._key(row.key)}: ") + self.inline(value)
        return self._new(row.key, value, indent)

    def _key(self, key: str) -> str:
        is_odd = key.casefold() in ("y", "n", "yes", "no", "on", "off", "true", "false")
        return _quoted(key) if self.is_json or is_odd else self.inline(str(key))

    def _remark(self, value: Any) -> str:
        """The one that it was given, or the comment that it had in a fragment. JSON has none."""
        remark, span = getattr(value, "remark", ""), getattr(value, "span", None)
        if span and span.source is not self.source and not span.is_block:
            after = span.source[span.end : span.line_end(span.end)].strip()
            remark = after[1:].strip() if after.startswith("#") else remark
        return f"\0{remark}\0" if remark and not self.is_json else ""


def _slots(span: Span) -> list[tuple[int, int]]:
    """Where each entry stands: in a block, from its key or dash to the end of its last line."""
    found: list[tuple[int, int]] = []
    for first, last in span.pairs() if span.kind == "mapping" else ((c, c) for c in span.children):
        start, end = first.start, max(first.end, last.end)
        if span.is_block:
            after, end = found[-1][1] if found else span.body, span.line_end(end)
            if span.kind == "list":
                before = _COMMENT.sub(lambda each: " " * len(each[0]), span.source[after:start])
                start = after + before.index("-") if "-" in before else after - 1
        found.append((start, end))
    return found


def _list_rows(span: Span, items: Sequence[Any]) -> Iterator[_Row]:
    """An entry keeps its place if it is still in order. A plain value takes one that is free."""
    numbers, kept = {child: n for n, child in enumerate(span.children)}, dict[int, int]()
    for n, item in enumerate(items):
        number = numbers.get(getattr(item, "span", None) or span, -1)
        if number > next(reversed(kept.values()), -1):
            kept[n] = number
    free, taken = 0, {*kept.values(), len(numbers)}
    for n, item in enumerate(items):
        is_plain = not isinstance(item, dict | list) and not _is_folded(item)
        if n in kept or (free not in taken and (is_plain or span.children[free].target)):
            free = kept.get(n, free) + 1
            yield _Row(free - 1, None, item)
        else:
            yield _Row(None, None, item)


def _left_behind(owner: Span, gap: str, entry: str, indent: int) -> str:
    """The comments around an entry that is gone. One on a mapping's own line goes with it."""
    if owner.flow:
        return _without_comma(gap) if "#" in gap else ""
    is_plain = owner.kind == "list" and not re.search(r"[:\n\"']", entry.partition("#")[0])
    own = _COMMENT.findall(entry) if is_plain else re.findall(r"(?m)^ *(#.*)", entry)
    return gap.rstrip() + "".join(f"\n{' ' * indent}{comment}" for comment in own)


def _without_comma(gap: str) -> str:
    return re.sub(r"^((?:\s|#.*\n)*),", r"\1", gap)


def _comments(text: str, indent: int) -> str:
    return "".join(f"\n{' ' * indent}{comment}" for comment in _COMMENT.findall(text))


def _members(value: Any) -> Sequence[Any]:
    return value if isinstance(value, list) else ()


def _is_folded(value: Any) -> bool:
    span = getattr(value, "span", None)
    return span is not None and span.style in (">", "|")


def _wants_block(value: Any) -> bool:
    if isinstance(value, dict):
        return bool(value and getattr(value, "block", False))
    return any(isinstance(each, dict) or _is_folded(each) for each in _members(value))


def _indented(text: str, more: int) -> str:
    return re.sub(rf"\n {{0,{max(-more, 0)}}}(?=.)", "\n" + " " * more, text)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _remarks_placed(marked: str) -> str:
    """Each goes to the next end of a line that is not inside a value."""
    text, remarks, cut = _REMARK.sub("", marked), dict[int, str](), 0
    root = parse(text) if text != marked else None
    for mark in _REMARK.finditer(marked):
        at, cut = mark.start() - cut, cut + len(mark[0])
        while root and (inside := root.scalar_across(at := root.line_end(at))):
            at = inside.end
        remarks[at] = f"{remarks.get(at, '')}  # {mark[1]}"
    for at in sorted(remarks, reverse=True):
        text = text[:at] + remarks[at] + text[at:]
    return text
