"""Turns a table with one row for each cell into one with a column for each pattern."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from rigcheck.catalog.loadtable.headings import read_heading
from rigcheck.catalog.loadtable.layout import RawColumn, Text
from rigcheck.common.errors import InputError, Location
from rigcheck.inputs.text import fold, quoted
from rigcheck.inputs.unit_names import unit_named

_ONE_TABLE = "Keep the rows of one product, under one set of conditions."


def unstacked(
    columns: Sequence[RawColumn], ignored: Collection[int], file: str
) -> tuple[RawColumn, ...]:
    """The same columns, unless one of them names the pattern of each row.

    Each new column has the number of the one that its figures come from. Any other column stays
    as it is, to be understood or refused.
    """
    used = [column for column in columns if column.number not in ignored]
    patterns = next(filter(_names_patterns, used), None)
    roles = {column.number: read_heading(column.heading).role for column in used}
    spans = next((column for column in used if roles[column.number] == "span"), None)
    if patterns is None or spans is None:
        return tuple(columns)
    units = {c.number: c for c in used if c is not patterns and _names_units(c)}
    rest = [c for c in used if c not in (patterns, spans) and c.number not in units]
    loads = [c for c in rest if roles[c.number] == "load" or fold(c.heading).startswith("value")]
    sags = [c for c in rest if roles[c.number] == "deflection"]

    rows: dict[str, dict[str, int]] = {}
    for n, (span, pattern) in enumerate(zip(spans.cells, patterns.cells, strict=True)):
        if rows.setdefault(span.text, {}).setdefault(pattern.text, n) != n:
            message = f"{quoted(pattern.text)} is given twice for the span {span.text}."
            raise InputError.one(message, Location(file, span.line), _ONE_TABLE)
    order = sorted(rows.values(), key=lambda row: _size(spans.cells[min(row.values())].text))

    def per_span(column: RawColumn) -> RawColumn:
        cells = []
        for row in order:
            own = [column.cells[n] for n in row.values()]
            texts = dict.fromkeys(cell.text for cell in own if cell.text)
            cells.append(Text("; ".join(texts), own[0].line))
        return replace(column, cells=tuple(cells))

    def of_pattern(column: RawColumn, name: str) -> RawColumn:
        """A column of units belongs to the figures on its left, or else to the loads."""
        has_own = column in sags and read_heading(column.heading).unit
        beside = None if has_own else units.get(column.number + 1)
        beside = beside or (next(iter(units.values()), None) if column in loads else None)
        cells = [column.cells[r[name]] if name in r else Text("", column.line) for r in order]
        spelt = [beside.cells[r[name]].text if beside and name in r else "" for r in order]
        used = {unit for unit, cell in zip(spelt, cells, strict=True) if not cell.empty}
        heading = f"{name} {column.heading}"
        if not beside and heading == "udl load_kg":
            heading = "udl kg/m"  # as in `rigcheck table --json`
        elif len(used) == 1:
            heading = f"{heading} {used.pop()}".strip()
        else:
            pairs = zip(cells, spelt, strict=True)
            cells = [
                c if c.empty else Text(f"{c.text} {unit}".strip(), c.line) for c, unit in pairs
            ]
        return replace(column, heading=heading, cells=tuple(cells))

    others = [column for column in rest if column not in loads + sags]
    for column in others:
        is_product = fold(column.heading) in ("product", "model", "type", "typ")
        if is_product and len({cell.text for cell in column.cells if cell.text}) > 1:
            message = f"{quoted(column.heading)} names several products."
            raise InputError.one(message, Location(file, column.line), _ONE_TABLE)
    names = dict.fromkeys(cell.text for cell in patterns.cells)
    made = [of_pattern(column, name) for name in names for column in loads + sags]
    return per_span(spans), *made, *map(per_span, others)


def _names_patterns(column: RawColumn) -> bool:
    """Most cells will do, so that a pattern which is not known is refused by its name."""
    named = [
        c
        for c in column.cells
        if not re.fullmatch(r"\d ?[x×@] ?\d.*", c.text) and read_heading(c.text).pattern
    ]
    return len(named) > len(column.cells) / 2


def _names_units(column: RawColumn) -> bool:
    return sum(bool(unit_named(cell.text)) for cell in column.cells) > len(column.cells) / 2


def _size(text: str) -> float:
    """Enough of a span to sort by. It is read properly later."""
    digits = "".join(c if c in "0123456789." else " " for c in text.replace(",", ".")).split()
    try:
        return float(digits[0])
    except (IndexError, ValueError):
        return 0.0
