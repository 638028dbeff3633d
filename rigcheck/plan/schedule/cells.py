"""Finds the rows of a schedule that are the cells of one fixture, each with its whole weight."""

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from rigcheck.inputs.rows import Row
from rigcheck.inputs.text import quoted
from rigcheck.plan.model import Doubt
from rigcheck.plan.schedule.columns import Header
from rigcheck.plan.schedule.model import RowDoubt, ScheduleRow, row_numbers

_CELL_NUMBER = re.compile(r"([a-z]{1,2})[ .-]?\d{1,2}|(\d+)(?:[ .-]?[a-z]|[./-]\d{1,2})", re.I)
_HAS_CELLS = re.compile(
    r"(?:\b(\d+|two|three|four|five|six)[ -]?)?(?:cells?|zellen?|circuits?|compartments?|kammer)"
    r"|\bcyc|strip|batten|border|ground ?row|rampe",
    re.IGNORECASE,
)
_NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6}
_MOST_CELLS = 4
"""Of a unit whose name does not say how many it has: a cyc light or a strip has up to four."""


class _Listed(NamedTuple):
    """A row. `likeness` is equal for rows of one position, type, weight and place."""

    line: int
    unit_number: str
    fixture: str
    likeness: Hashable


class _Cells(NamedTuple):
    """The rows of what may be one fixture, and whether its name shows that it has cells."""

    lines: list[int]
    is_sure: bool


def join_cells(header: Header, loads: dict[Row, ScheduleRow]) -> list[RowDoubt]:
    """Leaves one row in `loads` to count for each fixture of several cells."""
    if "unit_number" not in header.columns:
        return []
    places = ("at", "x", "y", "z")
    listed = (
        _Listed(
            row.line,
            header.cell(row, "unit_number"),
            load.fixture,
            (load.position, load.fixture, load.weight, *(header.cell(row, p) for p in places)),
        )
        for row, load in loads.items()
        if load.qty == 1 and not header.cell(row, "unit_number").isdigit()
    )
    by_line, doubts = {row.line: row for row in loads}, []
    for lines, is_sure in _groups(listed):
        first, *rest = (by_line[line] for line in lines)
        for row in rest if is_sure else ():
            loads[row] = replace(loads[row], qty=0, is_further_cell=True)
        if not is_sure:
            doubt = Doubt(
                message=f"{quoted(loads[first].fixture)} on {row_numbers(lines)} may be the"
                f" cells of one fixture, and is counted as {len(lines)}.",
                hint="If so, keep one row. If not, write `columns: {unit_number: none}`.",
                kind="cells",
                location=loads[first].location,
            )
            doubts.append(RowDoubt(doubt, frozenset(lines)))
    return doubts


def _groups(rows: Iterable[_Listed]) -> Iterator[_Cells]:
    groups: dict[Hashable, list[_Listed]] = {}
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
                yield _Cells(lines, bool(signs))
