"""One plan file, opened to be changed."""

import codecs
import re
from difflib import SequenceMatcher
from functools import cached_property
from typing import Any

import yaml

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs.fields import Path
from rigcheck.inputs.syntax import prepare
from rigcheck.inputs.text import decode
from rigcheck.plan.editing.layout import laid_out
from rigcheck.plan.editing.spans import Span, parse
from rigcheck.plan.editing.values import key_in, load, same


class Editor:
    """Change `top`, the plan's keys, as any dict. The file must be sound YAML or JSON."""

    def __init__(self, content: bytes, name: str) -> None:
        self._content, self.name = content, name

    @cached_property
    def _root(self) -> Span:
        return parse(prepare(decode(self._content, self.name)))

    @cached_property
    def top(self) -> Any:
        return load(self._root)

    def at(self, path: Path) -> Any:
        """The value at a `Location.path`, or None. One value may stand for a list of one."""
        value = self.top
        for step in path:
            if isinstance(step, int):
                value = value[step] if isinstance(value, list) else value
            else:
                value = value.get(key_in(value, step)) if isinstance(value, dict) else None
        return value

    def text_at(self, path: Path) -> str:
        return value if isinstance(value := self.at(path), str) else ""

    def set(self, path: Path, value: object) -> None:
        """A key that is missing is added."""
        owner, last = self.at(path[:-1]), path[-1]
        if isinstance(last, int) and not isinstance(owner, list):
            self.set(path[:-1], value)
        else:
            owner[last if isinstance(last, int) else key_in(owner, last) or last] = value

    def text(self) -> str:
        """It is read again first, so that a layout which the editor misjudges changes nothing."""
        try:
            if same(load(parse(text := laid_out(self.top, self._root))), self.top):
                return text
        except (yaml.YAMLError, LookupError):
            pass
        hint = "Write the part that changes as plain `key: value` lines, and try again."
        raise InputError.one("The plan uses YAML that cannot be edited.", Location(self.name), hint)

    def saved(self, text: str) -> bytes:
        """`text` with what reading smoothed away: line ends, tabs, odd spaces and the encoding."""
        if text == self._root.source:
            return self._content
        encoding, read = _encoding(self._content), self._root.source
        typed = self._content.decode(encoding, "surrogateescape")
        saved, before = re.split(r"\r\r\n|\r\n|\r|\n", typed), read.split("\n")
        lines = after = text.split("\n")
        is_json = read.lstrip().startswith("{")
        if "\n\t" in typed and is_json and text.lstrip().startswith("{"):
            lines = [line.lstrip(" ").rjust(len(line), "\t") for line in lines]
        if (
            len(saved) == len(before)
            and saved != before
            and is_json == text.lstrip().startswith("{")
        ):
            for old, new, size in SequenceMatcher(None, before, after).get_matching_blocks():
                lines[new : new + size] = saved[old : old + size]
        text = ("\r\n" if "\r\n" in typed else "\n").join(lines)
        try:
            return text.encode(encoding, "surrogateescape")
        except UnicodeEncodeError:  # a new name has a letter that Windows-1252 lacks
            return text.encode("utf-8", "replace")


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in content[:2]:
        return "utf-16-le" if content[0] else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8-sig" if content.startswith(codecs.BOM_UTF8) else "utf-8"
