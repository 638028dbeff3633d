"""Torsion, as extra shear in the faces of the truss."""

from functools import partial

import numpy as np

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, Cases, Outcomes, Rule, on_truss
from rigcheck.engine.strength.chord_force import beam_use
from rigcheck.engine.strength.sections import NO_MOMENT_KNM, worst_of_each_piece
from rigcheck.products.truss import BeamStrength, LatticeStrength

RULE = Rule(
    "torsion",
    "The twist that a frame puts into a truss, taken as extra shear in its faces.",
    """Torsion T adds T / (2 w) to each side face of a box truss of width w, which is T / w for the
two together. It adds T / b to the top and bottom faces, where b is the depth:

    |V| + |T| / w <= V_Rd        |V_sideways| + |T| / b <= V_sideways,Rd

The same sums enter the `coupler` check. This is derived: no maker's report gives a limit in
torsion. A ladder, or a tube that is flown, is unverified if it is twisted. A product known only by
its load table comes under `load-table`.

Lean and wind twist every boom with a side arm. So a round tube in a standing frame is held to the
largest shear stress, with M_Rd that of its couplers if it has any:

    sqrt(M^2 + M_sideways^2 + T^2) / M_Rd + |axial| / N_Rd <= 1""",
)


def face_shears(strength: LatticeStrength, forces: Forces) -> tuple[Floats, Floats]:
    """The upright and the sideways shear of the whole truss, each with its share of torsion."""
    upright, sideways = abs(forces.shear), abs(forces.shear_sideways)
    if not strength.torsion_lever_m:
        return upright, sideways
    twist = abs(forces.torsion)
    return upright + twist / strength.torsion_lever_m, sideways + twist / strength.depth_m


def use(strength: LatticeStrength, forces: Forces) -> Floats:
    upright, sideways = face_shears(strength, forces)
    return np.maximum(upright / strength.shear_kn, sideways / _sideways_limit(strength))


def _sideways_limit(strength: LatticeStrength) -> float:
    return strength.shear_sideways_kn or strength.shear_kn


def is_standing_tube(member: Member) -> bool:
    strength = member.product.strength
    is_round = isinstance(strength, BeamStrength) and strength.round
    return is_round and member.bar in member.model.structure.standing


def _tube_knm(strength: BeamStrength) -> float:
    return strength.coupler_moment_knm if strength.joints_rated else strength.moment_knm


def _tube_use(strength: BeamStrength, forces: Forces) -> Floats:
    bending = np.hypot(forces.moment, forces.torsion)
    return beam_use(strength, _tube_knm(strength), forces._replace(moment=bending))


def _measure(member: Member) -> Measure:
    strength = member.product.strength
    if isinstance(strength, BeamStrength) and is_standing_tube(member):
        return partial(_tube_use, strength)
    return (
        partial(use, strength) if isinstance(strength, LatticeStrength) else lambda f: 0 * f.shear
    )


@RULE.looks_at(Member, Cases.EVERY, measure=_measure)
def check(member: Member) -> Outcomes:
    strength, show = member.product.strength, member.show
    if isinstance(strength, BeamStrength) and is_standing_tube(member):
        yield from _tube(member, strength)
        return
    if not isinstance(strength, LatticeStrength) or not strength.torsion_lever_m:
        yield DOES_NOT_APPLY
        return
    if member.curves.largest.torsion < NO_MOMENT_KNM:
        yield CLEAR
        return
    for worst in worst_of_each_piece(member, partial(use, strength), mixed=False):
        forces = worst.forces
        upright, sideways = face_shears(strength, forces)
        shear, lever, limit = forces.shear, strength.torsion_lever_m, strength.shear_kn
        if sideways / _sideways_limit(strength) > upright / limit:
            shear, lever, limit = forces.shear_sideways, strength.depth_m, _sideways_limit(strength)
        twist = abs(float(forces.torsion))
        yield RULE.limit(
            worst.use,
            on_truss(member.truss, worst.at_m),
            f"With {show.moment(twist)} of torsion, the diagonals{worst.piece} are at "
            f"{percent(worst.use)} of their limit{worst.when}.",
            f"derived from the shear limit of {member.product.citation}",
            "Support the truss that twists this one, or pin the joint between them.",
            (
                f"(V + T / lever) / V_Rd = ({abs(shear):.2f} kN + {twist:.3f} kNm / {lever:g} m)"
                f" / {limit:g} kN = {worst.use:.3f}",
            ),
        )


def _tube(member: Member, strength: BeamStrength) -> Outcomes:
    twisted = member.curves.largest.torsion >= NO_MOMENT_KNM
    for worst in worst_of_each_piece(member, _measure(member), mixed=True) if twisted else ():
        twist, limit = abs(float(worst.forces.torsion)), _tube_knm(strength)
        bending = float(np.hypot(worst.forces.moment, worst.forces.moment_sideways))
        yield RULE.limit(
            worst.use,
            on_truss(member.truss, worst.at_m),
            f"With {member.show.moment(twist)} of torsion, the tube{worst.piece} is at "
            f"{percent(worst.use)} of its limit{worst.when}.",
            f"derived from the moment limit of {member.product.citation}",
            "Bring the loads nearer the tube, or use a truss.",
            (
                f"sqrt(M^2 + T^2) / M_Rd + axial / N_Rd = sqrt({bending:.3f}^2 + {twist:.3f}^2)"
                f" / {limit:g} kNm + axial share = {worst.use:.3f}",
            ),
        )
    yield CLEAR
