"""Starts or updates a plan from a schedule. The plan names the file, and its rows stay there."""

import math
import os
from collections.abc import Mapping, Sequence

from rigcheck.common.errors import InputError, Location
from rigcheck.common.units import Display, UnitSystem
from rigcheck.common.words import count
from rigcheck.importers.draft import Draft, DraftTruss
from rigcheck.importers.mvr.fixture_types import catalog_kg
from rigcheck.importers.product_choice import ProductChoice
from rigcheck.importers.summary import Summary, Tally
from rigcheck.importers.update.plan_file import PlanFile, is_open, text_of
from rigcheck.importers.writer import Writer, fixture_line, number, plan_text, scalar
from rigcheck.inputs.document import document_of
from rigcheck.inputs.fields import Reading
from rigcheck.inputs.limits import MAX_PROBLEMS
from rigcheck.inputs.text import read_bytes
from rigcheck.plan.editing.values import append, fragment
from rigcheck.plan.schedule.columns import ColumnNames
from rigcheck.plan.schedule.model import Schedule, ScheduleRow
from rigcheck.plan.schedule.rows import read_schedules
from rigcheck.plan.schedule.sources import Source, read_columns, read_sources
from rigcheck.products.lookup import Catalog
from rigcheck.products.names import name_key

_ONLY_TRUSS = "T1"
_LONGEST_M = 150
_UNLISTED = None, "", frozenset[str]()


def columns_asked(options: Sequence[str]) -> dict[str, str]:
    """The headings that `--column MEANING=HEADING` gives."""
    pairs = [option.partition("=") for option in options]
    if not all(sign for _, sign, _ in pairs):
        raise InputError.one(
            "--column needs two parts.", hint="Write it like --column weight=Load."
        )
    reading = Reading(document_of({key: heading for key, _, heading in pairs}, "--column"))
    columns = read_columns(reading.root)
    reading.finish()
    return columns


