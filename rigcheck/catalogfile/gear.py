"""The keys of hoists, hardware, fixtures and the rigging rules."""

from typing import Any

from rigcheck.catalogfile import forms
from rigcheck.catalogfile.entry import SOURCE, entry_record
from rigcheck.catalogfile.forms import Flag, Key, Measure, OrUnknown, Record, Text, Values, number
from rigcheck.catalogfile.truss import MOMENT
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.products import gear
from rigcheck.products.kinds import RULES_NAME
from rigcheck.products.names import name_key

WEIGHT = OrUnknown(forms.weight(0.001, 50_000))
_WLL = forms.weight(1, 200_000)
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

HARDWARE = entry_record(
    "hardware",
    gear.Hardware,
    {
        "weight": Key("weight_kg", WEIGHT),
        "wll": Key("wll_kg", _WLL),
        "moment_limit": Key("moment_limit_knm", MOMENT),
        "rated_over_people": Key("rated_over_people", Flag()),
    },
)


def _need_weight(_: Values, found: Fields) -> None:
    found.need("weight", "Give it, or write `weight: unknown`.")


FIXTURE = entry_record(
    "a fixture", gear.Fixture, {"weight": Key("weight_kg", WEIGHT)}, _need_weight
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
        "moving_load_factor": _figure("moving_load_factor", number(1, 5)),
        "bridle_included_angle": _figure("bridle_included_angle_deg", _angle(179)),
        "bridle_leg_angle": _figure("bridle_leg_angle_deg", _angle(89)),
        "level_tolerance": _figure("level_tolerance_m", forms.length(0, 0.5)),
        "repeated_use_factor": _figure("repeated_use_factor", number(0.1, 1)),
        "overturning_self_weight_factor": _figure("overturning_self_weight_factor", number(1, 5)),
        "overturning_payload_factor": _figure("overturning_payload_factor", number(1, 5)),
        "holding_factor": _figure("holding_factor", number(0.1, 1)),
        "hoist_classes": Key("hoist_classes", forms.Many(_CLASS)),
    },
    _check_rules,
)
