"""Writes a draft as a commented YAML plan, or as single entries of one."""

import json
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from rigcheck.common.terminal import plain
from rigcheck.common.units import fixed
from rigcheck.importers.draft import (
    Draft,
    DraftJoint,
    DraftLoad,
    DraftPoint,
    DraftSupport,
    DraftTruss,
)
from rigcheck.inputs.text import tidy

UNKNOWN = "unknown"
NO_SUPPORTS = "add each one, like [{at: 0.5, wll: 500 kg}, {at: 7.5, wll: 500 kg}]"

SITE = "indoor or outdoor. Outdoors, add the gust in use, like `wind: 15 m/s`"

_FILLED_SUPPORTS = re.compile(rf"(supports:) *# {re.escape(NO_SUPPORTS)}$", re.MULTILINE)
_WIDTH = 96
_PLACES_IN_A_LINE = 6
_PLAIN = re.compile(r"[^\W\d_][\w .()+/-]*")
_NOT_TEXT = frozenset(("y", "n", "yes", "no", "on", "off", "true", "false", "null"))
_UNWRITABLE = re.compile("[\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    """Text on one line, which cannot break out of a comment."""
    return _UNWRITABLE.sub("?", tidy(plain(text)))


def scalar(text: str) -> str:
    """Text that every YAML reader takes as text, in a block or inside { }."""
    is_plain = _PLAIN.fullmatch(text) and text == text.strip() and text.casefold() not in _NOT_TEXT
    return text if is_plain else json.dumps(_UNWRITABLE.sub("?", plain(text)), ensure_ascii=False)


def number(value: float) -> str:
    return fixed(value, 4).rstrip("0").rstrip(".")


def weight(kg: float | None) -> str:
    return UNKNOWN if kg is None else f"{number(kg)} kg"


def noted(line: str, note: str | None) -> str:
    return f"{line}  # {clean(note)}" if note else line


def without_stale_hints(text: str) -> str:
    """A truss that has been given supports no longer asks for them."""
    return _FILLED_SUPPORTS.sub(r"\1", text)


def comment(text: str) -> list[str]:
    return [f"# {line}" for line in _wrapped(text)]


def doubt_lines(text: str) -> list[str]:
    return ["- >-", *indented(_wrapped(text))]


def indented(lines: Iterable[str]) -> list[str]:
    return [line and f"  {line}" for line in lines]


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(clean(text), _WIDTH, break_long_words=False, break_on_hyphens=False)


@dataclass(frozen=True)
class Writer:
    """`unit` follows each length: it is ` m` in a plan whose bare numbers are feet."""

    unit: str = ""

    def length(self, metres: float | None) -> str:
        return UNKNOWN if metres is None else number(metres) + self.unit

    def lengths(self, values: Iterable[float]) -> str:
        return f"[{', '.join(map(self.length, values))}]"

    def places(self, places: Mapping[str, float]) -> str:
        return _flow({scalar(truss): self.length(at) for truss, at in places.items()})

    def truss(self, truss: DraftTruss) -> list[str]:
        values = {"product": scalar(truss.product or UNKNOWN)}
        if truss.pieces:
            values["pieces"] = self.lengths(truss.pieces)
        else:
            values["length"] = self.length(truss.length)
        if truss.start:
            values["start"] = self.lengths(truss.start)
        angles = {"heading": truss.heading, "rake": truss.rake}
        values |= {key: number(angle) for key, angle in angles.items() if angle}
        lines = [noted(f"{key}: {value}", truss.notes.get(key)) for key, value in values.items()]
        if truss.supports:
            lines += ["supports:", *indented(map(self.support, truss.supports))]
        else:
            lines.append(noted("supports: []", truss.notes.get("supports", NO_SUPPORTS)))
        loads = [line for kind, at in truss.loads.items() for line in self.loads(kind, at)]
        if loads := loads + self.fitted(truss.fitted):
            lines += ["loads:", *indented(loads)]
        return [noted(f"- name: {scalar(truss.name)}", truss.notes.get("name")), *indented(lines)]

    def support(self, support: DraftSupport) -> str:
        values = {"name": scalar(support.name), "at": self.length(support.at)}
        if support.type == "base":
            values |= {"type": "base", "size": self.size(support.size)}
            values |= {"weight": weight(support.weight_kg), "ballast": UNKNOWN}
        else:
            values |= self._hanger(support)
        if support.anchor:
            values["anchor"] = self.lengths(support.anchor)
        if support.bridle:
            apex, *anchors = support.bridle
            bridle = {"anchors": f"[{', '.join(map(self.lengths, anchors))}]"}
            values["bridle"] = _flow(bridle | {"apex_height": self.length(apex[2]), "wll": UNKNOWN})
        return noted(f"- {_flow(values)}", support.note)

    def size(self, sides: Sequence[float] | None) -> str:
        return self.lengths(sides) if sides else UNKNOWN

    def _hanger(self, support: DraftSupport | DraftPoint) -> dict[str, str]:
        values = {} if support.type == "hoist" else {"type": support.type}
        if support.hung_from:
            values["hung_from"] = self.places(dict([support.hung_from]))
        values["wll"] = UNKNOWN
        if support.type == "hoist" or support.weight_kg:
            values["weight"] = weight(support.weight_kg)
        return values

    def point(self, point: DraftPoint) -> list[str]:
        values = {} if point.hung_from else {"position": self.lengths(point.position)}
        lines = [f"{key}: {value}" for key, value in (values | self._hanger(point)).items()]
        lines += ["loads:", *indented(self.point_loads(point))]
        return [noted(f"- name: {scalar(point.name)}", point.note), *indented(lines)]

    def point_loads(self, point: DraftPoint) -> list[str]:
        loads = [{"fixture": scalar(kind), **_qty(n)} for kind, n in point.loads.items()]
        loads += [{"name": scalar(share), "weight": UNKNOWN} for share in point.shares]
        return [f"- {_flow(values)}" for values in loads]

    def fitted(self, loads: Iterable[DraftLoad]) -> list[str]:
        lines, places = [], defaultdict(list)
        for load in loads:
            if load.to is None:
                places[load.kind, tuple(load.offset or ())].append(load.at)
                continue
            values = {"fixture": scalar(load.kind), **_qty(load.qty)}
            values |= {"from": self.length(load.at), "to": self.length(load.to)}
            if load.panel:
                values |= {"panel": self.length(load.panel), "side": load.side}
            lines.append(f"- {_flow(values | self._offset(load.offset))}")
        return [
            line for (kind, by), at in places.items() for line in self.loads(kind, at, by)
        ] + lines

    def _offset(self, offset: Sequence[float] | None) -> dict[str, str]:
        return {"offset": self.lengths(offset)} if offset else {}

    def loads(self, kind: str, places: Sequence[float], offset: Sequence[float] = ()) -> list[str]:
        starts = range(0, len(places), _PLACES_IN_A_LINE)
        rows = (self.lengths(places[n : n + _PLACES_IN_A_LINE]) for n in starts)
        return [
            f"- {_flow({'fixture': scalar(kind), 'at': row} | self._offset(offset))}"
            for row in rows
        ]

    def joint(self, joint: DraftJoint) -> str:
        values = {"name": scalar(joint.name), "connects": self.places(joint.connects)}
        values["type"] = joint.type
        if joint.block:
            values["weight"] = weight(joint.weight_kg)
        return noted(f"- {_flow(values)}", joint.block and f"drawn as {joint.block}")


def fixture_line(draft: Draft, kind: str) -> str:
    return noted(f"{scalar(kind)}: {weight(draft.fixtures[kind])}", draft.fixture_notes.get(kind))


def plan_text(draft: Draft, source: str, settings: Sequence[str], writer: Writer) -> str:
    """`settings` are the lines that follow `show`."""
    lines = [
        *comment(f"Started by `rigcheck import` from {source}."),
        "# It cannot pass until you have filled in what is marked, given every truss its supports,",
        "# and settled and deleted each entry of the `unresolved` list, if there is one.",
        "format: 1",
        f"show: {scalar(clean(source.rpartition('.')[0] or source))}",
        *settings,
        *[noted(f"site: {UNKNOWN}", SITE)] * draft.stands,
        "",
        "# Clamps and cable are extra. Add them with your own figures, like this:",
        "# allowances: {clamp: 1 kg, cable: 2 kg/m}",
    ]
    if draft.fixtures:
        lines += ["", "fixtures:  # the weight of one of each type"]
        lines += indented(fixture_line(draft, kind) for kind in draft.fixtures)
    lines += ["", "trusses:" if draft.trusses else "trusses: []"]
    for n, truss in enumerate(draft.trusses):
        lines += [""] * (n > 0) + indented(writer.truss(truss))
    if draft.joints:
        lines += ["", "joints:", *indented(map(writer.joint, draft.joints))]
    if draft.points:
        lines += ["", "points:", *indented(line for p in draft.points for line in writer.point(p))]
    if draft.unresolved:
        lines += ["", "unresolved:"]
        lines += indented(line for text in draft.unresolved for line in doubt_lines(text))
    return "\n".join(lines) + "\n"


def _qty(count: int) -> dict[str, str]:
    return {"qty": str(count)} if count > 1 else {}


def _flow(values: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in values.items()) + "}"
