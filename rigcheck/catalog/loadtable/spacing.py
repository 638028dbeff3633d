"""The spacing of braces that a title or a footnote gives."""

import re
from collections.abc import Iterator

from rigcheck.common.units import M_PER_FT
from rigcheck.inputs.unit_names import unit_named

_LENGTH = (
    r"(?P<n>\d+(?:[.,]\d+)?|\d/[1-9]|half(?: an?)?|one|two|three|four|five|six|ten|second|other)?"
    r" ?-?(?P<unit>[cm]?m\b|m[eè]t(?:re|er|ro|ri)[sn]?\b|f(?:oo|ee)?t\b|inch(?:es)?\b|(?<=\d) ?in\b"
    r"|(?<=\d)['\"])"
)
_SPACINGS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"\b(?:every|each|at|per|braced|bracing|restraints?|spacing|intervals?|cent(?:re|er)s|alle"
        r"|jeden|je|abstand|tous les|chaque|ogni|cada|elke|om de)"
        rf"(?: (?:of|von|max\w*\.?|the))*[ :=<≤(_-]*{_LENGTH}",
        rf"(?=\d){_LENGTH} ?(?:cent(?:re|er)s|c/c|o\.?c\b|interval|spacing|apart|abstand|brac)",
    )
]
_NUMBERS = {"half": 0.5, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "ten": 10}
_NUMBERS |= {"second": 2, "other": 2, "one": 1}


def stated_spacing_m(text: str) -> float | None:
    """The closest spacing of braces that a line gives."""
    return min(_spacings_m(text[:2000]), default=None)


def _spacings_m(text: str) -> Iterator[float]:
    for found in (found for form in _SPACINGS for found in form.finditer(text)):
        figure, name = (found["n"] or "one").lower(), found["unit"].lower().strip()
        above, _, below = figure.split()[0].replace(",", ".").partition("/")
        unit = unit_named("m" if name.startswith(("met", "mèt")) else name)
        number = _NUMBERS.get(above) or float(above) / int(below or 1)
        if name == "mm" and re.fullmatch(r"\d\.\d{3}", above):
            number *= 1000
        if number:
            yield number * (unit.factor if unit else M_PER_FT)
