"""Finds the rows of a schedule that are the cells of one fixture, each with its whole weight."""

import re
from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

_CELL_NUMBER = re.compile(r"([a-z]{1,2})[ .-]?\d{1,2}|(\d+)(?:[ .-]?[a-z]|[./-]\d{1,2})", re.I)
_HAS_CELLS = re.compile(
    r"(?:\b(\d+|two|three|four|five|six)[ -]?)?(?:cells?|zellen?|circuits?|compartments?|kammer)"
    r"|\bcyc|strip|batten|border|ground ?row|rampe",
    re.IGNORECASE,
)
_NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6}
_MOST_CELLS = 4
"""Of a unit whose name does not say how many it has: a cyc light or a strip has up to four."""


class Listed(NamedTuple):
    """A row. `likeness` is equal for rows of one position, type, weight and place."""

    line: int
    unit_number: str
    fixture: str
    likeness: Hashable


class Cells(NamedTuple):
    """The rows of what may be one fixture, and whether its name shows that it has cells."""

    lines: list[int]
    is_sure: bool


def cell_groups(rows: Iterable[Listed]) -> Iterator[Cells]:
    groups: dict[Hashable, list[Listed]] = {}
    for row in rows:
        if found := _CELL_NUMBER.fullmatch(row.unit_number):
            groups.setdefault(((found[1] or found[2]).casefold(), row.likeness), []).append(row)
    for group in groups.values():
        if len({row.unit_number.casefold() for row in group}) < max(2, len(group)):
            continue
        signs = list(_HAS_CELLS.finditer(group[0].fixture))
        stated = next((sign[1].casefold() for sign in signs if sign[1]), "")
        size = max(1, int(stated[:3]) if stated.isdigit() else _NUMBERS.get(stated, _MOST_CELLS))
        size = size if signs else len(group)
        for start in range(0, len(group), size):
            if len(lines := [row.line for row in group[start : start + size]]) > 1:
                yield Cells(lines, bool(signs))
