"""What the parts of the plan reader share: the catalog, and what they have found so far."""

from collections.abc import Sequence
from functools import cache

from rigcheck.common.errors import InputError
from rigcheck.common.units import Display, Weight
from rigcheck.inputs.fields import Reading, Value
from rigcheck.inputs.limits import MAX_LOADS, too_many
from rigcheck.inputs.quantity import Notation, is_unknown, measure
from rigcheck.inputs.text import either, quoted
from rigcheck.plan import keys
from rigcheck.plan.model import Doubt, ScheduleSummary, Unknown
from rigcheck.products.gear import Fixture, Item
from rigcheck.products.lookup import Catalog
from rigcheck.products.names import name_key
from rigcheck.products.truss import TrussProduct


class Context:
    """Each catalog name is looked up once, however often the plan uses it."""

    def __init__(self, reading: Reading, catalog: Catalog) -> None:
        self.reading = reading
        self.display = Display(reading.units)
        self.rules = catalog.rules()
        self.unknowns: list[Unknown] = []
        self.doubts: list[Doubt] = []
        self.schedules: list[ScheduleSummary] = []
        self.notes: list[str] = []
        self.named_as_fixtures: set[str] = set()
        self._fixtures: dict[str, Weight] = {}
        self._areas: dict[str, float | None] = {}
        self.has_site = False
        self._loads = 0
        self._truss = cache(catalog.truss)
        self._item = cache(catalog.item)
        self._near_trusses = cache(catalog.suggest_trusses)
        self._near_items = cache(catalog.suggest_items)

    def product(self, value: Value) -> TrussProduct | None:
        name = value.text()
        if name is None:
            return None
        if not name or is_unknown(name):
            hint = "Fill it in. `rigcheck catalog list` shows the products."
            value.report("The product of this truss is still unknown.", hint)
            return None
        product = self._truss(name)
        if product is None:
            otherwise = "See `rigcheck catalog list`, or add it with `rigcheck catalog add-table`."
            hint = _suggestion(self._near_trusses(name), otherwise)
            value.report(f"There is no truss product {quoted(name)} in the catalog.", hint)
        return product

    def item(self, value: Value) -> Item | None:
        name = value.text()
        if name is None:
            return None
        item = self._item(name) if name else None
        if item is None:
            otherwise = "Add it with `rigcheck catalog add`, or give its figures here."
            hint = _suggestion(self._near_items(name), otherwise)
            value.report(f"There is no item {quoted(name)} in the catalog.", hint)
        return item

    def read_fixtures(self, table: Value) -> None:
        for name, value in table.entries("Spot: 32 kg"):
            if name_key(name) in self._fixtures:
                value.report(f"The fixture type {quoted(name)} is repeated.", "Keep one of them.")
            typed = value
            if value.is_mapping:
                fields = value.fields(keys.FIXTURE, "a fixture type")
                typed = fields["weight"]
                self._areas[name_key(name)] = self.area_m2(fields["area"], f"The area of {name}")
            weight = typed.weight() if typed.node.value else None
            # As in a schedule, 0 is what programs write for a weight that they lack.
            self._fixtures[name_key(name)] = weight if weight and weight.kg else Weight(None)

    def fixture(self, name: str) -> tuple[Weight, Item | None]:
        """The weight of a type: from the plan's `fixtures`, else the catalog, else unknown."""
        listed = self._fixtures.get(name_key(name)) if self._fixtures else None
        if listed and listed.kg is not None:
            return listed, None
        item = self._item(name) if name else None
        if item:
            self.named_as_fixtures.add(item.name)
        return Weight(item.weight_kg if item else None), item

    def fixture_area(self, name: str, item: Item | None) -> tuple[float | None, Item | None]:
        """The area of a load of this type or `item`, in m², and the entry that it then rests on.

        The plan's `fixtures` come first. A plan with no `site` has no use for the catalog's, and
        must not change when the catalog gains one.
        """
        listed = self._areas.get(name_key(name)) if self._areas else None
        if listed is None and self.has_site:
            found = item or (self._item(name) if name else None)
            if isinstance(found, Fixture) and found.area_m2 is not None:
                return found.area_m2, found
        return listed, item

    def area_m2(self, value: Value, what: str) -> float | None:
        def in_m2(text: str, notation: Notation) -> float:
            unit = "ft2" if self.display.imperial else "m2"
            return round(measure(text, "area", unit, notation).value / 1e4, 12)

        if not value or self.still_unknown(value, what):
            return None
        return value.signed(value.read(in_m2), "not negative")

    def still_unknown(self, value: Value, what: str) -> bool:
        """Whether a limit is given as `unknown`, which keeps the plan unverified."""
        if not is_unknown(value.raw):
            return False
        self.unknowns.append(Unknown(message=f"{what} is unknown.", location=value.location))
        return True

    def limit_kg(self, value: Value, what: str) -> float | None:
        if not value or self.still_unknown(value, what):
            return None
        weight = value.weight("positive")
        return weight.kg if weight else None

    def count_loads(self, count: int, source: Value) -> None:
        self._loads += count
        if self._loads > MAX_LOADS:
            raise InputError([too_many("loads", MAX_LOADS, source.location)])


def lowest(*limits: float | None) -> float | None:
    """Of a limit in the plan and one in the catalog, the lower holds."""
    return min((limit for limit in limits if limit is not None), default=None)


def _suggestion(names: Sequence[str], otherwise: str) -> str:
    return f"Did you mean {either(map(quoted, names))}? {otherwise}" if names else otherwise


class Names:
    """The names of one kind of part, which must differ by more than letter case."""

    def __init__(self, kind: str) -> None:
        self._kind = kind
        self._lines: dict[str, int | None] = {}
        self._counts: dict[str, int] = {}

    def claim(self, value: Value) -> str | None:
        name = value.text()
        if name and name.casefold() in self._lines:
            line = self._lines[name.casefold()]
            first = f": it is first used on line {line}" if line else ""
            hint = f"Give each {self._kind} in the plan a name of its own."
            value.report(f"The {self._kind} name {quoted(name)} is repeated{first}.", hint)
        elif name:
            self._lines[name.casefold()] = value.node.line
        return name

    def invent(self, wish: str) -> str:
        """`wish`, or `wish (2)` if that is taken. Call it once all typed names are claimed."""
        name, count = wish, self._counts.get(wish, 1)
        while name.casefold() in self._lines:
            count += 1
            name = f"{wish} ({count})"
        self._lines[name.casefold()], self._counts[wish] = None, count
        return name
