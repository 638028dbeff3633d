"""Decides what each column of a load table means, or says why that cannot be told."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rigcheck.catalog.loadtable.figures import Figure, read_figures, unit_in_cells
from rigcheck.catalog.loadtable.headings import Heading, Role, read_heading
from rigcheck.catalog.loadtable.layout import RawColumn, Text
from rigcheck.catalog.loadtable.unstack import unstacked
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import KG_PER_LB, M_PER_FT, M_PER_IN
from rigcheck.inputs.quantity import Notation
from rigcheck.inputs.text import did_you_mean, fold, quoted
from rigcheck.inputs.unit_names import Dimension, unit_named
from rigcheck.products.printed import POINT_COUNTS
from rigcheck.products.truss import Pattern

MEANINGS = (
    "`span m`, `udl kg/m`, `udl total lb`, `centre kN`, `thirds each kg`, `quarters total kg`, "
    "`fifths each lb`, `centre deflection mm` or `ignore`"
)
_IMPERIAL = (M_PER_FT, M_PER_IN, KG_PER_LB, KG_PER_LB / M_PER_FT)


@dataclass(frozen=True, slots=True, kw_only=True)
class Column:
    """A column that is understood.

    `total` is whether a load is that of the whole span. `assumed` is set where the heading does
    not say so, and the figures must bear it out. `named` is set where the user gave the meaning.
    """

    raw: RawColumn
    role: Role
    pattern: Pattern | None = None
    total: bool = False
    unit: str = ""
    assumed: bool = False
    named: bool = False
    figures: tuple[Figure | None, ...] = ()

    @property
    def imperial(self) -> bool:
        unit = unit_named(self.unit)
        return unit is not None and unit.factor in _IMPERIAL


class _Unclear(Exception):
    """What is wrong with a column, worded to follow its name."""


def unclear(raw: RawColumn, file: str, fault: str, example: str = "") -> Problem:
    name = f"Column {raw.number}, {quoted(raw.heading)}," if raw.heading else f"Column {raw.number}"
    hint = f'Reword its heading, or add --column "{raw.number}={example or "MEANING"}".'
    hint += "" if example else f" A meaning is like {MEANINGS}."
    return Problem(f"{name} {fault}.", Location(file, raw.line), hint)


def understand(
    raws: Sequence[RawColumn], meanings: Sequence[str], notation: Notation, file: str
) -> list[Column]:
    """`meanings` are the user's own, each like `3=udl kg/m` or `Heading=ignore`."""
    given = _given(raws, meanings)
    ignored = {number for number, heading in given.items() if heading.role == "unused"}
    raws = unstacked(raws, ignored, file)
    columns: list[Column] = []
    problems: list[Problem] = []
    said = _headings(raws, given)
    lone = _lone_deflection(raws, said)
    for raw in raws:
        try:
            column = _column(
                raw, said[raw], _meant(raw, raws, given) is not None, columns, raw is lone
            )
        except _Unclear as fault:
            problems.append(unclear(raw, file, str(fault)))
            column = Column(raw=raw, role="load", pattern="udl")  # takes the deflections after it
        if column.unit:
            figures = read_figures(column.raw, column.unit, notation, file, problems)
            column = replace(column, figures=tuple(figures))
            problems += _of_another_kind(column, file)
        columns.append(column)
    if problems:
        raise InputError(problems)
    return columns


def _given(raws: Sequence[RawColumn], meanings: Sequence[str]) -> dict[int, Heading]:
    given: dict[int, Heading] = {}
    for text in meanings:
        which, _, meaning = (part.strip() for part in text.rpartition("="))
        said = read_heading(meaning)
        if not which or said == Heading():
            hint = f"Write it like `3=udl kg/m`. A meaning is like {MEANINGS}."
            raise InputError.one(f"--column {quoted(text)} is not understood.", hint=hint)
        found = [raw for raw in raws if fold(which) in (str(raw.number), fold(raw.heading))]
        if not found:
            hint = did_you_mean(which, [raw.heading for raw in raws]) or "Give its number, from 1."
            raise InputError.one(f"--column: the table has no column {quoted(which)}.", hint=hint)
        given |= {raw.number: said for raw in found}
    return given


def _meant(raw: RawColumn, raws: Sequence[RawColumn], given: dict[int, Heading]) -> Heading | None:
    """Where one column holds several patterns, a meaning that names one is for that one alone."""
    said = given.get(raw.number)
    shared = sum(other.number == raw.number for other in raws) > 1
    is_other = said and said.pattern not in (None, read_heading(raw.heading).pattern)
    return None if shared and is_other else said


