"""Hangs the rows of a plan's schedules on its trusses, and accounts for every row."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rigcheck.errors import InputError, Problem
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.limits import MAX_SCHEDULES, too_many
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.text import did_you_mean, either, fold, quoted, tidy
from rigcheck.plan import keys
from rigcheck.plan.allowances import Counted
from rigcheck.plan.context import Context
from rigcheck.plan.files import Files
from rigcheck.plan.model import PointLoad, ScheduleSummary, Truss, Unknown
from rigcheck.plan.positions import Position, Ruler, Rulers
from rigcheck.plan.schedule_columns import HEADINGS, NO_COLUMN, ColumnNames, meaning_of
from rigcheck.plan.schedule_rows import Schedule, ScheduleRow, read_schedules
from rigcheck.products.names import name_key
from rigcheck.units import Weight

_LEAST_SHARE = 0.5
"""The coordinates given must follow at least this much of the truss's direction (60 degrees)."""


@dataclass(frozen=True)
class _Source:
    """One entry under `schedule`."""

    value: Value
    file: str
    sheet: str | None
    truss: Value
    columns: dict[str, str]
    ignore: frozenset[str]


class Scheduler:
    """`summaries` is filled by `loads`."""

    def __init__(self, top: Fields, files: Files, context: Context) -> None:
        self.summaries: list[ScheduleSummary] = []
        self._top, self._files, self._context = top, files, context
        self._columns, self._ignore = _columns(top["columns"]), _ignored(top["ignore"])
        self._rulers = Rulers([])
        self._trusses: dict[str, Truss] = {}
        self._loads: dict[str, list[Counted]] = {}
        self._read: set[tuple[str, str, str]] = set()
        self._headings: set[str] = set()

    def loads(self, rulers: Rulers, trusses: Sequence[Truss]) -> dict[str, list[Counted]]:
        """The loads that the schedules add, by the name of their truss."""
        self._rulers, self._trusses = rulers, {truss.name: truss for truss in trusses}
        listed = self._top["schedule"].items()
        if len(listed) > MAX_SCHEDULES:
            raise InputError([too_many("schedules", MAX_SCHEDULES, listed[0].location)])
        for key in ("columns", "ignore"):
            if self._top[key].node.value and not listed:
                self._top[key].refuse("is for schedules, and the plan has none.", "Add `schedule`.")
        for source in filter(None, map(self._source, listed)):
            for schedule in self._schedules(source, several=len(listed) > 1):
                self._hang(schedule, source)
        if len(listed) > 1 and not self._context.reading.problems:
            self._check_shared_columns()
        return self._loads

    def _source(self, value: Value) -> _Source | None:
        if not value.is_mapping:
            file, absent = value.text() and value.raw.strip(), value.reading.absent
            return _Source(value, file, None, absent, {}, self._ignore) if file else None
        fields = value.fields(keys.SCHEDULE, "a schedule")
        named = fields.need("file")
        if named.text() == "":
            named.refuse("is empty.", "Name the schedule's file.")
        columns, ignore = _columns(fields["columns"]), self._ignore | _ignored(fields["ignore"])
        file, sheet = named.raw.strip(), fields["sheet"].text()
        return _Source(value, file, sheet, fields["truss"], columns, ignore) if file else None

    def _schedules(self, source: _Source, several: bool) -> tuple[Schedule, ...]:
        reading = self._context.reading
        try:
            content = self._files.open(source.file).content
        except InputError as error:
            path, cause = self._files.path(source.file), error.problems[0]
            source.value.report(f"Cannot read the schedule {path}. {cause.message}", cause.hint)
            return ()
        optional = self._columns.keys() - source.columns.keys() if several else set()
        names = ColumnNames(self._columns | source.columns, frozenset(optional))
        try:
            path = self._files.path(source.file)
            return read_schedules(content, path, reading.units, names, source.sheet)
        except InputError as error:
            reading.add(error.problems)
            return ()

    def _check_shared_columns(self) -> None:
        """Of several schedules, at least one must have each heading that the plan names."""
        for meaning, heading in self._columns.items():
            if heading.casefold() != NO_COLUMN and meaning not in self._headings:
                message = f"No schedule has the column {quoted(heading)}."
                self._top["columns"].report(message, "Check its spelling.")

    def _hang(self, schedule: Schedule, source: _Source) -> None:
        label = source.file + schedule.file.removeprefix(self._files.path(source.file))
        identity = os.path.normpath(source.file), schedule.sheet, source.truss.raw
        if identity in self._read:
            source.value.report(f"The schedule {label} is listed twice.", "Remove one of them.")
        self._read.add(identity)
        self._headings |= schedule.own_columns
        self._context.count_loads(len(schedule.rows), source.value)
        default = self._default_position(schedule, source)
        used: list[float | None] = []
        ignored: list[float | None] = []
        homeless: dict[str, list[ScheduleRow]] = {}
        for row in schedule.rows:
            position = row.position or default
            load = self._load(row)
            if name_key(position) in source.ignore:
                ignored.append(load.weight.kg)
                self._note_ignored_truss(position, label)
            elif ruler := self._rulers.find(position):
                used.append(load.weight.kg)
                self._place(row, load, ruler, label)
            elif row.qty:
                homeless.setdefault(name_key(position), []).append(replace(row, position=position))
            else:
                ignored.append(0.0)
        self._context.reading.add(map(self._no_truss, homeless.values()))
        self._account(schedule, label, used, ignored, source)

    def _default_position(self, schedule: Schedule, source: _Source) -> str:
        """For rows that name no truss: the plan's word, else the sheet's name, else the only one."""
        if stated := source.truss.text():
            return stated
        if "truss" in schedule.headings:
            return ""
        if self._rulers.find(schedule.sheet) or name_key(schedule.sheet) in source.ignore:
            return schedule.sheet
        if len(self._rulers.all) != 1:
            return ""
        only = self._rulers.all[0].name
        self._context.notes.append(f"{source.file}: No column names a truss, so all is on {only}.")
        return only

    def _note_ignored_truss(self, position: str, label: str) -> None:
        if ruler := self._rulers.find(position):
            self._context.reading.report(
                f"{ruler.name} is a truss of this plan, so its rows in {label} cannot be ignored.",
                (self._top["ignore"] or self._top["schedule"]).location,
                "Take it out of `ignore`, or take the rows out of the schedule.",
            )

    def _load(self, row: ScheduleRow) -> PointLoad:
        """All the row's fixtures as one load, not yet placed."""
        each, item = row.weight, None
        if each.kg is None:
            each, item = self._context.fixture(row.fixture)
        return PointLoad(
            name=row.name if row.qty == 1 else f"{row.qty} x {row.name}",
            at_m=0.0,
            weight=Weight(each.kg and each.kg * row.qty if row.qty else 0.0, each.is_force),
            item=item,
            location=row.location,
        )

    def _place(self, row: ScheduleRow, load: PointLoad, ruler: Ruler, label: str) -> None:
        self._context.reading.add(row.problems)
        truss = self._trusses.get(ruler.name)
        if row.problems or not row.qty or truss is None:
            return
        try:
            at_m, on_node = self._position(row, ruler, truss, label)
        except QuantityError as error:
            self._context.reading.add([error.at(row.location)])
            return
        placed = replace(load, at_m=at_m, seat="node" if on_node else None)
        self._loads.setdefault(truss.name, []).append(Counted(placed, row.qty))

    def _position(self, row: ScheduleRow, ruler: Ruler, truss: Truss, label: str) -> Position:
        display = self._context.display
        if row.named_place:
            return ruler.position(row.named_place, "point")
        if row.at_m is not None:
            return Position(ruler.on_truss(row.at_m, f"{row.name} at {display.length(row.at_m)}"))
        at_m = _projected(row, truss)
        start = ", ".join(display.length(axis) for axis in truss.start[:2])
        self._context.notes.append(
            f"{label}: Stage coordinates are placed on {truss.name} from its start at x, y = {start}."
        )
        try:
            return Position(ruler.on_truss(at_m, row.name))
        except QuantityError as error:
            hint = (
                f"The row gives stage coordinates, and {truss.name} starts at x, y = {start}. Place"
                " it with `start` and `heading`: 8 m centred on the stage has `start: [-4, 0, 0]`."
            )
            raise QuantityError(error.message, hint) from None

    def _no_truss(self, rows: Sequence[ScheduleRow]) -> Problem:
        first = rows[0]
        which = f"{first.name} and {len(rows) - 1} more are" if rows[1:] else f"{first.name} is"
        if not first.position:
            hint = 'Fill in the position, or leave such rows out with `ignore: [""]` in the plan.'
            return Problem(f"{which} on no position.", first.location, hint)
        return Problem(
            f"{which} on {quoted(first.position)}, which is no truss of the plan.",
            first.location,
            f"{self._rulers.suggest(first.position)} Add the truss, or if it is no part of this rig,"
            f" write `ignore: [{first.position}]` in the plan.".strip(),
        )

    def _account(
        self,
        schedule: Schedule,
        label: str,
        used: Sequence[float | None],
        ignored: Sequence[float | None],
        source: _Source,
    ) -> None:
        self.summaries.append(
            ScheduleSummary(
                file=label,
                rows_read=len(schedule.rows),
                rows_used=len(used),
                rows_ignored=len(ignored),
                used_kg=math.fsum(filter(None, used)),
                ignored_kg=math.fsum(filter(None, ignored)),
            )
        )
        self._context.notes += [f"{label}: {note}" for note in schedule.notes]
        if None in ignored:
            count = ignored.count(None)
            self._context.notes.append(
                f"{label}: No weight is known for {count} of the ignored rows."
            )
        if not schedule.rows:
            message = f"The schedule {label} has a header, but no rows."
            self._context.unknowns.append(Unknown(message=message, location=source.value.location))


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
        f"{row.name} cannot be placed without its {axis} coordinate, the way that {truss.name} runs.",
        f"Give it a `{axis} Location`, or its distance along the truss under `At`.",
    )


