"""The keys of a truss product, and the figures that cannot be right together."""

from itertools import pairwise
from typing import Any, get_args

from rigcheck.common.units import GRAVITY
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.text import fold
from rigcheck.products import truss
from rigcheck.products.bases import BASES, OTHER_NAMES
from rigcheck.products.nodes import SAME_PIECE_M
from rigcheck.store.files import forms
from rigcheck.store.files.entry import entry_record
from rigcheck.store.files.forms import (
    Key,
    Many,
    Measure,
    Record,
    Text,
    Values,
    Word,
    length,
    number,
)
from rigcheck.store.files.printed import SAG_LIMIT, read_tables, write_tables

MOMENT = forms.parsed(quantity.moment, "kNm", 0.001, 20_000)
_FORCE = forms.parsed(quantity.force, "kN", 0.01, 5000)
_INERTIA = forms.scaled({"cm4": 1, "mm4": 1e-4, "in4": 2.54**4}, 0.01, 1e8)
_AREA = forms.scaled({"cm2": 1, "mm2": 1e-2, "in2": 2.54**2}, 0.1, 5000)
_MODULUS = forms.scaled({"MPa": 1, "N/mm2": 1, "GPa": 1e3, "kN/cm2": 10, "ksi": 6.894757}, 1e3, 3e5)
_SIZE = length(0.01, 5)
_PIECE = length(0.02, 50)
_FACTOR = number(1, 10)
_COUNT = Measure(Value.integer, "", 1, 12)


class _Basis(Record):
    """A mapping, or the name of a usual basis."""

    def read(self, value: Value) -> Any:
        if value.is_mapping:
            return super().read(value)
        word = value.choice(BASES, OTHER_NAMES)
        return word and BASES[word]


_BASIS = _Basis(
    "a basis",
    truss.Basis,
    {
        "name": Key("name", Text(120, filled=True)),
        "self_weight_factor": Key("self_weight_factor", _FACTOR),
        "payload_factor": Key("payload_factor", _FACTOR),
        "en13814_payload_factor": Key("en13814_payload_factor", _FACTOR),
        "newtons_per_kg": Key("newtons_per_kg", number(9.8, 10), "Reports use 10 or 9.81."),
    },
)

_STIFFNESS = Record(
    "a stiffness",
    truss.Stiffness,
    {
        "iy": Key("iy_cm4", _INERTIA),
        "iz": Key("iz_cm4", _INERTIA),
        "it": Key("it_cm4", _INERTIA),
        "area": Key("area_cm2", _AREA),
        "e": Key("e_mpa", _MODULUS),
        "g": Key("g_mpa", _MODULUS),
        "bending_factor": Key("bending_factor", number(0.1, 2)),
    },
)


def _together(found: Fields, first: str, second: str) -> None:
    for given, absent in ((first, second), (second, first)):
        if given in found and absent not in found:
            found.missing([absent], f"`{given}` means nothing without it.")


def _check_coupler(values: Values, found: Fields) -> None:
    if values.get("lever_m") != 0:
        _together(found, "moment", "lever")
    elif "moment" in found:
        found["lever"].refuse("is 0, so shear would never count against `moment`.")


_COUPLER = Record(
    "a coupler",
    truss.CouplerStrength,
    {
        "chord": Key("chord_kn", _FORCE),
        "exponent": Key("exponent", number(1, 2)),
        "moment": Key("moment_knm", MOMENT),
        "lever": Key("lever_m", length(0, 1)),
        "load_offset": Key("load_offset_m", length(0, 0.5)),
    },
    _check_coupler,
)

_BUCKLING = Record(
    "buckling",
    truss.Buckling,
    {
        "chord_i": Key("chord_i_cm4", _INERTIA),
        "material_factor": Key("material_factor", _FACTOR),
        "imperfection": Key("imperfection", number(0.05, 1)),
        "plateau": Key("plateau", number(0, 0.6)),
        "unbraced_span": Key("unbraced_span_m", length(0.1, 200)),
        "braced_span": Key("braced_span_m", length(0.1, 200)),
        "closest_bracing": Key("closest_bracing_m", length(0.1, 10), rare=True),
    },
)


