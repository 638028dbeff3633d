"""The building blocks of the file format. Each reads a value and writes it back the same.

A form's `read` reports what is wrong through the value, and then returns None.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import MISSING, dataclass, fields
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import either, quoted

UNKNOWN = "unknown"

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")


class Form(Protocol):
    def read(self, value: Value) -> Any: ...

    def write(self, thing: Any) -> Any: ...


class Number(str):
    """Digits that are written without quotes."""


def settled(figure: float) -> float:
    """Without the dust of a unit conversion, so that what is written reads back equal."""
    return float(f"{figure:.12g}")


def digits(figure: float) -> str:
    """`1.125` gets a fourth decimal, so that it can never be taken for a thousand."""
    text = f"{figure:.12g}"
    return f"{text}0" if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text) else text


@dataclass(frozen=True)
class Text:
    longest: int = 2000
    filled: bool = False

    def read(self, value: Value) -> str | None:
        text = value.text()
        if text is None:
            return None
        if self.filled and not text:
            value.refuse("is empty.", "Fill it in.")
        elif len(text) > self.longest:
            value.refuse(f"is longer than {self.longest} characters.", "Shorten it.")
        elif _CONTROL.search(text):
            value.refuse("holds a control character.", "Type it again.")
        else:
            return text
        return None

    def write(self, thing: str) -> str:
        return thing


class Flag:
    def read(self, value: Value) -> bool | None:
        return value.boolean()

    def write(self, thing: bool) -> bool:
        return thing


@dataclass(frozen=True)
class Word:
    words: tuple[str, ...]
    also: Mapping[str, str] | None = None

    def read(self, value: Value) -> str | None:
        return value.choice(self.words, self.also)

    def write(self, thing: str) -> str:
        return thing


@dataclass(frozen=True)
class Measure:
    """A figure held in `unit`. One outside `least` to `most` cannot be right, and is refused."""

    reader: Callable[[Value], float | None]
    unit: str
    least: float
    most: float

    def read(self, value: Value) -> float | None:
        figure = self.reader(value)
        if figure is None:
            return None
        figure = figure if isinstance(figure, int) else settled(figure)
        if self.least <= figure <= self.most:
            return figure
        span = f"{self.least:g} to {self.most:g} {self.unit}".rstrip()
        hint = f"It must be from {span}. Check the figure and its unit."
        value.refuse(f"cannot be {quoted(value.raw)}.", hint)
        return None

    def write(self, thing: float) -> str:
        return f"{digits(thing)} {self.unit}" if self.unit else Number(digits(thing))


def number(least: float, most: float) -> Measure:
    return Measure(Value.number, "", least, most)


def length(least: float, most: float) -> Measure:
    return Measure(Value.length, "m", least, most)


def parsed(
    parser: Callable[[str, str | None, Notation], float], unit: str, least: float, most: float
) -> Measure:
    """A figure whose unit must be typed."""
    return Measure(lambda value: value.measure(parser, None), unit, least, most)


def scaled(units: Mapping[str, float], least: float, most: float) -> Measure:
    """A section or material value, which no plan has. It is held in the first of `units`."""

    def parse(text: str, notation: Notation) -> float:
        spelt = text.translate(str.maketrans("²³⁴", "234", "^")).casefold().strip()
        for unit in sorted(units, key=len, reverse=True):
            if spelt.endswith(unit.casefold()):
                return quantity.number(spelt[: -len(unit)], notation) * units[unit]
        raise QuantityError(f"{quoted(text)} needs its unit.", f"Use {either(units)}.")

    return Measure(lambda value: value.read(parse), next(iter(units)), least, most)


def _known(value: Value, kg: float | None) -> float | None:
    if kg is None:
        value.refuse("must be known.", "Give the maker's figure.")
    return kg


def _kg(value: Value) -> float | None:
    found = value.weight()
    return None if found is None else _known(value, found.kg)


def _kg_per_m(value: Value) -> float | None:
    found = value.read(lambda text, notation: quantity.spread(text, None, notation))
    return None if found is None else _known(value, found.kg)


def weight(least: float, most: float) -> Measure:
    return Measure(_kg, "kg", least, most)


def spread(least: float, most: float) -> Measure:
    return Measure(_kg_per_m, "kg/m", least, most)


@dataclass(frozen=True)
class OrUnknown:
    """A weight that may be `unknown`. Makers' files write 0 for that, and nothing weighs 0."""

    known: Measure

    def read(self, value: Value) -> float | None:
        if quantity.is_unknown(value.raw) or re.fullmatch(r"0([.,]0+)? ?[a-zA-Z/]*", value.raw):
            return None
        return self.known.read(value)

    def write(self, thing: float | None) -> str:
        return UNKNOWN if thing is None else self.known.write(thing)


@dataclass(frozen=True)
class Many:
    form: Form

    def read(self, value: Value) -> tuple[Any, ...] | None:
        if value.node.split:
            hint = "Write it with a point, or put a space after each comma of the list."
            value.report(f"{quoted(value.node.split)} may be one number or two.", hint)
            return None
        things = tuple(self.form.read(item) for item in value.items())
        return None if any(thing is None for thing in things) else things

    def write(self, thing: tuple[Any, ...]) -> list[Any]:
        return [self.form.write(each) for each in thing]


@dataclass(frozen=True)
class Later:
    """A value that its record's `finish` reads, since it depends on the record's other values."""

    writer: Callable[[Any], Any]

    def read(self, value: Value) -> None:
        return None

    def write(self, thing: Any) -> Any:
        return self.writer(thing)


class Key(NamedTuple):
    """How one key of a file is held. `hint` says what to write if a needed key is missing.

    A `rare` key is written only where its value is not the default.
    """

    attribute: str
    form: Form
    hint: str = ""
    rare: bool = False


Values = dict[str, Any]


@dataclass(frozen=True)
class Record:
    """A mapping that stands for a dataclass. A field without a default needs its key.

    `finish` sees the values read so far, by attribute. It may check them together and add more.
    """

    what: str
    cls: Any
    keys: Mapping[str, Key]
    finish: Callable[[Values, Fields], None] | None = None
    other_keys: tuple[str, ...] = ()

    @cached_property
    def _needed(self) -> set[str]:
        return {field.name for field in fields(self.cls) if field.default is MISSING}

    def read(self, value: Value) -> Any:
        before = len(value.reading.problems)
        found = value.fields((*self.other_keys, *self.keys), self.what)
        values = {}
        for key, (attribute, form, hint, _) in self.keys.items():
            given = found.need(key, hint) if attribute in self._needed else found[key]
            if given and (thing := form.read(given)) is not None:
                values[attribute] = thing
        if self.finish and value.is_mapping:
            self.finish(values, found)
        return self.cls(**values) if len(value.reading.problems) == before else None

    def write(self, thing: Any) -> dict[str, Any]:
        held = ((key, getattr(thing, how.attribute), how) for key, how in self.keys.items())
        return {
            key: how.form.write(value)
            for key, value, how in held
            if value not in (None, "", ()) or isinstance(how.form, OrUnknown)
            if not (how.rare and value == getattr(self.cls, how.attribute))
        }
