"""Reads a chord or a diagonal: its section, its material and the parts at its ends."""

import math
import re

from rigcheck.catalog.derive.formulas import ELASTIC_BETA, slenderness
from rigcheck.catalog.derive.model import (
    EN_AW_6082_T6,
    Bearing,
    Material,
    Member,
    Method,
    Part,
    Pin,
    Profile,
    Stated,
    Tube,
)
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import quoted

_MEMBER_KEYS = ("tube", "area_cm2", "inertia_cm4", "material", "welded", "buckling_length")
_STRESS_KEYS = (
    "f_o_mpa",
    "f_u_haz_mpa",
    "e_mpa",
    "g_mpa",
    "permissible_mpa",
    "permissible_beside_weld_mpa",
    "permissible_in_weld_mpa",
)
_ALLOY_NAMES = dict.fromkeys(("EN AW-6082 T6", "AW-6082 T6", "EN 6082 T6"), "6082 T6")
_TUBE = re.compile(r"[Øø⌀]? ?(.+?) ?[x×X*] ?(.+?) ?(mm|cm|in|\")?")
_BOLT_GRADES = {"4.6": 400.0, "5.6": 500.0, "6.8": 600.0, "8.8": 800.0, "10.9": 1000.0}
_HIGHEST_STRESS = 1500.0
"""N/mm2. A higher figure is in another unit."""


def length_m(value: Value) -> float | None:
    """Drawings are in mm and plans in m, so a bare number is refused."""
    return value.measure(quantity.length, None, "positive")


def read_member(value: Value, what: str, method: Method, shared: Value) -> Member | None:
    """`what` is `chord` or `diagonal`, and `shared` the material of the whole file."""
    extra = "bending" if what == "chord" else "angle"
    fields = value.fields((*_MEMBER_KEYS, extra, "axial", "parts"), f"a {what}")
    if not value:
        return None
    section = _section(fields)
    if not shared:
        fields.need("material", "Add `material: 6082 T6`, here or for the whole file.")
    material = _material(fields["material"] or shared)
    angle = _angle(fields) if what == "diagonal" else 90.0
    welded = fields["welded"].boolean() is not False
    free_m = length_m(fields["buckling_length"])
    parts = [_part(part) for part in fields["parts"].items()]
    axial, bending = read_stated(fields["axial"]), read_stated(fields["bending"], moment=True)
    if not (section and material and angle):
        return None
    member = Member(
        section=section,
        material=material,
        welded=welded,
        buckling_length_m=free_m,
        angle_deg=angle,
        parts=tuple(filter(None, parts)),
        axial=axial,
        bending=bending,
    )
    _check_formulas_apply(member, fields, method)
    if what == "chord" and isinstance(section, Profile):
        fields.need("bending", "Only a tube's is worked out: add `bending: {moment:, source:}`.")
    return member


def read_stated(value: Value, moment: bool = False) -> Stated | None:
    key = "moment" if moment else "force"
    fields = value.fields(("name", key, "source"), "a stated resistance")
    figure = fields.need(key).measure(
        quantity.moment if moment else quantity.force, None, "positive"
    )
    source = fields.need("source", "Say which report or test gives it.").text()
    if source == "":
        fields["source"].refuse("is empty.", "Say which report or test gives it.")
    name = fields["name"].text() or "stated resistance"
    return Stated(name=name, value=figure, source=source) if figure and source else None


def _angle(fields: Fields) -> float | None:
    value = fields.need("angle", "Give the flattest diagonal's angle to the chord, in degrees.")
    angle = value.measure(quantity.angle, "deg")
    if angle is not None and not 10 <= angle <= 80:
        value.refuse("must be from 10 to 80 degrees.", "Truss without diagonals is not covered.")
        return None
    return angle


def _section(fields: Fields) -> Tube | Profile | None:
    if "area_cm2" not in fields and "inertia_cm4" not in fields:
        hint = "Add `tube: 50x2`, or `area_cm2` and `inertia_cm4` for another section."
        return fields.need("tube", hint).read(_tube)
    if "tube" in fields:
        fields["tube"].refuse("cannot go with `area_cm2` or `inertia_cm4`.", "Keep one of them.")
    area, inertia = (fields.need(key).number("positive") for key in ("area_cm2", "inertia_cm4"))
    return Profile(area * 1e2, inertia * 1e4) if area and inertia else None


def _tube(text: str, notation: Notation) -> Tube:
    hint = "Write its diameter and wall like 50x2, which is in mm, or 2x0.125 in."
    found = _TUBE.fullmatch(text.strip())
    if not found:
        raise QuantityError(f"{quoted(text)} is not the size of a tube.", hint)
    diameter, wall = (quantity.length(found[n], found[3] or "mm", notation) * 1000 for n in (1, 2))
    if not (0 < wall <= diameter / 2 and 5 <= diameter <= 1000):
        raise QuantityError(f"No tube is {diameter:g} mm across with a wall of {wall:g} mm.", hint)
    return Tube(diameter, wall)


