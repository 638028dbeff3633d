"""Hangs the rows of a plan's schedules on its trusses and points, and accounts for every row."""

import json
import math
import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from rigcheck.common.errors import InputError, Problem
from rigcheck.common.units import Weight
from rigcheck.common.words import listing
from rigcheck.inputs.fields import Fields
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.text import quoted
from rigcheck.plan.context import Context
from rigcheck.plan.files import Files
from rigcheck.plan.model import Doubt, PointLoad, ScheduleSummary, Truss, Unknown
from rigcheck.plan.parts.loads import several
from rigcheck.plan.positions import Position, Ruler, Rulers
from rigcheck.plan.schedule.columns import ColumnNames
from rigcheck.plan.schedule.headings import HEADINGS, NO_COLUMN
from rigcheck.plan.schedule.model import Schedule, ScheduleRow
from rigcheck.plan.schedule.places import off_their_truss, origin, place_of
from rigcheck.plan.schedule.rows import read_schedules
from rigcheck.plan.schedule.sources import Source, read_columns, read_sources
from rigcheck.plan.schedule.totals import overstated_totals
from rigcheck.products.gear import Item
from rigcheck.products.names import name_key


class Scheduler:
    """One pass over a plan's schedules. Their summaries and notes go to the context."""

    def __init__(
        self,
        top: Fields,
        files: Files,
        rulers: Rulers,
        trusses: Sequence[Truss],
        points: Sequence[str],
        context: Context,
    ) -> None:
        self._top, self._files, self._rulers, self._context = top, files, rulers, context
        self._trusses = {truss.name: truss for truss in trusses}
        self._columns = read_columns(top["columns"])
        self._points = {name_key(name): name for name in points if name_key(name)}
        self.on_trusses: dict[str, list[PointLoad]] = defaultdict(list)
        self.on_points: dict[str, list[PointLoad]] = defaultdict(list)
        self._read: set[tuple[str, str, str]] = set()
        self._headings: set[str] = set()

    def read(self) -> None:
        """Fills `on_trusses` and `on_points` with the loads that the schedules add, by name."""
        sources = read_sources(self._top)
        for source in sources:
            sheets = self._schedules(source, has_others=len(sources) > 1)
            for schedule in sheets:
                self._hang(schedule, source)
            self._context.doubts += overstated_totals(
                sheets, lambda row: self._weight_each(row)[0].kg, self._context.display
            )
        if len(sources) > 1 and not self._context.reading.problems:
            self._check_shared_columns()

    def _schedules(self, source: Source, has_others: bool) -> tuple[Schedule, ...]:
        reading, path = self._context.reading, self._files.path(source.file)
        try:
            content = self._files.open(source.file).content
        except InputError as error:
            cause = error.problems[0]
            source.value.report(f"Cannot read the schedule {path}. {cause.message}", cause.hint)
            return ()
        optional = self._columns.keys() - source.columns.keys() if has_others else set()
        names = ColumnNames(self._columns | source.columns, frozenset(optional), not self._points)
        reach_m = max((math.hypot(*truss.start) for truss in self._trusses.values()), default=0)
        try:
            return read_schedules(content, path, reading.units, names, source.sheet, reach_m)
        except InputError as error:
            reading.add(error.problems)
            return ()

    def _check_shared_columns(self) -> None:
        """Of several schedules, at least one must have each heading that the plan names."""
        for meaning, given in self._columns.items():
            heading = given if meaning in HEADINGS else meaning
            if heading.casefold() != NO_COLUMN and meaning not in self._headings:
                message = f"No schedule has the column {quoted(heading)}."
                self._top["columns"].report(message, "Check its spelling.")

    def _hang(self, schedule: Schedule, source: Source) -> None:
        label = source.file + schedule.file.removeprefix(self._files.path(source.file))
        self._claim(schedule, source, label)
        default = self._default_position(schedule, source)
        spelt = {row.position or default for row in schedule.rows}
        left_out = {position for position in spelt if name_key(position) in source.ignore}
        rulers = {position: self._rulers.find(position) for position in spelt}
        known = {
            p: ruler.name if (ruler := rulers[p]) else self._points.get(name_key(p))
            for p in left_out
        }
        for name in sorted(set(filter(None, known.values()))):
            self._refuse_to_ignore(name, label)
        used: list[float | None] = []
        ignored: list[float | None] = []
        hung: list[tuple[ScheduleRow, Ruler]] = []
        on_points: list[ScheduleRow] = []
        homeless: dict[str, list[ScheduleRow]] = {}
        for row in schedule.rows:
            position = row.position or default
            if row.is_garbled:
                self._context.reading.add(row.problems[:1])
            elif position in left_out or not row.qty:
                ignored.append(self._kg(row))
            elif ruler := rulers[position]:
                used.append(self._kg(row))
                hung.append((row, ruler))
                self._place(row, ruler)
            elif point := self._points.get(name_key(position)):
                used.append(self._kg(row))
                on_points.append(row)
                self._context.reading.add(row.problems)
                self.on_points[point].append(self._load(row, Position(0.0)))
            else:
                homeless.setdefault(name_key(position), []).append(row)
        self._context.reading.add(self._no_truss(rows, default) for rows in homeless.values())
        self._note_coordinates(schedule, label, rulers, default)
        self._doubt(schedule, hung, on_points, source)
        self._account(schedule, label, used, ignored, source)

    def _doubt(
        self,
        schedule: Schedule,
        hung: Sequence[tuple[ScheduleRow, Ruler]],
        on_points: Sequence[ScheduleRow],
        source: Source,
    ) -> None:
        """What is in doubt about a row that hangs nowhere on this rig cannot matter."""
        doubts, lines = self._context.doubts, {row.location.line for row, _ in hung}
        lines |= {row.location.line for row in on_points}
        for doubt, of_lines, product in schedule.doubts:
            is_one_thing = product and self._context.fixture(product)[0].kg is not None
            if (not of_lines or of_lines & lines) and not is_one_thing:
                doubts.append(doubt)
        by_truss: dict[str, list[ScheduleRow]] = defaultdict(list)
        for row, carrier in hung:
            by_truss[carrier.name].append(row)
        for name, rows in by_truss.items():
            if truss := self._trusses.get(name):
                doubts += off_their_truss(rows, truss, self._context.display)
        if schedule.guessed_mm and hung and all(self._fits_in_cm(*one) for one in hung):
            doubts.append(
                Doubt(
                    message="The places have no unit, and fit the truss both in mm and in cm.",
                    hint="They are read as mm. Put the unit in the heading, like `At (mm)`.",
                    location=hung[0][0].location,
                )
            )
        if "truss" not in schedule.headings and not source.truss:
            carrying = {ruler.name for _, ruler in hung}
            for text, place in schedule.remarks.items():
                if (ruler := self._rulers.find(text.rstrip(":"))) and ruler.name not in carrying:
                    message = f"This names {ruler.name}, but no row of its sheet is put there."
                    hint = "Give each row its truss, in a column headed `Position`."
                    doubts.append(Doubt(message=message, hint=hint, location=place))

    def _fits_in_cm(self, row: ScheduleRow, ruler: Ruler) -> bool:
        at_m, x_m, y_m = (figure and figure * 10 for figure in (row.at_m, row.x_m, row.y_m))
        try:
            place_of(replace(row, at_m=at_m, x_m=x_m, y_m=y_m), ruler, self._trusses[ruler.name])
        except (QuantityError, KeyError):
            return False
        return True

    def _claim(self, schedule: Schedule, source: Source, label: str) -> None:
        """One file may be listed again only to hang its rows on another truss."""
        truss = "" if "truss" in schedule.headings else source.truss
        identity = os.path.normpath(source.file), schedule.sheet, name_key(truss)
        if identity in self._read:
            source.value.report(f"The schedule {label} is listed twice.", "Remove one of them.")
        self._read.add(identity)
        self._headings |= schedule.own_columns
        self._context.count_loads(len(schedule.rows), source.value)

    def _default_position(self, schedule: Schedule, source: Source) -> str:
        """For rows that name no truss: the plan's word, the sheet's name, or the only truss."""
        if source.truss or "truss" in schedule.headings:
            return source.truss
        if self._rulers.find(schedule.sheet) or name_key(schedule.sheet) in {
            *source.ignore,
            *self._points,
        }:
            return schedule.sheet
        if len(self._rulers.all) != 1:
            return ""
        only = self._rulers.all[0].name
        self._context.notes.append(f"{source.file}: No column names a truss, so all is on {only}.")
        return only

    def _refuse_to_ignore(self, truss: str, label: str) -> None:
        self._context.reading.report(
            f"{truss} is part of this plan, so its rows in {label} cannot be ignored.",
            (self._top["ignore"] or self._top["schedule"]).location,
            "Take it out of `ignore`, or take the rows out of the schedule.",
        )

    def _weight_each(self, row: ScheduleRow) -> tuple[Weight, Item | None]:
        own, item = (row.weight, None) if row.weight.kg else self._context.fixture(row.fixture)
        if row.extra_kg and own.kg is not None:
            own = Weight(own.kg + row.extra_kg, own.is_force)
        return own, item

    def _kg(self, row: ScheduleRow) -> float | None:
        """Of all the row's fixtures together."""
        kg = self._weight_each(row)[0].kg
        return kg and kg * row.qty if row.qty else 0.0

    def _load(self, row: ScheduleRow, place: Position) -> PointLoad:
        weight, item = self._weight_each(row)
        area_m2, item = self._context.fixture_area(row.fixture, item)
        one = PointLoad(
            name=row.name,
            at_m=place.at_m,
            weight=weight,
            seat="node" if place.on_node else None,
            area_m2=area_m2,
            item=item,
            location=row.location,
        )
        return several(one, row.qty)

    def _place(self, row: ScheduleRow, ruler: Ruler) -> None:
        truss = self._trusses.get(ruler.name)
        if row.problems or truss is None:
            self._context.reading.add(row.problems)
            return
        try:
            self.on_trusses[truss.name].append(self._load(row, place_of(row, ruler, truss)))
        except QuantityError as error:
            self._context.reading.add([error.at(row.location)])

    def _no_truss(self, rows: Sequence[ScheduleRow], default: str) -> Problem:
        first, position = rows[0], rows[0].position or default
        which = f"{first.name} and {len(rows) - 1} more are" if rows[1:] else f"{first.name} is"
        if not position:
            hint = 'Fill in the position, or leave such rows out with `ignore: [""]` in the plan.'
            return Problem(f"{which} on no position.", first.location, hint)
        is_plain = position.replace(" ", "").isalnum()
        entry = position if is_plain else json.dumps(position, ensure_ascii=False)
        return Problem(
            f"{which} on {quoted(position)}, which is no truss of the plan.",
            first.location,
            f"{self._rulers.suggest(position)} Add the truss or, if it is no part of this rig,"
            f" write `ignore: [{entry}]` in the plan.".strip(),
        )

    def _note_coordinates(
        self, schedule: Schedule, label: str, rulers: dict[str, Ruler | None], default: str
    ) -> None:
        rows = (row for row in schedule.rows if row.at_m is None and not row.named_place)
        names = {ruler.name for row in rows if (ruler := rulers[row.position or default])}
        trusses = [truss for name, truss in self._trusses.items() if name in names]
        if trusses:
            starts = "; ".join(origin(truss, self._context.display) for truss in trusses[:3])
            rest = f"; likewise {listing((t.name for t in trusses[3:]), 5)}" * (len(trusses) > 3)
            self._context.notes.append(f"{label}: Placed by stage coordinates. {starts}{rest}.")

    def _account(
        self,
        schedule: Schedule,
        label: str,
        used: Sequence[float | None],
        ignored: Sequence[float | None],
        source: Source,
    ) -> None:
        context = self._context
        context.schedules.append(
            ScheduleSummary(
                file=label,
                rows_read=len(schedule.rows),
                rows_used=len(used),
                rows_ignored=len(ignored),
                used_kg=math.fsum(filter(None, used)),
                ignored_kg=math.fsum(filter(None, ignored)),
            )
        )
        notes = list(schedule.notes)
        if None in ignored:
            notes.append(f"No weight is known for {ignored.count(None)} of the ignored rows.")
        context.notes += [f"{label}: {note}" for note in notes]
        if not schedule.rows:
            message = f"The schedule {label} has a header, but no rows."
            context.unknowns.append(Unknown(message=message, location=source.value.location))
