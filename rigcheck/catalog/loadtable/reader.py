"""Reads a load table into a product, and keeps what the user should be told about it."""

import os
from dataclasses import dataclass, replace

from rigcheck.catalog.loadtable import options as given
from rigcheck.catalog.loadtable.agreement import settled
from rigcheck.catalog.loadtable.cells import ReadCell, read_cells, read_spans
from rigcheck.catalog.loadtable.columns import Column, understand
from rigcheck.catalog.loadtable.layout import Text, find_layout
from rigcheck.catalog.loadtable.options import TableOptions
from rigcheck.catalog.loadtable.own_weight import weight_flags
from rigcheck.catalog.loadtable.remarks import conditions_in
from rigcheck.catalog.loadtable.steps import step_ends
from rigcheck.catalog.loadtable.stiffness import ImpliedStiffness, implied_stiffness
from rigcheck.catalog.loadtable.trend import Suspect, suspects
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import GRAVITY, Display
from rigcheck.inputs.rows import Sheet
from rigcheck.inputs.sheet import read_sheet
from rigcheck.inputs.text import quoted, read_bytes, tidy
from rigcheck.inputs.unit_names import NO_UNIT, unit_named
from rigcheck.products.doubted_cells import supported_kg
from rigcheck.products.printed import moment_kgm
from rigcheck.products.truss import PrintedCell, PrintedTable, Stiffness, TrussProduct

MOST_MOMENT_M2 = 4000.0
"""kg m of bending for each kg/m of self-weight. Bare aluminium chords 1.5 m apart, at 150 N/mm2,
come to about this; the shipped products stay under 1000."""

_DOUBTED = "Higher than the table's trend, so it is held to what its row and column support."
_CONDITION = (
    "The limits come from the maker's load table, so its own conditions apply, such as hanging "
    "loads at nodes."
)


@dataclass(frozen=True, slots=True, kw_only=True)
class TableReading:
    """`flags` are the likely typos, and `remarks` the lines around the table."""

    product: TrussProduct
    columns: tuple[Column, ...]
    flags: tuple[Problem, ...]
    remarks: tuple[Text, ...]
    implied: ImpliedStiffness | None
    display: Display
    bare_weight: bool


def read_table(path: str | os.PathLike[str], options: TableOptions) -> TableReading:
    return table_of(read_sheet(read_bytes(path), os.fspath(path), options.sheet), options)


def table_of(sheet: Sheet, options: TableOptions) -> TableReading:
    if not tidy(options.source):
        hint = "Name the maker's table, with its date or edition."
        raise InputError.one("--source is empty, and every product needs a source.", hint=hint)
    basis = given.basis_named(options.basis)
    strength = given.strength(options)
    layout = find_layout(sheet)
    columns = understand(layout.columns, options.columns, sheet.notation, sheet.file)
    conditions = conditions_in(sheet, layout, columns, options)
    spans = read_spans(columns, sheet.file)
    columns = settled(columns, spans.figures, sheet.file)
    read, flags = read_cells(columns, spans, basis.newtons_per_kg, sheet.file)
    imperial = all(column.imperial for column in columns if column.role == "span")
    imperial = imperial or all(column.imperial for column in columns if column.role == "load")
    weight = given.weight_kg_per_m(options.weight, imperial)
    show = Display("imperial" if imperial else "metric")
    flags += weight_flags(columns, spans.figures, weight, show, sheet.notation, sheet.file)
    if strength.bracing_m:
        spacing = show.length(strength.bracing_m)
        conditions.insert(0, f"The table is for a truss that is braced sideways every {spacing}.")

    cells, typos = _without_typos(read, sheet.file, options.as_printed)
    if not options.as_printed:
        _refuse_the_impossible(cells, weight, sheet.file)
    implied = implied_stiffness(cells, weight, basis.newtons_per_kg)
    if implied:
        flags += [_odd_deflection(r, sheet.file) for r in read if r.cell in implied.outliers]
    stated = given.ei_knm2(options.stiffness)
    ei = stated or (implied.ei_knm2 if implied else None)
    derived = [("strength", "the envelope of the shear and moment that the printed cells prove")]
    if ei and not stated:
        derived.insert(0, ("stiffness.iy_cm4", "the lowest that the printed deflections imply"))
    product = TrussProduct(
        name=tidy(options.name),
        source=tidy(options.source),
        maker=tidy(options.maker),
        origin="load-table",
        conditions=(_CONDITION, *conditions),
        derived=tuple(derived),
        weight_kg_per_m=weight,
        basis=basis,
        strength=strength,
        stiffness=Stiffness(iy_cm4=float(f"{ei / given.KNM2_PER_CM4:.6g}") if ei else None),
        tables=(PrintedTable(cells=tuple(cells)),),
    )
    return TableReading(
        product=product,
        columns=tuple(columns),
        flags=tuple(sorted(flags + typos, key=lambda flag: flag.location.line or 0)),
        remarks=layout.remarks,
        implied=implied,
        display=show,
        bare_weight=given.is_bare(options.weight),
    )


