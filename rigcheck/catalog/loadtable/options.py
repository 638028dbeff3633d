"""Reads what the user says about a product beside its table."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import cast, get_args

from rigcheck.common.errors import InputError
from rigcheck.common.units import KN_PER_LBF, M_PER_FT, M_PER_IN
from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.text import either, fold, quoted
from rigcheck.products.bases import BASES, OTHER_NAMES
from rigcheck.products.truss import Basis, Shape, Stiffness, TableStrength

KNM2_PER_CM4 = Stiffness.e_mpa * 1e-5
"""EI for each cm4 of an aluminium section."""

_OTHER_SHAPES = {"square": "box", "triangular": "triangle", "pipe": "tube"}
_STIFFNESS = re.compile(r"([\d.,]+(?:[eE][-+]?\d+)?)(.*)")
_STIFFNESS_UNITS = {
    "knm2": 1.0,
    "kncm2": 1e-4,
    "nm2": 1e-3,
    "nmm2": 1e-9,
    **dict.fromkeys(("lbin2", "lbfin2"), KN_PER_LBF * M_PER_IN**2),
    **dict.fromkeys(("lbft2", "lbfft2"), KN_PER_LBF * M_PER_FT**2),
    "kipin2": 1000 * KN_PER_LBF * M_PER_IN**2,
    "cm4": KNM2_PER_CM4,
    "mm4": KNM2_PER_CM4 * 1e-4,
    "in4": KNM2_PER_CM4 * (100 * M_PER_IN) ** 4,
}


@dataclass(frozen=True, slots=True, kw_only=True)
class TableOptions:
    """The options of `catalog add-table`, as typed."""

    name: str
    weight: str
    source: str
    maker: str = ""
    stiffness: str | None = None
    shape: str | None = None
    depth: str | None = None
    width: str | None = None
    braced_faces: int | None = None
    bracing: str | None = None
    basis: str | None = None
    sheet: str | None = None
    columns: tuple[str, ...] = ()
    accepted_lines: tuple[int, ...] = ()
    as_printed: bool = False


@contextmanager
def _option(name: str) -> Iterator[None]:
    try:
        yield
    except QuantityError as error:
        raise InputError.one(f"{name}: {error.message}", hint=error.hint) from None


def _within(value: float, low: float, high: float, text: str) -> float:
    if not low <= value <= high:
        raise QuantityError(f"No truss has {quoted(text)}.", "Check the figure and its unit.")
    return value


def is_bare(weight: str) -> bool:
    with _option("--weight"):
        return quantity.parse(weight).dimension == "number"


def weight_kg_per_m(text: str, imperial_table: bool) -> float:
    if imperial_table and is_bare(text):
        raise InputError.one(
            f"--weight {text} needs its unit, as the table is imperial.",
            hint=f'Write --weight "{text} lb/ft" or --weight "{text} kg/m".',
        )
    with _option("--weight"):
        return _within(quantity.measure(text, "spread", "kg/m").value, 0.05, 1000, text)


def strength(options: TableOptions) -> TableStrength:
    """A bare size is in m: one meant in mm, cm or inches is out of range."""
    shapes = get_args(Shape)
    shape = _OTHER_SHAPES.get(fold(options.shape or ""), fold(options.shape or "")) or None
    if shape and shape not in shapes:
        message = f"--shape cannot be {quoted(options.shape or '')}."
        raise InputError.one(message, hint=f"Use {either(shapes)}.")
    if options.braced_faces not in (None, 2, 4):
        hint = "Count the faces of the box that have diagonals."
        raise InputError.one("--braced-faces must be 2 or 4.", hint=hint)
    if options.braced_faces and shape != "box":
        raise InputError.one("--braced-faces is for a box.", hint="Add --shape box, if it is one.")
    if options.width and shape in ("ladder", "tube"):
        hint = "Leave it out. --depth is a ladder's depth, or a tube's diameter."
        raise InputError.one(f"A {shape} has no --width.", hint=hint)
    return TableStrength(
        shape=cast(Shape | None, shape),
        depth_m=_length("--depth", options.depth, 0.02, 4),
        width_m=_length("--width", options.width, 0.02, 4),
        braced_faces=options.braced_faces,
        bracing_m=_length("--bracing", options.bracing, 0.1, 30),
    )


def _length(option: str, text: str | None, low: float, high: float) -> float | None:
    with _option(option):
        return None if text is None else _within(quantity.length(text), low, high, text)


def ei_knm2(text: str | None) -> float | None:
    """EI itself, or the second moment of an aluminium section."""
    if text is None:
        return None
    with _option("--stiffness"):
        found = _STIFFNESS.fullmatch(text.strip())
        unit = re.sub(r"[\s^*·.-]", "", found[2].lower()) if found else ""
        factor = _STIFFNESS_UNITS.get(unit.replace("²", "2").replace("⁴", "4"))
        if not found or not factor:
            raise QuantityError(
                f"{quoted(text)} needs the unit of EI, or of an aluminium section's Iy.",
                'Write it like "1470 kNm2", "5e8 lb in2", "2100 cm4" or "50 in4".',
            )
        return _within(quantity.number(found[1]) * factor, 0.1, 1e8, text)


def basis_named(text: str | None) -> Basis:
    names = {fold(name): name for name in BASES} | OTHER_NAMES
    name = names.get(fold(text or "allowable-load"))
    if name is None:
        message = f"--basis cannot be {quoted(text or '')}."
        raise InputError.one(message, hint=f"Use {either(BASES)}.")
    return BASES[name]
