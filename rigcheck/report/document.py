"""The report as plain blocks. The HTML and the PDF are two settings of this one document."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass
from datetime import date
from typing import Any, Literal

from rigcheck.engine.results import Status
from rigcheck.report.font import printable
from rigcheck.report.points import Column

TEXT_WIDTH_PT = 504
"""The same on A4 and Letter, so that one set of drawings fits both."""


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: Literal[1, 2] = 1
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    small: bool = False


@dataclass(frozen=True, slots=True)
class Items:
    items: Sequence[str]
    numbered: bool = False


@dataclass(frozen=True, slots=True)
class Formulas:
    lines: Sequence[str]


@dataclass(frozen=True, slots=True)
class Facts:
    """Pairs of a label and its value."""

    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class Verdict:
    """The verdict, what it means, and a few headline figures as (label, figure, detail)."""

    status: Status
    meaning: str
    figures: Sequence[tuple[str, str, str]]


@dataclass(frozen=True, slots=True)
class Table:
    """`strong` holds the indexes of the rows to set in bold."""

    columns: Sequence[Column]
    strong: Sequence[int] = ()


@dataclass(frozen=True, slots=True)
class Drawing:
    """`svg` is markup, made by a Canvas. Every other string of a document is plain text."""

    svg: str
    description: str
    caption: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    status: Status
    title: str
    utilisation: str
    message: str
    hint: str
    working: Sequence[str]
    source: str
    location: str
    elsewhere: str = ""


@dataclass(frozen=True, slots=True)
class Signature:
    """Lines to fill in by hand."""

    labels: Sequence[str]


Part = (
    Heading | Paragraph | Items | Formulas | Facts | Verdict | Table | Drawing | Finding | Signature
)


@dataclass(frozen=True, slots=True)
class Together:
    """Blocks that share a page with others if they all fit on it, and else start a new one."""

    blocks: Sequence[Part]


Block = Part | Together


@dataclass(frozen=True, slots=True, kw_only=True)
class Document:
    """`kind_of_paper` stands over the title, and the plan's own `remarks` under the title block."""

    kind_of_paper: str
    title: str
    subtitle: str
    title_block: Sequence[tuple[str, str]]
    remarks: Sequence[str]
    footer: str
    dated: date
    paper: str
    blocks: Sequence[Block]


def as_data(value: Any) -> Any:
    """A document as JSON data with its text cleaned. Each block names its `kind`."""
    if isinstance(value, str):
        return printable(value)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Column):
        return {key: as_data(part) for key, part in value._asdict().items()}
    if isinstance(value, Sequence):
        return [as_data(part) for part in value]
    if is_dataclass(value):
        parts = ((field.name, getattr(value, field.name)) for field in fields(value))
        data = {name: part if name == "svg" else as_data(part) for name, part in parts}
        return {"kind": type(value).__name__.lower(), **data}
    return value


def strings(data: Any) -> Iterator[str]:
    """Every string in what `as_data` gave, the drawings last."""
    waiting, drawings = [data], []
    while waiting:
        part = waiting.pop()
        if isinstance(part, str):
            yield part
        elif isinstance(part, list):
            waiting += reversed(part)
        elif isinstance(part, dict):
            drawings += [part["svg"]] if "svg" in part else []
            waiting += [value for key, value in reversed(part.items()) if key != "svg"]
    yield from drawings
