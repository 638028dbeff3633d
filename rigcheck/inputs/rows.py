"""A table of text cells, from whatever kind of file."""

from dataclasses import dataclass

from rigcheck.common.errors import Location
from rigcheck.inputs.numbers import Notation


@dataclass(frozen=True, slots=True)
class Row:
    """A row that holds something. Its cells are tidy text, without the empty ones at its end.

    `width` counts those too, in a text file.
    """

    line: int
    cells: tuple[str, ...]
    hidden: bool = False
    width: int = 0

    def __hash__(self) -> int:
        return self.line

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Sheet:
    """Pass `notation` on to `quantity` with each cell.

    Only a workbook's sheet has a `name`, and `margins`: its page headers, comments and text boxes.
    """

    file: str
    rows: tuple[Row, ...]
    notation: Notation = "point"
    name: str = ""
    delimiter: str = ""
    margins: tuple[Row, ...] = ()

    def location(self, row: Row) -> Location:
        return Location(self.file, row.line or None)


def trimmed(cells: list[str]) -> tuple[str, ...]:
    while cells and not cells[-1]:
        cells.pop()
    return tuple(cells)
