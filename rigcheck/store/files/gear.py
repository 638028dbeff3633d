"""The keys of hoists, hardware, fixtures and the rigging rules."""

from typing import Any

from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.products import gear
from rigcheck.products.kinds import RULES_NAME
from rigcheck.products.names import name_key
from rigcheck.store.files import forms
from rigcheck.store.files.entry import SOURCE, entry_record
from rigcheck.store.files.forms import Flag, Key, Measure, OrUnknown, Record, Text, Values, number
from rigcheck.store.files.truss import MOMENT


def _area_m2(value: Value) -> float | None:
    bare = "ft2" if value.reading.units == "imperial" else "m2"
    found = value.read(lambda text, notation: quantity.measure(text, "area", bare, notation))
    return found.value / 1e4 if found else None


_AREA = Measure(_area_m2, "m2", 0, 1000)
WEIGHT = OrUnknown(forms.weight(0.001, 50_000))
_WLL = forms.weight(1, 200_000)
_PRESSURE = forms.scaled({"kN/m2": 1, "kPa": 1, "N/m2": 1e-3, "Pa": 1e-3}, 0.001, 5)
_SIDE = forms.length(0.05, 20)
_SHARE = number(0, 1)
_FACTOR = number(1, 5)
_HOLDING = number(0.1, 1)
_DRAG = number(0.1, 5)
_CLASS_NAME = Text(40, filled=True)

_Ratings = tuple[tuple[str, float | None], ...]


class _HoistRatings:
    """A WLL for each class; or one WLL alone, for a hoist that has no class."""

    def read(self, value: Value) -> _Ratings:
        if not value.is_mapping:
            return (("", _WLL.read(value)),)
        pairs = value.entries()
        if not pairs or not all(name and wll for name, wll in pairs):
            value.refuse("needs a WLL for each class.", "Write it like {D8: 1000, D8+: 500}.")
        return tuple((name, _WLL.read(wll)) for name, wll in pairs)

    def write(self, thing: tuple[tuple[str, float], ...]) -> Any:
        written = {name: _WLL.write(kg) for name, kg in thing}
        return written[""] if list(written) == [""] else written


HOIST = entry_record(
    "a hoist",
    gear.Hoist,
    {
        "wll": Key("wll_kg", _HoistRatings(), "Write it like `wll: {D8: 1000 kg, D8+: 500 kg}`."),
        "weight": Key("weight_kg", WEIGHT),
        "chain_weight": Key("chain_kg_per_m", OrUnknown(forms.spread(0.01, 100))),
    },
)


def _read_size(values: Values, found: Fields) -> None:
    sides = forms.Many(_SIDE).read(found["size"]) if found["size"] else None
    if sides is not None and len(sides) != 2:
        found["size"].refuse("needs a length and a width.", "Write it like [1 m, 0.8 m].")
    elif sides:
        values["length_m"], values["width_m"] = sides


HARDWARE = entry_record(
    "hardware",
    gear.Hardware,
    {
        "weight": Key("weight_kg", WEIGHT),
        "wll": Key("wll_kg", _WLL),
        "moment_limit": Key("moment_limit_knm", MOMENT),
        "rated_over_people": Key("rated_over_people", Flag()),
        "size": Key("size_m", forms.Later(forms.Many(_SIDE).write)),
    },
    _read_size,
)


def _need_weight(_: Values, found: Fields) -> None:
    found.need("weight", "Give it, or write `weight: unknown`.")


FIXTURE = entry_record(
    "a fixture",
    gear.Fixture,
    {"weight": Key("weight_kg", WEIGHT), "area": Key("area_m2", _AREA)},
    _need_weight,
)


def _figure(attribute: str, form: Measure) -> Key:
    keys = {"value": Key("value", form), "source": Key("source", SOURCE)}
    hint = "Start from `rigcheck catalog export --kind rules`."
    return Key(attribute, Record("a figure", gear.Figure, keys), hint)


def _angle(most: float) -> Measure:
    return Measure(lambda value: value.measure(quantity.angle, "deg"), "deg", 1, most)


def _check_class(values: Values, found: Fields) -> None:
    if values.get("moves") and values.get("holds_alone") is False:
        found["moves"].refuse("cannot be true for a class that may not hold a load alone.")