def _refuse_the_impossible(cells: list[PrintedCell], weight_kg_per_m: float, file: str) -> None:
    """Catches a wrong unit that every column shares, which no comparison between them can."""
    most_kgm = max((moment_kgm(cell) for cell in cells if not cell.differs), default=0.0)
    if most_kgm > MOST_MOMENT_M2 * weight_kg_per_m:
        raise InputError.one(
            f"These loads bend the truss with {most_kgm * GRAVITY / 1000:.0f} kNm, which is more "
            f"than a truss of {weight_kg_per_m:.3g} kg/m can take.",
            Location(file),
            "Check the units, --weight, and whether a load is a total. If all are right, add "
            "--as-printed.",
        )


def _without_typos(
    read: list[ReadCell], file: str, as_printed: bool
) -> tuple[list[PrintedCell], list[Problem]]:
    """A cell that is higher than the others support is marked as doubted. One too low is safe."""
    ends = step_ends([each.cell for each in read])
    found = {s.cell: s for s in suspects(list(dict.fromkeys(ends.values()))) if not s.slightly_low}
    high = {cell for cell, end in ends.items() if end in found and found[end].too_high}
    sound = [each.cell for each in read if each.cell not in high]
    cleared = {cell for cell in high if supported_kg(cell, sound) == cell.load_kg}
    sound += cleared
    cells, flags = [], []
    for each in read:
        cell = each.cell
        doubted = cell in high and cell not in cleared and not as_printed
        if cell in found and cell not in cleared:
            held_kg = supported_kg(cell, sound) if doubted else None
            flags.append(_typo(each, found[cell], held_kg, file))
        cells.append(replace(cell, differs=_DOUBTED) if doubted else cell)
    return cells, flags


def _typo(read: ReadCell, suspect: Suspect, held_kg: float | None, file: str) -> Problem:
    """`held_kg` is what the cell is held to, or None if it is used as printed."""
    typed = read.load.typed
    unit = unit_named(read.column.unit) or NO_UNIT

    def as_typed(kg: float) -> str:
        value = read.load.value / unit.factor * kg / read.cell.load_kg
        return f"{float(f'{value:.3g}'):g} {read.column.unit}"

    hint = "It is used as printed. Check it against the maker's table."
    if held_kg is not None:
        hint = "It is not relied on. "
        if held_kg:
            hint = f"It is held to {as_typed(held_kg)}, which its row and column support. "
        hint += "Correct it and add the table again, or add --as-printed if the maker prints it."
    return Problem(
        f"{typed.text} under {quoted(read.column.raw.heading)}, at a span of {read.span_text}, "
        "breaks the table's trend: a likely typo. The cells around it suggest about "
        f"{as_typed(suspect.expected_kg)}.",
        Location(file, typed.line),
        hint,
    )


def _odd_deflection(read: ReadCell, file: str) -> Problem:
    return Problem(
        f"The {read.cell.pattern} deflection at a span of {read.span_text} is far from what the "
        "others imply: a likely typo.",
        Location(file, read.load.typed.line),
        "It is not used. Check it against the maker's table.",
    )
