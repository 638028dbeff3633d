"""A plan that is edited in place, with its comments and the spelling of its values."""

import io
import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.representer import RoundTripRepresenter
from ruamel.yaml.resolver import VersionedResolver

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import UnitSystem
from rigcheck.importers import record
from rigcheck.importers.draft import DraftTruss
from rigcheck.importers.writer import NO_SUPPORTS, Writer, doubt_lines, scalar
from rigcheck.inputs import quantity
from rigcheck.inputs.document import Node, document_of, parse_document
from rigcheck.inputs.fields import BARE_UNITS, Fields, Reading
from rigcheck.inputs.syntax import prepare
from rigcheck.inputs.text import decode, fold, read_bytes, tidy
from rigcheck.plan import keys

T = TypeVar("T")

_NOT_TEXT = ("<<", "~", "null", "Null", "NULL")
_WHOLE_LINE_COMMENT = re.compile(r"^ *(#.*?) *$", re.MULTILINE)
_SECTION = re.compile(r"^( +\S.*\n)(?=(?:fixtures|trusses|joints|unresolved):)", re.MULTILINE)
_FILLED_SUPPORTS = re.compile(rf"(supports:) *# {re.escape(NO_SUPPORTS)}$", re.MULTILINE)


class _AsText(VersionedResolver):
    """As in rigcheck's own reader, `010` and `1.10` stay as typed, and nothing is empty text.

    An empty value is an error in a plan, while `null` is a key that was left out.
    """

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is ScalarNode and value not in _NOT_TEXT:
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)


class _NullSpeltOut(RoundTripRepresenter):
    def null(self, _: None) -> Any:
        return self.represent_scalar("tag:yaml.org,2002:null", "null")

    def text(self, text: str) -> Any:
        return self.represent_scalar("tag:yaml.org,2002:str", text, None if text else "'")


_NullSpeltOut.add_representer(type(None), _NullSpeltOut.null)
_NullSpeltOut.add_representer(str, _NullSpeltOut.text)


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver, yaml.Representer = _AsText, _NullSpeltOut
    yaml.preserve_quotes, yaml.width = True, 100_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def fragment(lines: str | Iterable[str]) -> Any:
    """What a piece of YAML stands for, ready to be put into a plan."""
    return _yaml().load((lines if isinstance(lines, str) else "\n".join(lines)) + "\n")


def text_of(value: object) -> str:
    return "" if value is None or isinstance(value, list | dict) else tidy(str(value))


def is_open(value: object) -> bool:
    """Whether a value is still to be filled in."""
    return value in (None, "") or quantity.is_unknown(text_of(value))


def items_of(value: Any) -> list[Any]:
    """A plan may give one value in place of a list of one."""
    return list(value) if isinstance(value, list) else [] if value in (None, "") else [value]


def entries(owner: Any, key: str) -> list[Any]:
    return [entry for entry in items_of(owner.get(key)) if isinstance(entry, dict)]


def append(owner: Any, key: str, entry: Any) -> None:
    if not (isinstance(owner.get(key), list) and owner[key]):
        owner[key] = CommentedSeq(items_of(owner.get(key)))
    owner[key].fa.set_block_style()
    owner[key].append(entry)


def remove(owner: Any, key: str, entry: Any) -> None:
    if owner[key] is not entry:
        del owner[key][next(n for n, other in enumerate(owner[key]) if other is entry)]
    if owner[key] is entry or not owner[key]:
        del owner[key]


