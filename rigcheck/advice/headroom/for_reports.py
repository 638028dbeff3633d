"""The headroom profiles that a report draws."""

from rigcheck.advice.headroom.spare_load import FEWER_STEPS, Headroom, Profile
from rigcheck.common.words import listing
from rigcheck.engine.results import Result
from rigcheck.engine.rules import load_on_coupler
from rigcheck.report.inputs import HeadroomPoint, HeadroomProfile

MOST_EFFORT = 600
"""About 35 plain trusses, or some seconds."""

_EFFORT_IN_FULL = 80


def report_profiles(result: Result) -> tuple[list[HeadroomProfile], tuple[str, ...]]:
    """The profiles, and a note on any that are left out."""
    if not result.passes:
        return [], ("Headroom is not drawn, as the plan does not pass.",)
    headroom, trusses = Headroom(result, clear=False), result.plan.trusses
    if len(headroom.affordable(trusses, min(MOST_EFFORT, _EFFORT_IN_FULL))) < len(trusses):
        headroom = Headroom(result, FEWER_STEPS, clear=False)
    profiles = headroom.profiles(headroom.affordable(trusses, MOST_EFFORT))
    drawn = {profile.truss.name: _drawn(profile) for profile in profiles}
    left_out = listing((truss.name for truss in trusses if truss.name not in drawn), 6)
    note = (
        f"Headroom is not drawn for {left_out}, as it would take long for a rig of this size. "
        "`rigcheck headroom FILE --truss NAME` gives it for one truss."
    )
    return list(drawn.values()), (note,) if left_out else ()


def _drawn(profile: Profile) -> HeadroomProfile:
    """A coupler is a gap in the curve, so that the least figure named is one that can be hung."""
    points = (
        HeadroomPoint(
            at_m=at_m,
            extra_kg=None if limit.governs == load_on_coupler.RULE.name else limit.amount,
            governs=limit.governs,
        )
        for at_m, limit in profile.points
    )
    limits = (profile.spread, *(limit for _, limit in profile.points))
    return HeadroomProfile(
        truss=profile.truss.name,
        points=tuple(points),
        spread_kg_per_m=profile.spread.amount,
        spread_governs=profile.spread.governs,
        warnings=tuple(sorted({check.rule for limit in limits for check in limit.warnings})),
    )
