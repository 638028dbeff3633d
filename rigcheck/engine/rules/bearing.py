"""The whole load that a support takes out of a truss at one place."""

import math

from rigcheck.common.units import percent
from rigcheck.common.words import listing
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import CLEAR, OWN, Cases, Outcomes, on_truss, settled
from rigcheck.engine.rules.shear import RULE
from rigcheck.engine.strength.resistance import resistance_of


@RULE.looks_at(Member, Cases.EVERY)
def check(member: Member) -> Outcomes:
    """Up to twice the largest shear in the truss, the check of that shear covers it."""
    truss, show = member.truss, member.show
    across, first = abs(math.cos(math.radians(truss.rake_deg))), member.model.first_support
    reactions = member.solved.state.reactions[first[member.bar] : first[member.bar + 1]]
    loads: dict[float, float] = {}
    for support, kn in zip(truss.supports, reactions.tolist(), strict=True):
        loads[support.at_m] = loads.get(support.at_m, 0.0) + abs(kn) * across
    at_m, kn = max(loads.items(), key=lambda each: each[1], default=(0.0, 0.0))
    most_kn = 2 * resistance_of(member.product).shear_kn
    if kn <= min(most_kn, 2 * float(member.curves.largest.shear) + 1e-6):
        yield CLEAR
        return
    use, names = settled(kn / most_kn), listing(s.name for s in truss.supports if s.at_m == at_m)
    yield RULE.finding(
        "unverified" if use > 1 else "pass",
        on_truss(truss, at_m),
        f"{show.force(kn)} goes through the truss at {names}, {percent(use)} of the "
        f"{show.force(most_kn)} that its diagonals bring to one node.",
        f"{OWN}, with the shear limit of {member.product.citation}",
        "Hang that load from a point of its own, or ask the maker what one node can take.",
        use=use,
        working=(f"R / (2 V_Rd) = {kn:.2f} / {most_kn:g} kN = {use:.3f}",),
    )