class ScheduleImport:
    """`link` is the schedule's path from the plan's folder."""

    def __init__(self, source: str, link: str, catalog: Catalog, choice: ProductChoice) -> None:
        self.source, self.link, self.catalog, self.choice = source, link, catalog, choice

    def start(self, units: UnitSystem, columns: Mapping[str, str]) -> tuple[str, Summary]:
        draft, summary = self._read(units, ColumnNames(columns))
        self.choice.by_truss([truss.name for truss in draft.trusses])
        settings = [
            f"units: {units}  # for figures with no unit, here and in the schedule",
            f"schedule: {scalar(self.link)}  # its rows are the loads; it is read at each check",
            '# List positions that are no part of this rig, like this: ignore: [Floor, ""]',
        ]
        if columns:
            settings.append(f"columns: {_columns_text(columns)}")
        writer = Writer(" m" if units == "imperial" else "")
        return plan_text(draft, os.path.basename(self.source), settings, writer), summary

    def update(self, plan: PlanFile, columns: Mapping[str, str]) -> tuple[str, Summary]:
        """Adds the positions and the fixture types that the plan lacks, and removes nothing."""
        draft, summary = self._read(plan.units, *self._settings(plan, columns))
        typed = {name_key(text_of(truss.get("name"))): truss for truss in plan.trusses}
        names = [text_of(truss.get("name")) for truss in plan.trusses]
        products = self.choice.by_truss([*(truss.name for truss in draft.trusses), *names])
        for name, truss in zip(names, plan.trusses, strict=True):
            usual = self.choice.usual if is_open(truss.get("product")) else None
            if product := products.get(name) or usual:
                truss["product"] = product
                summary.changes.append(f"{name} is {product}.")
        for new in draft.trusses:
            is_the_only = new.name == _ONLY_TRUSS and len(typed) == len(draft.trusses) == 1
            if name_key(new.name) not in typed and not is_the_only:
                append(plan.top, "trusses", fragment(plan.writer.truss(new))[0])
                summary.changes.append(f"{new.name} is new.")
                if new.start:
                    plan.doubt(_start_doubt(new))
        listed = {name_key(text_of(kind)) for kind in plan.top.get("fixtures") or {}}
        for kind in draft.fixtures:
            if name_key(kind) not in listed:
                plan.add_fixture(fixture_line(draft, kind))
        return plan.text(), summary

    def _settings(self, plan: PlanFile, columns: Mapping[str, str]) -> tuple[ColumnNames, Source]:
        """How the plan reads this file. It is added to the plan's schedules if it is not there."""
        if not any(map(self._is_this, read_sources(plan.fields("schedule")))):
            self._list(plan, columns)
        elif columns:
            message = "--column is for a schedule that the plan does not list yet."
            raise InputError.one(message, Location(plan.path), "Change `columns` in it instead.")
        top = plan.fields("schedule", "columns", "ignore")
        sources, shared = read_sources(top), read_columns(top["columns"])
        top.owner.reading.finish()
        source = next(filter(self._is_this, sources), sources[-1])
        optional = frozenset(shared.keys() - source.columns.keys() if sources[1:] else ())
        return ColumnNames(shared | source.columns, optional), source

    def _is_this(self, source: Source) -> bool:
        return os.path.normpath(source.file.replace("\\", "/")) == os.path.normpath(self.link)

    def _list(self, plan: PlanFile, columns: Mapping[str, str]) -> None:
        name = scalar(self.link)
        entry = fragment(
            f"{{file: {name}, columns: {_columns_text(columns)}}}" if columns else name
        )
        if plan.top.get("schedule") or any(truss.get("loads") for truss in plan.trusses):
            plan.doubt(
                f"The rows of {self.link} are added to the loads that the plan had. If it replaces"
                " another schedule or a drawing, remove the old loads."
            )
        append(plan.top, "schedule", entry)

    def _read(
        self, units: UnitSystem, names: ColumnNames, listed: Source | None = None
    ) -> tuple[Draft, Summary]:
        sheet, default, ignore = (
            (listed.sheet, listed.truss, listed.ignore) if listed else _UNLISTED
        )
        schedules = read_schedules(read_bytes(self.source), self.source, units, names, sheet)
        positions = _by_position(schedules, default)
        rows = [row for _, found in positions.values() for row in found]
        if not rows:
            raise InputError.one("The schedule has a header, but no rows.", Location(self.source))
        out = {"ignored": [row for key in ignore for row in positions.pop(key, ("", []))[1]]}
        out["with no position"] = positions.pop("", ("", []))[1]
        used = [row for _, found in positions.values() for row in found]
        doubtful = used + [row for found in out.values() for row in found if row.is_garbled]
        if problems := [problem for row in doubtful for problem in row.problems]:
            raise InputError(problems[:MAX_PROBLEMS])
        draft = Draft(trusses=[_truss(*found, Display(units)) for found in positions.values()])
        draft.unresolved = [_start_doubt(truss) for truss in draft.trusses if truss.start]
        self.choice.apply(draft.trusses)
        weights = [row.weight.kg or catalog_kg(row.fixture, self.catalog) for row in rows]
        unweighed = {id(row) for row, kg in zip(rows, weights, strict=True) if kg is None}
        kinds = {name_key(row.fixture): row.fixture for row in used if id(row) in unweighed}
        draft.fixtures = dict.fromkeys(sorted(filter(None, kinds.values())))
        tally = Tally("rows", len(rows), len(used), {k: len(v) for k, v in out.items() if v})
        tally.weighed = len(rows) - len(unweighed)
        tally.kg = math.fsum(
            ((kg or 0.0) + row.extra_kg) * row.qty for row, kg in zip(rows, weights, strict=True)
        )
        notes = [
            f"{one.doubt.location}: {one.doubt.message} {one.doubt.hint}"
            for schedule in schedules
            for one in schedule.doubts
        ]
        notes += [note for schedule in schedules for note in schedule.notes]
        if nameless := [row for row in used if id(row) in unweighed and not row.fixture]:
            notes.append(
                f"The schedule must give the weight of {count(len(nameless), 'row')} with no"
                f" fixture type, first at {nameless[0].location}."
            )
        if nowhere := out["with no position"]:
            notes.append(
                f"The plan stops at the {count(len(nowhere), 'row')} with no position, first at"
                f' {nowhere[0].location}. Fill it in, or write `ignore: [""]` in the plan.'
            )
        return draft, Summary(source=self.source, tallies=[tally], notes=notes)


