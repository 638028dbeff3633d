"""Reads the file that `catalog derive` takes."""

import os

from rigcheck.catalog.derive.model import Design, Lattice, Member, Method, Tube
from rigcheck.catalog.derive.read_members import length_m, read_member, read_stated
from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import quantity
from rigcheck.inputs.document import Document, parse_document
from rigcheck.inputs.fields import Fields, Reading, Value
from rigcheck.inputs.text import read_bytes

FORMAT = 1

_METHODS: tuple[Method, ...] = ("limit-state", "permissible-stress")
_METHOD_NAMES: dict[str, Method] = {"eurocode": "limit-state", "DIN 4113": "permissible-stress"}
_LATTICE_KEYS = (
    "depth",
    "width",
    "first_node",
    "diagonal",
    "horizontal_diagonal",
    "shear_factor",
    "nodes_only",
)
_KEYS = (
    *("format", "name", "source", "maker", "description", "basis", "weight", "material"),
    *("chords", "chord", *_LATTICE_KEYS, "shear", "stiffness_factor", "deflection_limit", "pieces"),
)
_DEEPEST_M = 5.0


def read_design(path: str | os.PathLike[str]) -> Design:
    return design_of(parse_document(read_bytes(path), os.fspath(path)))


def design_of(document: Document) -> Design:
    if document.root.value is None:
        hint = "It needs a name, a source, a weight, a material and a chord."
        raise InputError.one("The file is empty.", Location(document.file), hint)
    reading = Reading(document)
    top = reading.root.fields(_KEYS, "a truss to derive")
    if top["format"].integer() not in (None, FORMAT):
        top["format"].refuse(f"must be {FORMAT}.", "A newer rigcheck may read this file.")
    method = top["basis"].choice(_METHODS, _METHOD_NAMES) or "limit-state"
    chords = top.need("chords", "Give 1 for a tube, 2 for a ladder, 3 or 4.").integer()
    if chords not in (None, 1, 2, 3, 4):
        top["chords"].refuse("must be 1, 2, 3 or 4.", "Other sections are not covered.")
    chord = read_member(top.need("chord"), "chord", method, top["material"])
    if chords == 1:
        _check_single_tube(top, chord)
    lattice = _lattice(top, chords, method) if chords in (2, 3, 4) else None
    name = _filled(top.need("name"))
    source = _filled(top.need("source", "Say where the sizes come from, such as a drawing."))
    weight = top.need("weight", "Give it like `6 kg/m`.").measure(_kg_per_m, "kg/m", "positive")
    maker, description = top["maker"].text(), top["description"].text()
    shear, bending_factor = read_stated(top["shear"]), _share(top["stiffness_factor"])
    sag_limit = top["deflection_limit"].signed(
        top["deflection_limit"].read(quantity.span_ratio), "positive"
    )
    pieces = [piece.length("positive") for piece in top["pieces"].items()]
    reading.finish()
    assert chord is not None
    assert weight is not None
    return Design(
        name=name,
        source=source,
        method=method,
        weight_kg_per_m=weight,
        chord=chord,
        lattice=lattice,
        maker=maker or "",
        description=description or "",
        shear=shear,
        bending_factor=bending_factor or 1.0,
        sag_limit=sag_limit,
        piece_lengths_m=tuple(sorted(filter(None, pieces))),
    )


def _kg_per_m(text: str, unit: str | None, notation: quantity.Notation) -> float:
    return quantity.measure(text, "spread", unit, notation).value


def _filled(value: Value) -> str:
    if value.text() == "":
        value.refuse("is empty.", "Fill it in.")
    return value.text() or ""


def _share(value: Value) -> float | None:
    share = value.number("positive")
    if share and share > 1:
        value.refuse("cannot be more than 1.", "It can only lower a figure.")
    return share


def _check_single_tube(top: Fields, tube: Member | None) -> None:
    for key in _LATTICE_KEYS:
        if key in top:
            top[key].refuse("does not go with `chords: 1`.", "A single tube has no lattice.")
    if tube and (not isinstance(tube.section, Tube) or tube.parts or tube.buckling_length_m):
        top["chord"].report(
            "With `chords: 1` the chord is a `tube`, with no `parts` or `buckling_length`.",
            "State what its coupler takes in `bending: {moment:, source:}`.",
        )


def _lattice(top: Fields, chords: int, method: Method) -> Lattice | None:
    depth = _size(top.need("depth", "Give it between the chords' axes, like `240 mm`."))
    width = _size(top.need("width", "Give it between the chords' axes.")) if chords > 2 else None
    first = _size(top.need("first_node", "Give the distance from a coupler to the first node."))
    diagonal = read_member(top.need("diagonal"), "diagonal", method, top["material"])
    horizontal = read_member(top["horizontal_diagonal"], "diagonal", method, top["material"])
    for key, fits in (
        ("width", chords > 2),
        ("horizontal_diagonal", chords == 4),
        ("shear", False),
    ):
        if key in top and not fits:
            top[key].refuse(f"does not go with `chords: {chords}`.", "Remove it.")
    shear_factor, nodes_only = _share(top["shear_factor"]), top["nodes_only"].boolean()
    if not (depth and first and diagonal):
        return None
    return Lattice(
        chords=chords,
        depth_m=depth,
        width_m=width,
        first_node_m=first,
        diagonal=diagonal,
        horizontal_diagonal=horizontal,
        shear_factor=shear_factor,
        nodes_only=bool(nodes_only),
    )


def _size(value: Value) -> float | None:
    size = length_m(value)
    if size and size > _DEEPEST_M:
        value.refuse(f"is {size:g} m, which is too much for a truss.", "Check its unit.")
    return size