_CLASS = Record(
    "a hoist class",
    gear.HoistClass,
    {
        "name": Key("name", _CLASS_NAME),
        "holds_alone": Key("holds_alone", Flag()),
        "moves": Key("moves", Flag()),
        "source": Key("source", SOURCE),
    },
    _check_class,
)


def _check_rules(values: Values, found: Fields) -> None:
    if name_key(values.get("name", RULES_NAME)) != name_key(RULES_NAME):
        found["name"].refuse(f"must be `{RULES_NAME}`.", "A catalog has one set of rules.")
    if "retired" in found:
        found["retired"].refuse("does not apply: every plan needs the rules.")
    classes = [name_key(each.name) for each in values.get("hoist_classes", ())]
    if len(set(classes)) < len(classes):
        found["hoist_classes"].refuse("names a class twice.", "Keep one of them.")


RULES = entry_record(
    "the rules",
    gear.RiggingRules,
    {
        "over_people_wll_factor": _figure("over_people_wll_factor", number(0.05, 1)),
        "moving_load_factor": _figure("moving_load_factor", _FACTOR),
        "bridle_included_angle": _figure("bridle_included_angle_deg", _angle(179)),
        "bridle_leg_angle": _figure("bridle_leg_angle_deg", _angle(89)),
        "level_tolerance": _figure("level_tolerance_m", forms.length(0, 0.5)),
        "repeated_use_factor": _figure("repeated_use_factor", number(0.1, 1)),
        "overturning_self_weight_factor": _figure("overturning_self_weight_factor", _FACTOR),
        "overturning_payload_factor": _figure("overturning_payload_factor", _FACTOR),
        "holding_factor": _figure("holding_factor", _HOLDING),
        "trial_hoist_weight": _figure("trial_hoist_weight_kg", forms.weight(1, 2000)),
        "trial_hoist_weight_share": _figure("trial_hoist_weight_share", _SHARE),
        "unrated_joint_share": _figure("unrated_joint_share", _SHARE),
        "longest_piece": _figure("longest_piece_m", forms.length(0.5, 50)),
        "span_to_depth": _figure("span_to_depth", number(5, 500)),
        "lean": _figure("lean", number(0.001, 0.5)),
        "indoor_pressure": _figure("indoor_pressure_kn_m2", _PRESSURE),
        "indoor_pressure_height": _figure("indoor_pressure_height_m", forms.length(0.5, 100)),
        "indoor_pressure_least": _figure("indoor_pressure_least_kn_m2", _PRESSURE),
        "air_density": _figure("air_density_kg_m3", forms.scaled({"kg/m3": 1}, 0.5, 2)),
        "truss_area_factor": _figure("truss_area_factor", _DRAG),
        "load_drag": _figure("load_drag", _DRAG),
        "panel_drag": _figure("panel_drag", _DRAG),
        "push": _figure("push_kn", forms.parsed(quantity.force, "kN", 0.01, 50)),
        "push_height": _figure("push_height_m", forms.length(0.1, 5)),
        "assumed_area_factor": _figure("assumed_area_factor", number(0.001, 1)),
        "trial_area": _figure("trial_area_m2", _AREA),
        "trial_area_above": _figure("trial_area_above_kg", forms.weight(0, 2000)),
        "standing_self_weight_factor": _figure("standing_self_weight_factor", _FACTOR),
        "standing_self_weight_holding_factor": _figure(
            "standing_self_weight_holding_factor", _HOLDING
        ),
        "standing_payload_factor": _figure("standing_payload_factor", _FACTOR),
        "standing_payload_holding_factor": _figure("standing_payload_holding_factor", _HOLDING),
        "standing_lean_factor": _figure("standing_lean_factor", _FACTOR),
        "standing_wind_factor": _figure("standing_wind_factor", _FACTOR),
        "friction": _figure("friction", number(0.01, 1)),
        "twist_radius_share": _figure("twist_radius_share", number(0.01, 0.5)),
        "unrated_base_payload": _figure("unrated_base_payload_kg", forms.weight(0, 2000)),
        "unrated_base_moment_share": _figure("unrated_base_moment_share", _SHARE),
        "hoist_classes": Key("hoist_classes", forms.Many(_CLASS)),
    },
    _check_rules,
)
