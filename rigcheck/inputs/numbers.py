"""Reads digits with either decimal mark, and refuses those that could be 1000 times out."""

import re
from collections.abc import Iterable
from typing import Literal

from rigcheck.common.errors import Location, Problem
from rigcheck.inputs.text import quoted
from rigcheck.inputs.unit_names import unit_named

Notation = Literal["point", "comma", "mixed"]
"""The decimal marks that a file is seen to use. A file that shows none counts as `point`."""

_GROUPED = re.compile(r"([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_UNGROUPED = re.compile(r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d{1,3})?", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_DECIMAL = re.compile(r"[-+−]?(?:\d+ ?['’′] ?)?(\d+([.,])\d+) ?(\D{0,20})", re.ASCII)


class QuantityError(ValueError):
    """A value that cannot be read. Whoever knows where it stands turns it into a `Problem`."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message, self.hint = message, hint

    def at(self, location: Location, subject: str = "") -> Problem:
        return Problem(
            f"{subject}: {self.message}" if subject else self.message, location, self.hint
        )


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The marks that some figure among `texts` can only be using as a decimal mark."""
    found = (_DECIMAL.fullmatch(text) for text in texts if "," in text or "." in text)
    return {
        figure[2]
        for figure in found
        if figure
        and not _EITHER_WAY.fullmatch(figure[1])
        and (not figure[3] or figure[3] in "”″" or unit_named(figure[3]))
    }


def read_digits(digits: str, decimal: str, whole_text: str) -> float:
    """An unsigned number. `decimal` holds the marks that are known not to group thousands."""
    if _EITHER_WAY.fullmatch(digits) and digits[-4] not in decimal:
        raise _ambiguous(digits, whole_text)
    if _UNGROUPED.fullmatch(digits):
        if digits[0] == "0" and digits[1:2].isdigit():
            raise QuantityError(
                f"{quoted(whole_text)} starts with a zero, so it is not read as a number.",
                "Leave out the zero, or add the decimal point that is missing.",
            )
        return float(digits.replace(",", "."))
    if grouped := _GROUPED.fullmatch(digits):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    raise QuantityError(f"{quoted(whole_text)} is not a number.", "Write one like 12 or 2.5.")


def _ambiguous(digits: str, whole_text: str) -> QuantityError:
    whole, mark, decimals = digits[:-4], digits[-4], digits[-3:]
    small = f"{whole}.{decimals}".rstrip("0").rstrip(".")
    safe = small if decimals.endswith("0") else f"{small}0"
    cause = "the comma" if mark == "," else "in a file with decimal commas, the point"
    return QuantityError(
        f"{quoted(whole_text)} is ambiguous: {cause} may be a thousands separator"
        f" ({whole}{decimals}) or a decimal mark ({small}).",
        f"Write {whole}{decimals} or {safe}.",
    )
