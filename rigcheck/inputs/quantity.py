"""The one parser of numbers with units.

Each function takes the text, the unit that a bare number has (None refuses a bare number) and
the file's notation. It returns a finite figure in rigcheck's own units, or raises
`QuantityError`. Signs and ranges are the caller's to judge.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from rigcheck.common.units import M_PER_FT, M_PER_IN, Weight
from rigcheck.inputs.limits import MAX_NUMBER
from rigcheck.inputs.numbers import Notation, QuantityError, read_digits
from rigcheck.inputs.text import quoted, tidy
from rigcheck.inputs.unit_names import KG_PER_KN, NO_UNIT, Dimension, Unit, unit_named

__all__ = [
    "Notation",
    "Quantity",
    "QuantityError",
    "angle",
    "force",
    "is_unknown",
    "length",
    "measure",
    "moment",
    "number",
    "parse",
    "percent",
    "span_ratio",
    "spread",
    "stiffness",
    "weight",
]

_LONGEST = 100
_TYPOGRAPHIC = str.maketrans(
    dict.fromkeys("’‘′´`ʹʼ", "'")
    | dict.fromkeys("”“″ʺ„", '"')
    | dict.fromkeys("−–‐‑‒", "-")
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_PLAIN = re.compile(r"(?:0|[1-9]\d{0,5})(?:\.\d\d?)?", re.ASCII)
"""Most figures: they read the same in every notation, and are never too large."""
_FIGURE = re.compile(r"([.,]?\d(?:[\d.,]|[ '](?=\d{3}))*(?:[eE][-+]?\d+)?) ?(.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(
    r"""(?:(?P<feet>\d+)\ ?(?:'|ft\.?|foot|feet)[ ,]*-?\ ?)?
        (?P<inches>\d+(?:[.,]\d+)?)??
        (?:(?:^|[ -]|(?<=\D))(?P<above>\d{1,2})/(?P<below>[1-9]\d?))?
        \ ?(?P<mark>"|in\.?|inch|inches)?""",
    re.ASCII | re.IGNORECASE | re.VERBOSE,
)
_SPAN_OVER = re.compile(r"(?:l|span|1) ?/ ?", re.IGNORECASE)
_KINDS: dict[Dimension, tuple[str, str]] = {
    "number": ("a plain number", "1.2"),
    "length": ("a length", "2.5 m, 250 mm or 12'6\""),
    "weight": ("a weight", "32 kg, 70 lb or 1.2 kN"),
    "spread": ("a weight per length", "3 kg/m or 2 lb/ft"),
    "moment": ("a moment", "12 kNm or 9000 lbf ft"),
    "angle": ("an angle", "90 or 90 deg"),
    "percent": ("a percentage", "10%"),
    "area": ("an area", "3.02 cm2"),
    "inertia": ("a second moment of area", "4179 cm4"),
    "stress": ("a stress", "250 MPa"),
}


class Quantity(NamedTuple):
    """A figure in the unit that `Unit` gives for its dimension, which is `number` if it is bare."""

    value: float
    dimension: Dimension
    is_force: bool = False


def is_unknown(text: str) -> bool:
    """Whether a value says that it is still to be found out."""
    return text.strip().casefold() in ("unknown", "unbekannt", "?", "tbc", "tbd")


@lru_cache(maxsize=8192)
def parse(text: str, notation: Notation = "point", unit: str | None = None) -> Quantity:
    """A figure of any dimension. `unit` is the one that a bare number has."""
    if _PLAIN.fullmatch(text) and (bare := unit_named(unit) if unit else NO_UNIT):
        return Quantity(float(text) * bare.factor, bare.dimension, bare.is_force)
    shown = tidy(text)
    clean = shown.translate(_TYPOGRAPHIC).replace("''", '"').replace("  ", " ").strip()
    sign = -1.0 if clean.startswith("-") else 1.0
    clean = clean[1:].lstrip() if clean.startswith(("-", "+")) else clean
    if len(clean) > _LONGEST:
        raise _not_a_number(shown)
    found = _feet_and_inches(clean, shown) or _figure(clean, shown, notation, unit)
    if not found.value <= MAX_NUMBER:
        raise QuantityError(f"{quoted(shown)} is too large.", "Check the figure and its unit.")
    return found if sign > 0 or not found.value else found._replace(value=-found.value)


def _feet_and_inches(clean: str, shown: str) -> Quantity | None:
    """Forms with two parts: `12'6"`, `12 ft 6 in`, `6 1/2"`."""
    found = _FEET_AND_INCHES.fullmatch(clean)
    if not found or not (
        (found["feet"] and found["inches"]) or (found["above"] and (found["feet"] or found["mark"]))
    ):
        return None
    inches = float((found["inches"] or "0").replace(",", "."))
    inches += int(found["above"] or 0) / int(found["below"] or 1)
    if found["feet"] and inches > 12:
        raise QuantityError(f"{quoted(shown)} has more than 12 inches.", "Write it like 12'6\".")
    return Quantity(int(found["feet"] or 0) * M_PER_FT + inches * M_PER_IN, "length")


def _figure(clean: str, shown: str, notation: Notation, bare_unit: str | None) -> Quantity:
    found = _FIGURE.fullmatch(clean)
    if not found:
        raise _not_a_number(shown)
    digits, name = found[1], found[2] or bare_unit
    unit = unit_named(name) if name else NO_UNIT
    if unit is None:
        raise _not_a_unit(name or "", shown)
    value = read_digits(digits, _sure_marks(notation, unit, bool(found[2])), shown)
    return Quantity(value * unit.factor, unit.dimension, unit.is_force)


def _sure_marks(notation: Notation, unit: Unit, unit_is_typed: bool) -> str:
    """The marks that can be trusted as decimal marks before exactly three digits."""
    if notation == "point":
        return "."
    if notation == "comma":
        # A bare cell was written by the spreadsheet; `1,250 kg` may be pasted from a data sheet.
        return "" if unit_is_typed and unit.dimension != "length" else ","
    # Nothing in a rig is a thousand metres or feet long.
    return "." if unit.dimension == "length" and unit.factor >= M_PER_FT else ""


def _not_a_number(shown: str) -> QuantityError:
    if not shown:
        return QuantityError("There is no value.", "Fill it in.")
    if shown.startswith("="):
        return QuantityError(
            f"{quoted(shown)} is a formula that was never calculated.",
            "Type the figure, or recalculate the sheet in a spreadsheet program and save it.",
        )
    if shown.lower().lstrip("+-.") in ("nan", "inf", "infinity"):
        return QuantityError(f"{quoted(shown)} is not a finite number.", "Give a real figure.")
    return QuantityError(f"{quoted(shown)} is not a number.", "Write one like 12 or 2.5.")


def _not_a_unit(name: str, shown: str) -> QuantityError:
    if re.match(r"tons?\b", name, re.IGNORECASE):
        return QuantityError(
            f"{quoted(shown)} is ambiguous: a ton may be 907 kg (US), 1000 kg or 1016 kg (UK).",
            "Write it in kg or lb, or in t for metric tonnes.",
        )
    if re.fullmatch(r"\d{4}-\d\d-\d\d.*", shown):
        return QuantityError(
            f"{quoted(shown)} is a date, not a number.",
            "A spreadsheet may have changed what was typed: format the cell as a number.",
        )
    if not name[:1].isalpha() or any(letter.isdigit() for letter in name):
        return _not_a_number(shown)
    return QuantityError(
        f"{quoted(shown)} has a unit that rigcheck does not know.",
        "It reads m, cm, mm, ft, in, kg, t, lb, N, kN and lbf, and pairs such as kg/m and kNm.",
    )


def measure(
    text: str, dimension: Dimension, unit: str | None = None, notation: Notation = "point"
) -> Quantity:
    """A figure that must be of one dimension."""
    found = parse(text, notation, unit)
    if found.dimension == dimension:
        return found
    wanted, example = _KINDS[dimension]
    fault = "has no unit" if found.dimension == "number" else f"is {_KINDS[found.dimension][0]}"
    raise QuantityError(
        f"{quoted(tidy(text))} {fault}, and {wanted} is needed.", f"Write it like {example}."
    )


def number(text: str, notation: Notation = "point") -> float:
    return measure(text, "number", None, notation).value


def length(text: str, unit: str | None = "m", notation: Notation = "point") -> float:
    """In m."""
    return measure(text, "length", unit, notation).value


def weight(text: str, unit: str | None = "kg", notation: Notation = "point") -> Weight:
    """A mass or a force. `unknown` gives `Weight(None)`."""
    if is_unknown(text):
        return Weight(None)
    found = measure(text, "weight", unit, notation)
    return Weight(found.value, found.is_force)


def spread(text: str, unit: str | None = None, notation: Notation = "point") -> Weight:
    """A weight per metre. `unknown` gives `Weight(None)`."""
    if is_unknown(text):
        return Weight(None)
    found = measure(text, "spread", unit, notation)
    return Weight(found.value, found.is_force)


def force(text: str, unit: str | None = "kN", notation: Notation = "point") -> float:
    """In kN."""
    return _in_kn(measure(text, "weight", unit, notation))


def moment(text: str, unit: str | None = None, notation: Notation = "point") -> float:
    """In kNm."""
    return _in_kn(measure(text, "moment", unit, notation))


def stiffness(text: str, unit: str | None = None, notation: Notation = "point") -> float:
    """Of a spring, in kN/m."""
    found = parse(text, notation, unit)
    if found.dimension != "spread":
        raise QuantityError(
            f"{quoted(tidy(text))} needs the unit of a spring, a force per length.",
            "Write it like 10000 kN/m, 10 kN/mm or 57000 lbf/in.",
        )
    return _in_kn(found)


def _in_kn(found: Quantity) -> float:
    """Rounded, so that a figure typed in kN comes back as it was typed."""
    return float(f"{found.value / KG_PER_KN:.14g}")


def angle(text: str, unit: str | None = "deg", notation: Notation = "point") -> float:
    """In degrees."""
    return measure(text, "angle", unit, notation).value


def percent(text: str, unit: str | None = None, notation: Notation = "point") -> float:
    """As a fraction: `10%` gives 0.1."""
    return measure(text, "percent", unit, notation).value / 100


def span_ratio(text: str, notation: Notation = "point") -> float:
    """The N of a sag limit, written `N`, `L/N` or `1/N`."""
    shown = tidy(text)
    over = _SPAN_OVER.match(shown)
    try:
        return number(shown[over.end() :] if over else shown, notation)
    except QuantityError as error:
        hint = "A sag limit is a share of the span: write it like 100 or L/100."
        raise QuantityError(error.message, hint) from None
