"""The moment in each rigid joint, against its rating."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rigcheck.common.units import Display, percent
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import CLEAR, About, Cases, Outcomes, Rule, settled
from rigcheck.plan.model import Joint

RULE = Rule(
    "joint",
    "The moment in each rigid joint, against its own rating.",
    """A corner block is often weaker than the truss. Its moment is the largest design moment in
any truss where that meets it, with bending both ways and torsion taken together:

    sqrt(M^2 + M_sideways^2 + T^2) <= moment_limit

Where a truss runs through a tee or a cross, the moment that runs through counts. A pinned joint
passes no moment, and a sleeve none to its tower. If a joint or its `item` has a WLL, the largest
force that it passes to a truss is held to that, as for a rope.

A rigid joint or a sleeve with no `moment_limit`, or a pinned one with no WLL, is unrated. It warns
if its moment or its force is over 5% of what the weakest truss there resists (rigcheck's own). The
warning gives what the joint must be rated for.""",
)


class JointMoment(NamedTuple):
    joint: Joint
    about: About
    knm: float
    when: str = ""


def moments(members: Sequence[Member], joints: Sequence[Joint]) -> list[JointMoment]:
    sizes: dict[str, list[list[float]]] = {}

    def moment(truss: str, at_m: float) -> tuple[float, str, float, str]:
        member = members[members[0].model.index[truss]]
        if truss not in sizes:
            forces = member.curves.key_forces
            size = np.sqrt(forces.moment**2 + forces.moment_sideways**2 + forces.torsion**2)
            sizes[truss] = [size[0].tolist(), size[-1].tolist()]
        knm, segment = member.curves.highest_at(sizes[truss][0], sizes[truss][1], at_m)
        return knm, truss, at_m, member.when(segment)

    found = []
    for joint in joints:
        if joint.type != "pinned":
            model = members[0].model
            ends = [
                end
                for end in joint.connects
                if joint.type == "rigid" or not model.trusses[model.index[end.truss]].is_upright
            ]
            knm, truss, at_m, when = max(moment(end.truss, end.at_m) for end in ends)
            about = About(joint.name, truss, at_m, joint.location)
            found.append(JointMoment(joint, about, knm, when))
    return found


@RULE.looks_at(Case, Cases.EVERY)
def check(case: Case) -> Outcomes:
    rated = [each for each in case.model.structure.joints if each.moment_limit_knm]
    for found in moments(case.members, rated) if case.members else ():
        yield from against_rating(found, case.model.show)
    yield CLEAR


def against_rating(found: JointMoment, show: Display) -> Iterator[Check]:
    joint, limit = found.joint, found.joint.moment_limit_knm
    if limit is None:
        return
    use = settled(found.knm / limit)
    listed = joint.item and getattr(joint.item, "moment_limit_knm", None) == limit
    yield RULE.limit(
        use,
        found.about,
        f"{joint.name} takes {show.moment(found.knm)}, {percent(use)} of its rating of "
        f"{show.moment(limit)}{found.when}.",
        joint.item.source if joint.item and listed else "the plan's moment_limit",
        "Put a support at or near the joint, or use a stronger corner.",
        (f"M / M_Rd = {found.knm:.3f} / {limit:g} kNm = {use:.3f}",),
    )
