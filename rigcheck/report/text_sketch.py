"""A truss in ASCII: what holds it, where its pieces meet, and what hangs from it."""

from collections import Counter
from collections.abc import Iterable, Sequence

from rigcheck.common.terminal import WIDTH, plain, width_of
from rigcheck.common.units import Display
from rigcheck.plan.model import Support, Truss

INDENT = " " * 5
COLUMNS = WIDTH - 2 * len(INDENT) + 1
LONGEST_NAME = 16

_SUPPORT_MARKS = {"hoist": "|", "rope": "|", "stand": "^", "clamp": "T", "fixed": "F"}
_MEANINGS = {
    "|": "hoist or rope",
    "^": "stand",
    "T": "clamp",
    "F": "fixed",
    "#": "coupler",
    "v": "load",
    "2-9": "loads close together",
    "~": "spread load",
    "!": "drop to a truss below",
    "C": "counterweight",
    "+": "joint",
}


class Sketcher:
    """Draws the trusses of one plan, and keeps the marks that it used for the key."""

    def __init__(self, show: Display) -> None:
        self._show = show
        self._used: set[str] = set()

    def draw(self, truss: Truss, joints_m: Iterable[float], drops_m: Iterable[float]) -> list[str]:
        hung = [support for support in truss.supports if support.type != "stand"]
        stands = [support for support in truss.supports if support.type == "stand"]
        marks = [
            _support_row(truss, hung),
            _truss_row(truss, joints_m),
            _load_row(truss, drops_m),
            _support_row(truss, stands),
        ]
        self._used.update("2-9" if mark.isdigit() else mark for mark in set("".join(marks)))
        end = self._show.length(truss.length_m)
        scale = f"0{end:>{COLUMNS - 1}}"
        rows = [_name_row(truss, hung), *marks, _name_row(truss, stands), scale]
        return [(INDENT + row).rstrip() for row in rows if row.strip()]

    def key(self) -> list[str]:
        return [f"{mark} {meaning}" for mark, meaning in _MEANINGS.items() if mark in self._used]


def _column(truss: Truss, at_m: float) -> int:
    return min(COLUMNS - 1, max(0, round(at_m / truss.length_m * (COLUMNS - 1))))


def _row(marks: dict[int, str], blank: str = " ") -> str:
    row = [blank] * COLUMNS
    for column, mark in marks.items():
        row[column] = mark
    return "".join(row)


def _support_row(truss: Truss, supports: Sequence[Support]) -> str:
    return _row({_column(truss, s.at_m): _SUPPORT_MARKS[s.type] for s in supports})


def _truss_row(truss: Truss, joints_m: Iterable[float]) -> str:
    joints = {_column(truss, at): "+" for at in joints_m}
    return _row(joints | {_column(truss, at): "#" for at in truss.couplers_m}, "=")


def _load_row(truss: Truss, drops_m: Iterable[float]) -> str:
    marks: dict[int, str] = {}
    for load in truss.spread_loads:
        columns = range(_column(truss, load.from_m), _column(truss, load.to_m) + 1)
        marks |= dict.fromkeys(columns, "~")
    for column, loads in Counter(_column(truss, p.at_m) for p in truss.point_loads).items():
        marks[column] = "v" if loads == 1 else str(min(loads, 9))
    marks |= {_column(truss, at): "!" for at in drops_m}
    return _row(marks | {_column(truss, c.at_m): "C" for c in truss.counterweights})


def _name_row(truss: Truss, supports: Sequence[Support]) -> str:
    """Each name over its support. One with no room is left out; the table has them all."""
    row = ""
    for support in sorted(supports, key=lambda s: s.at_m):
        name = plain(support.name).removeprefix(f"{plain(truss.name)} ")
        if len(name) > LONGEST_NAME:
            name = name[: LONGEST_NAME - 3] + "..."
        column, width = _column(truss, support.at_m), width_of(name)
        # Right-to-left names with one space between them would read as one, and change places.
        free = width_of(row) + bool(row) * (1 if row.isascii() else 2)
        start = min(max(column - (width - 1) // 2, free), WIDTH - len(INDENT) - width)
        if free <= start <= column:
            row += " " * (start - width_of(row)) + name
    return row
