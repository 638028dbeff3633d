"""Whether a truss is used as the plain single span that reports and tables cover."""

from rigcheck.engine.loading.member import Member

STUB_M = 0.5
"""An arm up to this long, with no point load, leaves a span a single span (rigcheck's own)."""
LIGHT = 0.5
"""Under this share of its limit, a ladder may have point loads on such arms too."""


def beyond_single_span(member: Member, *, light: bool = False) -> str:
    """How the truss differs from a plain single span, in words. Empty if it does not."""
    hangers = () if light else member.model.hangers[member.bar]
    for bay, stretch in member.bays:
        if not bay.is_arm and not bay.single:
            return "is continuous or built in"
        levers = (
            abs(stretch.along(hanger.at_m) - bay.holds[0].along)
            for hanger in hangers
            if stretch.from_m <= hanger.at_m <= stretch.to_m
        )
        if bay.is_arm and (bay.length_m > STUB_M + 1e-6 or max(levers, default=0.0) > 1e-3):
            return "has an arm"
    return ""
