"""Reads fixtures from GDTF files and from the Open Fixture Library's JSON."""

import re
from pathlib import Path

from rigcheck.catalog.import_batch import Batch, ImportOptions
from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import quantity
from rigcheck.inputs.document import Document, parse_document
from rigcheck.inputs.fields import Reading, Value
from rigcheck.inputs.gdtf import Gdtf
from rigcheck.inputs.text import read_bytes
from rigcheck.products.gear import Fixture, Hardware
from rigcheck.products.names import with_maker
from rigcheck.store.files.reader import Located

OFL_MAKERS = "manufacturers.json"
OFL_INDEXES = (OFL_MAKERS, "register.json")

_OFL_KEYS = frozenset(("physical", "modes", "availableChannels", "categories", "redirectTo"))
_HOLDS_UP = re.compile(
    r"hoist|motor\b|kettenzug|winch|\b(?:stand|stativ|lift|rope|sling|steel|drop)\b", re.IGNORECASE
)
"""A Support geometry alone does not make hardware: a speaker may have one for its fly point."""


def add_gdtf(device: Gdtf, file: str, options: ImportOptions, batch: Batch) -> None:
    if device.kind == "truss":
        batch.notes.append(
            f"{file} is a truss, and was left out: a GDTF file proves no load that it can carry. "
            "Use `rigcheck catalog add-table`."
        )
        return
    if not device.name:
        raise InputError.one("The GDTF file gives its fixture no name.", Location(file))
    maker = device.maker or options.maker
    holds_up = device.kind == "rigged" and _HOLDS_UP.search(device.name)
    item = (Hardware if holds_up else Fixture)(
        name=with_maker(device.name, maker),
        maker=maker,
        source=batch.source(options.source, f"GDTF file {Path(file).name}"),
        weight_kg=device.weight_kg,
    )
    batch.listed.append(Located(item, Location(file)))


def is_ofl(document: Document) -> bool:
    fixtures = _fixtures(Reading(document).root)
    return any(_OFL_KEYS.intersection(_inside(fixture)) for fixture in fixtures[:1])


def add_ofl(document: Document, options: ImportOptions, batch: Batch) -> None:
    """One fixture, or a list of them. Each mode may have a weight of its own: the most counts."""
    reading, file = Reading(document), Path(document.file or "")
    for fixture in _fixtures(reading.root):
        keys = _inside(fixture)
        name = _at(fixture, "name").text()
        if "redirectTo" in keys:
            batch.notes.append(f"{file} only points to another fixture, and was left out.")
        elif not name:
            fixture.report("The fixture has no `name`.")
        else:
            maker = options.maker or _maker(fixture, file)
            weights = [_weight(part) for part in (fixture, *_at(fixture, "modes").items())]
            item = Fixture(
                name=with_maker(name, maker),
                maker=maker,
                source=batch.source(options.source, f"Open Fixture Library, {file.name}"),
                weight_kg=max(filter(None, weights), default=None),
            )
            batch.listed.append(Located(item, fixture.location))
    reading.finish()


def _inside(value: Value) -> dict[str, Value]:
    return dict(value.entries()) if value.is_mapping else {}


def _at(value: Value, *path: str) -> Value:
    for key in path:
        value = _inside(value).get(key, value.reading.absent)
    return value


def _fixtures(root: Value) -> list[Value]:
    return (_at(root, "fixtures") or root).items()


def _weight(part: Value) -> float | None:
    """In kg. JSON's decimal mark is the point, whatever the file's texts hold."""
    value = _at(part, "physical", "weight")
    return value.signed(value.read(lambda text, _: quantity.weight(text).kg), "not negative")


def _maker(fixture: Value, file: Path) -> str:
    """A download names its maker. In the library itself, the maker is the file's folder."""
    named = _at(fixture, "manufacturer")
    if name := (_at(named, "name") if named.is_mapping else named).text():
        return name
    key, folder = _at(fixture, "manufacturerKey").text(), file.absolute().parent
    index = folder.parent / OFL_MAKERS
    if index.is_file():
        makers = Reading(parse_document(read_bytes(index), str(index))).root
        if name := _at(makers, key or folder.name, "name").text():
            return name
    return (key or "").replace("-", " ").title()
