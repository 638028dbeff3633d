"""Truss that stands up, or that is pushed hard enough to buckle as a whole."""

import math

from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, OWN, Cases, Outcomes, Rule, on_truss
from rigcheck.engine.strength.sections import NO_FORCE_KN
from rigcheck.products.sizes import design_margin, stand_ins
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "upright",
    "Towers with no base, and struts in a flown rig, which rigcheck cannot judge.",
    """Buckling and sway are checked in structures that stand on a `base`. Anywhere else, a truss
that is raked by over 60 degrees and is compressed is unverified. One that hangs is in tension, and
is checked like any truss, even with a stub of up to 0.5 m above its support.

Any other truss is unverified if its design compression is over a tenth of its Euler load about its
weaker axis, where l is its longest span, or twice an arm:

    N_cr = pi^2 E I / l^2

These figures are rigcheck's own.""",
)

_SHARE_OF_EULER = 0.1
_STUB_M, _STUB_SHARE = 0.5, 0.1
_HINT = "Have an engineer check it, or use the maker's figures for the whole tower system."


@RULE.looks_at(Member, Cases.EVERY, bound=lambda _, most: bool(most.axial < NO_FORCE_KN))
def strut(member: Member) -> Outcomes:
    known, truss = member.product.stiffness, member.truss
    if member.curves.largest.axial < NO_FORCE_KN or member.bar in member.model.structure.standing:
        yield DOES_NOT_APPLY
        return
    if truss.is_upright and not _hangs(member):
        message = (
            f"{truss.name} stands up, at {abs(truss.rake_deg):g} degrees, and is on no base. So "
            "its buckling and sway are not checked."
        )
        hint = (
            f"If it stands on the floor, give it a support of `type: base`. Otherwise h{_HINT[1:]}"
        )
        yield RULE.could_not_check(on_truss(truss), message, OWN, hint)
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


def _hangs(member: Member) -> bool:
    curves = member.curves
    least = curves.key_forces.axial.min(axis=0)
    pushed_m = float(curves.length[least < -NO_FORCE_KN].sum()) / curves.cases
    most_kn = max(_STUB_SHARE * float(curves.key_forces.axial.max()), NO_FORCE_KN)
    return pushed_m <= _STUB_M + 1e-9 and float(-least.min()) <= most_kn
