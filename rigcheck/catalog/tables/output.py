"""A worked-out load table, as JSON and for the terminal."""

from collections.abc import Iterator
from typing import Any

from rigcheck.catalog.tables.request import Table
from rigcheck.common.terminal import styled, table, wrap
from rigcheck.common.units import M_PER_FT, M_PER_IN, Display, fixed
from rigcheck.engine.table import Row
from rigcheck.products.truss import Pattern

_TITLES: dict[Pattern, str] = {
    "udl": "Spread evenly",
    "centre": "One load at the centre",
    "thirds": "Two loads, at the third points",
    "quarters": "Three loads, at the quarter points",
    "fifths": "Four loads, at the fifth points",
    "end": "One load at the end",
}


def table_json(found: Table) -> dict[str, Any]:
    return {
        "format": 1,
        "product": found.product.name,
        "revision": found.product.revision,
        "source": found.product.citation,
        "conditions": list(_conditions(found)),
        "rows": [
            {
                "span_m": row.span_m,
                "pattern": row.pattern,
                "load_kg": row.load_kg,
                "governs": row.governs,
                "deflection_mm": row.deflection_mm,
                "warnings": [f"{check.rule}: {check.message}" for check in row.remarks],
            }
            for row in found.rows
        ],
    }


def table_lines(found: Table) -> list[str]:
    show, system = found.show, "cantilever" if found.conditions.cantilever else "single span"
    lines = wrap(f"{found.product.name}, {system}: allowable payload, on top of its own weight")
    lines = [styled(line, "bold") for line in lines]
    for pattern in dict.fromkeys(row.pattern for row in found.rows):
        load = f"{show.weight_unit}/{show.length_unit}" if pattern == "udl" else show.weight_unit
        header = (
            f"{'Arm' if found.conditions.cantilever else 'Span'} {show.length_unit}",
            f"{'Load' if pattern in ('udl', 'centre', 'end') else 'Each'} {load}",
            f"Sag {'in' if show.imperial else 'mm'}",
            "Governed by",
            "Warns of",
        )
        cells = [_cells(row, show) for row in found.rows if row.pattern == pattern]
        width = 5 if any(row[4] for row in cells) else 4
        body = table(header[:width], [row[:width] for row in cells], right=(0, 1, 2))
        lines += ["", styled(_TITLES[pattern], "bold"), *body]
    lines += ["", styled("Conditions", "bold")]
    return lines + [line for text in _conditions(found) for line in wrap(text, "  - ", "    ")]


def _cells(row: Row, show: Display) -> tuple[str, ...]:
    span = fixed(show.length_value(row.span_m), 2)
    if row.load_kg is None:
        return span, "-", "-", f"unverified ({row.governs})", ""
    per = M_PER_FT if show.imperial and row.pattern == "udl" else 1.0
    sag = "-"
    if row.deflection_mm is not None:
        inches = row.deflection_mm / 1000 / M_PER_IN
        sag = fixed(inches, 2) if show.imperial else fixed(row.deflection_mm, 1)
    load = fixed(show.weight_value(row.load_kg * per), 1, "down")
    warns = ", ".join(dict.fromkeys(check.rule for check in row.remarks))
    return span, load, sag, row.governs if row.load_kg else f"{row.governs}, with no load", warns


def _conditions(found: Table) -> Iterator[str]:
    product, given = found.product, found.conditions
    yield f"Worked out by rigcheck from {product.citation}, with code {given.code}."
    if given.code == "en13814" and not product.basis.en13814_payload_factor:
        yield "The source does not allow the lower payload factor of EN 13814, so it is not used."
    yield "Couplers may be anywhere." if given.couplers else "It is one piece, with no coupler."
    if given.bracing_m:
        yield f"The top chord is braced sideways every {found.show.length(given.bracing_m)}."
    if given.deflection_limit:
        yield f"Sag is held to L/{given.deflection_limit:g}."
    elif product.span_sag_limit:
        yield (
            f"Sag does not limit these loads. L/{product.span_sag_limit:g} is recommended: "
            "--deflection-limit holds to that."
        )
    yield from product.conditions
