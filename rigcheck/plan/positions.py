"""Reads places: along a truss, on another truss, and in the room."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rigcheck.common.units import Display
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS, Value
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import did_you_mean, either, quoted
from rigcheck.plan.model import Place, Point
from rigcheck.products.names import name_key
from rigcheck.products.nodes import Node, node_positions
from rigcheck.products.truss import TrussProduct

ROUNDING_M = 0.002
"""How far out a metric length can be once it is rounded to 0.01 ft or 1/8 in."""
FURTHEST_M = 1e7

_DUST_M = 1e-5
_SHARES = {"start": 0, "centre": 0.5, "center": 0.5, "middle": 0.5, "mitte": 0.5, "end": 1}
_NODE = re.compile(r"(?:node|knoten)\s*(-?[0-9]{1,9})")
_SEVERAL = re.compile(r"[0-9.]+(?:, [0-9.]+)+")
_METRIC = re.compile(r"[-+0-9.,e\s]+(?:[cm]?m)?", re.IGNORECASE)


class Position(NamedTuple):
    at_m: float
    on_node: bool = False


def is_named_position(text: str) -> bool:
    """Whether `text` is like `centre` or `node 7`, which mean something only on a truss."""
    word = text.strip().casefold()
    return word in _SHARES or _NODE.fullmatch(word) is not None


@dataclass(frozen=True)
class Ruler:
    """Measures along one truss. Its product or length is None if the plan has it wrong."""

    name: str
    product: TrussProduct | None
    length_m: float | None
    pieces_m: tuple[float, ...] | None
    display: Display

    def read(self, value: Value) -> Position | None:
        return value.read(self.position)

    def position(self, text: str, notation: Notation) -> Position:
        if text.lstrip()[:1].isalpha():
            return self._named(text)
        at_m = quantity.length(text, BARE_UNITS[self.display.system][0], notation)
        if self.length_m is None or 0 <= at_m <= self.length_m:
            return Position(round(at_m, 9))
        return Position(self.on_truss(at_m, quoted(text.strip()), self._slack(text)))

    def on_truss(self, at_m: float, what: str, slack_m: float = ROUNDING_M) -> float:
        """`at_m`, or the end that it is within `slack_m` of."""
        if self.length_m is None:
            return at_m
        nearest = min(max(at_m, 0.0), self.length_m)
        gap = abs(at_m - nearest)
        if gap <= slack_m:
            return round(nearest, 9)
        shown = self.display.short_length(gap) if gap < 0.1 else self.display.length(gap)
        raise QuantityError(
            f"{what} is off the truss: {shown} {'before the start' if at_m < 0 else 'past the end'}"
            f" of {self.name}, which is {self.display.length(self.length_m)} long.",
            "Positions are measured along the truss from its start. Check the figure and its unit.",
        )

    def _slack(self, text: str) -> float:
        """Only a change of units explains a position that is a little past the end."""
        millimetres = (self.length_m or 0.0) * 1000
        is_metric = abs(millimetres - round(millimetres)) < 1e-6 and not self.display.imperial
        return _DUST_M if is_metric and _METRIC.fullmatch(text.strip()) else ROUNDING_M

    def _named(self, text: str) -> Position:
        word = text.strip().casefold()
        if word in _SHARES:
            return Position(_SHARES[word] * (self.length_m or 0.0))
        if node := _NODE.fullmatch(word):
            return Position(self._node(int(node[1])), on_node=True)
        if quantity.is_unknown(word):
            raise QuantityError("The position is still unknown.", "Fill it in.")
        hint = "Give a distance from the start of the truss, or start, centre, end or node 7."
        hint = f"{did_you_mean(word, _SHARES)} {hint}".strip()
        raise QuantityError(f"{quoted(text.strip())} is not a position.", hint)

    @cached_property
    def _nodes(self) -> tuple[Node, ...]:
        return node_positions(self.product, self.pieces_m) if self.product else ()

    def _node(self, number: int) -> float:
        if self.product is None or self.length_m is None:
            return 0.0
        if self.product.nodes is None:
            message = f"The catalog knows no nodes of {self.product.name}."
            raise QuantityError(message, "Give a distance from the start of the truss.")
        if self.pieces_m is None:
            hint = "Give it `pieces` in place of `length`, or give a distance."
            raise QuantityError(f"The nodes of {self.name} are not known without its pieces.", hint)
        if not 1 <= number <= len(self._nodes):
            message = f"There is no node {number} on {self.name}."
            raise QuantityError(message, f"Its nodes count from 1 to {len(self._nodes)}.")
        return min(round(self._nodes[number - 1].at_m, 9), self.length_m)


class Rulers:
    """The plan's trusses, found by their names, loosely spelt."""

    def __init__(self, rulers: Sequence[Ruler]) -> None:
        self.all = rulers
        self._exact = {ruler.name.casefold(): ruler for ruler in rulers}
        self._loose: dict[str, list[Ruler]] = {}
        for ruler in rulers:
            self._loose.setdefault(name_key(ruler.name), []).append(ruler)

    def find(self, name: str) -> Ruler | None:
        if exact := self._exact.get(name.casefold()):
            return exact
        alike = self._loose.get(name_key(name), [])
        return alike[0] if len(alike) == 1 and name_key(name) else None

    def suggest(self, name: str) -> str:
        names = [ruler.name for ruler in self.all]
        if 0 < len(names) <= 8:
            return f"The plan has {either(map(quoted, names), 'and')}."
        return did_you_mean(name, names[:500])

    def named(self, name: str, value: Value) -> Ruler | None:
        ruler = self.find(name)
        if ruler is None:
            value.report(f"There is no truss {quoted(name)}.", self.suggest(name))
        return ruler

    def places(self, mapping: Value) -> list[tuple[Place, bool]] | None:
        """Each place in `{truss: position}`, and whether it is a node; None if one is wrong."""
        entries = mapping.entries("Mother: 3.5")
        places = []
        for name, value in entries:
            ruler = self.named(name, value)
            if not value:
                value.refuse("needs a position on that truss.", f"Write it like `{name}: 3.5`.")
            elif ruler and (position := ruler.read(value)):
                places.append((Place(ruler.name, position.at_m), position.on_node))
        is_wrong = len(places) < len(entries) or (mapping.node.value and not mapping.is_mapping)
        return None if is_wrong else places


