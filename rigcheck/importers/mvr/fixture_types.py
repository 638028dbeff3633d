"""Sorts a drawing's loads into types, so that one entry gives the weight of all of a type."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import lengths, tidy
from rigcheck.products.lookup import Catalog
from rigcheck.products.names import name_key


@dataclass(eq=False)
class FixtureType:
    """`catalog_kg` is looked up only if the drawing gives no weight."""

    name: str
    drawn_kg: float | None
    catalog_kg: float | None
    things: list[Thing] = field(default_factory=list)
    size: str = ""

    @property
    def kg(self) -> float | None:
        return self.drawn_kg or self.catalog_kg


def types_of(things: Iterable[Thing], catalog: Catalog) -> dict[Thing, FixtureType]:
    """Objects of one name are two types if their GDTF weights differ, or else their sizes."""
    variants: dict[str, dict[tuple[float | None, str], list[Thing]]] = {}
    for thing in things:
        alike = variants.setdefault(name_key(_type_name(thing)), {})
        alike.setdefault((thing.kg, _size(thing)), []).append(thing)
    found: dict[Thing, FixtureType] = {}
    for by_figures in variants.values():
        for (kg, size), group in by_figures.items():
            name = _type_name(group[0])
            if (kg or size) and (len(by_figures) > 1 or not group[0].names):
                name = f"{name} ({f'{kg:g} kg' if kg else size})"
            kind = FixtureType(name, kg, None if kg else catalog_kg(name, catalog), group, size)
            found |= dict.fromkeys(group, kind)
    return found


def _size(thing: Thing) -> str:
    """The two larger sides of an object that has no GDTF to say what it is."""
    if thing.spec or thing.node == "Fixture" or not len(points := thing.points):
        return ""
    axes = thing.matrix[:3, :3] / np.maximum(lengths(thing.matrix[:3, :3].T), 1e-9)
    _, narrow, wide = sorted(np.ptp(points @ axes, axis=0))
    return f"{tidy(wide + 1e-3, 1):g} x {tidy(narrow + 1e-3, 1):g} m"


def catalog_kg(name: str, catalog: Catalog) -> float | None:
    item = catalog.item(name) if name_key(name) else None
    return item.weight_kg if item else None


def _type_name(thing: Thing) -> str:
    """A symbol's name may be shared by unlike objects, so their own names come before it."""
    return thing.type_names[0] if thing.spec and thing.type_names else thing.label
