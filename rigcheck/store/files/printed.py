"""The tables that a product's source prints."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, cast, get_args

from rigcheck.common.units import GRAVITY
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS, Fields, Value
from rigcheck.inputs.quantity import Notation
from rigcheck.inputs.text import quoted
from rigcheck.inputs.unit_names import unit_named
from rigcheck.products.printed import PATTERNS
from rigcheck.products.truss import Pattern, PrintedCell, PrintedTable, System
from rigcheck.store.files import forms
from rigcheck.store.files.forms import Key, Measure, Record, Text, Values, Word

SAG_LIMIT = Measure(lambda value: value.read(quantity.span_ratio), "", 10, 5000)

_FIGURE = re.compile(r"[\d.,' ]*?(?:[.,](\d+))?(?![\d.,']| \d)")
_SAG = forms.parsed(
    lambda text, unit, notation: quantity.length(text, unit, notation) * 1000, "mm", 0, 20_000
)
_PATTERN = Word(get_args(Pattern), {"center": "centre"})
_SPAN = forms.length(0.05, 200)
_BARE = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})?")
_COLUMNS = "Write them like [span m, udl kg/m, sag mm, centre kg]."
_CELL_KEYS = ("pattern", "span", "load", "resolution", "sag", "differs")


def read_tables(value: Value, newtons_per_kg: float) -> tuple[PrintedTable, ...]:
    """A load printed as a force becomes kg at the product's own N per kg."""

    def finish(values: Values, found: Fields) -> None:
        system = values.get("system", "span")
        if "rows" in found or "columns" in found:
            values["cells"] = _rows(found, system, newtons_per_kg)
        else:
            found.need("cells", "List them like {pattern: centre, span: 4, load: 900}.")
            values["cells"] = _cells(found, system, newtons_per_kg)

    record = replace(_TABLE, finish=finish)
    return tuple(record.read(table) for table in value.items())


def write_tables(tables: tuple[PrintedTable, ...]) -> list[dict[str, Any]]:
    written = []
    for table in tables:
        texts = dict.fromkeys(cell.differs for cell in table.cells if cell.differs)
        marks = {text: f"n{n}" for n, text in enumerate(texts, 1)}
        data = _TABLE.write(replace(table, cells=()))
        if marks:
            data["footnotes"] = {mark: text for text, mark in marks.items()}
        written.append(data | {"cells": [_write_cell(cell, marks) for cell in table.cells]})
    return written


def _cells(table: Fields, system: str, newtons_per_kg: float) -> tuple[PrintedCell, ...]:
    notes = {mark: Text(filled=True).read(text) for mark, text in table["footnotes"].entries()}
    cells: dict[tuple[str, float], PrintedCell] = {}
    listed = table["cells"].items()
    if table["cells"] and not listed:
        table["cells"].refuse("is empty.", "List the printed loads, or leave the table out.")
    for value in listed:
        cell = _cell(value.fields(_CELL_KEYS, "a cell"), newtons_per_kg)
        if cell is None:
            continue
        if cell.pattern != "udl" and (cell.pattern == "end") != (system == "cantilever"):
            hint = "A cantilever takes `udl` and `end`; a span takes all but `end`."
            value.report(f"A {system} has no pattern `{cell.pattern}`.", hint)
        elif (cell.pattern, cell.span_m) in cells:
            value.report("This table gives that pattern and span twice.", "Keep one of them.")
        cells[cell.pattern, cell.span_m] = replace(
            cell, differs=notes.get(cell.differs) or cell.differs
        )
    return tuple(cells.values())


def _rows(table: Fields, system: str, newtons_per_kg: float) -> tuple[PrintedCell, ...]:
    """The short form: `columns` like `[span m, udl kg/m, sag mm]`, and `rows` of bare figures."""
    if "cells" in table:
        table["cells"].refuse("cannot go with `rows`.", "Keep one of them.")
    patterns: Sequence[str] = ("udl", "end") if system == "cantilever" else PATTERNS
    listed = table.need("columns").items()
    columns = [_column(value, patterns, newtons_per_kg) for value in listed]
    names = [name for name, _ in columns]
    loads = [name for name in names if name in patterns]
    if names[:1] != ["span"] or names[1:2] != loads[:1] or not 0 < len(set(loads)) == len(loads):
        table["columns"].refuse("must be the span, and then each pattern once.", _COLUMNS)
        return ()
    cells: dict[tuple[str, float], PrintedCell] = {}
    for row in table.need("rows").items():
        texts = [value.raw for value in row.items()]
        if len(texts) != len(columns) or not all(map(_BARE.fullmatch, texts)):
            row.refuse(f"must have {len(columns)} figures.", "Write them like 12 or 2.5.")
            continue
        span_m, *figures = (
            forms.settled(float(text) * unit)
            for text, (_, unit) in zip(texts, columns, strict=True)
        )
        if not _SPAN.least <= span_m <= _SPAN.most or (loads[0], span_m) in cells:
            row.refuse("has a span that is repeated, or out of range.", "Check it and its unit.")
        for (name, unit), text, figure in zip(columns[1:], texts[1:], figures, strict=True):
            if name in patterns:
                key, digit = (name, span_m), 10.0 ** -len(text.partition(".")[2])
                cells[key] = PrintedCell(
                    pattern=cast(Pattern, name),
                    span_m=span_m,
                    load_kg=figure,
                    resolution_kg=forms.settled(digit * unit),
                )
            else:
                cells[key] = replace(cells[key], deflection_mm=figure)
    return tuple(cells.values())


