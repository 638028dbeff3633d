"""Words for the values in a canonical form, exact enough to tell two of them apart."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rigcheck.common.units import GRAVITY, Display, fixed
from rigcheck.common.words import listing
from rigcheck.plan.comparing.canonical import Form

MOST_EXTRA_DIGITS = 10
MS_PER_MPH = 0.44704


@dataclass(frozen=True, slots=True)
class Words:
    """Writes values in a plan's units, with `extra` more decimals than usual."""

    display: Display
    extra: int = 0

    def figure(self, value: float, digits: int = 2) -> str:
        text = fixed(value, digits + self.extra)
        return text.rstrip("0").rstrip(".") if "." in text else text

    def length(self, m: float) -> str:
        return f"{self._along(m)} {self.display.length_unit}"

    def short_length(self, m: float) -> str:
        if self.display.imperial:
            return f"{self.figure(self.display.length_value(m) * 12)} in"
        return f"{self.figure(m * 1000, 1)} mm"

    def pieces(self, lengths_m: list[float]) -> str:
        return f"{' + '.join(map(self._along, lengths_m))} {self.display.length_unit}"

    def point(self, point: list[float]) -> str:
        return f"({', '.join(map(self._along, point))}) {self.display.length_unit}"

    def kg(self, kg: float) -> str:
        return f"{self.figure(self.display.weight_value(kg), 1)} {self.display.weight_unit}"

    def weight(self, weight: Form) -> str:
        if "kg" not in weight:
            return "unknown weight"
        if weight.get("is_force"):
            return f"{self.figure(weight['kg'] * GRAVITY / 1000)} kN"
        return self.kg(weight["kg"])

    def spread(self, weight: Form) -> str:
        if "kg" not in weight:
            return self.weight(weight)
        per_length = weight | {"kg": weight["kg"] / self.display.length_value(1)}
        return f"{self.weight(per_length)}/{self.display.length_unit}"

    def size(self, sides_m: list[float]) -> str:
        return f"{' x '.join(map(self._along, sides_m))} {self.display.length_unit}"

    def area(self, m2: float) -> str:
        return f"{self.figure(m2 * self.display.length_value(1) ** 2)} {self.display.length_unit}2"

    def speed(self, ms: float) -> str:
        if self.display.imperial:
            return f"{self.figure(ms / MS_PER_MPH, 1)} mph"
        return f"{self.figure(ms, 1)} m/s"

    def angle(self, degrees: float) -> str:
        return f"{self.figure(degrees)} degrees"

    def place(self, place: Form) -> str:
        return f"{place['truss']} at {self.length(place['at_m'])}"

    def bridle(self, bridle: Form) -> str:
        wll = f", WLL {self.kg(bridle['wll_kg'])}" if "wll_kg" in bridle else ""
        anchors = listing(map(self.point, bridle["anchors"]))
        return f"from {anchors}, apex at {self.length(bridle['apex_height_m'])}{wll}"

    def _along(self, m: float) -> str:
        return self.figure(self.display.length_value(m), 3)


Writer = Callable[[Words, Any], str]


def _as_it_is(words: Words, value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    return words.figure(value) if isinstance(value, int | float) else str(value)


def _quoted(_: Words, text: str) -> str:
    return f'"{text}"'


_FIELDS: dict[str, tuple[str, Writer]] = {
    "name": ("name", _quoted),
    "show": ("show", _quoted),
    "venue": ("venue", _quoted),
    "weight": ("own weight", Words.weight),
    "weight_per_m": ("", Words.spread),
    "at_m": ("position", Words.length),
    "from_m": ("start", Words.length),
    "to_m": ("end", Words.length),
    "length_m": ("length", Words.length),
    "pieces_m": ("piece order", Words.pieces),
    "bracing_m": ("bracing", Words.length),
    "start": ("start", Words.point),
    "position": ("position", Words.point),
    "anchor": ("anchor", Words.point),
    "heading_deg": ("heading", Words.angle),
    "rake_deg": ("rake", Words.angle),
    "level_tolerance_m": ("level tolerance", Words.short_length),
    "deflection_limit": ("deflection limit", lambda words, n: f"L/{words.figure(n)}"),
    "wll_kg": ("WLL", Words.kg),
    "point_limit_kg": ("roof point limit", Words.kg),
    "stiffness_kn_per_m": ("stiffness", lambda words, k: f"{words.figure(k)} kN/m"),
    "moment_limit_knm": ("moment limit", lambda words, m: f"{words.figure(m)} kNm"),
    "wind_ms": ("wind", Words.speed),
    "storm_ms": ("storm", Words.speed),
    "push_kn": ("push", lambda words, kn: f"{words.figure(kn)} kN"),
    "size_m": ("size", Words.size),
    "ballast": ("ballast", Words.weight),
    "area_m2": ("area", Words.area),
    "panel_m": ("panel height", Words.length),
    "offset_m": ("offset", Words.point),
    "hoist_class": ("class", _as_it_is),
    "item": ("catalog item", _as_it_is),
    "rules": ("rigging rules", _as_it_is),
    "moves": ("moving", _as_it_is),
    "hung_from": ("drop from", Words.place),
    "bridle": ("bridle", Words.bridle),
    "connects": ("connection of", lambda words, places: listing(sorted(map(words.place, places)))),
}


def apart(display: Display, write: Writer, old: object, new: object) -> tuple[str, str]:
    """Two values in words, with as many decimals as it takes to show that they differ."""
    for extra in range(MOST_EXTRA_DIGITS + 1):
        words = Words(display, extra)
        before, after = write(words, old), write(words, new)
        if before != after:
            break
    return before, after


def field_change(display: Display, name: str, old: object, new: object, *, bare: bool) -> str:
    """One changed field, as "WLL 500 kg is now 250 kg". `bare` leaves the label off."""
    label, write = _FIELDS.get(name, (name.replace("_", " "), _as_it_is))
    label = "" if bare else label
    if old is None or old == "":
        return f"{label} was not set, and is now {write(Words(display), new)}".strip()
    if new is None or new == "":
        return f"{label} {write(Words(display), old)} is no longer set".strip()
    before, after = apart(display, write, old, new)
    if name == "at_m":
        return f"moved from {before} to {after}"
    return f"{label} {before} is now {after}".strip()
