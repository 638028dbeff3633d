"""Reads XML to elements that know their line. Entities and endless nesting are refused."""

import re
import sys
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any
from xml.parsers.expat import ErrorString

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser, ParseError

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.inputs.archive import MB, LimitError
from rigcheck.inputs.text import decode

MAX_XML_BYTES = 50 * MB
MAX_DEPTH = 200
MAX_ITEMS = 1_000_000
"""Elements, and the attributes of those that are not skipped."""
_MAX_TAG_CHARACTERS = MB

_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]{1,40})")


@dataclass(slots=True)
class Element:
    """An element. Its tag and the names of its attributes are in lower case, with no namespace."""

    tag: str
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "").strip()

    def find(self, tag: str) -> "Element | None":
        return next((child for child in self.children if child.tag == tag), None)

    def text_of(self, tag: str) -> str:
        child = self.find(tag)
        return child.text if child else ""

    def below(self, tag: str) -> Iterator["Element"]:
        """The elements with this tag at any depth, in the order of the file."""
        waiting = self.children[::-1]
        while waiting:
            element = waiting.pop()
            if element.tag == tag:
                yield element
            waiting += element.children[::-1]


def parse_xml(data: bytes, name: str, skip: Collection[str] = ()) -> Element:
    """The root element. Elements whose tag is in `skip` are left out, with all that they hold."""
    builder = _Builder(name, skip)
    parser: Any = DefusedXMLParser(target=builder)
    builder.expat = parser.parser
    text = _text(data, name)
    try:
        for start in range(0, len(text), _MAX_TAG_CHARACTERS):
            builder.moved = False
            parser.feed(text[start : start + _MAX_TAG_CHARACTERS])
            if not builder.moved and start + _MAX_TAG_CHARACTERS < len(text):
                raise builder.past("One XML tag is longer than the limit of 1 MB.")
        parser.close()
    except DefusedXmlException as error:
        message = "The XML declares entities, which rigcheck refuses: they can hide other content."
        hint = "MVR and GDTF do not use them. Export the file again."
        raise LimitError([Problem(message, builder.place(), hint)]) from error
    except ParseError as error:
        message = f"The XML is damaged: {ErrorString(error.code)}."
        place = Location(name, error.position[0])
        raise InputError.one(message, place, "Export the file again.") from error
    return builder.open[0].children[0]


def _text(data: bytes, name: str) -> str:
    """The document without the NUL bytes that some programs end it with."""
    if b"\0" in data[:4]:  # UTF-16, in which the last letter may itself end in a NUL
        data = data.rstrip(b"\0")
        return decode(data + b"\0" * (len(data) % 2), name).lstrip()
    data = data.rstrip(b"\0\x1a \t\r\n")
    declared = _DECLARED.match(data)
    for encoding in ("utf-8-sig", declared[1].decode() if declared else "ascii"):
        with suppress(ValueError, LookupError):
            text = data.decode(encoding)
            text.encode()  # an escape codec can yield half a character, which expat cannot take
            return text.lstrip()
    return decode(data, name).lstrip()


class _Builder:
    """Takes the parser's events."""

    def __init__(self, name: str, skip: Collection[str]) -> None:
        self.name, self.skip = name, skip
        self.expat: Any = None
        self.open = [Element("", {}, 0)]
        self.texts: list[list[str]] = [[]]
        self.skipping = self.items = 0
        self.moved = False

    def place(self) -> Location:
        return Location(self.name, self.expat.CurrentLineNumber)

    def past(self, message: str) -> LimitError:
        return LimitError.past(message, self.place())

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.moved = True
        self.items += 1
        if len(self.open) + self.skipping > MAX_DEPTH:
            raise self.past(f"The XML is nested deeper than the limit of {MAX_DEPTH} levels.")
        if self.items > MAX_ITEMS:
            raise self.past(f"The XML has more than the limit of {MAX_ITEMS:,} items.")
        if self.skipping or (self.items > 1 and _plain(tag) in self.skip):
            self.skipping += 1
            return
        self.items += len(attributes)
        named = {_plain(key): value for key, value in attributes.items()}
        element = Element(_plain(tag), named, self.expat.CurrentLineNumber)
        self.open[-1].children.append(element)
        self.open.append(element)
        self.texts.append([])

    def data(self, text: str) -> None:
        self.moved = True
        if not self.skipping:
            self.texts[-1].append(text)

    def end(self, tag: str) -> None:
        if self.skipping:
            self.skipping -= 1
        else:
            self.open.pop().text = "".join(self.texts.pop()).strip()


def _plain(name: str) -> str:
    return sys.intern(name.rpartition("}")[2].lower())  # a large file repeats a few names
