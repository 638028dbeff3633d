"""What a sheet holds that was not read, and that could make its loads heavier."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from rigcheck.common.errors import Location
from rigcheck.inputs.sheet import Row, Sheet
from rigcheck.inputs.text import fold, quoted
from rigcheck.plan.model import Doubt
from rigcheck.plan.schedule.asides import loose_loads
from rigcheck.plan.schedule.columns import ColumnNames, Header, how_to_settle
from rigcheck.plan.schedule.counts import count_in
from rigcheck.plan.schedule.headings import NO_COLUMN, meaning_of
from rigcheck.plan.schedule.model import RowDoubt, ScheduleRow, is_clearly_more
from rigcheck.plan.schedule.unread import is_amount, kind_of, suspects, weights_in
from rigcheck.plan.schedule.wording import RATED, adds_a_share, is_one_of_several, multiplies_rows


def doubts_of(
    sheet: Sheet,
    header: Header,
    names: ColumnNames,
    remarks: Sequence[Row],
    loads: Mapping[Row, ScheduleRow],
) -> list[RowDoubt]:
    return [
        *unread_columns(sheet, header, names, loads),
        *counts_in_names(sheet, header, loads),
        *unread_comments(sheet, loads),
        *weights_in_names(sheet, loads),
        *times_column(sheet, header, loads),
        *odd_totals(sheet, header, loads),
        *stray_loads(sheet, header, remarks, loads),
    ]


def unread_columns(
    sheet: Sheet, header: Header, names: ColumnNames, loads: Mapping[Row, ScheduleRow]
) -> Iterator[RowDoubt]:
    declined = {key for key, heading in names.headings.items() if heading.casefold() == NO_COLUMN}
    for number, heading, *_ in header.unread:
        kind, meaning = kind_of(heading), meaning_of(heading)
        if meaning in declined or ("qty" in declined and kind in ("count", "numbering")):
            continue
        if rows := _suspects(heading, number, loads):
            what = {"count": "a count", "weight": "a weight"}.get(kind, "a count or a weight")
            column = f"The column {quoted(heading)}" if heading else f"Column {number + 1}"
            hint = how_to_settle(heading) if heading else "Give it a heading, or empty it."
            if heading and kind != "weight":
                hint = f"If it is the count, head it `Qty`, or name it under `columns`. {hint}"
            message = (
                f"{column} is not read, and {quoted(rows[0].cell(number))} in it could be {what}."
            )
            yield _of_rows(message, hint, sheet, rows)


def unread_comments(sheet: Sheet, loads: Mapping[Row, ScheduleRow]) -> Iterator[RowDoubt]:
    """A comment on a load's row is judged as a remark in a column would be."""
    by_line = {row.line: load for row, load in loads.items()} if sheet.margins else {}
    own = {row: by_line[row.line] for row in sheet.margins if row.line in by_line}
    for row in _suspects("", 0, own):
        message = f"The comment {_shown(row)} is not read, and could be a count or a weight."
        yield _of_rows(message, "Put it in the row's figures, and remove it.", sheet, [row])


def _suspects(heading: str, number: int, loads: Mapping[Row, ScheduleRow]) -> list[Row]:
    def known_kg(row: Row) -> tuple[float, float]:
        each = loads[row].weight.kg or 0.0
        return each, each * loads[row].qty

    return suspects(heading, number, list(loads), known_kg, lambda row: loads[row].qty)


def counts_in_names(
    sheet: Sheet, header: Header, loads: Mapping[Row, ScheduleRow]
) -> Iterator[RowDoubt]:
    """A row's total weight, or a quantity that agrees, settles what the count in its name means."""
    spare = [c.number for c in header.unread if meaning_of(c.heading) in ("name", "fixture")]
    named = {row: {load.name, load.fixture, *map(row.cell, spare)} for row, load in loads.items()}
    names = set().union(*named.values())
    others, counted = set(map(fold, names)), set(filter(count_in, names))
    doubted: dict[str, list[Row]] = {}
    for row, load in loads.items():
        if counted.isdisjoint(named[row]):
            continue
        is_whole = header.cell(row, "total_weight") and not header.cell(row, "weight")
        for name in () if is_whole else sorted(named[row]):
            if (count := count_in(name, others)) and count.number != load.qty:
                doubted.setdefault(name, []).append(row)
    for name, rows in doubted.items():
        number, sure = count_in(name) or (0, True)
        message = (
            f"{quoted(name)} may be {number} fixtures, and is counted as {loads[rows[0]].qty}."
        )
        hint = (
            f"Put {number} under `Qty`; or if the weight is of them all, move it to `Total Weight`."
        )
        hint += "" if sure else " If it is one product, list it under `fixtures` in the plan."
        yield _of_rows(message, hint, sheet, rows)._replace(product="" if sure else name)


