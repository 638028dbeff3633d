"""Changes single values in a YAML or JSON text, and leaves every other character as it is."""

import json
import re
from collections.abc import Mapping

from rigcheck.advice.fix.spans import Span, inline, parse, scalar
from rigcheck.inputs.fields import Path

_NUMBER = re.compile(r"(?:0|[1-9][0-9]*)(?:\.[0-9]+)?|true|false")


class Editor:
    """A change reaches only its own path: what an anchor shares with others is copied first."""

    def __init__(self, text: str) -> None:
        self.text, self._root = text, parse(text)
        try:
            self._is_json = isinstance(json.loads(text), dict)
        except ValueError:
            self._is_json = False

    def set(self, path: Path, value: str) -> None:
        """Give a key or a list's entry a plain value. A key that is missing is added."""
        *outer, last = path
        owner = self._private(tuple(outer), last)
        old = owner.children[last] if isinstance(last, int) else owner.own(last)
        if old is None:
            merged = owner.entry(str(last))
            self._add_key(owner, merged[0].text if merged else str(last), self._value(value))
        elif old.uses:
            self._hand_over(old)
            self.set(path, value)
        else:
            spelt = self._value(value)
            if old.style == '"' and not self._is_json:
                spelt = json.dumps(value, ensure_ascii=False)
            self._splice(old.body, old.end, spelt if old.end > old.body else f" {spelt}")

    def append(self, path: Path, entry: Mapping[str, str]) -> Path:
        """Add a mapping to a list, in the style of the last one there. Gives its path."""
        pairs = [f"{self._key(key)}: {self._value(value)}" for key, value in entry.items()]
        flow, key = f"{{{', '.join(pairs)}}}", str(path[-1])
        owner = self._private(path[:-1], key)
        if owner.entry(key) is None:
            indent = " " * (self._column(owner.children[0]) + 2)
            self._add_key(owner, key, f"[{flow}]" if owner.flow else f"\n{indent}- {flow}")
            return (*path, 0)
        listed = self._private(path, None)
        if listed.kind == "scalar" or not listed.children:
            self._splice(listed.body, listed.end, " " * (listed.body == listed.end) + f"[{flow}]")
            return (*path, 0)
        if listed.kind == "mapping":
            self._make_list(listed)
            return self.append(path, entry)
        last = listed.children[-1]
        inner = self._column(last.children[0]) if last.children else 0
        if listed.flow:
            if self._is_json and last.children and self._starts_line(last.children[0]):
                lines = ",\n".join(self._indent(last.children[0]) + pair for pair in pairs)
                flow = f"{{\n{lines}\n{self._indent(last)}}}"
            self._splice(last.end, last.end, self._separator(last) + flow)
        else:
            dash = " " * self._dash_column(listed)
            lines = f"\n{' ' * inner}".join(pairs)
            is_block = last.kind == "mapping" and not last.flow
            line = f"{dash}-".ljust(inner) + lines if is_block else f"{dash}- {flow}"
            self._splice(at := self._line_end(last.end), at, f"\n{line}")
        return (*path, len(listed.children))

    def remove(self, path: Path) -> None:
        """Take one plain value out of a list of several. A comment beside it stays."""
        listed = self._private(path[:-1], None)
        number = int(path[-1])
        item = listed.children[number]
        if item.uses:
            self._hand_over(item)
            self.remove(path)
        elif not listed.flow:
            start, end = self.text.rindex("-", 0, item.start), self._line_end(item.end)
            if comment := self.text[item.end : end].strip():
                self._splice(start, end, comment)
            else:
                self._splice(self.text.rindex("\n", 0, start), end, "")
        elif number + 1 < len(listed.children):
            after = self.text[item.end : listed.children[number + 1].start]
            self._splice(item.start, item.end + len(after), after.replace(",", "", 1).lstrip(" "))
        else:
            start = listed.children[number - 1].end
            before = self.text[start : item.start]
            self._splice(start, item.end, before.replace(",", "", 1) if "#" in before else "")

    def remark(self, path: Path, comment: str) -> None:
        """Put a comment on the line of a value that has just been set. JSON has no comments."""
        if not self._is_json:
            at = self._line_end(self._private(path, None).end)
            self._splice(at, at, f"  # {comment}")

    def _private(self, path: Path, coming: str | int | None) -> Span:
        """The value at `path`, made so that a change to its part `coming` shows nowhere else."""
        span = self._root
        for number, step in enumerate((*path, coming)):
            if self._unshare(span, step):
                return self._private(path, coming)
            if number == len(path):
                break
            if isinstance(step, int):
                span = span.children[step] if span.kind == "list" else span
            elif own := span.own(str(step)):
                span = own
            else:
                key, value = span.entry(str(step)) or (span, span)
                self._add_key(span, key.text, inline(value))
                return self._private(path, coming)
        return span

    def _unshare(self, span: Span, step: str | int | None) -> bool:
        """One edit toward that, if any is needed."""
        if span.target:
            is_mapping = span.target.kind == "mapping"
            copy = f"{{<<: *{span.target.anchor}}}" if is_mapping else inline(span)
            self._splice(span.start, span.end, copy)
            return True
        key = step if isinstance(step, str) else None
        for use in span.uses:
            merger = use.merger()
            if key and merger and merger.own(key):
                continue
            if key and merger and (kept := merger.entry(key)):
                self._add_key(merger, kept[0].text, inline(kept[1]))
            else:
                self._hand_over(span)
            return True
        return False

    def _hand_over(self, span: Span) -> None:
        """The first alias becomes a copy, and takes the anchor for the aliases after it."""
        first, mark = span.uses[0], f"&{span.anchor}"
        copy = f"{mark} {inline(span)}" if span.uses[1:] else inline(span)
        text = self.text[: first.start] + copy + self.text[first.end :]
        at = text.index(mark, span.start)
        rest = text[at + len(mark) :].lstrip(" ")
        self.text = (text[:at].rstrip(" ") if rest.startswith("\n") else text[:at]) + rest
        self._root = parse(self.text)

    def _make_list(self, only: Span) -> None:
        """A plan may give one mapping in place of a list of one."""
        if only.flow:
            self._splice(only.start, only.end, f"[{self.text[only.start : only.end]}]")
        else:
            start = only.children[0].start
            self._splice(start, only.end, "- " + self.text[start : only.end].replace("\n", "\n  "))

    def _add_key(self, owner: Span, key: str, value: str) -> None:
        pair = f"{self._key(key)}:{'' if value.startswith(chr(10)) else ' '}{value}"
        last = owner.children[-1]
        if owner.flow:
            self._splice(last.end, last.end, self._separator(owner.children[-2]) + pair)
        else:
            at = self._line_end(last.end)
            self._splice(at, at, f"\n{' ' * self._column(owner.children[0])}{pair}")

    def _key(self, key: str) -> str:
        return json.dumps(key) if self._is_json else scalar(key)

    def _value(self, value: str) -> str:
        if not self._is_json:
            return scalar(value)
        return value if _NUMBER.fullmatch(value) else json.dumps(value, ensure_ascii=False)

    def _separator(self, before: Span) -> str:
        return f",\n{self._indent(before)}" if self._starts_line(before) else ", "

    def _indent(self, span: Span) -> str:
        return " " * self._column(span)

    def _column(self, span: Span) -> int:
        return span.start - self.text.rfind("\n", 0, span.start) - 1

    def _starts_line(self, span: Span) -> bool:
        return not self.text[span.start - self._column(span) : span.start].strip()

    def _dash_column(self, listed: Span) -> int:
        start = self.text.rfind("\n", 0, listed.start) + 1
        dash = re.compile(r"^ *(?=-\s)", re.MULTILINE).search(self.text, start)
        return len(dash[0]) if dash else 0

    def _line_end(self, at: int) -> int:
        """The next one that is not inside a value that runs over several lines."""
        found = self.text.find("\n", at)
        if found < 0:
            return len(self.text)
        inside = self._root.scalar_across(found)
        return self._line_end(inside.end) if inside else found

    def _splice(self, start: int, end: int, text: str) -> None:
        self.text = self.text[:start] + text + self.text[end:]
        self._root = parse(self.text)
