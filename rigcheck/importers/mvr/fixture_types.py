"""Sorts a drawing's loads into types, so that one entry gives the weight of all of a type."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from rigcheck.importers.mvr.scene import Thing
from rigcheck.products.lookup import Catalog
from rigcheck.products.names import name_key


@dataclass(eq=False)
class FixtureType:
    """`catalog_kg` is looked up only if the drawing gives no weight."""

    name: str
    drawn_kg: float | None
    catalog_kg: float | None
    things: list[Thing] = field(default_factory=list)

    @property
    def kg(self) -> float | None:
        return self.drawn_kg or self.catalog_kg


def types_of(things: Iterable[Thing], catalog: Catalog) -> dict[Thing, FixtureType]:
    """Two GDTF files of one name are two types if their weights differ."""
    variants: dict[str, dict[float | None, list[Thing]]] = {}
    for thing in things:
        variants.setdefault(name_key(_type_name(thing)), {}).setdefault(thing.kg, []).append(thing)
    found: dict[Thing, FixtureType] = {}
    for by_weight in variants.values():
        for kg, alike in by_weight.items():
            name = _type_name(alike[0])
            if kg and len(by_weight) > 1:
                name = f"{name} ({kg:g} kg)"
            kind = FixtureType(name, kg, None if kg else catalog_kg(name, catalog), alike)
            found |= dict.fromkeys(alike, kind)
    return found


def catalog_kg(name: str, catalog: Catalog) -> float | None:
    item = catalog.item(name) if name_key(name) else None
    return item.weight_kg if item else None


def _type_name(thing: Thing) -> str:
    """A symbol's name may be shared by unlike objects, so their own names come before it."""
    return thing.type_names[0] if thing.spec and thing.type_names else thing.label
