"""Reads a truss's pieces as people write them: `[3, 3, 2]`, `4 x 3 m` or `2 x 3 + 2 m`."""

import re

from rigcheck.common.units import UnitSystem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.limits import MAX_PIECES
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import quoted, tidy

_PLUS = re.compile(r"(?<=.)(?<![\d.][eE])\+|, ")
_TIMES = re.compile(r" ?[x×*] ?", re.IGNORECASE)
_COUNT = re.compile(r"[1-9]\d{0,8}")
_LAST_UNIT = re.compile(r"[\d.,]+ ?([a-z]+)", re.IGNORECASE)
_HINT = "Write it like `4 x 3 m`, `2 x 3 m + 2 m` or `[3, 3, 2]`."


def is_sum(text: str) -> bool:
    """Whether a value is more than one figure."""
    return bool(_PLUS.search(text) or _TIMES.search(text))


def pieces_in(text: str, notation: Notation, units: UnitSystem) -> list[float]:
    """In m, from the start. Of two bare numbers, the count is the first.

    The last figure's unit holds for those before it that have none, as in `3 + 3 + 2 m`.
    """
    terms = [_term(term.strip(), text) for term in _PLUS.split(tidy(text))]
    if sum(count for count, _ in terms) > MAX_PIECES:
        raise QuantityError(f"It has more than {MAX_PIECES:,} pieces, which is rigcheck's limit.")
    last = _LAST_UNIT.fullmatch(terms[-1][1])
    unit = last[1] if last else BARE_UNITS[units][0]
    return [m for count, size in terms for m in [quantity.length(size, unit, notation)] * count]


def _term(term: str, whole: str) -> tuple[int, str]:
    match _TIMES.split(term):
        case [size]:
            return 1, size
        case [count, size] if _COUNT.fullmatch(count):
            return int(count), size
        case [size, count] if _COUNT.fullmatch(count) and not size.isdigit():
            return int(count), size
    raise QuantityError(f"{quoted(tidy(whole))} is not a count of pieces and their length.", _HINT)
