"""A joint that has no rating, and passes more than next to nothing."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rigcheck.common.units import Display, percent
from rigcheck.common.words import count
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import CLEAR, About, Outcomes
from rigcheck.engine.rules.joint import RULE, moments
from rigcheck.engine.strength.resistance import resistance_of
from rigcheck.engine.strength.sections import NO_MOMENT_KNM
from rigcheck.engine.subjects import Review
from rigcheck.plan.model import Joint

_KINDS = {"rigid": "rigid joint", "pinned": "pinned joint", "sleeve": "sleeve"}


class _Demand(NamedTuple):
    """Design figures. `share` is the largest of them, over what the weakest truss there resists."""

    about: About
    share: float
    knm: float
    out_of_level_knm: float
    kn: float


@RULE.looks_at(Review)
def check(review: Review) -> Outcomes:
    members, model = review.case.members or [], review.case.model
    allowed = model.plan.rules.unrated_joint_share
    for typed, kind in _KINDS.items():
        bare = [
            joint
            for joint in model.structure.joints
            if joint.type == typed and not _is_rated(joint)
        ]
        found = list(_demands(members, bare, review.joints_knm, allowed.value)) if members else []
        if over := [each for each in found if each.share > allowed.value]:
            yield _warning(over, kind, model.show, allowed.source)
        elif found:
            worst = max(found, key=lambda each: round(each.share, 9))
            message = (
                f"{worst.about.subject} needs no rating: it passes {percent(worst.share)} of what "
                f"the weakest truss there resists, and up to {percent(allowed.value)} is allowed."
            )
            yield RULE.finding("pass", worst.about, message, allowed.source)
    yield CLEAR


def _is_rated(joint: Joint) -> bool:
    """A sleeve with one truss in it has no moment to pass."""
    if joint.type == "pinned":
        return bool(joint.limit_kg)
    is_lone = joint.type == "sleeve" and len(joint.connects) == 2
    return bool(joint.moment_limit_knm) or (is_lone and bool(joint.limit_kg))


def _demands(
    members: Sequence[Member], joints: list[Joint], unlevel: Mapping[str, float], allowed: float
) -> Iterator[_Demand]:
    index, bending = members[0].model.index, {m.joint.name: m for m in moments(members, joints)}
    for joint in joints:
        ends = [(members[index[place.truss]], place.at_m) for place in joint.connects]
        limits = [resistance_of(member.product) for member, _ in ends]
        first = joint.connects[0]
        about, knm = About(joint.name, first.truss, first.at_m, joint.location), 0.0
        if found := bending.get(joint.name):
            about, knm = found.about, found.knm
        most_knm = unlevel.get(joint.name, 0.0)
        share, kn = max(knm, most_knm) / min(each.moment_knm for each in limits), 0.0
        if share <= allowed and not joint.limit_kg:
            kn = max(member.joint_force_kn(at_m) for member, at_m in ends)
            share = max(share, kn / min(each.shear_kn for each in limits))
        yield _Demand(about, share, knm, most_knm, kn)


def _warning(over: list[_Demand], kind: str, show: Display, source: str) -> Check:
    over.sort(key=lambda each: (-round(each.knm, 9), -each.out_of_level_knm, -round(each.kn, 9)))
    worst, up_to = over[0], "up to " if over[1:] else ""
    rigid = kind == _KINDS["rigid"] or worst.knm > NO_MOMENT_KNM
    needs = [f"moment of {up_to}{show.moment(max(worst.knm, 0.01), 'up')}"] if rigid else []
    if most_kn := max(each.kn for each in over):
        needs.append(f"force of {up_to}{show.force(most_kn)}")
    message = f"{worst.about.subject} has no rating. It must be rated for a design "
    if over[1:]:
        message = f"{count(len(over), kind)} have no rating. They must be rated for a design "
    message += " and a ".join(needs) + (f", at {worst.about.subject}" if over[1:] else "")
    if (most := max(each.out_of_level_knm for each in over)) > worst.knm + 0.005:
        message += f", and for {show.moment(most, 'up')} with the supports out of level"
    hint = "Give the maker's figure as `moment_limit`, or name a catalog `item`."
    if not rigid:
        hint = "Give its `wll`, or name a catalog `item` that has one."
    working = tuple(map(_working, over))
    return RULE.finding("warn", worst.about, f"{message}.", source, hint, working=working)


def _working(each: _Demand) -> str:
    figures = [f"M = {each.knm:.3f} kNm"] if each.knm or not each.kn else []
    if each.out_of_level_knm > each.knm:
        figures.append(f"or {each.out_of_level_knm:.3f} kNm out of level")
    if each.kn:
        figures.append(f"F = {each.kn:.2f} kN")
    return f"{each.about.subject}: {', '.join(figures)}"