def _check_lattice(values: Values, found: Fields) -> None:
    chords, side = values.get("chords"), values.get("chords_per_side")
    if chords and side and 2 * side > chords:
        hint = "Count the chords of the weaker side: 2 in a box, 1 in a triangle or a ladder."
        found["chords_per_side"].refuse(f"cannot be {side} with {chords} chords in all.", hint)
    if chords == 2 and "buckling" not in found:
        hint = "A ladder's chord buckles long before it yields. Add `buckling: {chord_i: ... cm4}`."
        found.missing(["buckling"], hint)


def _check_beam(values: Values, found: Fields) -> None:
    if values.get("coupler_moment_knm", 0) > values.get("moment_knm", MOMENT.most):
        found["coupler_moment"].refuse("is above `moment`.", "Are the two swapped?")


def _check_table(values: Values, found: Fields) -> None:
    if values.get("braced_faces", 2) not in (2, 4):
        found["braced_faces"].refuse("must be 2 or 4.", "Count a box's faces that have diagonals.")


class _Strength:
    """One of three records, picked by `type`."""

    def __init__(self, by_type: dict[str, Record]) -> None:
        self._by_type = by_type
        self.records = by_type.values()

    def read(self, value: Value) -> Any:
        given = [inner for key, inner in value.entries("type: lattice") if fold(key) == "type"]
        if not (given and given[0]):
            value.refuse("needs a `type`.", "Use lattice, beam or load-table.")
            return None
        word = given[0].choice(self._by_type)
        return word and self._by_type[word].read(value)

    def write(self, thing: Any) -> dict[str, Any]:
        word = next(word for word, how in self._by_type.items() if isinstance(thing, how.cls))
        return {"type": word} | self._by_type[word].write(thing)


_LATTICE_KEYS = {
    "chords": Key("chords", _COUNT),
    "chords_per_side": Key("chords_per_side", _COUNT, "2 in a box, 1 in a triangle or a ladder."),
    "depth": Key("depth_m", _SIZE, "Give it between the axes of the chords."),
    "width": Key("width_m", _SIZE),
    "chord": Key("chord_kn", _FORCE, "Give one chord's resistance, like `35.71 kN`."),
    "shear": Key("shear_kn", _FORCE, "Give the whole truss's resistance, like `15.2 kN`."),
    "shear_sideways": Key("shear_sideways_kn", _FORCE),
    "torsion_lever": Key("torsion_lever_m", _SIZE),
    "coupler": Key("coupler", _COUPLER, "Give at least its force, like `{chord: 35.71 kN}`."),
    "buckling": Key("buckling", _BUCKLING),
}
_BEAM_KEYS = {
    "moment": Key("moment_knm", MOMENT),
    "coupler_moment": Key("coupler_moment_knm", MOMENT),
    "shear": Key("shear_kn", _FORCE),
    "axial": Key("axial_kn", _FORCE),
    "round": Key("round", forms.Flag()),
    "diameter": Key("diameter_m", _SIZE),
    "joints_rated": Key("joints_rated", forms.Flag(), rare=True),
    "imperfection": Key("imperfection", number(0.05, 1), rare=True),
    "plateau": Key("plateau", number(0, 0.6), rare=True),
}
_TABLE_KEYS = {
    "depth": Key("depth_m", _SIZE),
    "width": Key("width_m", _SIZE),
    "shape": Key("shape", Word(get_args(truss.Shape))),
    "braced_faces": Key("braced_faces", _COUNT),
    "bracing": Key("bracing_m", length(0.05, 200)),
}
_TYPE = ("type",)
_STRENGTH = _Strength(
    {
        "lattice": Record("a lattice", truss.LatticeStrength, _LATTICE_KEYS, _check_lattice, _TYPE),
        "beam": Record("a beam", truss.BeamStrength, _BEAM_KEYS, _check_beam, _TYPE),
        "load-table": Record("a load table", truss.TableStrength, _TABLE_KEYS, _check_table, _TYPE),
    }
)

_Listed = tuple[float, tuple[float, ...]]


