"""Recomputes the tables that a product's source prints, to catch a figure that was mistyped."""

from dataclasses import dataclass, replace
from typing import Literal

from rigcheck.engine.table import Conditions, Row, allowable_load
from rigcheck.products.gear import RiggingRules
from rigcheck.products.truss import PrintedCell, PrintedTable, TableStrength, TrussProduct

LOAD_TOLERANCE = 0.005
"""Beyond one printed digit. Reports round as they go."""

SAG_TOLERANCE = 0.03
SAG_DIGIT_MM = 1.0
"""Sag is printed to the millimetre, and often for the load after that was rounded."""

_AT_BENDING_LIMIT = (
    "The printed sag is that of a weightless truss at its full bending limit, whatever the load."
)
_CAPPED = "Other cells of the maker's table set a lower limit, and rigcheck keeps to that."
_SOFTEST = "One stiffness serves the whole table, and the printed sags imply several."


@dataclass(frozen=True, slots=True, kw_only=True)
class Disagreement:
    """A printed figure that rigcheck does not arrive at: a load in kg or kg/m, or a sag in mm.

    `computed` is None if rigcheck cannot judge the cell. `explanation` is empty if there is none.
    """

    table: PrintedTable
    cell: PrintedCell
    figure: Literal["load", "sag"]
    printed: float
    computed: float | None
    governs: str
    explanation: str

    @property
    def allows_too_much(self) -> bool:
        """Whether a plan could pass with more than the source allows, for no known reason."""
        more = self.computed is not None and self.computed > self.printed
        return self.figure == "load" and more and not self.explanation


@dataclass(frozen=True, slots=True)
class Verification:
    product: TrussProduct
    cells: int
    disagreements: tuple[Disagreement, ...]

    @property
    def unexplained(self) -> list[Disagreement]:
        return [each for each in self.disagreements if not each.explanation]

    @property
    def agrees(self) -> bool:
        return not self.unexplained


def verify_product(product: TrussProduct, rules: RiggingRules) -> Verification:
    in_use = replace(product, retired=None)  # a retired product fails whatever it carries
    cells = [(table, cell) for table in product.tables for cell in table.cells]
    found = (_disagreement(in_use, rules, table, cell) for table, cell in cells)
    return Verification(product, len(cells), tuple(filter(None, found)))


def _disagreement(
    product: TrussProduct, rules: RiggingRules, table: PrintedTable, cell: PrintedCell
) -> Disagreement | None:
    """A cell's sag is compared only if its load agrees."""

    def recomputed(product: TrussProduct, criterion: str) -> Row:
        conditions = Conditions(
            cantilever=table.system == "cantilever",
            couplers=table.couplers,
            bracing_m=table.bracing_m,
            deflection_limit=table.deflection_limit,
            criterion=criterion,
        )
        return allowable_load(product, rules, cell.span_m, cell.pattern, conditions)

    row = recomputed(product, table.criterion)
    from_table = isinstance(product.strength, TableStrength)
    found = Disagreement(
        table=table,
        cell=cell,
        figure="load",
        printed=cell.load_kg,
        computed=row.load_kg,
        governs=row.governs,
        explanation=cell.differs,
    )
    if row.load_kg is None:
        return found
    if abs(row.load_kg - cell.load_kg) > LOAD_TOLERANCE * cell.load_kg + cell.resolution_kg:
        capped = from_table and row.load_kg < cell.load_kg
        return replace(found, explanation=cell.differs or _CAPPED * capped)
    if cell.deflection_mm is None or _sag_agrees(cell, row):
        return None
    explanation = cell.differs or _SOFTEST * from_table
    weightless = replace(product, weight_kg_per_m=0.0)
    if not explanation and _sag_agrees(cell, recomputed(weightless, "chord")):
        explanation = _AT_BENDING_LIMIT
    sag = replace(found, figure="sag", printed=cell.deflection_mm, computed=row.deflection_mm)
    return replace(sag, explanation=explanation)


def _sag_agrees(cell: PrintedCell, row: Row) -> bool:
    """With no stiffness stored, there is nothing that could be mistyped."""
    if cell.deflection_mm is None or row.deflection_mm is None:
        return True
    rounding = cell.resolution_kg / cell.load_kg if cell.load_kg else 0.0
    slack_mm = (SAG_TOLERANCE + rounding) * cell.deflection_mm + SAG_DIGIT_MM
    return abs(row.deflection_mm - cell.deflection_mm) <= slack_mm
