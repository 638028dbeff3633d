"""The units that rigcheck reads, and the ways that people spell them."""

import math
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from rigcheck.common.units import GRAVITY, KG_PER_LB, KN_PER_LBF, M_PER_FT, M_PER_IN

Dimension = Literal[
    "number",
    "length",
    "weight",
    "spread",
    "moment",
    "angle",
    "percent",
    "area",
    "inertia",
    "stress",
]


class Unit(NamedTuple):
    """`factor` turns a figure into m, kg, kg/m, kg m, degrees, percent, cm², cm⁴ or MPa.

    A force counts as the mass that it holds up, with `is_force` set.
    """

    dimension: Dimension
    factor: float
    is_force: bool = False


NO_UNIT = Unit("number", 1.0)
KG_PER_KN = 1000 / GRAVITY


def _spelt(dimension: Dimension, names: dict[str, float], force: bool = False) -> dict[str, Unit]:
    return {
        name: Unit(dimension, factor, force)
        for spellings, factor in names.items()
        for name in spellings.split()
    }


_LENGTHS = _spelt(
    "length",
    {
        "m metre metres meter meters mtr lfm": 1.0,
        "cm centimetre centimetres centimeter centimeters zentimeter": 0.01,
        "mm millimetre millimetres millimeter millimeters": 0.001,
        "ft foot feet fuss '": M_PER_FT,
        'in inch inches zoll "': M_PER_IN,
    },
)
_MASSES = _spelt(
    "weight",
    {
        "kg kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes kgf kp": 1.0,
        "g gram grams gramm": 0.001,
        "t tonne tonnes tonnen": 1000.0,
        "lb lbs pound pounds #": KG_PER_LB,
    },
)
_FORCES = _spelt(
    "weight",
    {
        "kn kilonewton kilonewtons": KG_PER_KN,
        "dan": KG_PER_KN / 100,
        "n newton newtons": KG_PER_KN / 1000,
        "lbf": KG_PER_KN * KN_PER_LBF,
        "kip kips": KG_PER_KN * KN_PER_LBF * 1000,
    },
    force=True,
)
_SHORT = ("mm", "cm", "m", "ft", "in")
_MPA_PER_KSI = KN_PER_LBF / M_PER_IN**2
_WEIGHTS = _MASSES | _FORCES
_SIMPLE = {
    **_LENGTHS,
    **_WEIGHTS,
    **_spelt("spread", {"plf": KG_PER_LB / M_PER_FT}),
    **_spelt("angle", {"deg degree degrees grad ° º": 1.0, "rad": math.degrees(1)}),
    **{f"{name}2": Unit("area", (_LENGTHS[name].factor * 100) ** 2) for name in _SHORT},
    **{f"{name}4": Unit("inertia", (_LENGTHS[name].factor * 100) ** 4) for name in _SHORT},
    **_spelt("stress", {"mpa n/mm2": 1.0, "gpa kn/mm2": 1000.0, "kn/cm2": 10.0}),
    **_spelt("stress", {"psi": _MPA_PER_KSI / 1000, "ksi": _MPA_PER_KSI}),
    **_spelt("percent", {"% percent prozent": 1.0}),
}
_PER = re.compile(r"\s(?:per|pro|je)\s")
_FILLER = re.compile(r"[\s.·⋅*^\-]+")


@lru_cache(maxsize=1024)
def unit_named(name: str) -> Unit | None:
    """The unit that `name` spells, in any letter case: `KG`, `lb per ft`, `kNm`, `ft-lbf`."""
    key = _FILLER.sub("", _PER.sub("/", name.casefold())).replace("²", "2").replace("⁴", "4")
    if key in _SIMPLE:
        return _SIMPLE[key]
    above, _, below = key.partition("/")
    if above in _WEIGHTS and below in _LENGTHS:
        weight = _WEIGHTS[above]
        return Unit("spread", weight.factor / _LENGTHS[below].factor, weight.is_force)
    return _moment(key)


def _moment(key: str) -> Unit | None:
    for arm in _SHORT:
        for name in (key.removesuffix(arm), key.removeprefix(arm) if arm in ("ft", "in") else ""):
            if name != key and name in _WEIGHTS:
                weight = _WEIGHTS["lbf" if name in ("lb", "lbs") else name]
                return Unit("moment", weight.factor * _LENGTHS[arm].factor, True)
    return None
