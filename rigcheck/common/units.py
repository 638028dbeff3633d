"""The units used inside rigcheck (m, kg, kN), and how figures are shown to people."""

import math
from dataclasses import dataclass
from typing import Literal

GRAVITY = 9.81
"""N per kg, wherever a force is turned into a weight. A product's basis has its own figure."""
KG_PER_LB = 0.45359237
M_PER_FT = 0.3048
M_PER_IN = 0.0254
KN_PER_LBF = KG_PER_LB * 9.80665 / 1000

UnitSystem = Literal["metric", "imperial"]
Rounding = Literal["nearest", "up", "down"]


@dataclass(frozen=True, slots=True)
class Weight:
    """A weight in kg, or in kg/m for a spread load. `kg` is None when it is unknown.

    A weight typed as a force is held as N / 9.81 with `is_force` set, so that it can enter a
    product's checks as typed, whatever that product takes a kg to be.
    """

    kg: float | None
    is_force: bool = False

    def kn(self, newtons_per_kg: float) -> float:
        """The force of the known weight. Whoever calls this must report an unknown one."""
        return (self.kg or 0.0) * (GRAVITY if self.is_force else newtons_per_kg) / 1000


def kg_of(force_kn: float) -> float:
    return force_kn * 1000 / GRAVITY


def fixed(value: float, digits: int, rounding: Rounding = "nearest") -> str:
    """`value` with `digits` decimals. Needs are rounded up, and allowances down."""
    if rounding != "nearest" and math.isfinite(value):
        scaled = round(value * 10**digits, 6)  # float dust must not add a whole digit
        value = (math.ceil(scaled) if rounding == "up" else math.floor(scaled)) / 10**digits
    text = f"{value:.{digits}f}"
    return text.lstrip("-") if float(text) == 0 else text


def percent(utilisation: float) -> str:
    """A utilisation in whole percent. One over its limit never reads as 100%."""
    if utilisation > 99.99:
        return "over 9999%"
    whole = round(utilisation * 100)
    return f"{max(whole, 101) if utilisation > 1 else whole}%"


@dataclass(frozen=True, slots=True)
class Display:
    """Writes figures, with their unit, in a plan's unit system."""

    system: UnitSystem = "metric"

    @property
    def imperial(self) -> bool:
        return self.system == "imperial"

    @property
    def length_unit(self) -> str:
        return "ft" if self.imperial else "m"

    @property
    def weight_unit(self) -> str:
        return "lb" if self.imperial else "kg"

    def length_value(self, m: float) -> float:
        return m / M_PER_FT if self.imperial else m

    def weight_value(self, kg: float) -> float:
        return kg / KG_PER_LB if self.imperial else kg

    def length(self, m: float) -> str:
        return f"{fixed(self.length_value(m), 2)} {self.length_unit}"

    def short_length(self, m: float, rounding: Rounding = "nearest") -> str:
        """A sag, a tolerance or a nudge, in mm or inches."""
        if self.imperial:
            return f"{fixed(m / M_PER_IN, 2, rounding)} in"
        return f"{fixed(m * 1000, 1, rounding).removesuffix('.0')} mm"

    def weight(self, kg: float, rounding: Rounding = "nearest") -> str:
        text = fixed(self.weight_value(kg), 1, rounding).removesuffix(".0")
        return f"{text} {self.weight_unit}"

    def spread(self, kg_per_m: float, rounding: Rounding = "nearest") -> str:
        per_length = kg_per_m * M_PER_FT if self.imperial else kg_per_m
        return f"{self.weight(per_length, rounding)}/{self.length_unit}"

    def area(self, m2: float) -> str:
        size = m2 / M_PER_FT**2 if self.imperial else m2
        return f"{round(size, 2):g} {self.length_unit}2"

    def force(self, kn: float, rounding: Rounding = "nearest") -> str:
        if self.imperial:
            return f"{fixed(kn / KN_PER_LBF, 0, rounding)} lbf"
        return f"{fixed(kn, 2, rounding)} kN"

    def moment(self, knm: float, rounding: Rounding = "nearest") -> str:
        if self.imperial:
            return f"{fixed(knm / KN_PER_LBF / M_PER_FT, 0, rounding)} lbf ft"
        return f"{fixed(knm, 2, rounding)} kNm"
