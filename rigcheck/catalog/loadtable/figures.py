"""Reads the figures of one column, with how finely each is printed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rigcheck.catalog.loadtable.layout import RawColumn, Text
from rigcheck.common.errors import Location, Problem
from rigcheck.common.units import KG_PER_LB
from rigcheck.inputs import quantity
from rigcheck.inputs.limits import MAX_PROBLEMS
from rigcheck.inputs.quantity import Notation, Quantity, QuantityError
from rigcheck.inputs.text import quoted
from rigcheck.inputs.unit_names import Dimension, unit_named

_DIGITS = re.compile(r"[\d.,]*\d")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_WHOLE_HUNDREDS = re.compile(r"\d{3}(?:[.,]\d\d?)?(?![\d.,])")


@dataclass(frozen=True, slots=True)
class Figure:
    """A value in m, kg or kg/m, and the worth of its last printed digit in the same unit."""

    value: float
    step: float
    dimension: Dimension
    is_force: bool
    typed: Text


def read_figures(
    column: RawColumn, unit: str | None, notation: Notation, file: str, problems: list[Problem]
) -> list[Figure | None]:
    """None stands for an empty cell, for a zero, and for a cell that is added to `problems`."""
    figures: list[Figure | None] = []
    grouped = _groups_thousands(column.cells, notation) or _of_pounds(unit, notation)
    for cell in column.cells:
        try:
            figures.append(None if cell.empty else _figure(cell, unit, notation, grouped))
        except QuantityError as error:
            figures.append(None)
            if len(problems) < MAX_PROBLEMS:
                problems.append(error.at(Location(file, cell.line), quoted(column.heading)))
    return figures


def unit_in_cells(column: RawColumn) -> str | None:
    """The unit as the first cell spells it, if every cell has one."""
    units = [
        cell.text.lstrip("0123456789.,+- ") for cell in column.cells if cell.figure and cell.text
    ]
    return re.sub(r"\d.*", "", units[0]).strip() if units and all(units) else None


def _groups_thousands(cells: Sequence[Text], notation: Notation) -> str:
    """The mark of `1,680` or `1.680`, if the column shows that it is no decimal mark.

    It does if it runs on into hundreds that are written without three decimals.
    """
    marks = {found[1] for cell in cells if (found := _THOUSANDS.match(cell.text))}
    hundreds = [found[0] for cell in cells if (found := _WHOLE_HUNDREDS.match(cell.text))]
    if len(marks) != 1 or not hundreds or any(mark in text for mark in marks for text in hundreds):
        return ""
    mark = marks.pop()
    decimal = {"point": ".", "comma": ",", "mixed": ""}[notation]
    return "" if mark == decimal else mark


def _of_pounds(unit: str | None, notation: Notation) -> str:
    """No table gives pounds to three decimals with a decimal comma."""
    found = unit_named(unit or "")
    return "," if found and found.factor == KG_PER_LB and notation == "point" else ""


def _figure(cell: Text, unit: str | None, notation: Notation, thousands: str) -> Figure | None:
    text = cell.text
    if thousands and _THOUSANDS.match(text):
        text = text.replace(thousands, "", 1)
    found = quantity.parse(text, notation, unit)
    if found.value < 0:
        raise QuantityError(f"{quoted(cell.text)} is negative.", "Leave out the sign.")
    if found.value == 0:
        return None
    return Figure(found.value, _step(text, found), found.dimension, found.is_force, cell)


def _step(text: str, found: Quantity) -> float:
    """The digits without their marks count the steps that make up the value."""
    digits = _DIGITS.search(re.sub(r"(?<=\d)[ '’](?=\d{3})", "", text))
    steps = int(re.sub(r"\D", "", digits[0])) if digits else 0
    return found.value / steps if steps else 0.0
