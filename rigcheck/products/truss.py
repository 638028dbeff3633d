"""A truss product: its design basis, stiffness, resistances and rules of use."""

import math
from dataclasses import dataclass
from typing import Literal

from rigcheck.products.entry import Entry

Pattern = Literal["udl", "centre", "thirds", "quarters", "fifths", "end"]
System = Literal["span", "cantilever"]
Origin = Literal["report", "load-table", "components"]
Shape = Literal["box", "triangle", "ladder", "tube"]


@dataclass(frozen=True, kw_only=True)
class Basis:
    """How a product's report combines loads. `en13814_payload_factor` is set if it allows one."""

    name: str
    self_weight_factor: float
    payload_factor: float
    newtons_per_kg: float
    en13814_payload_factor: float | None = None


@dataclass(frozen=True, kw_only=True)
class Stiffness:
    """Section values; None is unknown. `bending_factor` scales E Iy to match printed sag."""

    iy_cm4: float | None = None
    iz_cm4: float | None = None
    it_cm4: float | None = None
    area_cm2: float | None = None
    e_mpa: float = 70_000.0
    g_mpa: float = 27_000.0
    bending_factor: float = 1.0

    @property
    def ei_knm2(self) -> float | None:
        return self.iy_cm4 and self.bending_factor * self.e_mpa * self.iy_cm4 * 1e-5

    @property
    def ei_sideways_knm2(self) -> float | None:
        return self.iz_cm4 and self.e_mpa * self.iz_cm4 * 1e-5

    @property
    def gj_knm2(self) -> float | None:
        return self.it_cm4 and self.g_mpa * self.it_cm4 * 1e-5

    @property
    def ea_kn(self) -> float | None:
        return self.area_cm2 and self.e_mpa * self.area_cm2 * 0.1


@dataclass(frozen=True, kw_only=True)
class CouplerStrength:
    """(N / chord_kn)^exponent + (V lever_m / chords) / moment_knm <= 1.

    With no `moment_knm`, shear plays no part. Where couplers are taken at the worst places,
    sections nearer than `load_offset_m` to a point load are left out.
    """

    chord_kn: float
    exponent: float = 1.0
    moment_knm: float | None = None
    lever_m: float = 0.0
    load_offset_m: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Buckling:
    """Sideways buckling of a ladder's compression chord, and the spans that its source covers.

    Bracing counts as no closer than `closest_bracing_m`.
    """

    chord_i_cm4: float
    material_factor: float = 1.1
    imperfection: float = 0.2
    plateau: float = 0.1
    unbraced_span_m: float | None = None
    braced_span_m: float | None = None
    closest_bracing_m: float = 1.0


@dataclass(frozen=True, kw_only=True)
class LatticeStrength:
    """Chords and diagonals.

    Chord force N = |My| / (chords_per_side depth_m) + |Mz| / (chords_per_side width_m)
    + |axial| / chords. Torsion adds |T| / torsion_lever_m to the shear of the whole truss.
    A force whose figure is None cannot be checked.
    """

    chords: int
    chords_per_side: int
    depth_m: float
    chord_kn: float
    shear_kn: float
    coupler: CouplerStrength
    width_m: float | None = None
    shear_sideways_kn: float | None = None
    torsion_lever_m: float | None = None
    buckling: Buckling | None = None


@dataclass(frozen=True, kw_only=True)
class BeamStrength:
    """Limits on the whole section, as for a single tube. `round` holds them in any direction.

    Without `joints_rated`, nothing is known of a joint between pieces, and `coupler_moment_knm`
    says nothing. `imperfection` and `plateau` give its buckling curve as a strut.
    """

    moment_knm: float
    coupler_moment_knm: float
    shear_kn: float
    axial_kn: float | None = None
    round: bool = False
    diameter_m: float | None = None
    joints_rated: bool = True
    imperfection: float = 0.2
    plateau: float = 0.1