def figures(value: Value) -> list[Value]:
    """The entries of a list of figures, unless a decimal comma has cut one in two."""
    if split := value.node.split:
        value.refuse(
            f"holds {quoted(split)}, which looks like a decimal comma, but inside [ ] a comma"
            " separates two figures.",
            f"Write {quoted(split.replace(',', '.', 1))} for one figure,"
            f" or {quoted(split.replace(',', ', ', 1))} for two.",
        )
        return []
    if ", " in value.raw and _SEVERAL.fullmatch(value.raw):
        value.refuse("holds several figures.", f"Put them in brackets: {quoted(f'[{value.raw}]')}.")
        return []
    if value.node.value in ([], ""):
        value.refuse("is empty.", "Fill it in.")
    return value.items()


def read_coordinate(value: Value) -> float:
    coordinate = value.length() or 0.0
    if abs(coordinate) > FURTHEST_M:
        value.refuse("is too far from the origin.", "Check the figure and its unit.")
    return round(coordinate, 9)


def read_point(value: Value) -> Point:
    nodes = value.node.value
    if isinstance(nodes, list) and len(nodes) == 3:
        x, y, z, *_ = *map(read_coordinate, value.items()), 0.0, 0.0, 0.0
        return x, y, z
    if value:
        hint = "Write it like [0, 2.5, 8], with decimal points and with z up."
        value.refuse("needs a point of three figures: x, y and z.", hint)
    return 0.0, 0.0, 0.0
