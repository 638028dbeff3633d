"""Puts a design's components together into a truss product, and keeps the working."""

import math
from dataclasses import dataclass

from rigcheck.catalog.derive import formulas
from rigcheck.catalog.derive.formulas import Step
from rigcheck.catalog.derive.members import Chain, axial_chain, section_axial, section_bending
from rigcheck.catalog.derive.model import Design, Lattice, Member
from rigcheck.products.bases import BASES
from rigcheck.products.truss import (
    BeamStrength,
    Buckling,
    CouplerStrength,
    LatticeStrength,
    Nodes,
    Stiffness,
    TrussProduct,
)

SHEAR_FACTORS = {"limit-state": 0.9, "permissible-stress": 1.0}
"""What the Global Truss and the Sweettruss reports leave of their diagonals' resistance."""

COUPLER_EXPONENT = 1.3
COUPLER_CLEARANCE_M = 0.05
WELDED_BUCKLING_SHARE = 0.75
"""Welded ends hold a diagonal against turning. The share of its length is rigcheck's own."""

_CONDITIONS = (
    "The resistances are derived from the listed components, and no others were checked. "
    "They are not the maker's figures.",
)
_LADDER_CONDITION = (
    "Load the lower chord only, in the plane of the diagonals, and hold the truss against tilting "
    "at its supports."
)


@dataclass(frozen=True, slots=True)
class Derivation:
    """`chains` hold the components, and `results` the figures of the whole truss."""

    product: TrussProduct
    chains: tuple[Chain, ...]
    results: tuple[Step, ...]


def derive(design: Design) -> Derivation:
    return _lattice(design, design.lattice) if design.lattice else _single_tube(design)


def _single_tube(design: Design) -> Derivation:
    tube, method = design.chord, design.method
    bending = Chain("Bending at a coupler", tuple(section_bending(tube, method)))
    shears = [formulas.tube_shear(step) for step in section_axial(tube, method, "coupler")]
    shear = Chain("Shear", (*shears, *([formulas.stated(design.shear)] if design.shear else [])))
    between = Chain("Bending between couplers", bending.steps[:1])
    inertia = formulas.second_moment("Iy", tube.section, [0.0])
    strength = BeamStrength(
        moment_knm=between.value, coupler_moment_knm=bending.value, shear_kn=shear.value, round=True
    )
    derived = {"moment_knm": between, "coupler_moment_knm": bending, "shear_kn": shear}
    product = _product(design, strength, inertia, inertia, None, derived)
    return Derivation(product, (between, bending, shear), (inertia,))


def _lattice(design: Design, lattice: Lattice) -> Derivation:
    method = design.method
    chord = axial_chain("Chord, axial force", design.chord, method, "coupler", lattice.pitch_m)
    bending = Chain("Chord, bending", tuple(section_bending(design.chord, method)))
    diagonal, shear = _web(design, lattice, "Diagonal", lattice.diagonal, lattice.face_m)
    chains, results = [chord, bending, diagonal], [_moment(lattice, chord), shear]
    derived = {"chord_kn": chord, "shear_kn": diagonal, "coupler": bending}
    sideways = None
    if lattice.horizontal_diagonal and lattice.width_m:
        member = lattice.horizontal_diagonal
        chain, sideways = _web(design, lattice, "Horizontal diagonal", member, lattice.width_m)
        chains.append(chain)
        results.append(sideways)
        derived["shear_sideways_kn"] = chain

    own_kn = min(step.value for step in section_axial(design.chord, method, "coupler"))
    interacts = method == "limit-state"
    strength = LatticeStrength(
        chords=lattice.chords,
        chords_per_side=lattice.per_side,
        depth_m=lattice.depth_m,
        width_m=lattice.width_m,
        chord_kn=chord.value,
        shear_kn=shear.value,
        shear_sideways_kn=sideways.value if sideways else None,
        coupler=CouplerStrength(
            chord_kn=own_kn,
            exponent=COUPLER_EXPONENT if interacts else 1.0,
            moment_knm=bending.value if interacts else None,
            lever_m=lattice.first_node_m if interacts else 0.0,
        ),
        buckling=_ladder_buckling(design.chord) if lattice.chords == 2 else None,
    )
    between_nodes = interacts and not lattice.nodes_only
    nodes = Nodes(
        pitch_m=lattice.pitch_m,
        first_m=lattice.first_node_m,
        chord_kn=own_kn if between_nodes else None,
        chord_moment_knm=bending.value if between_nodes else None,
    )
    heights, widths = _chord_offsets(lattice)
    iy = formulas.second_moment("Iy", design.chord.section, heights)
    iz = formulas.second_moment("Iz", design.chord.section, widths)
    product = _product(design, strength, iy, iz, nodes, derived)
    return Derivation(product, tuple(chains), (*results, iy, iz))


