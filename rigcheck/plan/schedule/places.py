"""Finds where on its truss a schedule's row hangs."""

import math
from collections.abc import Iterator, Sequence
from statistics import median_low

from rigcheck.common.units import Display
from rigcheck.inputs.quantity import QuantityError
from rigcheck.plan.model import Doubt, Truss
from rigcheck.plan.positions import Position, Ruler
from rigcheck.plan.schedule.model import ScheduleRow

_LEAST_SHARE = 0.5
"""The coordinates given must follow at least this much of the truss's direction (60 degrees)."""
_FURTHEST_M = 1.0
"""rigcheck's own: a fixture on the outer chord of the widest truss is well within it."""


def place_of(row: ScheduleRow, ruler: Ruler, truss: Truss) -> Position:
    """Raises `QuantityError` if the row has no place, or one that is off the truss."""
    if row.named_place:
        return ruler.position(row.named_place, "point")
    if row.at_m is not None:
        if 0 <= row.at_m <= truss.length_m:
            return Position(round(row.at_m, 9))
        return Position(ruler.on_truss(row.at_m, f"{row.name} at {ruler.display.length(row.at_m)}"))
    at_m = _projected(row, truss)
    try:
        return Position(ruler.on_truss(at_m, row.name))
    except QuantityError as error:
        hint = (
            f"The row gives stage coordinates, and {origin(truss, ruler.display)}. Place it with"
            " `start` and `heading`: 8 m centred on the stage has `start: [-4 m, 0, 0]`."
        )
        raise QuantityError(error.message, hint) from None


def _beside_m(row: ScheduleRow, truss: Truss) -> float | None:
    """How far a row's stage coordinates are to the left of a truss, in plan view.

    None for a tower or a boom too, which drawings often show laid flat.
    """
    if row.x_m is None or row.y_m is None or math.cos(math.radians(truss.rake_deg)) < _LEAST_SHARE:
        return None
    heading, (x_m, y_m) = math.radians(truss.heading_deg), truss.start[:2]
    return (row.y_m - y_m) * math.cos(heading) - (row.x_m - x_m) * math.sin(heading)


def off_their_truss(rows: Sequence[ScheduleRow], truss: Truss, show: Display) -> Iterator[Doubt]:
    """Rows so far to one side that they hang on something else, or on an arm that twists it.

    A truss at y = 0 that runs along x may never have been placed upstage. Its rows are then
    measured from where most of them are.
    """
    sides = [(row, side) for row in rows if (side := _beside_m(row, truss)) is not None]
    is_placed = truss.start[1] or truss.heading_deg % 180
    line_m = 0.0 if is_placed or not sides else median_low(side for _, side in sides)
    far = [(row, abs(side - line_m)) for row, side in sides if abs(side - line_m) > _FURTHEST_M]
    if far:
        row, off_m = far[0]
        others = f" So {'are' if far[2:] else 'is'} {len(far) - 1} more." if far[1:] else ""
        what = truss.name if is_placed else f"the other rows on {truss.name}"
        yield Doubt(
            message=f"{row.name} is {show.length(off_m)} to one side of {what}, and is checked as"
            f" if it hung on its axis.{others}",
            hint="Correct its position, or the truss's `start` and `heading`. Type a load on an"
            " outrigger into the plan, with its `offset`.",
            kind="place",
            location=row.location,
        )


def origin(truss: Truss, display: Display) -> str:
    x, y = map(display.length, truss.start[:2])
    return f"{truss.name} starts at x = {x}, y = {y}"


def _projected(row: ScheduleRow, truss: Truss) -> float:
    """The point of the truss that is nearest, in plan, to the row's stage coordinates."""
    heading, rake = math.radians(truss.heading_deg), math.radians(truss.rake_deg)
    coordinates = zip(
        (row.x_m, row.y_m), truss.start, (math.cos(heading), math.sin(heading)), strict=False
    )
    known = [(given - start, along) for given, start, along in coordinates if given is not None]
    if not known:
        raise QuantityError(f"{row.name} has no place on {truss.name}.", "Fill it in.")
    if math.cos(rake) < _LEAST_SHARE:
        if row.z_m is None:
            raise _too_few_coordinates(row, truss, "Z")
        return (row.z_m - truss.start[2]) / math.sin(rake)
    share = sum(along**2 for _, along in known)
    if share < _LEAST_SHARE**2:
        raise _too_few_coordinates(row, truss, "X" if row.x_m is None else "Y")
    return sum(offset * along for offset, along in known) / share / math.cos(rake)


def _too_few_coordinates(row: ScheduleRow, truss: Truss, axis: str) -> QuantityError:
    return QuantityError(
        f"{row.name} needs its {axis} coordinate to be placed, as {truss.name} runs that way.",
        f"Give it a `{axis} Location`, or its distance along the truss under `At`.",
    )