@dataclass(frozen=True, kw_only=True)
class TableStrength:
    """Only the maker's load table is known: the limits follow from the product's `tables`.

    Sizes are between chord axes. `bracing_m` is the spacing of sideways bracing that the tables
    assume, and `braced_faces` how many of a box's faces have diagonals. None is unknown.
    """

    depth_m: float | None = None
    width_m: float | None = None
    shape: Shape | None = None
    braced_faces: int | None = None
    bracing_m: float | None = None


@dataclass(frozen=True, kw_only=True)
class Nodes:
    """Where the diagonals meet a chord.

    `exact` pairs a piece length with its nodes, measured from the piece's start. `chord_kn` and
    `chord_moment_knm` are one chord's resistances to a load between nodes; a product without
    them takes loads on nodes only.
    """

    pitch_m: float
    first_m: float
    exact: tuple[tuple[float, tuple[float, ...]], ...] = ()
    chord_kn: float | None = None
    chord_moment_knm: float | None = None

    @property
    def only(self) -> bool:
        return self.chord_kn is None or self.chord_moment_knm is None


@dataclass(frozen=True, kw_only=True)
class NearCoupler:
    """A point load within `distance_m` of a coupler scales the allowable payload by `factor`."""

    distance_m: float
    factor: float


@dataclass(frozen=True, kw_only=True)
class Caution:
    """A figure below the published limit (kNm or kN), above which the source is in doubt."""

    force: Literal["moment", "shear", "shear_sideways"]
    above: float
    reason: str


@dataclass(frozen=True, kw_only=True)
class PrintedCell:
    """One printed load: kg for each point load, or kg/m for `udl`.

    `resolution_kg` is the worth of its last printed digit. `differs` explains a known
    disagreement with the source's own formulas.
    """

    pattern: Pattern
    span_m: float
    load_kg: float
    resolution_kg: float = 0.0
    deflection_mm: float | None = None
    differs: str = ""


@dataclass(frozen=True, kw_only=True)
class PrintedTable:
    """Cells that share their conditions. `criterion` is the one rule they are for, or `all`."""

    cells: tuple[PrintedCell, ...]
    system: System = "span"
    couplers: bool = True
    bracing_m: float | None = None
    deflection_limit: float | None = None
    criterion: str = "all"


@dataclass(frozen=True, kw_only=True)
class TrussProduct(Entry):
    """One revision of a truss product.

    `piece_lengths_m` lists the only lengths made; empty accepts any. `coupler_clearance_m` is
    how near a coupler no point load may hang, or None if there is no such rule. The sag limits
    are the N of a recommended L/N. `level_only` marks a source that covers no raked or upright
    truss, and `certainty` says how sure the source is, where that is in doubt.
    """

    weight_kg_per_m: float
    basis: Basis
    strength: LatticeStrength | BeamStrength | TableStrength
    stiffness: Stiffness = Stiffness()
    origin: Origin = "report"
    nodes: Nodes | None = None
    piece_lengths_m: tuple[float, ...] = ()
    coupler_clearance_m: float | None = None
    near_coupler: NearCoupler | None = None
    span_sag_limit: float | None = None
    arm_sag_limit: float | None = None
    cautions: tuple[Caution, ...] = ()
    tables: tuple[PrintedTable, ...] = ()
    level_only: bool = False
    longest_piece_m: float | None = None
    any_piece_length: bool = False
    certainty: str = ""

    def longest_piece(self, usual_m: float) -> float:
        """The longest piece that it is known to come in; `usual_m` if the entry does not say."""
        if self.any_piece_length:
            return math.inf
        return self.longest_piece_m or max(self.piece_lengths_m, default=usual_m)

    @property
    def joints_rated(self) -> bool:
        return not isinstance(self.strength, BeamStrength) or self.strength.joints_rated

    @property
    def citation(self) -> str:
        """The source as findings give it, marked where it is no maker's figure."""
        if self.origin == "components":
            return f"{self.source}; derived from components, not from a maker's report"
        return self.source