def _columns(mapping: Value) -> dict[str, str]:
    """The heading for each meaning. A pair may be written either way round."""
    headings: dict[str, str] = {}
    for key, value in mapping.entries("weight: Load"):
        heading = value.text() if value else NO_COLUMN
        if heading is None:
            continue
        own = {fold(meaning): meaning for meaning in HEADINGS}
        if fold(key) not in own and fold(heading) in own:
            key, heading = heading, key
        meaning = own.get(fold(key)) or meaning_of(key)
        if meaning is None:
            hint = f"{did_you_mean(key, HEADINGS)} It reads {either(HEADINGS, 'and')}."
            value.report(f"rigcheck reads no {quoted(key)} from a schedule.", hint.strip())
        elif not heading:
            value.refuse("needs the heading of a column.")
        elif headings.setdefault(meaning, heading) != heading:
            value.report(f"Two columns are given for {meaning}.", "Keep one of them.")
    return headings


def _ignored(listed: Value) -> frozenset[str]:
    """The keys of the positions to leave out. An empty entry stands for rows with no position."""
    nodes = listed.node.value
    if not isinstance(nodes, list):
        return frozenset(name_key(text) for text in [listed.text()] if text)
    if not all(node.value is None or isinstance(node.value, str) for node in nodes):
        listed.refuse("must list the names of positions.", "Write it like `ignore: [Floor, FOH]`.")
    return frozenset(name_key(tidy(str(node.value or ""))) for node in nodes)