def _headings(raws: Sequence[RawColumn], given: dict[int, Heading]) -> dict[RawColumn, Heading]:
    """A `central deflection` that is printed beside every load says where, not under which."""
    said = {raw: _heading(raw, _meant(raw, raws, given)) for raw in raws}
    has_centre = any((h.role, h.pattern) == ("load", "centre") for h in said.values())
    for raw in raws:
        heading = said[raw]
        if (heading.role, heading.pattern) == ("deflection", "centre") and raw.number not in given:
            repeated = sum(other.heading == raw.heading for other in raws) > 1
            if repeated or not has_centre:
                said[raw] = replace(heading, pattern=None)
    return said


def _heading(raw: RawColumn, given: Heading | None) -> Heading:
    """What the user says goes before what is printed, which fills in the rest."""
    printed = read_heading(raw.heading)
    if given is None:
        return printed
    if given.role is None:
        total = printed.total if given.total is None else given.total
        return replace(printed, total=total, unit=given.unit or printed.unit)
    total = printed.total if given.total is None and "/" not in (given.unit or "") else given.total
    return replace(given, total=total, unit=given.unit or printed.unit)


def _lone_deflection(
    raws: Sequence[RawColumn], headings: dict[RawColumn, Heading]
) -> RawColumn | None:
    """A plain deflection that is the first to follow two patterns or more, and ends the table."""
    said = [(raw, headings[raw]) for raw in raws]
    loads = [(raw, heading.pattern) for raw, heading in said if heading.role == "load"]
    first = next(((raw, h) for raw, h in said if h.role == "deflection"), None)
    if first is None or first[1].pattern or len({pattern for _, pattern in loads}) < 2:
        return None
    return first[0] if first[0].number > loads[-1][0].number else None


def _counted(raw: RawColumn, said: Heading) -> tuple[RawColumn, Heading]:
    """Cells like `2 x 450`, under third points, give each load."""
    loads = POINT_COUNTS.get(said.pattern) if said.pattern and said.role == "load" else None
    times = re.compile(rf"{loads} ?[x×@] ?(?=\d)")
    if not loads or not all(cell.empty or times.match(cell.text) for cell in raw.cells):
        return raw, said
    cells = tuple(Text(times.sub("", cell.text, count=1), cell.line) for cell in raw.cells)
    return replace(raw, cells=cells), replace(said, total=False)


def _column(raw: RawColumn, said: Heading, named: bool, before: list[Column], lone: bool) -> Column:
    raw, said = _counted(raw, said)
    column = Column(raw=raw, role=said.role or "unused", named=named)
    if said.role == "unused" or all(cell.empty for cell in raw.cells):
        return replace(column, role="unused", pattern=said.pattern)
    if said.fault:
        raise _Unclear(said.fault)
    unit = said.unit or unit_in_cells(raw) or ""
    kind = found.dimension if (found := unit_named(unit)) else None
    pattern = said.pattern or ("udl" if said.role == "load" and kind == "spread" else None)
    if said.role is None or (said.role == "load" and pattern is None):
        raise _Unclear(
            "has a meaning that rigcheck cannot tell" if raw.heading else "has no heading"
        )
    if kind is None:
        raise _Unclear("has no unit, in its heading or in all of its cells")
    if kind not in _kinds(said.role, pattern):
        raise _Unclear(f"is in {unit}, which does not fit a {pattern or ''} {said.role}")
    if said.role == "deflection" and pattern is None:
        loads = [c for c in before if c.role == "load" or (c.role == "unused" and c.pattern)]
        if lone or not loads:
            raise _Unclear("does not say which load causes the deflection")
        pattern = loads[-1].pattern
    if said.role != "load" or pattern == "centre" or kind == "spread":
        return replace(column, pattern=pattern, unit=unit)
    if pattern == "udl" and said.total is False:
        raise _Unclear(f"is a spread load in {unit}, which is neither per length nor a total")
    total = pattern == "udl" or bool(said.total)
    assumed = said.total is None and not named
    return replace(column, pattern=pattern, unit=unit, total=total, assumed=assumed)


def _kinds(role: Role, pattern: Pattern | None) -> tuple[Dimension, ...]:
    if role != "load":
        return ("length",)
    return ("weight", "spread") if pattern == "udl" else ("weight",)


def _of_another_kind(column: Column, file: str) -> list[Problem]:
    unit = unit_named(column.unit)
    return [
        Problem(
            f"{quoted(figure.typed.text)} does not fit {quoted(column.raw.heading)}, "
            f"which is in {column.unit}.",
            Location(file, figure.typed.line),
            "Check the cell's unit.",
        )
        for figure in column.figures
        if figure and unit and figure.dimension != unit.dimension
    ][:3]