def _column(value: Value, patterns: Sequence[str], newtons_per_kg: float) -> tuple[str, float]:
    """Its name, and the worth of its unit in m, kg, kg/m or mm."""
    name, _, spelt = value.raw.partition(" ")
    wanted = "spread" if name == "udl" else "weight" if name in patterns else "length"
    unit = unit_named(spelt)
    if name not in (*patterns, "span", "sag") or unit is None or unit.dimension != wanted:
        value.refuse(f"cannot be {quoted(value.raw)}.", _COLUMNS)
        return name, 1.0
    scale = 1000 if name == "sag" else GRAVITY / newtons_per_kg if unit.is_force else 1
    return name, unit.factor * scale


def _cell(found: Fields, newtons_per_kg: float) -> PrintedCell | None:
    pattern, span = _PATTERN.read(found.need("pattern")), _SPAN.read(found.need("span"))
    load, sag = found.need("load"), _SAG.read(found["sag"])
    if pattern is None:
        return None

    def kg(text: str, notation: Notation) -> float:
        if pattern == "udl":
            figure = quantity.measure(text, "spread", None, notation)
        else:
            figure = quantity.measure(text, "weight", BARE_UNITS[load.reading.units][1], notation)
        return forms.settled(figure.value * (GRAVITY / newtons_per_kg if figure.is_force else 1))

    load_kg = load.signed(load.read(kg), "not negative")
    if span is None or load_kg is None:
        return None
    stated = found["resolution"]
    resolution = stated.signed(stated.read(kg), "not negative")
    return PrintedCell(
        pattern=cast(Pattern, pattern),
        span_m=span,
        load_kg=load_kg,
        resolution_kg=kg(_last_digit(load.raw), "point") if resolution is None else resolution,
        deflection_mm=sag,
        differs=Text().read(found["differs"]) or "",
    )


def _last_digit(load: str) -> str:
    """`0.01 kN` for `22.80 kN`."""
    rest = load.strip().lstrip("+")
    figure = _FIGURE.match(rest)
    assert figure, "the pattern matches at any end of digits"
    unit = re.sub(r"^[eE][-+]?\d+", "", rest[figure.end() :])
    return f"1e-{len(figure[1] or '')} {unit}"


def _write_cell(cell: PrintedCell, marks: dict[str, str]) -> dict[str, str]:
    unit = "kg/m" if cell.pattern == "udl" else "kg"
    data = {"pattern": cell.pattern, "span": _SPAN.write(cell.span_m)}
    decimals = {1: 0, 0.1: 1, 0.01: 2}.get(cell.resolution_kg)
    if decimals is not None and round(cell.load_kg, decimals) == cell.load_kg:
        data["load"] = f"{cell.load_kg:.{decimals}f} {unit}"
    else:
        data["load"] = f"{forms.digits(cell.load_kg)} {unit}"
        data["resolution"] = f"{forms.digits(cell.resolution_kg)} {unit}"
    if cell.deflection_mm is not None:
        data["sag"] = _SAG.write(cell.deflection_mm)
    if cell.differs:
        data["differs"] = marks[cell.differs]
    return data


_TABLE = Record(
    "a table",
    PrintedTable,
    {
        "system": Key("system", Word(get_args(System))),
        "couplers": Key("couplers", forms.Flag()),
        "bracing": Key("bracing_m", forms.length(0.05, 200)),
        "deflection_limit": Key("deflection_limit", SAG_LIMIT),
        "criterion": Key("criterion", Word(("all", "chord", "shear", "coupler", "deflection"))),
    },
    other_keys=("cells", "footnotes", "columns", "rows"),
)