def _columns_text(columns: Mapping[str, str]) -> str:
    return (
        "{"
        + ", ".join(f"{scalar(key)}: {scalar(heading)}" for key, heading in columns.items())
        + "}"
    )


def _by_position(
    schedules: Sequence[Schedule], default: str
) -> dict[str, tuple[str, list[ScheduleRow]]]:
    """Each position's first spelling and its rows. With no such column, a sheet is a truss."""
    positions: dict[str, tuple[str, list[ScheduleRow]]] = {}
    for schedule in schedules:
        whole = schedule.sheet if len(schedules) > 1 else _ONLY_TRUSS
        unnamed = default or ("" if "truss" in schedule.headings else whole)
        for row in schedule.rows:
            name = row.position or unnamed
            positions.setdefault(name_key(name), (name, []))[1].append(row)
    return positions


def _truss(name: str, rows: Sequence[ScheduleRow], display: Display) -> DraftTruss:
    truss = DraftTruss(name=name)
    truss.notes["name"] = f"{count(len(rows), 'row')}; if it is no truss, move it to `ignore`"
    reach = max((row.at_m or 0.0 for row in rows), default=0.0)
    staged = [row for row in rows if row.x_m is not None or row.y_m is not None]
    if staged:
        points = [(row.x_m or 0.0, row.y_m or 0.0) for row in staged]
        first, truss.heading, spread = _line_through(points)
        heights = [row.z_m for row in staged if row.z_m is not None]
        truss.start = [round(axis, 3) for axis in (*first, max(heights, default=0.0))]
        truss.notes["start"] = "its first load: move it to the truss's real end"
        reach = max(reach, spread)
    if reach > _LONGEST_M:
        raise InputError.one(
            f"The rows on {name} reach over {display.length(reach)}, which is no truss's length.",
            rows[0].location,
            "Put the unit of the places in their heading, like `X (mm)` or `At (cm)`.",
        )
    at_least = f"at least {display.length(reach)}; " if reach else ""
    truss.notes["length"] = f"{at_least}better, list its pieces, like `pieces: [3, 3, 2]`"
    return truss


def _line_through(points: list[tuple[float, float]]) -> tuple[tuple[float, float], float, float]:
    """Where a line through the points starts, its heading, and how far they spread along it.

    Fixtures hang on both sides of a truss, so a line that is nearly square to the stage is so.
    """
    x0, y0 = (math.fsum(axis) / len(points) for axis in zip(*points, strict=True))
    offsets = [(x - x0, y - y0) for x, y in points]
    twice = math.atan2(sum(2 * x * y for x, y in offsets), sum(x * x - y * y for x, y in offsets))
    heading = round(math.degrees(twice) / 2, 1)
    heading = 0.0 if abs(heading) < 5 else 90.0 if abs(heading) > 85 else heading
    dx, dy = math.cos(math.radians(heading)), math.sin(math.radians(heading))
    along = [x * dx + y * dy for x, y in offsets]
    first = min(along)
    return (x0 + first * dx, y0 + first * dy), heading, max(along) - first


def _start_doubt(truss: DraftTruss) -> str:
    return (
        f"The schedule gives stage coordinates, and {truss.name} is started at its first load with"
        f" a heading of {number(truss.heading)} degrees. Set `start` to the truss's real end."
    )
