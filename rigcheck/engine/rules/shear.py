"""Shear against the diagonals."""

from functools import partial

import numpy as np

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import DOES_NOT_APPLY, Cases, Outcomes, Rule, on_truss
from rigcheck.engine.strength.sections import worst_of_each_piece
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength

RULE = Rule(
    "shear",
    "The shear in every piece, against its diagonals.",
    """With the design shear of the whole truss, upright and sideways:

    |V| <= V_Rd

A load that hangs exactly on a support goes straight into it, and is no shear. But a support's whole
design load is unverified above 2 V_Rd, the most that the diagonals bring to one node (rigcheck's
own). It warns above a figure at which the product's report is in doubt.
Sideways shear for which the product has no resistance is unverified.""",
)


def _parts(strength: LatticeStrength | BeamStrength, forces: Forces) -> list[tuple[Floats, float]]:
    """The shear and its limit: upright, then sideways if that has a limit of its own."""
    if isinstance(strength, BeamStrength):
        return [(np.hypot(forces.shear, forces.shear_sideways * strength.round), strength.shear_kn)]
    upright = [(abs(forces.shear), strength.shear_kn)]
    sideways = strength.shear_sideways_kn
    return [*upright, (abs(forces.shear_sideways), sideways)] if sideways else upright


def use(strength: LatticeStrength | BeamStrength, forces: Forces) -> Floats:
    uses = [shear / limit for shear, limit in _parts(strength, forces)]
    return np.maximum(uses[0], uses[-1])


def _measure(member: Member) -> Measure | None:
    strength = member.product.strength
    return None if isinstance(strength, TableStrength) else partial(use, strength)


@RULE.looks_at(Member, Cases.EVERY, measure=_measure)
def check(member: Member) -> Outcomes:
    strength, show = member.product.strength, member.show
    if isinstance(strength, TableStrength):
        yield DOES_NOT_APPLY
        return
    for worst in worst_of_each_piece(member, partial(use, strength), mixed=False):
        parts = _parts(strength, worst.forces)
        sideways = parts[-1][0] / parts[-1][1] > parts[0][0] / parts[0][1]
        shear, limit = parts[-1 if sideways else 0]
        yield RULE.limit(
            worst.use,
            on_truss(member.truss, worst.at_m),
            f"The {'sideways ' if sideways else ''}shear{worst.piece} is at {percent(worst.use)} "
            f"of its limit: {show.force(float(shear))} against {show.force(limit)}{worst.when}.",
            member.product.citation,
            "Take load off beside this support, add a support, or use a stronger truss.",
            (f"V / V_Rd = {shear:.2f} / {limit:g} kN = {worst.use:.3f}",),
        )
