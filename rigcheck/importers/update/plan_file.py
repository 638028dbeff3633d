"""A plan that an import is merged into."""

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import UnitSystem
from rigcheck.importers import record
from rigcheck.importers.draft import DraftTruss
from rigcheck.importers.writer import Writer, doubt_lines, without_stale_hints
from rigcheck.inputs import quantity
from rigcheck.inputs.document import Node, document_of, parse_document
from rigcheck.inputs.fields import BARE_UNITS, Fields, Reading
from rigcheck.inputs.text import fold, read_bytes, tidy
from rigcheck.plan import keys
from rigcheck.plan.editing.editor import Editor
from rigcheck.plan.editing.values import Entry, append, entries, fragment, insert, items_of, key_in
from rigcheck.plan.parts.pieces import pieces_in

T = TypeVar("T")

_PARTS = ("trusses", "points")
_DOCUMENT_END = re.compile(r"(?:^(?:---|\.\.\.)\s*)+(?=(?:\s*^#.*)*\s*\Z)", re.MULTILINE)


def text_of(value: object) -> str:
    return "" if value is None or isinstance(value, list | dict) else tidy(str(value))


def is_open(value: object) -> bool:
    """Whether a value is still to be filled in."""
    return value in (None, "") or quantity.is_unknown(text_of(value))


def supports_in(top: Any) -> list[Any]:
    on_trusses = (one for truss in entries(top, "trusses") for one in entries(truss, "supports"))
    return [*on_trusses, *entries(top, "points")]


def loads_in(top: Any) -> list[Any]:
    owners = (*entries(top, "trusses"), *entries(top, "points"))
    return [load for owner in owners for load in entries(owner, "loads")]


def weight_in(listed: Any) -> Any:
    """A fixture type is given by its weight, or by a mapping that has it."""
    return listed.get(key_in(listed, "weight")) if isinstance(listed, dict) else listed


class PlanFile:
    """`top` holds the plan's keys. It need not be complete or right, but it must be sound YAML."""

    def __init__(self, path: str) -> None:
        self.path = path
        data = read_bytes(path)
        document = parse_document(data, path)
        if problems := [*document.problems, *_split_numbers(document.root, path)]:
            raise InputError(problems)
        self._notation = document.notation
        self.editor = Editor(data, path)
        self.top = self.editor.top
        if not isinstance(self.top, dict) or not any(key_in(self.top, key) for key in _PARTS):
            hint = "Give --update the plan that an import wrote."
            raise InputError.one("This is not a plan: it has no `trusses`.", Location(path), hint)
        self._make_editable()
        imperial = fold(text_of(self.top.get("units"))) == "imperial"
        self.units: UnitSystem = "imperial" if imperial else "metric"
        self.writer = Writer(" m" if imperial else "")
        self.record = record.read_record([*map(text_of, items_of(self.top.pop(record.KEY, None)))])

    @property
    def trusses(self) -> list[Any]:
        return entries(self.top, "trusses")

    @property
    def supports(self) -> list[Any]:
        """Those of the trusses, then the points."""
        return supports_in(self.top)

    def fields(self, *names: str) -> Fields:
        """Some of its keys, for the plan reader's own functions."""
        values = {name: self.top[name] for name in names if name in self.top}
        return Reading(document_of(values, self.path)).root.fields(keys.PLAN, "the plan")

    def length(self, value: object) -> float | None:
        unit = BARE_UNITS[self.units][0]
        return _figure(lambda: quantity.length(text_of(value), unit, self._notation))

    def weight(self, value: object) -> float | None:
        unit = BARE_UNITS[self.units][1]
        return _figure(lambda: quantity.weight(text_of(value), unit, self._notation).kg)

    def qty(self, load: Any) -> int | None:
        text = text_of(load.get("qty", "1"))
        return int(text) if text.isdecimal() else None

    def outline(self, truss: Any) -> DraftTruss:
        """The size and place of one of the plan's trusses, as far as they can be read."""
        pieces, start = self._pieces(truss.get("pieces")), self.lengths(truss.get("start"))
        heading, rake = (self._angle(truss.get(key)) for key in ("heading", "rake"))
        return DraftTruss(
            name=text_of(truss.get("name")),
            product=None if is_open(truss.get("product")) else text_of(truss["product"]),
            pieces=pieces,
            length=sum(pieces) if pieces else self.length(truss.get("length")),
            start=start if start and len(start) == 3 else None,
            heading=heading,
            rake=rake,
            own=True,
        )

    def add_fixture(self, line: str) -> None:
        if not self.top.get("fixtures"):
            insert(self.top, "fixtures", Entry(), before="trusses")
            self.top["fixtures"].block = True
        self.top["fixtures"].update(fragment(line))

    def doubt(self, text: str) -> None:
        if tidy(text) not in map(text_of, items_of(self.top.get("unresolved"))):
            append(self.top, "unresolved", fragment(doubt_lines(text))[0])

    def text(self) -> str:
        if "fixtures" in self.top and not self.top["fixtures"]:
            del self.top["fixtures"]
        self.top.setdefault("trusses", [])
        text = without_stale_hints(record.without_own_comments(self.editor.text()))
        return _DOCUMENT_END.sub("", text).rstrip() + "\n"

    def lengths(self, value: object) -> list[float] | None:
        found = [self.length(item) for item in items_of(value)]
        return [one for one in found if one is not None] if found and None not in found else None

    def _pieces(self, value: object) -> list[float] | None:
        texts = map(text_of, items_of(value))
        found = _figure(
            lambda: [m for t in texts for m in pieces_in(t, self._notation, self.units)]
        )
        return found or None

    def _angle(self, value: object) -> float:
        return _figure(lambda: quantity.angle(text_of(value), "deg", self._notation)) or 0.0

    def _make_editable(self) -> None:
        """Know keys as the format spells them. The file keeps its own spelling."""
        _respell(self.top, keys.PLAN)
        if self.top.span.flow or self.top.span.column(self.top.span.body):
            self.top.span = None  # written afresh, since the record follows as lines of YAML
        if not isinstance(self.top.get("fixtures") or {}, dict):
            hint = "Write each type on a line of its own, like `Spot: 32 kg`."
            raise InputError.one("`fixtures` must give weights by type.", Location(self.path), hint)
        for truss in self.trusses:
            _respell(truss, keys.TRUSS)
            for key, known in (("supports", keys.SUPPORT), ("loads", keys.LOAD)):
                for entry in entries(truss, key):
                    _respell(entry, known)
        for joint in entries(self.top, "joints"):
            _respell(joint, keys.JOINT)
        for point in entries(self.top, "points"):
            _respell(point, (*keys.SUPPORT, "position", "loads"))
            for load in entries(point, "loads"):
                _respell(load, keys.LOAD)


def _figure(read: Callable[[], T]) -> T | None:
    try:
        return read()
    except quantity.QuantityError:
        return None


def _respell(entry: Any, known: Iterable[str]) -> None:
    spellings = {fold(key): key for key in known}
    for key in list(entry):
        proper = spellings.get(fold(key), key)
        entry[key if proper in entry else proper] = entry.pop(key)


def _split_numbers(node: Node, path: str) -> Iterable[Problem]:
    """`[2,5, 3]` would be taken for three figures."""
    if node.split:
        message = f"`{node.split}` looks like a decimal comma, but in [ ] it separates two figures."
        yield Problem(message, Location(path, node.line), "Write it with a decimal point.")
    children = node.value.values() if isinstance(node.value, dict) else node.value
    for child in children or ():
        if not isinstance(child, Node):
            break
        yield from _split_numbers(child, path)
