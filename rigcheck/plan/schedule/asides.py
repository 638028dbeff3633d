"""Tells a schedule's loads from its titles, totals and remarks, and refuses what is in doubt."""

import re
from collections.abc import Iterator, Sequence

from rigcheck.common.errors import InputError
from rigcheck.inputs.sheet import Row, Sheet, split_heading
from rigcheck.inputs.text import fold, quoted
from rigcheck.plan.schedule.columns import Header
from rigcheck.plan.schedule.unread import is_amount, kind_of, weights_in

A_TOTAL = "a total"
A_REMARK = "a heading or a remark"

_TOTAL = re.compile(
    r"\b(?:(?:grand|sub)[ -]?)?totals?(?: weight| load)?\b|\bsum\b"
    r"|\b(?:zwischen|gesamt|end)?summe\b|\b(?:ins)?gesamt(?:gewicht|last)?\b",
    re.IGNORECASE,
)
_MAYBE_TOTAL = re.compile(r"total|sum|gesamt")
_DATE_OR_PAGE = re.compile(
    r"\b(?:\d{1,4}[./-]\d\d?[./-]\d{2,4}|\d\d?:\d\d(?::\d\d)?|(?:19|20)\d\d"
    r"|(?:page|seite) \d+(?: ?(?:of|von|/) ?\d+)?)\b",
    re.IGNORECASE,
)
_LOOSE_FIGURE = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")
_WEIGHT_IN_TEXT = re.compile(r"\d ?(?:kgs?|lbs?|kn)\b", re.IGNORECASE)
_NO_LOADS = frozenset(("harmless", "rating", "numbering", "label"))
_FIGURE_CELL = re.compile(r"-?\d[^:/-]*$")


class Asides:
    """Judges the rows under one header."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._headings = list(map(fold, header.row.cells))
        filled = (row for row in header.body if _filled(row) > 1)
        self._positions = set(map(fold, {header.cell(row, "truss") for row in filled}))

    def reason(self, row: Row) -> str | None:
        """What the row is, if it is not a load."""
        header = self._header
        if fold(row.cells[0]) == self._headings[0] and list(map(fold, row.cells)) == self._headings:
            return "the header again"
        if _MAYBE_TOTAL.search(" ".join(row.cells).lower()) and self.summed(row) is not None:
            return A_TOTAL
        if _filled(row) > 1 or any(
            header.cell(row, m) for m in header.columns if m not in ("truss", "unit_number")
        ):
            return None
        return None if self.is_run_together(row) else A_REMARK

    def is_run_together(self, row: Row) -> bool:
        """Whether a lone cell may be a whole load, typed with another separator or as a remark."""
        if _filled(row) > 1 or fold(row.cells[-1]) in self._positions:
            return False
        text = _DATE_OR_PAGE.sub("", row.cells[-1])
        figures, marks = len(_LOOSE_FIGURE.findall(text)), sum(map(text.count, ",;|"))
        return figures > 1 or (figures > 0 and marks > 1) or bool(_WEIGHT_IN_TEXT.search(text))

    def summed(self, row: Row) -> str | None:
        """The position that a total's row sums up, empty if it names none; None for other rows.

        `Total` or `LX1 total` is a total; `Total Eclipse` is not, nor is a row with a place.
        """
        places = [self._header.cell(row, axis) for axis in ("at", "x", "y")]
        has_place = any(place and not _TOTAL.search(place) for place in places)
        position, *names = (self._header.cell(row, key) for key in ("truss", "name", "fixture"))
        labels = [position] if has_place else [position, *names] if any(names) else row.cells
        for cell in labels:
            if _TOTAL.search(cell):
                label = split_heading(cell.partition(":")[0] if _filled(row) == 1 else cell)[0]
                rest = _TOTAL.sub("", label, count=1).strip(" :=*()")
                if not fold(rest):
                    return "" if cell == position else position
                if fold(rest) in self._positions and not has_place:
                    return rest
        return None


def _filled(row: Row) -> int:
    return len(row.cells) - row.cells.count("")


def check_title(sheet: Sheet, header: Header) -> None:
    """What stands above the header must not be a load."""
    for row in header.title:
        figures = [header.cell(row, meaning) for meaning in ("at", "x", "weight")]
        if sum(bool(_FIGURE_CELL.match(figure)) for figure in figures) >= 2:
            message = "This row is above the header, but looks like a load."
            hint = "Move it under the header, or remove it."
            raise InputError.one(message, sheet.location(row), hint)


def is_total(row: Row) -> bool:
    return any(map(_TOTAL.search, row.cells))


def loose_loads(rows: Sequence[Row]) -> Iterator[Row]:
    """The rows outside any schedule that name a weight, or hold a figure that could be one.

    A figure is explained by a harmless heading over it or label before it, or by being a year.
    """
    above: dict[int, str] = {}
    for row in rows:
        found, label = False, ""
        for number, cell in enumerate(row.cells):
            kinds = {kind_of(label), kind_of(above.get(number, ""))}
            if weights_in(cell):
                found = found or "rating" not in kinds
            elif is_amount(cell) and not _DATE_OR_PAGE.fullmatch(cell):
                is_explained = kinds & _NO_LOADS and "weight" not in kinds
                found = found or not (is_explained or cell.startswith("=") or _filled(row) == 1)
            elif cell:
                label = cell
                above.setdefault(number, cell)
                if kind_of(cell) != "unknown":
                    above[number] = cell
        if found and not is_total(row):
            yield row


def check_skipped(sheet: Sheet, header: Header | None, read: Sequence[Header]) -> None:
    """A workbook's sheet is passed over only if nothing on it looks like a load."""
    positions = {fold(one.cell(row, "truss")) for one in read for row in one.body} - {""}
    has_weights = header and not header.columns.keys().isdisjoint(("weight", "total_weight"))
    for row in sheet.rows:
        figures = sum(bool(_FIGURE_CELL.match(cell)) for cell in row.cells)
        if (has_weights and figures) or (figures > 1 and positions & set(map(fold, row.cells))):
            raise InputError.one(
                f"Sheet {quoted(sheet.name)} seems to hold loads, but no header there says where"
                " they hang.",
                sheet.location(row),
                "Give it one, or name each sheet to read: `schedule: [{file: FILE, sheet: NAME}]`.",
            )
