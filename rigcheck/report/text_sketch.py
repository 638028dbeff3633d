"""A truss in ASCII: what holds it, where its pieces meet, and what hangs from it."""

from collections import Counter
from collections.abc import Iterable, Sequence

from rigcheck.common.terminal import WIDTH, plain, width_of, wrap
from rigcheck.common.units import Display
from rigcheck.plan.clamps import with_clamps
from rigcheck.plan.model import Support, Truss

INDENT = " " * 5
COLUMNS = WIDTH - 2 * len(INDENT) + 1
LONGEST_NAME = 16

_SUPPORT_MARKS = {"hoist": "|", "rope": "|", "stand": "^", "clamp": "T", "fixed": "F", "base": "B"}
_MEANINGS = {
    "|": "hoist or rope",
    "^": "stand",
    "T": "clamp",
    "F": "fixed",
    "B": "base",
    "#": "coupler",
    "v": "load",
    "2-9": "loads close together",
    "~": "spread load",
    "!": "drop to a truss or point below",
    "C": "counterweight",
    "+": "joint",
}


class Sketcher:
    """Draws the trusses of one plan, and keeps the marks that it used for the key."""

    def __init__(self, show: Display) -> None:
        self._show = show
        self._used: set[str] = set()

    def draw(self, truss: Truss, joints_m: Iterable[float], drops_m: Iterable[float]) -> list[str]:
        if truss.is_upright:
            return self._tower(truss, joints_m, drops_m)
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

    def _tower(
        self, truss: Truss, joints_m: Iterable[float], drops_m: Iterable[float]
    ) -> list[str]:
        """A line for each height at which there is something, from the top down. Not to scale."""
        levels: dict[float, list[tuple[str, str]]] = {0.0: [], truss.length_m: []}
        parts = [
            *((s.at_m, _SUPPORT_MARKS[s.type], s.name) for s in truss.supports),
            *((at, "+", "") for at in joints_m),
            *((at, "#", "") for at in truss.couplers_m),
            *((load.at_m, "v", load.name) for load, _ in with_clamps(truss.point_loads)),
            *((load.at_m, "C", load.name) for load in truss.counterweights),
            *((at, "!", "") for at in drops_m),
            *(
                (r.from_m, "~", f"{r.name}, to {self._show.length(r.to_m)}")
                for r in truss.spread_loads
            ),
        ]
        for at_m, mark, name in parts:
            levels.setdefault(at_m, []).append((mark, name))
            self._used.add(mark)
        lines = []
        for at_m, found in sorted(levels.items(), reverse=truss.rake_deg > 0):
            marks = [mark for mark, _ in found]
            body = "=[B]=" if "B" in marks else f" [{next((m for m in '+#' if m in marks), ' ')}] "
            start = f"{INDENT}{self._show.length(at_m):>9} {body} "
            names = "  ".join(
                f"{m} {name}".strip() if m != "B" else name for m, name in found if m not in "+#"
            )
            lines += wrap(names, start, " " * (len(start) - 5) + "[ ]  ") or [start.rstrip()]
        return lines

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
    for column, loads in Counter(
        _column(truss, p.at_m) for p, _ in with_clamps(truss.point_loads)
    ).items():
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
