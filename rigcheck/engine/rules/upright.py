"""Truss that stands up, or that is pushed hard enough to buckle as a whole."""

import math

from rigcheck.engine.loading.case import Member
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, OWN, Cases, Outcomes, Rule, on_truss
from rigcheck.engine.strength.sections import NO_FORCE_KN
from rigcheck.engine.subjects import DrawnTruss
from rigcheck.products.sizes import design_margin, stand_ins
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "upright",
    "Towers and struts, which rigcheck cannot judge.",
    """Upright truss needs checks of buckling and sway that rigcheck does not have. A truss raked by
more than 60 degrees is unverified. So is one whose design compression is over a tenth of its
Euler load about its weaker axis, where l is its longest span, or twice an arm:

    N_cr = pi^2 E I / l^2

Both figures are rigcheck's own.""",
)

STEEPEST_DEG = 60.0
_SHARE_OF_EULER = 0.1
_HINT = "Have an engineer check it, or use the maker's figures for the whole tower system."


@RULE.looks_at(DrawnTruss)
def too_steep(drawn: DrawnTruss) -> Outcomes:
    truss = drawn.truss
    if abs(truss.rake_deg) > STEEPEST_DEG + 1e-9:
        message = (
            f"{truss.name} is upright, at {abs(truss.rake_deg):g} degrees. rigcheck does not "
            "check the buckling and sway of towers."
        )
        yield RULE.could_not_check(on_truss(truss), message, OWN, _HINT)
    yield CLEAR


@RULE.looks_at(Member, Cases.EVERY, bound=lambda _, most: bool(most.axial < NO_FORCE_KN))
def strut(member: Member) -> Outcomes:
    known, truss = member.product.stiffness, member.truss
    if member.curves.largest.axial < NO_FORCE_KN or abs(truss.rake_deg) > STEEPEST_DEG + 1e-9:
        yield DOES_NOT_APPLY
        return
    push_kn = -float(member.curves.key_forces.axial.min())
    ei = min(filter(None, (known.ei_knm2, known.ei_sideways_knm2)), default=0.0)
    if isinstance(member.product.strength, TableStrength):
        least = stand_ins(member.product, stiff=False)
        ei = min(least.upright, least.sideways) / design_margin(member.product)
    free_m = max(bay.length_m * (2 if bay.is_arm else 1) for bay, _ in member.bays)
    euler_kn = math.pi**2 * ei / free_m**2
    if push_kn > max(_SHARE_OF_EULER * euler_kn, NO_FORCE_KN):
        message = (
            f"{truss.name} is compressed by {member.show.force(push_kn)}, and could buckle as a "
            "whole. rigcheck does not check that."
        )
        yield RULE.could_not_check(on_truss(truss), message, OWN, _HINT)
    yield CLEAR
