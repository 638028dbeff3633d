"""What a weighing says, in the same words on the terminal and on paper."""

from collections.abc import Iterator

from rigcheck.advice.weigh.structure import FINEST_KG, Split
from rigcheck.advice.weigh.sums import Extra
from rigcheck.advice.weigh.weighing import Cell, Outcome, Weighing
from rigcheck.common.units import M_PER_IN, Display, fixed, percent
from rigcheck.common.words import count, listing
from rigcheck.engine.results import Status, governing
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.report.points import Column
from rigcheck.report.title_block import unsigned_text

STATUS: dict[Outcome, Status] = {
    "agrees": "pass",
    "differs": "fail",
    "fails": "fail",
    "incomplete": "unverified",
    "unverified": "unverified",
}
BLIND = (
    "Load cells cannot see where loads hang between them. A load that was moved can overload the"
    " truss while every cell reads right, so check the positions by eye."
)


def headline(weighing: Weighing) -> str:
    read = [cell for cell in weighing.cells if cell.measured_kg is not None]
    off = [cell.name for cell in read if cell.agrees is False]
    limit = f"{weighing.tolerance * 100:g}%"
    differ = f"{listing(off, 6)} {'are' if off[1:] else 'is'} over {limit} off the plan."
    differ = differ if off else ""
    if outside := [cell.name for cell in read if not cell.in_range]:
        verb = "are" if outside[1:] else "is"
        differ = (
            f"{differ} {listing(outside, 6)} {verb} outside the plan's range for the cell.".strip()
        )
    return {
        "agrees": f"Every reading is within {limit} of the plan, and the rig as measured passes.",
        "differs": f"The rig is not as planned: {differ}",
        "fails": f"The rig as measured fails. {differ}".strip(),
        "incomplete": f"Too few points were read to tell: {len(read)} of {len(weighing.cells)}."
        + f" Those are within {limit} of the plan." * bool(read),
        "unverified": f"Every reading is within {limit} of the plan, but part of the rig could not"
        " be judged.",
    }[weighing.outcome]


def as_measured(weighing: Weighing) -> str:
    result = weighing.measured
    text = f"As measured: {result.verdict.upper()}."
    if (worst := governing(result.checks)) and worst.utilisation is not None:
        text += f" Governed by {worst.rule}, {worst.subject}, at {percent(worst.utilisation)}."
    if weighing.unread:
        text += " Where cells are missing, the weight is taken to be as planned."
    return text


def approval(stamp: ApprovalStamp | None, weighing: Weighing) -> str:
    if stamp is None:
        return "The plan has no standing approval."
    text = f"The plan has a standing approval: {stamp.id}, by {stamp.by} on {stamp.at:%Y-%m-%d}."
    differs = weighing.outcome in ("differs", "fails")
    text += " It does not cover the rig as it was measured." * differs
    return " ".join([text, *unsigned_text(stamp.retitled)])


def columns(weighing: Weighing, show: Display) -> list[Column]:
    cells = weighing.cells

    def weights(heading: str, figures: list[float | None]) -> Column:
        shown = ["-" if kg is None else fixed(show.weight_value(kg), 1) for kg in figures]
        return Column(heading, show.weight_unit, shown)

    found = [
        Column("Support", "", [cell.name for cell in cells], figures=False),
        weights("Planned", [cell.planned_kg for cell in cells]),
        weights("Measured", [cell.measured_kg for cell in cells]),
        Column("Off by", "", list(map(_off_by, cells))),
    ]
    if any(cell.inferred_kg is not None for cell in cells):
        found.append(weights("Worked out", [cell.inferred_kg for cell in cells]))
    if any(cell.trim_mm for cell in cells):
        trims = [_trim(cell.trim_mm, show) + " once taut" * cell.slack for cell in cells]
        found.append(Column("Trim", "in" if show.imperial else "mm", trims))
        found.append(weights("Then reads", [cell.target_kg for cell in cells]))
    return found


def _off_by(cell: Cell) -> str:
    if cell.measured_kg is None or cell.planned_kg is None or abs(cell.planned_kg) < FINEST_KG:
        return "-"
    share = (cell.measured_kg - cell.planned_kg) / abs(cell.planned_kg)
    return f"{round(share * 100, 1) + 0.0:+.1f}%"


def _trim(mm: float | None, show: Display) -> str:
    if not mm:
        return "-" if mm is None else "0"
    return f"{mm / 1000 / M_PER_IN:+.2f}" if show.imperial else f"{mm:+.1f}"


