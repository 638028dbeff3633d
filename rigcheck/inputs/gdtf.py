"""Reads what rigging needs from a GDTF file (GDTF 1.2): maker, name, weight and geometry."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs.archive import Archive
from rigcheck.inputs.xml import MAX_XML_BYTES, Element, parse_xml

# Most of a large fixture's description, and nothing to do with rigging.
_SKIPPED = frozenset(
    {"attributedefinitions", "wheels", "dmxchannels", "relations", "ftmacros"}
    | {"emitters", "filters", "revisions", "ftpresets"}
)
_MAX_FIGURE = 1e6
_NUMBER = re.compile(r"\+?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+,(?:\d{1,2}|\d{4,})", re.ASCII)
_EMITTERS = ("beam", "laser", "display")
_UNMOVED = (1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0)
_HEAVIEST_TRUSS_KG_PER_M = 50.0
"""rigcheck's own: over twice the weight of the heaviest truss in the makers' tables."""

Kind = Literal["light", "truss", "rigged", ""]


@dataclass(frozen=True, slots=True)
class Model:
    """`size_m` is its length, width and height."""

    file: str
    size_m: tuple[float, float, float] | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Geometry:
    """One part of a device.

    `position` is the 4 x 4 matrix, row by row, that places it on its parent. `rope_offset_m` runs
    from a rope's foot to its top. Each is None if it cannot be read. A reference `repeats` the top
    geometry of that name.
    """

    name: str
    position: tuple[float, ...] | None
    model: Model | None
    repeats: str
    support: Literal["rope", "ground", ""]
    rope_offset_m: tuple[float, ...] | None
    children: tuple["Geometry", ...]


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Gdtf:
    """A device type.

    `weight_kg` is None when the file gives none, or 0, or something that is not plainly a number.
    `modes` gives the name of each mode's top geometry. Any device may hold a Structure or a Support
    geometry, so `kind` is `truss` only if its shape and weight agree, and `rigged` says no more
    than that it has a Support: a hoist does, and so may a speaker.
    """

    maker: str
    name: str
    weight_kg: float | None
    kind: Kind = ""
    geometries: tuple[Geometry, ...] = ()
    modes: Mapping[str, str] = field(default_factory=dict)

    @property
    def full_name(self) -> str:
        """Maker and name, without the maker twice."""
        if self.name.casefold().startswith(self.maker.casefold()):
            return self.name
        return f"{self.maker} {self.name}".strip()


def describe(archive: Archive) -> Gdtf:
    member = archive.find("description.xml")
    if member is None:
        message = "The archive has no description.xml, so it is not a GDTF file."
        raise InputError.one(message, Location(archive.name))
    root = parse_xml(archive.read(member, MAX_XML_BYTES), f"{archive.name}/{member}", _SKIPPED)
    device = root if root.tag == "fixturetype" else root.find("fixturetype")
    if device is None:
        raise InputError.one("The GDTF file describes no FixtureType.", Location(archive.name))
    models = {one.get("name"): Model(one.get("file"), _size(one)) for one in device.below("model")}
    collect = device.find("geometries")
    tops = tuple(_geometry(top, models) for top in (collect.children if collect else ()))
    if not tops and len(models) == 1:
        tops = (_geometry(Element("geometry", {"model": next(iter(models))}, 0), models),)
    weight_kg = _weight(device)
    return Gdtf(
        maker=device.get("manufacturer"),
        name=device.get("name") or device.get("longname") or device.get("shortname"),
        weight_kg=weight_kg,
        kind=_kind(device, weight_kg, [m.size_m for m in models.values() if m.size_m]),
        geometries=tops,
        modes={mode.get("name"): mode.get("geometry") for mode in device.below("dmxmode")},
    )


def _positive(text: str) -> float | None:
    """A number above 0. A decimal comma is read unless it could be a thousands mark."""
    value = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else 0.0
    return value if 0 < value < _MAX_FIGURE else None


def _weight(device: Element) -> float | None:
    """GDTF puts Weight under Properties; WYSIWYG puts it one level up."""
    physical = device.find("physicaldescriptions")
    found = physical.below("weight") if physical else ()
    weights = [_positive(weight.get("value") or weight.text) for weight in found]
    return max(filter(None, weights), default=None)


def _geometry(element: Element, models: Mapping[str, Model]) -> Geometry:
    position = _figures(element.get("position"), _UNMOVED)
    on_ground = element.get("supporttype").casefold() == "groundsupport"
    return Geometry(
        name=element.get("name"),
        position=position if position and position[12:15] == (0, 0, 0) else None,
        model=models.get(element.get("model")),
        repeats=element.get("geometry") if element.tag == "geometryreference" else "",
        support="" if element.tag != "support" else "ground" if on_ground else "rope",
        rope_offset_m=_figures(element.get("ropeoffset"), (0.0, 0.0, 0.0)),
        children=tuple(_geometry(child, models) for child in element.children),
    )


def _figures(text: str, default: tuple[float, ...]) -> tuple[float, ...] | None:
    """As many figures as `default` has, from `{1,0,0}{...}`."""
    if text in ("", "None"):
        return default
    try:
        found = tuple(map(float, re.findall(r"[^\s,{}]+", text[:2000])))
    except ValueError:
        return None
    sound = len(found) == len(default) and all(abs(one) < _MAX_FIGURE for one in found)
    return found if sound else None


def _size(model: Element) -> tuple[float, float, float] | None:
    length, width, height = (_positive(model.get(key)) for key in ("length", "width", "height"))
    return (length, width, height) if length and width and height else None


def _kind(device: Element, kg: float | None, sizes: list[tuple[float, float, float]]) -> Kind:
    if any(any(device.below(tag)) for tag in _EMITTERS):
        return "light"
    types = (part.get("structuretype").casefold() for part in device.below("structure"))
    if any(kind != "detail" for kind in types):
        if not sizes:
            return "truss"
        _, across, along = sorted(max(sizes, key=max))
        if along >= 2 * across and (kg or 0.0) <= _HEAVIEST_TRUSS_KG_PER_M * along:
            return "truss"
    return "rigged" if any(device.below("support")) else ""