def weights_in_names(sheet: Sheet, loads: Mapping[Row, ScheduleRow]) -> Iterator[RowDoubt]:
    """`Screen (350 kg)` or `Cable per m` on a row whose figures come to less, or `Spot +10%`."""
    names = {name for load in loads.values() for name in (load.name, load.fixture)}
    named_kg = {n: max(said) for n in names if (said := weights_in(n)) and not RATED.search(n)}
    named_kg |= dict.fromkeys(filter(adds_a_share, names), math.inf)
    shares = set(filter(is_one_of_several, names))
    doubted: dict[str, list[Row]] = {}
    for row, load in loads.items() if named_kg or shares else ():
        kg = ((load.weight.kg or math.inf) + load.extra_kg) * load.qty
        for name in dict.fromkeys((load.name, load.fixture)):
            if is_clearly_more(named_kg.get(name, 0), kg) or (name in shares and load.qty == 1):
                doubted.setdefault(name, []).append(row)
    for name, rows in doubted.items():
        message = f"{quoted(name)} may weigh more than its row gives."
        hint = "Give the row its whole quantity and weight, and take that out of its name."
        yield _of_rows(message, hint, sheet, rows)


def times_column(
    sheet: Sheet, header: Header, loads: Mapping[Row, ScheduleRow]
) -> Iterator[RowDoubt]:
    """Beside `At`, a lone `x` places nothing, and may stand for times."""
    column = header.columns.get("x")
    if not column or column.heading.casefold() != "x" or "x" in header.own:
        return
    if "at" in header.columns and header.columns.keys().isdisjoint(("y", "qty")):
        cells = {row: cell for row in loads if (cell := header.cell(row, "x"))}
        rows = [row for row, cell in cells.items() if cell != "1" and header.cell(row, "at")]
        if rows and all(cell.isdecimal() and cell != "0" for cell in cells.values()):
            message = f"The column {quoted(column.heading)} is not read, and could hold counts."
            yield _of_rows(message, "Head it `Qty`, or `X (m)`.", sheet, rows)


def odd_totals(
    sheet: Sheet, header: Header, loads: Mapping[Row, ScheduleRow]
) -> Iterator[RowDoubt]:
    """A total of no fixtures; and under a plain `Total`, one too low to be a weight."""
    column = header.columns.get("total_weight")
    if column is None:
        return
    may_count = kind_of(column.heading) != "weight" and not column.unit
    for row, load in loads.items():
        total = header.cell(row, "total_weight")
        if may_count and total.isdecimal() and header.cell(row, "weight"):
            number, whole_kg = int(total[:9]), (load.weight.kg or 0.0) * load.qty
            if number > load.qty and is_clearly_more(whole_kg, number + 0.5):
                message = (
                    f"The total {quoted(total)} is less than the row weighs: it may be a count."
                )
                hint = "Head the column `Qty` or `Total Weight`."
                yield _of_rows(message, hint, sheet, [row])
        if not load.qty and (is_amount(total) or weights_in(total)):
            message = f"{load.name} has a quantity of 0, but a total of {quoted(total)}."
            hint = "Correct the quantity, or empty the total."
            yield RowDoubt(Doubt(message=message, hint=hint, location=sheet.location(row)))


def stray_loads(
    sheet: Sheet, header: Header, remarks: Sequence[Row], loads: Mapping[Row, ScheduleRow]
) -> Iterator[RowDoubt]:
    """Titles and remarks that read like loads."""
    named = loads.values() if remarks else ()
    known = {fold(text) for load in named for text in (load.name, load.fixture)}
    positions = {fold(load.position) for load in named}
    rows = list(loose_loads(header.title))
    rows += loose_loads(margins_beside(sheet, loads))
    for row in remarks:
        text = row.cells[-1]
        is_load = fold(text) in known or _is_counted(text) or is_amount(text)
        rows += [row] if is_load and fold(text) not in positions else []
    for row in rows:
        message = f"{_shown(row)} is not read as a load, but looks like one."
        hint = "Give it a row under the header, with its position and weight, or remove it."
        yield RowDoubt(Doubt(message=message, hint=hint, location=sheet.location(row)))
    for row in (*header.title, *remarks, *sheet.margins):
        if row not in rows and any(map(multiplies_rows, row.cells)):
            message = f"{_shown(row)} may mean that more hangs than the rows give."
            hint = "Give each row its whole quantity and weight, and remove these words."
            yield RowDoubt(Doubt(message=message, hint=hint, location=sheet.location(row)))


def margins_beside(sheet: Sheet, loads: Iterable[Row]) -> list[Row]:
    """The page headers and text boxes, and the comments that are on no load's row."""
    lines = {row.line for row in loads} if sheet.margins else ()
    return [row for row in sheet.margins if row.line not in lines]


def _is_counted(text: str) -> bool:
    return bool((count := count_in(text)) and count.sure)


def skipped_loads(sheet: Sheet) -> Iterator[RowDoubt]:
    if row := next(loose_loads(sheet.rows), None):
        message = (
            f"Sheet {quoted(sheet.name)} is not read, and {_shown(row)} on it could be a load."
        )
        hint = (
            "Give it a schedule's header, or name each sheet to read:"
            " `schedule: [{file: FILE, sheet: NAME}]`."
        )
        place = Location(f"{sheet.file}[{sheet.name}]", row.line)
        yield RowDoubt(Doubt(message=message, hint=hint, location=place))


def _of_rows(message: str, hint: str, sheet: Sheet, rows: Sequence[Row]) -> RowDoubt:
    doubt = Doubt(message=message, hint=hint, location=sheet.location(rows[0]))
    return RowDoubt(doubt, frozenset(row.line for row in rows))


def _shown(row: Row) -> str:
    return quoted(", ".join(filter(None, row.cells)))