def weight_lines(weighing: Weighing, show: Display) -> Iterator[str]:
    kg = weighing.unexplained_kg
    points = "the points that were read" if weighing.unread else "the points"
    more = f"{show.weight(abs(kg))} {'more' if kg > 0 else 'less'} than"
    yield f"In all, {points} carry {more if abs(kg) >= 0.05 else 'just what is'} planned."
    for each in weighing.splits:
        if each.least_kg and each.is_whole:
            yield from (_extra(extra, each, show) for extra in each.extras)
            if len(each.extras) > 1:
                yield f"Other weights on {_names(each)} could give the same sums."
        elif each.least_kg:
            yield (
                f"Levelling cannot explain the readings on {_names(each)}: at least"
                f" {show.weight(each.least_kg, 'down')} is not as the plan has it."
            )
    alone = {point.support.name for point in weighing.planned.plan.points}
    for cell in (cell for cell in weighing.cells if cell.name in alone and cell.agrees is False):
        over_kg = (cell.measured_kg or 0.0) - (cell.planned_kg or 0.0)
        word = "more" if over_kg > 0 else "less"
        yield f"{show.weight(abs(over_kg))} {word} than planned hangs on the point {cell.name}."
    whole = [each for each in weighing.splits if each.is_whole]
    if whole and not weighing.unread and weighing.outcome != "differs":
        return
    quiet = [truss for each in whole if not each.least_kg for truss in each.trusses]
    if quiet:
        yield f"The weight on {listing(quiet, 6)} is as planned, as near as the cells can tell."


def _extra(extra: Extra, found: Split, show: Display) -> str:
    where = f"along {extra.truss}"
    if extra.at_m is not None:
        where = f"on {extra.truss}, centred near {show.length(extra.at_m)}"
    if extra.truss in found.unplaced:
        where = f"somewhere on {_names(found)}"
        if extra.at_m is not None and len(found.targets_kg) > 1:
            where += f": if it is level, on {extra.truss} near {show.length(extra.at_m)}"
    if extra.kg < 0:
        return f"About {show.weight(-extra.kg)} of the plan's weight is missing {where}."
    return f"About {show.weight(extra.kg)} that the plan does not have hangs {where}."


def level_lines(weighing: Weighing, show: Display) -> Iterator[str]:
    cells = {cell.name: cell for cell in weighing.cells}
    for each in weighing.splits:
        moves = [_move(cells[name], m, show) for name, m in each.trims_m.items() if m]
        agrees = all(cells[name].agrees for name in each.targets_kg)
        if moves and not each.is_whole:
            yield (
                f"Levelling could explain the readings on {_names(each)}, and so could weight."
                f" Check by eye that it carries only what is planned. If so, {listing(moves)}."
            )
        elif moves:
            aim = "is within the tolerance. To bring it closer," if agrees else "is out of level:"
            yield f"The rig of {_names(each)} {aim} {listing(moves)}."
        elif not (each.trims_m or (each.knows_stiffness and not each.is_whole)):
            why = (
                "its stiffness is unknown"
                if not each.knows_stiffness
                else "no trim gives the plan's loads"
            )
            yield f"The trims of {_names(each)} cannot be told, as {why}."
        elif each.is_whole and not agrees:
            yield f"No support of {_names(each)} needs trimming."
        if each.slack:
            yield (
                f"{listing(each.slack)} {'are' if each.slack[1:] else 'is'} slack, and no"
                " cell shows by how much. Take up the slack first: the trims count from there."
            )
    if worst := weighing.once_level:
        yield f"Trimming is not enough. With that weight, even a level rig fails: {worst.message}"
    elif any(cell.trim_mm for cell in cells.values()):
        yield "Supports give a little too: trim in small steps, and watch the cells."


def _move(cell: Cell, m: float, show: Display) -> str:
    by = f"by {show.short_length(abs(m))}"
    if cell.slack and m > 0:
        return f"raise {cell.name} until it takes load and then {by} more"
    return f"{'raise' if m > 0 else 'lower'} {cell.name} {by}"


def limits(weighing: Weighing) -> Iterator[str]:
    """What these readings cannot tell."""
    told: set[str] = set()
    for each in weighing.splits:
        told.update(each.unread)
        has_cells = any(
            cell.measured_kg is not None
            for cell, support in zip(weighing.cells, weighing.planned.supports, strict=True)
            if support.truss in each.trusses
        )
        unread = f"With no reading of {listing(each.unread, 8)}"
        if not has_cells:
            yield f"No support of {_names(each)} was read, so nothing is known of its weight."
        elif not each.is_whole:
            yield (
                f"{unread}, the whole weight of {_names(each)} is not known, nor where any more"
                " hangs: weight at a point with no cell moves no cell. " + _without_cells(each)
            )
        elif each.unread:
            yield f"{unread}, weight on a truss below cannot be told from weight on the one above."
    if alone := [name for name in weighing.unread if name not in told]:
        yield f"Not read: {count(len(alone), 'support')}, {listing(alone, 8)}."
    if tips := [cell.name for cell in weighing.cells if cell.planned_kg is None]:
        yield f"The plan gives {listing(tips, 8)} no load, as it does not stand as it is planned."
    yield BLIND


def _without_cells(found: Split) -> str:
    if found.least_kg:
        return "Nor can it be told from levelling, so no trims are given."
    if found.fixes_the_rest:
        return "The loads that are worked out hold only if the weight is as planned."
    return "Nor do these cells show how level the other points are, or what they carry."


def _names(found: Split) -> str:
    return listing(found.trusses, 3)
