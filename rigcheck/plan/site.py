"""Reads where a rig stands, and what pushes it sideways there."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from rigcheck.common.units import GRAVITY, KN_PER_LBF, M_PER_FT
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import quoted, tidy
from rigcheck.plan import keys
from rigcheck.plan.context import Context
from rigcheck.plan.model import Site, Truss

_NO_WIND_MS = 200.0

_SPEEDS_MS = {
    **dict.fromkeys(("m/s", "mps", "m/sec"), 1.0),
    **dict.fromkeys(("km/h", "kmh", "kph", "km/hr"), 1 / 3.6),
    **dict.fromkeys(("mph", "mi/h"), 1609.344 / 3600),
    **dict.fromkeys(("kt", "kts", "knot", "knots"), 1852 / 3600),
    **dict.fromkeys(("ft/s", "fps"), M_PER_FT),
}
_PRESSURES_KN_M2 = {
    **dict.fromkeys(("kn/m2", "kpa"), 1.0),
    **dict.fromkeys(("n/m2", "pa"), 0.001),
    "dan/m2": 0.01,
    "kg/m2": GRAVITY / 1000,
    **dict.fromkeys(("psf", "lb/ft2", "lbf/ft2"), KN_PER_LBF / M_PER_FT**2),
}
_FIGURE_AND_UNIT = re.compile(r"([-+]?[\d.,]+)\s*(.*)")
_GUST_HINT = "Give the gust at the structure, like `15 m/s`, `54 km/h`, `34 mph` or `0.2 kN/m2`."
_OTHER_SITES: dict[str, Site] = {
    "indoors": "indoor",
    "inside": "indoor",
    "outdoors": "outdoor",
    "outside": "outdoor",
}


class SiteSettings(NamedTuple):
    site: Site | None
    wind_ms: float | None
    storm_ms: float | None
    push_kn: float | None


def read_site(top: Fields, trusses: Sequence[Truss], context: Context) -> SiteSettings:
    stands = any(support.base for truss in trusses for support in truss.supports)
    if stands:
        top.need("site", "A rig that stands on bases needs `site: indoor` or `site: outdoor`.")
    site = None
    if not context.still_unknown(top["site"], "Whether the rig is indoors or outdoors"):
        site = top["site"].choice(keys.SITES, _OTHER_SITES)
    if stands and site == "outdoor":
        top.need("wind", f"Outdoors it has no default: the site decides. {_GUST_HINT}")
    density = context.rules.air_density_kg_m3.value
    # The rule `wind` reports an unknown wind, so that the highest gust can still be given.
    wind_ms = None if quantity.is_unknown(top["wind"].raw) else _gust(top["wind"], density)
    storm_ms = push_kn = None
    if not context.still_unknown(top["storm"], "The gust of the storm"):
        storm_ms = _gust(top["storm"], density)
    if not context.still_unknown(top["push"], "The push"):
        push_kn = top["push"].signed(top["push"].read(_push), "not negative")
    return SiteSettings(site, wind_ms, storm_ms, push_kn)


def _gust(value: Value, density_kg_m3: float) -> float | None:
    def speed(text: str, notation: Notation) -> float:
        found = _FIGURE_AND_UNIT.fullmatch(tidy(text))
        unit = re.sub(r"[\s^]", "", found[2]).casefold().replace("²", "2") if found else ""
        if re.search(r"bft|beaufort|force", text, re.IGNORECASE):
            message = f"{quoted(text)} is a mean speed, and gusts are higher."
            raise QuantityError(message, _GUST_HINT)
        figure = quantity.number(found[1], notation) if found else None
        if figure is not None and (unit in _SPEEDS_MS or not (figure or unit)):
            return figure * _SPEEDS_MS.get(unit, 0.0)
        if figure is not None and unit in _PRESSURES_KN_M2:
            squared = 2000 * abs(figure) * _PRESSURES_KN_M2[unit] / density_kg_m3
            return math.copysign(math.sqrt(squared), figure)
        fault = "has no unit" if found and not unit else "is neither a speed nor a pressure"
        raise QuantityError(f"{quoted(text)} {fault}.", _GUST_HINT)

    gust_ms = value.signed(value.read(speed), "not negative")
    if gust_ms is not None and gust_ms > _NO_WIND_MS:
        value.refuse(f"is {gust_ms:.0f} m/s, far more than any wind.", "Check its unit.")
        return None
    return gust_ms


def _push(text: str, notation: Notation) -> float:
    """A bare weight is in kg, and half a kg for half a kN would pass anything."""
    found = quantity.parse(text, notation)
    if found.dimension == "number" and found.value:
        hint = "Write it like `0.5 kN` or `110 lbf`; or `0` where nobody can reach the rig."
        raise QuantityError(f"{quoted(text)} has no unit.", hint)
    return quantity.force(text, "kN", notation)
