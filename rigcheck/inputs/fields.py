"""Reads typed values out of a document, collecting every problem with its line.

    reading = Reading(parse_document(data, name))
    top = reading.root.fields(("name", "weight", "tags"), "a fixture")
    name, weight = top.need("name").text(), top["weight"].weight()
    tags = [tag.text() for tag in top["tags"].items()]
    reading.finish()

A reader gives None for a value that is absent, and also for one that is wrong, which it reports.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Literal, TypeVar

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import UnitSystem, Weight
from rigcheck.inputs import quantity
from rigcheck.inputs.document import Document, Node
from rigcheck.inputs.limits import MAX_PROBLEMS, MIN_POSITIVE
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import did_you_mean, either, fold, quoted, tidy

T = TypeVar("T")
Word = TypeVar("Word", bound=str)
Sign = Literal["any", "not negative", "positive"]
Path = tuple[str | int, ...]

BARE_UNITS: dict[UnitSystem, tuple[str, str]] = {"metric": ("m", "kg"), "imperial": ("ft", "lb")}
"""The length and the weight that a bare number is in."""

_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_NOTHING = Node(None)


class Reading:
    """One pass over a document. `units` says what its bare lengths and weights are in."""

    def __init__(self, document: Document, units: UnitSystem = "metric") -> None:
        self.document = document
        self.units = units
        self.problems = list(document.problems)
        self.absent = Value(self, _NOTHING, ())

    @property
    def root(self) -> "Value":
        return Value(self, self.document.root, ())

    def report(self, message: str, location: Location, hint: str = "") -> None:
        self.add([Problem(message, location, hint)])

    def add(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.problems.append(problem)
            if len(self.problems) >= MAX_PROBLEMS:
                last = Problem(f"Reading stopped after {MAX_PROBLEMS} errors.", problem.location)
                raise InputError([*self._in_order(), last])

    def finish(self) -> None:
        """Raise `InputError` if anything was reported."""
        if self.problems:
            raise InputError(self._in_order())

    def _in_order(self) -> list[Problem]:
        def place(problem: Problem) -> tuple[bool, str, int]:
            file = problem.location.file
            return file != self.document.file, file or "", problem.location.line or 0

        # A fault inside an anchor is met once for each alias.
        return sorted({str(problem): problem for problem in self.problems}.values(), key=place)


class Value:
    """A node and the path to it. It is false if its key is absent or `null`."""

    __slots__ = ("node", "path", "reading")

    def __init__(self, reading: Reading, node: Node, path: Path) -> None:
        self.reading, self.node, self.path = reading, node, path

    def __bool__(self) -> bool:
        return self.node.value is not None

    @property
    def location(self) -> Location:
        return Location(self.reading.document.file, self.node.line, self.path)

    @property
    def key_location(self) -> Location:
        return Location(self.reading.document.file, self.node.key_line, self.path)

    @property
    def raw(self) -> str:
        """Its text as typed; nothing if it is not text."""
        return self.node.value if isinstance(self.node.value, str) else ""

    @property
    def is_list(self) -> bool:
        return isinstance(self.node.value, list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.node.value, dict)

    @property
    def label(self) -> str:
        """Its key, for a message; its whole path where there is no line to point at."""
        if self.node.line is None and self.path:
            steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.path)
            return f"`{''.join(steps).lstrip('.')}`"
        keys = [step for step in self.path if isinstance(step, str)]
        return quoted(keys[-1]) if keys else "The file"

    def report(self, message: str, hint: str = "") -> None:
        """Report a problem here. Where there is no line, the message gets the path."""
        if self.node.line is None and self.path and self.label not in message:
            message = f"{self.label}: {message}"
        self.reading.report(message, self.location, hint)

    def refuse(self, cause: str, hint: str = "") -> None:
        """Report a problem in the form "`key` cause"."""
        self.report(f"{self.label} {cause}", hint)

    def _scalar(self) -> str | None:
        value = self.node.value
        if value is None or isinstance(value, str):
            return value
        kind = "a list" if self.is_list else "a mapping"
        self.refuse(f"must be a single value, not {kind}.", "Put text with [ ] or : in quotes.")
        return None

    def text(self) -> str | None:
        """On one line, without stray spaces."""
        text = self._scalar()
        return text and tidy(text)

    def read(self, parser: Callable[[str, Notation], T]) -> T | None:
        """What `parser` makes of the text. It may raise `QuantityError`."""
        text = self._scalar()
        if text is None:
            return None
        try:
            return parser(text, self.reading.document.notation)
        except QuantityError as error:
            self.report(f"{self.label}: {error.message}", error.hint)
            return None

    def signed(self, figure: float | None, sign: Sign) -> float | None:
        """`figure`, if it has the sign that it must have."""
        if figure is None or sign == "any" or figure >= (MIN_POSITIVE if sign == "positive" else 0):
            return figure
        need = "must be more than zero" if sign == "positive" else "cannot be negative"
        self.refuse(f"{need}, but is {quoted(self.raw)}.", "Check the figure and its sign.")
        return None

    def number(self, sign: Sign = "any") -> float | None:
        return self.signed(self.read(quantity.number), sign)

    def integer(self, sign: Sign = "any") -> int | None:
        figure = self.number(sign)
        if figure is not None and not figure.is_integer():
            self.refuse(f"must be a whole number, but is {quoted(self.raw)}.")
            return None
        return None if figure is None else int(figure)

    def measure(
        self,
        parser: Callable[[str, str | None, Notation], float],
        unit: str | None,
        sign: Sign = "any",
    ) -> float | None:
        """By a function of `quantity`, such as `moment`. A bare number is in `unit`."""
        return self.signed(self.read(lambda text, notation: parser(text, unit, notation)), sign)

    def length(self, sign: Sign = "any") -> float | None:
        """In m."""
        return self.measure(quantity.length, BARE_UNITS[self.reading.units][0], sign)

    def weight(self, sign: Sign = "not negative") -> Weight | None:
        unit = BARE_UNITS[self.reading.units][1]
        found = self.read(lambda text, notation: quantity.weight(text, unit, notation))
        if found is None or found.kg is None:
            return found
        return None if self.signed(found.kg, sign) is None else found

    def boolean(self) -> bool | None:
        text = self.text()
        if text is not None and text.lower() not in _TRUTH:
            shown = quoted(text) if text else "empty"
            self.refuse(f"must be true or false, but is {shown}.", "Write `true` or `false`.")
        return _TRUTH.get((text or "").lower())

    def choice(
        self, words: Collection[Word], also: Mapping[str, Word] | None = None
    ) -> Word | None:
        """One of `words`, loosely spelt. `also` maps other spellings to them."""
        text = self.text()
        if text is None:
            return None
        spellings: dict[str, Word] = {word: word for word in words}
        for spelling, word in (spellings | dict(also or {})).items():
            if fold(spelling) == fold(text):
                return word
        hint = f"{did_you_mean(text, words)} Use {either(words)}."
        self.refuse(f"cannot be {quoted(text) if text else 'empty'}.", hint.strip())
        return None

    def items(self) -> list["Value"]:
        """The entries of a list. A single value counts as a list of one."""
        nodes = self.node.value
        if not isinstance(nodes, list):
            return [self] if nodes else []
        values = [Value(self.reading, node, (*self.path, i)) for i, node in enumerate(nodes)]
        for value in values:
            if value.node.value in (None, ""):
                value.refuse("has an empty entry.", "Fill it in, or remove it.")
        return [value for value in values if value.node.value not in (None, "")]

    def entries(self, example: str = "key: value") -> list[tuple[str, "Value"]]:
        """The pairs of a mapping whose keys are the user's own words."""
        nodes = self.node.value
        if isinstance(nodes, dict):
            return [(tidy(k), Value(self.reading, n, (*self.path, k))) for k, n in nodes.items()]
        if nodes:
            self.refuse("must hold keys with values.", f"Write it like `{{{example}}}`.")
        return []

    def fields(
        self, keys: Collection[str], what: str, hints: Mapping[str, str] | None = None
    ) -> "Fields":
        """A mapping with only these keys, in any letter case. `what` is like "a truss".

        `hints` holds advice for wrong keys that people are known to try.
        """
        nodes = self.node.value
        found: dict[str, Value] = {}
        if not isinstance(nodes, dict):
            if nodes is not None:
                shown = "a list" if self.is_list else quoted(self.raw) if nodes else "nothing"
                hint = f"Write `key: value`, with a space after the colon. Keys: {', '.join(keys)}."
                self.report(f"Expected the keys of {what}, but found {shown}.", hint)
            return Fields(self, found, what, None)
        meant: set[str] = set()
        for typed, node in nodes.items():
            value = Value(self.reading, node, (*self.path, typed))
            key = typed if typed in keys else next((k for k in keys if fold(k) == fold(typed)), "")
            if not key:
                meant.update(value._unknown_key(typed, keys, what, hints or {}))
            elif found.setdefault(key, value) is not value:
                value._report_key(f"The key `{key}` is repeated.", "Keep one of them.")
        return Fields(self, found, what, meant)

    def _report_key(self, message: str, hint: str) -> None:
        if self.node.line is None:
            self.report(message, hint)
        else:
            self.reading.report(message, self.key_location, hint)

    def _unknown_key(
        self, typed: str, keys: Collection[str], what: str, hints: Mapping[str, str]
    ) -> list[str]:
        """Report it, and return the keys that the hint names as probably meant."""
        head, colon, rest = typed.partition(":")
        if colon and head in keys:
            hint = f"Put a space after the colon: `{head}`: {rest}."
        else:
            hint = hints.get(typed.casefold()) or did_you_mean(typed, keys)
        message = f"Unknown key {quoted(typed)} in {what}."
        self._report_key(message, hint or f"Its keys are {either(keys, 'and')}.")
        return [key for key in keys if f"`{key}`" in hint]


class Fields:
    """The values of a mapping, by key."""

    __slots__ = ("_meant", "_values", "owner", "what")

    def __init__(
        self, owner: Value, values: dict[str, Value], what: str, meant: set[str] | None
    ) -> None:
        self.owner, self.what = owner, what
        self._values, self._meant = values, meant

    def __getitem__(self, key: str) -> Value:
        return self._values.get(key, self.owner.reading.absent)

    def __contains__(self, key: str) -> bool:
        return key in self._values and self._values[key].node.value is not None

    @property
    def location(self) -> Location:
        return self.owner.location

    def need(self, key: str, hint: str = "") -> Value:
        """A value that must be there."""
        if key not in self:
            self.missing([key], hint or f"Add `{key}:`.")
        return self[key]

    def missing(self, keys: Collection[str], hint: str) -> None:
        """Report that one of `keys` is needed, unless an earlier problem already explains it."""
        if self._meant is not None and self._meant.isdisjoint(keys):
            names = either(f"`{key}`" for key in keys)
            self.owner.report(f"{self.what[0].upper()}{self.what[1:]} needs {names}.", hint)
