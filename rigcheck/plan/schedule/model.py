"""A schedule as typed rows, before any plan hangs them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rigcheck.common.errors import Location, Problem
from rigcheck.common.units import Weight
from rigcheck.common.words import listing
from rigcheck.plan.model import Doubt


@dataclass(frozen=True, slots=True, kw_only=True)
class ScheduleRow:
    """`qty` fixtures of `weight` each, which is unknown if the row has none, or 0, plus `extra_kg`.

    Its place is `at_m` along the truss, a `named_place` such as `centre`, or the stage
    coordinates. `problems` holds what is wrong with it, which matters only if the row is used,
    unless it `is_garbled`: then not even its position can be trusted. One that
    `is_further_cell` of the fixture on an earlier row has a `qty` of 0.
    """

    location: Location
    position: str
    name: str
    fixture: str
    weight: Weight
    extra_kg: float = 0.0
    qty: int = 1
    at_m: float | None = None
    named_place: str = ""
    x_m: float | None = None
    y_m: float | None = None
    z_m: float | None = None
    problems: tuple[Problem, ...] = ()
    is_garbled: bool = False
    is_further_cell: bool = False


class RowDoubt(NamedTuple):
    """It matters only if one of the rows at `lines` hangs on the rig; with no lines, always.

    It is settled if the plan or the catalog knows `product` as one thing.
    """

    doubt: Doubt
    lines: frozenset[int] = frozenset()
    product: str = ""


class StatedTotal(NamedTuple):
    """What a total's row says that a position weighs or, if it names none, the whole sheet."""

    kg: float
    position: str
    location: Location
    is_subtotal: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Schedule:
    """The rows of one sheet. `headings` is what was read from where; `notes` say how.

    `remarks` are the lone cells among the rows. With `guessed_mm`, only their size gave the places
    their unit.
    """

    file: str
    sheet: str
    rows: tuple[ScheduleRow, ...]
    headings: dict[str, str]
    own_columns: frozenset[str]
    notes: tuple[str, ...]
    totals: tuple[StatedTotal, ...]
    doubts: tuple[RowDoubt, ...]
    remarks: dict[str, Location]
    guessed_mm: bool


def is_clearly_more(total_kg: float, parts_kg: float) -> bool:
    """Whether a total is over its parts by more than their rounding explains."""
    return total_kg > parts_kg * 1.02 + 0.5


def row_numbers(lines: Sequence[int | None]) -> str:
    return f"row{'s' * (len(lines) > 1)} {listing(map(str, lines), 8)}"