class PlanFile:
    """`top` holds the plan's keys. It need not be complete or right, but it must be sound YAML."""

    def __init__(self, path: str) -> None:
        self.path = path
        data = read_bytes(path)
        document = parse_document(data, path)
        if problems := [*document.problems, *_split_numbers(document.root, path)]:
            raise InputError(problems)
        self._notation = document.notation
        self._text = record.without_own_comments(prepare(decode(data, path)))
        try:
            self.top = _yaml().load(self._text)
        except (YAMLError, ValueError, TypeError) as error:
            message = f"The plan uses YAML that cannot be edited: {tidy(str(error))[:200]}"
            raise InputError.one(message, Location(path)) from error
        if not isinstance(self.top, dict) or not any(fold(str(k)) == "trusses" for k in self.top):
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

    def outline(self, truss: Any) -> DraftTruss:
        """The size and place of one of the plan's trusses, as far as they can be read."""
        pieces, start = self._lengths(truss.get("pieces")), self._lengths(truss.get("start"))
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

    def add_fixture(self, kind: str, line: str) -> None:
        if not self.top.get("fixtures"):
            self.top.pop("fixtures", None)
            place = list(self.top).index("trusses") if "trusses" in self.top else len(self.top)
            self.top.insert(place, "fixtures", CommentedMap())
        self.top["fixtures"][fragment(scalar(kind))] = next(iter(fragment(line).values()))

    def doubt(self, text: str) -> None:
        if tidy(text) not in map(text_of, items_of(self.top.get("unresolved"))):
            append(self.top, "unresolved", fragment(doubt_lines(text))[0])

    def text(self) -> str:
        if "fixtures" in self.top and not self.top["fixtures"]:
            del self.top["fixtures"]
        if not self.top.get("trusses"):
            self.top.ca.items.pop("trusses", None)
            self.top["trusses"] = []
        stream = io.StringIO()
        _yaml().dump(self.top, stream)
        text = _SECTION.sub(r"\1\n", _FILLED_SUPPORTS.sub(r"\1", stream.getvalue())).rstrip() + "\n"
        # ruamel.yaml holds a comment with the entry above it, and drops it with that entry.
        lost = [line for line in _WHOLE_LINE_COMMENT.findall(self._text) if line not in text]
        if lost:
            text += "\n".join(["", "# These stood beside entries that were removed:", *lost, ""])
        return text

    def _lengths(self, value: object) -> list[float] | None:
        found = [self.length(item) for item in items_of(value)]
        return [one for one in found if one is not None] if found and None not in found else None

    def _angle(self, value: object) -> float:
        return _figure(lambda: quantity.angle(text_of(value), "deg", self._notation)) or 0.0

    def _make_editable(self) -> None:
        """Spell keys as the format does, and give each truss its own copy of what is aliased."""
        _respell(self.top, keys.PLAN)
        self.top.fa.set_block_style()
        if not isinstance(self.top.get("fixtures") or {}, dict):
            hint = "Write each type on a line of its own, like `Spot: 32 kg`."
            raise InputError.one("`fixtures` must give weights by type.", Location(self.path), hint)
        seen: set[int] = set()
        for truss in self.trusses:
            _respell(truss, keys.TRUSS)
            if truss.merge:  # or else a change to the truss that it copies would reach it
                for key, value in {"heading": "0", "rake": "0", **truss}.items():
                    truss[key] = value
            for key, known in (("supports", keys.SUPPORT), ("loads", keys.LOAD)):
                if key in truss:
                    truss[key] = _unshared(truss[key], seen)
                for entry in entries(truss, key):
                    _respell(entry, known)
        for joint in entries(self.top, "joints"):
            _respell(joint, keys.JOINT)


def _figure(read: Callable[[], T]) -> T | None:
    try:
        return read()
    except quantity.QuantityError:
        return None


def _respell(entry: Any, known: Iterable[str]) -> None:
    spellings = {fold(key): key for key in known}
    for place, key in enumerate(list(entry)):
        proper = spellings.get(fold(str(key)))
        if proper and proper not in entry:
            entry.insert(place, proper, entry.pop(key))


def _unshared(value: Any, seen: set[int]) -> Any:
    if not isinstance(value, list | dict):
        return value
    own: Any = _shallow_copy(value) if id(value) in seen else value
    seen.add(id(value))
    for key in list(own) if isinstance(own, dict) else range(len(own)):
        if isinstance(own[key], list | dict):
            own[key] = _unshared(own[key], seen)
    return own


def _shallow_copy(value: Any) -> Any:
    copy = CommentedMap(value.items()) if isinstance(value, dict) else CommentedSeq(value)
    if value.fa.flow_style():
        copy.fa.set_flow_style()
    return copy


def _split_numbers(node: Node, path: str) -> Iterable[Problem]:
    """Written out again, `[2,5, 3]` would silently become three figures."""
    if node.split:
        message = f"`{node.split}` looks like a decimal comma, but in [ ] it separates two figures."
        yield Problem(message, Location(path, node.line), "Write it with a decimal point.")
    children = node.value.values() if isinstance(node.value, dict) else node.value
    for child in children or ():
        if not isinstance(child, Node):
            break
        yield from _split_numbers(child, path)