def _moment(lattice: Lattice, chord: Chain) -> Step:
    numbers = f"{lattice.per_side} x {chord.value:.2f} x {lattice.depth_m:g}"
    value = lattice.per_side * chord.value * lattice.depth_m
    return Step("Bending", "n N_chord b", numbers, value, "kNm")


def _web(
    design: Design, lattice: Lattice, title: str, member: Member, face_m: float
) -> tuple[Chain, Step]:
    """A diagonal's components, and the shear of the faces that hold such diagonals."""
    length_m = face_m / math.sin(math.radians(member.angle_deg))
    free_m = length_m * (WELDED_BUCKLING_SHARE if member.welded else 1.0)
    chain = axial_chain(f"{title}, axial force", member, design.method, "node", free_m)
    factor = lattice.shear_factor or SHEAR_FACTORS[design.method]
    name = "Shear" if member is lattice.diagonal else "Sideways shear"
    return chain, formulas.truss_shear(
        name, factor, lattice.per_side, chain.value, member.angle_deg
    )


def _ladder_buckling(chord: Member) -> Buckling:
    return Buckling(
        chord_i_cm4=chord.section.inertia_mm4 / 1e4,
        material_factor=formulas.GAMMA_M1,
        imperfection=formulas.IMPERFECTION,
        plateau=formulas.PLATEAU,
    )


def _chord_offsets(lattice: Lattice) -> tuple[list[float], list[float]]:
    """How far each chord lies above and beside the centroid."""
    depth, half = lattice.depth_m, (lattice.width_m or 0.0) / 2
    if lattice.chords == 3:
        return [2 * depth / 3, depth / 3, depth / 3], [0.0, half, half]
    return [depth / 2] * lattice.chords, [half] * lattice.chords


def _product(
    design: Design,
    strength: LatticeStrength | BeamStrength,
    iy: Step,
    iz: Step,
    nodes: Nodes | None,
    governed_by: dict[str, Chain],
) -> TrussProduct:
    chords = design.lattice.chords if design.lattice else 1
    derived = [
        (f"strength.{name}", f"{chain.title}: {chain.weakest.name} governs")
        for name, chain in governed_by.items()
    ]
    derived += [("stiffness.iy_cm4", iy.formula), ("stiffness.iz_cm4", iz.formula)]
    derived += [("nodes.pitch_m", "from the angle of the diagonals")] if nodes else []
    return TrussProduct(
        name=design.name,
        source=design.source,
        maker=design.maker,
        description=design.description,
        origin="components",
        conditions=_CONDITIONS + ((_LADDER_CONDITION,) if chords == 2 else ()),
        derived=tuple(sorted(derived)),
        weight_kg_per_m=design.weight_kg_per_m,
        basis=BASES[design.method],
        strength=strength,
        stiffness=Stiffness(
            iy_cm4=iy.value,
            iz_cm4=iz.value,
            area_cm2=chords * design.chord.section.area_mm2 / 100,
            e_mpa=design.chord.material.e,
            g_mpa=design.chord.material.g,
            bending_factor=design.bending_factor,
        ),
        nodes=nodes,
        piece_lengths_m=design.piece_lengths_m,
        coupler_clearance_m=None if nodes and nodes.only else COUPLER_CLEARANCE_M,
        span_sag_limit=design.sag_limit,
        arm_sag_limit=design.sag_limit,
    )
