"""Reads what rigging needs from a GDTF file (GDTF 1.2): maker, name, weight and size."""

import re
from dataclasses import dataclass

from rigcheck.errors import InputError, Location
from rigcheck.inputs.archive import Archive
from rigcheck.inputs.xml import MAX_XML_BYTES, Element, parse_xml

# Most of a large fixture's description, and nothing to do with rigging.
_SKIPPED = frozenset(
    {"attributedefinitions", "wheels", "dmxmodes", "emitters", "filters", "revisions", "ftpresets"}
)
_MAX_FIGURE = 1e6
_NUMBER = re.compile(r"\+?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+,(?:\d{1,2}|\d{4,})", re.ASCII)


@dataclass(frozen=True, slots=True, kw_only=True)
class Gdtf:
    """A device type.

    `weight_kg` is None when the file gives none, or 0, or something that is not plainly a number.
    `size_m` is the length, width and height of its main model. `kind` is `light`, `support` or
    `truss` if it has a Beam, Support or Structure geometry, in that order, and otherwise empty.
    """

    maker: str
    name: str
    weight_kg: float | None
    size_m: tuple[float, float, float] | None = None
    model_file: str = ""
    kind: str = ""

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
    model = _main_model(device)
    return Gdtf(
        maker=device.get("manufacturer"),
        name=device.get("name") or device.get("longname") or device.get("shortname"),
        weight_kg=_weight(device),
        size_m=_size(model) if model else None,
        model_file=model.get("file") if model else "",
        kind=_kind(device),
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


def _main_model(device: Element) -> Element | None:
    """The model of the top geometry, or else the only model."""
    models = {model.get("name"): model for model in device.below("model")}
    geometries = device.find("geometries")
    tops = [*geometries.children, *geometries.below("structure")] if geometries else []
    named = [models[top.get("model")] for top in tops if top.get("model") in models]
    candidates = named or (list(models.values()) if len(models) == 1 else [])
    return candidates[0] if candidates else None


def _size(model: Element) -> tuple[float, float, float] | None:
    length, width, height = (_positive(model.get(key)) for key in ("length", "width", "height"))
    return (length, width, height) if length and width and height else None


def _kind(device: Element) -> str:
    if any(device.below("beam")):
        return "light"
    if any(device.below("support")):
        return "support"
    return "truss" if any(device.below("structure")) else ""