def _material(value: Value) -> Material | None:
    if not isinstance(value.node.value, dict):
        if value.choice(["6082 T6"], _ALLOY_NAMES):
            return EN_AW_6082_T6
        return None
    fields = value.fields(("name", *_STRESS_KEYS), "a material")
    f_o = _stress(fields.need("f_o_mpa", "Give its 0.2% proof strength, in N/mm2."))
    f_u_haz, *permissible = (_stress(fields[key]) for key in (_STRESS_KEYS[1], *_STRESS_KEYS[4:]))
    e, g = fields["e_mpa"].number("positive"), fields["g_mpa"].number("positive")
    if not f_o:
        return None
    return Material(
        name=fields["name"].text() or "the material",
        f_o=f_o,
        f_u_haz=f_u_haz,
        e=e or Material.e,
        g=g or Material.g,
        permissible=permissible[0],
        permissible_beside_weld=permissible[1],
        permissible_in_weld=permissible[2],
    )


def _stress(value: Value) -> float | None:
    stress = value.number("positive")
    if stress and stress > _HIGHEST_STRESS:
        value.refuse(f"is {stress:g}, which no such metal has.", "Give it in N/mm2.")
    return stress


def _check_formulas_apply(member: Member, fields: Fields, method: Method) -> None:
    material, tube = member.material, member.section
    needed = {"f_u_haz_mpa": material.f_u_haz} if member.welded else {}
    if method == "permissible-stress":
        needed = {"permissible_mpa": material.permissible}
        if member.welded:
            needed["permissible_beside_weld_mpa"] = material.permissible_beside_weld
            needed["permissible_in_weld_mpa"] = material.permissible_in_weld
    for key in (key for key, stress in needed.items() if stress is None):
        fields.owner.report(f"The material of {fields.what} needs `{key}`.", f"Add `{key}:` to it.")
    if not isinstance(tube, Tube):
        return
    if tube.wall_mm > material.thickest_wall_mm:
        fields["tube"].refuse(
            f"has a wall over {material.thickest_wall_mm:g} mm, beyond the strengths that rigcheck "
            f"holds for {material.name}.",
            "State them: `material: {f_o_mpa: ..., f_u_haz_mpa: ...}`.",
        )
    if (beta := slenderness(tube, material)) > ELASTIC_BETA:
        fields["tube"].refuse(
            f"is so thin (beta = {beta:.1f}, over {ELASTIC_BETA:g}) that its wall may buckle.",
            "The formulas do not cover it. Use the maker's figures.",
        )


def _part(value: Value) -> Part | None:
    fields = value.fields(("pin", "bearing", "stated"), "a part")
    kinds = [kind for kind in ("pin", "bearing", "stated") if kind in fields]
    if not kinds:
        fields.missing(("pin", "bearing", "stated"), "Write it like `- pin: {...}`.")
        return None
    if len(kinds) > 1:
        value.report("A part is one pin, bearing or stated resistance.", "Put `- ` before each.")
    if kinds[0] == "stated":
        return read_stated(fields["stated"])
    return _pin(fields["pin"]) if kinds[0] == "pin" else _bearing(fields["bearing"])


def _one_of(fields: Fields, first: str, second: str) -> None:
    if first in fields and second in fields:
        fields[second].refuse(f"cannot go with `{first}`.", "Keep one of them.")
    elif first not in fields and second not in fields:
        fields.missing((first, second), "Add one of them.")


def _pin(value: Value) -> Pin | None:
    fields = value.fields(("name", "diameter", "area_cm2", "grade", "f_ub_mpa", "planes"), "a pin")
    _one_of(fields, "diameter", "area_cm2")
    _one_of(fields, "grade", "f_ub_mpa")
    diameter, area_cm2 = length_m(fields["diameter"]), fields["area_cm2"].number("positive")
    area = math.pi * (diameter * 1000) ** 2 / 4 if diameter else (area_cm2 or 0.0) * 100
    f_ub = _BOLT_GRADES.get(fields["grade"].choice(_BOLT_GRADES) or "", _stress(fields["f_ub_mpa"]))
    planes = fields.need("planes", "Say in how many places it would shear.").integer("positive")
    name = fields["name"].text() or "pin"
    return Pin(name=name, area_mm2=area, f_ub=f_ub, planes=planes) if f_ub and planes else None


def _bearing(value: Value) -> Bearing | None:
    sizes = ("pin", "hole", "thickness", "end_distance", "edge_distance")
    fields = value.fields(("name", "f_u_mpa", *sizes, "walls"), "a bearing")
    pin, hole, thickness, end, edge = ((length_m(fields.need(k)) or 0.0) * 1000 for k in sizes)
    f_u = _stress(fields.need("f_u_mpa", "Give the tensile strength of the plate, in N/mm2."))
    walls = fields.need("walls", "Say how many walls share the force.").integer("positive")
    if not (f_u and walls and pin and hole and thickness and end and edge):
        return None
    if pin > hole:
        fields["pin"].refuse("is wider than its hole.", "Check both figures.")
    for key, distance in (("end_distance", end), ("edge_distance", edge)):
        if distance < hole:
            fields[key].refuse(
                "is less than the hole's diameter, too near for the bearing formula.",
                "Measure it from the centre of the hole.",
            )
    return Bearing(
        name=fields["name"].text() or "bearing",
        f_u=f_u,
        pin_mm=pin,
        hole_mm=hole,
        thickness_mm=thickness,
        end_mm=end,
        edge_mm=edge,
        walls=walls,
    )
