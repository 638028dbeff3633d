"""Reads the XML that Lightwright and Vectorworks exchange as a sheet of devices."""

import re
from collections.abc import Iterator, Mapping

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import limits
from rigcheck.inputs.rows import Row, Sheet, trimmed
from rigcheck.inputs.text import tidy
from rigcheck.inputs.xml import Element, parse_xml

_START = re.compile(rb"\s*<(?:\?xml|!--|!DOCTYPE|SLData)", re.IGNORECASE)
_HEADINGS = {
    "position": "Position",
    "inst_type": "Instrument Type",
    "unit_number": "Unit Number",
    "weight": "Weight",
    **{f"{axis}_location_mm": f"{axis.upper()} Location (mm)" for axis in "xyz"},
}
_OF_ITS_HOST = ("position", *(f"{a}_location{unit}" for a in "xyz" for unit in ("", "_mm")))
_BOOKKEEPING = frozenset(("action", "appstamp", "timestamp"))


def is_xml(data: bytes) -> bool:
    return bool(_START.match(data[:400].lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"")))


def read_lightwright(data: bytes, name: str) -> Sheet:
    """A device's line is its row. Its accessories hang where it does, on rows of their own."""
    root = parse_xml(data, name)
    listed = list(root.below("instrumentdata"))
    if root.tag != "sldata" or not listed:
        raise InputError.one(
            "This XML is not Lightwright's exchange file, which has SLData and InstrumentData.",
            Location(name, root.line),
            "Export a schedule as CSV or XLSX, or a drawing as MVR.",
        )
    devices = [found for each in listed for found in _devices(each, {})]
    tags = dict.fromkeys([*_HEADINGS, *(tag for _, fields in devices for tag in fields)])
    filled = {tag for _, fields in devices for tag, text in fields.items() if text}
    for axis in "xyz":  # the same place twice: in the drawing's units, and in mm
        is_in_mm = f"{axis}_location_mm" in filled or f"{axis}_location" not in filled
        tags.pop(f"{axis}_location" if is_in_mm else f"{axis}_location_mm", None)
    if len(devices) > limits.MAX_ROWS or len(devices) * len(tags) > limits.MAX_CELLS:
        raise InputError([limits.too_many("cells", limits.MAX_CELLS, Location(name))])
    headings = tuple(_HEADINGS.get(tag, tag.replace("_", " ").title()) for tag in tags)
    rows = [Row(listed[0].line, headings)]
    for line, fields in devices:
        if cells := trimmed([fields.get(tag, "") for tag in tags]):
            rows.append(Row(max(line, rows[-1].line + 1), cells))  # XML may be all on one line
    return Sheet(name, tuple(rows), "point")


def _devices(parent: Element, host: Mapping[str, str]) -> Iterator[tuple[int, dict[str, str]]]:
    for element in parent.children:
        if not element.children or element.text_of("action").casefold() == "delete":
            continue
        own = {
            child.tag: tidy(child.text[: limits.MAX_TEXT])
            for child in element.children
            if not child.children and child.tag not in _BOOKKEEPING
        }
        fields = own | {tag: host[tag] for tag in _OF_ITS_HOST if tag in host and not own.get(tag)}
        if any(own.values()):
            yield element.line, fields
        yield from _devices(element, fields)
