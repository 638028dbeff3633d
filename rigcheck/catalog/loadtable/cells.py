"""Turns understood columns into printed cells: kg for each point load, or kg/m."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rigcheck.catalog.loadtable.columns import Column
from rigcheck.catalog.loadtable.figures import Figure
from rigcheck.catalog.loadtable.layout import RawColumn
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import GRAVITY
from rigcheck.inputs.text import quoted
from rigcheck.products.printed import PATTERNS, loads_on
from rigcheck.products.truss import Pattern, PrintedCell

SPAN_RANGE_M = (0.2, 150.0)
CLOSEST_SPANS_M = 0.01
ALIKE = 0.005
"""Two columns that give one load this closely are not told apart."""


class Spans(NamedTuple):
    """The column of spans, and its figure in each row."""

    column: Column
    figures: list[Figure]


@dataclass(frozen=True, slots=True)
class ReadCell:
    """A cell, and the figures in the file that it comes from."""

    cell: PrintedCell
    column: Column
    load: Figure
    span_text: str


def read_cells(
    columns: Sequence[Column], spans: Spans, newtons_per_kg: float, file: str
) -> tuple[list[ReadCell], list[Problem]]:
    """The cells, and warnings of loads that two columns give differently."""
    span_column, figures = spans
    loads = [column for column in columns if column.role == "load"]
    loads.sort(key=lambda column: (column.imperial != span_column.imperial, column.total))
    if not any(any(column.figures) for column in loads):
        hint = "It needs a UDL, or loads at the centre, third, quarter or fifth points."
        raise InputError.one("The table has no column of loads.", Location(file), hint)
    by_column = [_cells_of(c, figures, span_column.unit, columns, newtons_per_kg) for c in loads]

    kept: dict[tuple[Pattern, float], ReadCell] = {}
    clashes: dict[RawColumn, list[tuple[ReadCell, ReadCell]]] = {}
    for read in (read for cells in by_column for read in cells):
        key = read.cell.pattern, read.cell.span_m
        first = kept.setdefault(key, read)
        if read.cell.load_kg < first.cell.load_kg * (1 - ALIKE / 2):
            kept[key] = read
        slack = first.cell.resolution_kg + read.cell.resolution_kg + 0.02 * first.cell.load_kg
        if abs(read.cell.load_kg - first.cell.load_kg) > slack:
            clashes.setdefault(read.column.raw, []).append((first, read))
    order = sorted(kept, key=lambda key: (PATTERNS.index(key[0]), key[1]))
    warnings = [each for pairs in clashes.values() for each in _disagreements(pairs, file)]
    return [kept[key] for key in order], warnings


def _disagreements(pairs: list[tuple[ReadCell, ReadCell]], file: str) -> list[Problem]:
    """Columns that differ in most rows hold no typos: they are for different conditions."""
    one, other = (read.column for read in pairs[0])
    if len(pairs) < max(2, len(list(filter(None, other.figures))) / 2):
        return [_disagreement(*pair, file) for pair in pairs]
    return [
        Problem(
            f"{quoted(one.raw.heading)} and {quoted(other.raw.heading)} are for the same pattern, "
            f"but give different loads on {len(pairs)} spans.",
            Location(file, other.raw.line),
            f'The lower is used. Leave one out like this: --column "{other.raw.number}=ignore".',
        )
    ]


def _disagreement(one: ReadCell, other: ReadCell, file: str) -> Problem:
    both = " and ".join(
        f"{read.load.typed.text} under {quoted(read.column.raw.heading)}" for read in (one, other)
    )
    return Problem(
        f"At a span of {one.span_text}, {both} are not the same load: a likely typo.",
        Location(file, one.load.typed.line),
        "The lower is used. Check both against the maker's table.",
    )


def read_spans(columns: Sequence[Column], file: str) -> Spans:
    found = [column for column in columns if column.role == "span"]
    if not found:
        hint = 'Head one `span (m)` or `span (ft)`, or add --column "1=span m".'
        raise InputError.one("The table has no column of spans.", Location(file), hint)
    # Of metres and feet side by side, the one that is not converted has the shorter figures.
    main = min(found, key=lambda column: sum(len(c.text.rstrip("0")) for c in column.raw.cells))
    problems = []

    def refuse(line: int, message: str, hint: str = "Check it against the maker's table.") -> None:
        problems.append(Problem(message, Location(file, line), hint))

    for n, (span, typed) in enumerate(zip(main.figures, main.raw.cells, strict=True)):
        if span is None:
            refuse(typed.line, "This row has no span.", "Fill it in, or remove the row.")
        elif not SPAN_RANGE_M[0] <= span.value <= SPAN_RANGE_M[1]:
            refuse(typed.line, f"No truss spans {span.value:g} m.", "Check the unit of the spans.")
        for other in filter(None, (column.figures[n] for column in found)):
            if span and abs(other.value - span.value) > other.step + 0.02 * span.value:
                refuse(typed.line, f"The spans {typed.text} and {other.typed.text} differ.")
    spans = [span for span in main.figures if span]
    rising = not spans or sum(b.value > a.value for a, b in pairwise(spans)) >= (len(spans) - 1) / 2
    for before, span in pairwise(spans):
        gap = (span.value - before.value) * (1 if rising else -1)
        if gap <= CLOSEST_SPANS_M:
            fault = "is repeated" if gap >= 0 else f"is out of order after {before.typed.text}"
            hint = "Give each span once, in order, and one product in a file."
            refuse(span.typed.line, f"The span {span.typed.text} {fault}.", hint)
    if problems:
        raise InputError(problems)
    return Spans(main, spans)


def _cells_of(
    column: Column, spans: list[Figure], unit: str, columns: Sequence[Column], newtons_per_kg: float
) -> list[ReadCell]:
    """`unit` is that of the spans."""
    pattern = column.pattern or "udl"
    sags = [c.figures for c in columns if c.role == "deflection" and c.pattern == pattern]
    coarseness = _coarseness(column.figures)
    cells = []
    for n, (span, load) in enumerate(zip(spans, column.figures, strict=True)):
        if load is None:
            continue
        scale = GRAVITY / newtons_per_kg if load.is_force else 1.0
        scale /= loads_on(pattern, span.value) if column.total else 1.0
        sag = min(filter(None, (s[n] for s in sags)), key=lambda figure: figure.step, default=None)
        cell = PrintedCell(
            pattern=pattern,
            span_m=_tidy(span.value),
            load_kg=_tidy(load.value * scale),
            resolution_kg=_tidy(load.step * coarseness * scale),
            deflection_mm=_tidy(sag.value * 1000) if sag else None,
        )
        text = span.typed.text
        cells.append(ReadCell(cell, column, load, f"{text} {unit}" if text[-1].isdigit() else text))
    return cells


def _tidy(value: float) -> float:
    return float(f"{value:.12g}")


def _coarseness(figures: Sequence[Figure | None]) -> int:
    """How many of its last digit a column is rounded to: 10, if every figure ends in 0."""
    steps = [round(figure.value / figure.step) for figure in figures if figure and figure.step]
    common = math.gcd(*steps) if len(steps) > 3 else 1
    return next(size for size in (50, 25, 10, 5, 1) if common % size == 0)