class _ExactNodes:
    """The nodes of each piece length, as `{piece: 2, at: [0.25, 0.75]}`."""

    _AT = Many(length(0, _PIECE.most))

    def read(self, value: Value) -> tuple[_Listed, ...]:
        listed: list[_Listed] = []
        for item in value.items():
            found = item.fields(("piece", "at"), "a piece's nodes")
            piece, at = _PIECE.read(found.need("piece")), self._AT.read(found.need("at"))
            if piece is None or at is None or not found["at"]:
                continue
            if not at or at[-1] > piece or any(a >= b for a, b in pairwise(at)):
                found["at"].refuse("must rise, and lie on the piece.", "Measure from its start.")
            if any(abs(piece - other) <= SAME_PIECE_M for other, _ in listed):
                found["piece"].refuse("is listed twice.", "Keep one of them.")
            listed.append((piece, at))
        return tuple(listed)

    def write(self, thing: tuple[_Listed, ...]) -> list[dict[str, Any]]:
        return [{"piece": _PIECE.write(piece), "at": self._AT.write(at)} for piece, at in thing]


_NODES = Record(
    "`nodes`",
    truss.Nodes,
    {
        "pitch": Key("pitch_m", length(0.05, 10)),
        "first": Key("first_m", length(0, 5)),
        "chord": Key("chord_kn", _FORCE),
        "chord_moment": Key("chord_moment_knm", MOMENT),
        "exact": Key("exact", _ExactNodes()),
    },
    lambda _, found: _together(found, "chord", "chord_moment"),
)

_NEAR_COUPLER = Record(
    "`near_coupler`",
    truss.NearCoupler,
    {"distance": Key("distance_m", _SIZE), "factor": Key("factor", number(0.05, 1))},
)


def _read_above(values: Values, found: Fields) -> None:
    if "force" in values:
        values["above"] = (MOMENT if values["force"] == "moment" else _FORCE).read(found["above"])


class _Caution(Record):
    def write(self, thing: truss.Caution) -> dict[str, Any]:
        above = (MOMENT if thing.force == "moment" else _FORCE).write(thing.above)
        return super().write(thing) | {"above": above}


_CAUTION = _Caution(
    "a caution",
    truss.Caution,
    {
        "force": Key("force", Word(("moment", "shear", "shear_sideways"))),
        "above": Key("above", forms.Later(str)),
        "reason": Key("reason", Text(filled=True)),
    },
    _read_above,
)


def _finish_truss(values: Values, found: Fields) -> None:
    if values.get("any_piece_length") and values.keys() & {"longest_piece_m", "piece_lengths_m"}:
        found["any_piece_length"].refuse("cannot be true where lengths are given.", "Keep one.")
    basis = values.get("basis")
    tables = read_tables(found["tables"], basis.newtons_per_kg if basis else GRAVITY)
    values["tables"] = tables
    if not isinstance(values.get("strength"), truss.TableStrength):
        return
    values.setdefault("origin", "load-table")
    plain = [
        t for t in tables if t and (t.system, t.criterion, t.couplers) == ("span", "all", True)
    ]
    cells = [cell for table in plain if table.bracing_m is None for cell in table.cells]
    if None not in tables and not any(cell.load_kg and not cell.differs for cell in cells):
        hint = "`rigcheck catalog add-table` reads one from a spreadsheet."
        found["strength"].refuse("is a load table, but `tables` has no loads for spans.", hint)


TRUSS = entry_record(
    "a truss",
    truss.TrussProduct,
    {
        "origin": Key("origin", Word(get_args(truss.Origin))),
        "certainty": Key("certainty", Text()),
        "weight": Key("weight_kg_per_m", forms.spread(0.01, 2000), "Write it like `6 kg/m`."),
        "basis": Key(
            "basis", _BASIS, "Use `limit-state` or `permissible-stress`, or give factors."
        ),
        "strength": Key("strength", _STRENGTH, "`rigcheck catalog export F34` shows one."),
        "stiffness": Key("stiffness", _STIFFNESS),
        "nodes": Key("nodes", _NODES),
        "piece_lengths": Key("piece_lengths_m", Many(_PIECE)),
        "longest_piece": Key("longest_piece_m", _PIECE),
        "any_piece_length": Key("any_piece_length", forms.Flag(), rare=True),
        "level_only": Key("level_only", forms.Flag(), rare=True),
        "coupler_clearance": Key("coupler_clearance_m", length(0, 1)),
        "near_coupler": Key("near_coupler", _NEAR_COUPLER),
        "span_sag_limit": Key("span_sag_limit", SAG_LIMIT),
        "arm_sag_limit": Key("arm_sag_limit", SAG_LIMIT),
        "cautions": Key("cautions", Many(_CAUTION)),
        "tables": Key("tables", forms.Later(write_tables)),
    },
    _finish_truss,
)
