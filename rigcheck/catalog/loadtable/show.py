"""How a load table was understood, as lines for the terminal or as JSON."""

from typing import Any

from rigcheck.catalog.loadtable.columns import Column
from rigcheck.catalog.loadtable.reader import TableReading
from rigcheck.common.terminal import plain, styled, table, wrap
from rigcheck.common.words import listing
from rigcheck.products.envelope import envelope_of, relied_cells, seems_to_buckle, span_cells
from rigcheck.products.sizes import missing_options, sizes_of

_NAMES = {
    "udl": "uniform load (UDL)",
    "centre": "centre point load",
    "thirds": "third point loads",
    "quarters": "quarter point loads",
    "fifths": "fifth point loads",
}
_SCATTER = 1.25
"""Deflections that imply stiffnesses further apart than this are worth a remark."""


def meaning(column: Column) -> str:
    if column.role in ("span", "unused"):
        return "span" if column.role == "span" else "not used"
    name = _NAMES[column.pattern or "udl"]
    if column.role == "deflection":
        return f"deflection under the {name}"
    if column.pattern == "centre":
        return name
    shared = "per length" if column.pattern == "udl" else "each"
    text = f"{name}, {'in total' if column.total else shared}"
    return f"{text} (judged from its figures)" if column.assumed else text


def reading_lines(reading: TableReading) -> list[str]:
    rows = [(str(c.raw.number), c.raw.heading, meaning(c), c.unit) for c in reading.columns]
    lines = table(("#", "Column", "Understood as", "Unit"), rows, right={0})
    lines.append("")
    for note in _notes(reading):
        lines += wrap(note, "", "  ")
    for flag in reading.flags:
        lines += ["", f"{styled('WARN', 'warn')} {plain(str(flag.location))}"]
        lines += wrap(flag.message, "     ") + wrap(flag.hint, "     ")
    return [*lines, ""]


def _notes(reading: TableReading) -> list[str]:
    product, show = reading.product, reading.display
    cells = span_cells(product)
    spans, envelope = [cell.span_m for cell in relied_cells(product)], envelope_of(product)
    own = f"Self-weight: {show.spread(product.weight_kg_per_m)}"
    notes = [
        f"{len(cells)} loads, on spans of {show.length(min(spans))} to "
        f"{show.length(max(spans))}. A longer bay will be unverified.",
        f"{own} (a bare number is in kg/m)." if reading.bare_weight else f"{own}.",
        f"Basis: {product.basis.name}.",
        f"The cells prove up to {show.moment(envelope.moment_knm, 'down')} of bending and "
        f"{show.force(envelope.shear_kn)} of shear.",
        _stiffness_note(reading),
    ]
    if all(cell.pattern == "udl" for cell in cells):
        notes.append("The table has no point loads, so it does not say what one node can take.")
    if seems_to_buckle(product):
        notes.append(
            "The loads fall with the span as if the truss buckles sideways, so the table proves "
            "nothing for arms or continuous runs."
        )
    if missing := missing_options(product):
        notes.append(
            f"Without {listing(missing)}, it is taken at its worst where it is raked, stands, or "
            "is part of a frame."
        )
    return notes + [f"Line {remark.line} is not read: {remark.text}" for remark in reading.remarks]


def _stiffness_note(reading: TableReading) -> str:
    ei, implied = reading.product.stiffness.ei_knm2, reading.implied
    if ei is None:
        return (
            "No stiffness is known, so sag is judged on the least that such a truss can have, "
            f"EI = {sizes_of(reading.product).ei_knm2.least:.0f} kNm2. Give it with --stiffness."
        )
    note = f"Stiffness: EI = {ei:.0f} kNm2"
    if implied is None:
        return f"{note}, as given."
    if "stiffness.iy_cm4" not in dict(reading.product.derived):
        return f"{note}, as given. The printed deflections imply {implied.ei_knm2:.0f} kNm2."
    note += (
        f", the lowest that the deflections imply ({implied.cell.pattern} at "
        f"{reading.display.length(implied.cell.span_m)}, "
        f"{'with' if implied.with_self_weight else 'without'} self-weight)."
    )
    if implied.highest_knm2 > _SCATTER * ei:
        note += (
            f" Others imply up to {implied.highest_knm2:.0f} kNm2, so sag may be overstated: "
            "give --stiffness if you know it."
        )
    return note


def reading_json(reading: TableReading) -> dict[str, Any]:
    product = reading.product
    envelope = envelope_of(product)
    return {
        "format": 1,
        "name": product.name,
        "columns": [
            {
                "number": column.raw.number,
                "heading": column.raw.heading,
                "role": column.role,
                "pattern": column.pattern,
                "total": column.total,
                "unit": column.unit or None,
            }
            for column in reading.columns
        ],
        "cells": len(span_cells(product)),
        "weight_kg_per_m": product.weight_kg_per_m,
        "ei_knm2": product.stiffness.ei_knm2,
        "moment_knm": envelope.moment_knm,
        "shear_kn": envelope.shear_kn,
        "notes": _notes(reading),
        "warnings": [
            {"message": f.message, "file": f.location.file, "line": f.location.line, "hint": f.hint}
            for f in reading.flags
        ],
    }
