"""What a workbook's number format, such as `0.0 "lb each"`, says about a cell's figure."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from rigcheck.inputs.unit_names import unit_named

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
}
_EACH = re.compile(
    r"(?:/ ?|\b(?:per|pro|je) )(?:unit|item|piece|fixture|box|pcs?|ea|st(?:c?k|ück)?|gerät)\b\.?"
    r"|\b(?:ea|each|apiece|ca|approx|about|etwa|je|à)\b\.?|[()\[\]~≈@:=]",
    re.IGNORECASE,
)
_PER = re.compile(r" ?/ ?| (?:per|pro) ", re.IGNORECASE)


class Dress(NamedTuple):
    """The figure is shown times `scale`, with `text`: its unit, or else whatever words it has."""

    text: str = ""
    scale: float = 1.0


def dress_of(number_format: str, value: float | str) -> Dress:
    """Of a format's sections, the one that shows `value`."""
    sections = _sections(number_format)
    if isinstance(value, str):
        return _dress(sections[-1]) if "@" in sections[-1] else Dress()
    for section in sections:
        condition = next(filter(None, map(_CONDITION.fullmatch, section)), None)
        if not condition or _COMPARE[condition[1]](value, float(condition[2])):
            return _dress(section)
    return _dress(sections[0])


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[tuple[str, ...], ...]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return tuple(map(tuple, sections))


@lru_cache(maxsize=256)
def _dress(section: tuple[str, ...]) -> Dress:
    if "%" in section:
        return Dress("%", 100.0)
    words = " ".join(_EACH.sub(" ", "".join(map(_literal, section))).split()).strip("-+ ")
    units = [word for word in _PER.sub("/", words).split() if unit_named(word.strip(",;"))]
    if unit_named(words) or (len(units) == 1 and not re.search(r"\d", words)):
        # Each comma after the last digit divides what is shown by a thousand.
        digits = "".join(token for token in section if token in "0#?,.")
        commas = len(digits) - len(digits.rstrip(","))
        return Dress(words if unit_named(words) else units[0].strip(",;"), 0.001**commas)
    return Dress(words)


def _literal(token: str) -> str:
    if token[0] == '"' and len(token) > 1:
        return token[1:-1]
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if len(token) > 1:
        return token[1] if token[0] == "\\" else ""
    return " " if token in "0#?,.@" else token
