"""The plate of each base, and the floor under it."""

from collections.abc import Iterator

import numpy as np

from rigcheck.common.units import GRAVITY, percent
from rigcheck.common.words import count
from rigcheck.engine.loading.levelling.sections import moment_size
from rigcheck.engine.loading.loaded_support import LoadedSupport, floor_kg
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.rule import CLEAR, Cases, Outcomes, Rule, against, on_support, settled
from rigcheck.engine.strength.resistance import resistance_of

RULE = Rule(
    "base",
    "The moment in each base against its rating, and its load on the floor.",
    """A base is taken to be rigid, and a thin plate is not. The design moment at the foot of its
tower, in any direction, is held to its `moment_limit`:

    sqrt(M^2 + M_sideways^2 + T^2) <= moment_limit

A base that holds a moment and has no rating warns if it carries over 50 kg of payload, or over 5%
of its tower's moment resistance. Both are rigcheck's own.

A `point_limit` is the most that the floor may carry. It is held against the load on the base, the
plate and its ballast, and what lean and wind or a push add to them, with no factors.""",
)


def moment_knm(case: StandingCase, held: LoadedSupport) -> tuple[float, str]:
    """The largest design moment at the foot of a base's tower, and the words for when that is."""
    assert case.members
    member = case.members[held.bar]
    segments, offsets = map(np.array, zip(*member.curves.sides(held.support.at_m), strict=True))
    sizes = moment_size(member.curves.at(offsets, segments))
    worst = int(sizes.round(9).argmax())
    return float(sizes[worst]), member.when(int(segments[worst]))


def _holding(case: StandingCase) -> Iterator[tuple[int, LoadedSupport]]:
    """The bases that hold a moment."""
    restraints = case.model.solver.frame.restraints
    return ((i, case.held[i]) for i in case.bases if restraints[i].footing and case.members)


@RULE.looks_at(StandingCase, Cases.EVERY)
def rated(case: StandingCase) -> Outcomes:
    show = case.model.show
    for _, held in _holding(case):
        support = held.support
        if limit := support.base and support.base.moment_limit_knm:
            knm, when = moment_knm(case, held)
            use, item = settled(knm / limit), support.item
            listed = item and getattr(item, "moment_limit_knm", None) == limit
            yield RULE.limit(
                use,
                on_support(held),
                f"{support.name} takes {show.moment(knm)}, {percent(use)} of its rating of "
                f"{show.moment(limit)}{when}.",
                item.source if item and listed else "the plan's moment_limit",
                "Use a stronger base or outriggers, lower the load, or turn less area to the wind.",
                (f"M / M_Rd = {knm:.3f} / {limit:g} kNm = {use:.3f}",),
            )
    yield CLEAR


@RULE.looks_at(StandingCase, only_warns=True)
def unrated(case: StandingCase) -> Outcomes:
    model, rules = case.model, case.model.plan.rules
    bare = [
        (i, held, moment_knm(case, held)[0])
        for i, held in _holding(case)
        if held.support.base and not held.support.base.moment_limit_knm
    ]
    payload = case.loading(case.static_kn * ~model.is_self_weight).locked if bare else np.zeros(0)
    heavy_kn = rules.unrated_base_payload_kg.value * GRAVITY / 1000 + 1e-9
    share = rules.unrated_base_moment_share
    over = [
        (knm, held)
        for i, held, knm in bare
        if payload[i] > heavy_kn
        or knm > share.value * resistance_of(model.trusses[held.bar].product).moment_knm
    ]
    if not over:
        yield CLEAR
        return
    knm, worst = max(over, key=lambda each: round(each[0], 9))
    needs, name = model.show.moment(max(knm, 0.01), "up"), worst.support.name
    message = f"{name} has no rating. It must be rated for a design moment of {needs}."
    if over[1:]:
        message = (
            f"{count(len(over), 'base')} have no rating. They must be rated for a design moment of "
            f"up to {needs}, at {name}."
        )
    hint = "Give the maker's figure as `moment_limit`, or name a catalog `item`."
    working = tuple(f"{held.support.name}: M = {knm:.3f} kNm" for knm, held in over)
    yield RULE.finding("warn", on_support(worst), message, share.source, hint, working=working)


@RULE.looks_at(StandingCase, Cases.TRIALS)
def floor(case: StandingCase) -> Outcomes:
    for i in case.bases:
        held = case.held[i]
        most_kg, still_kg = held.support.point_limit_kg, floor_kg(held)
        if most_kg is None or still_kg is None:
            continue
        more_kg = max(0.0, (held.dynamic_kg or 0.0) - (held.load_kg or 0.0)) + case.pressing_kg(i)
        use, load, most = against(case.model.show, still_kg + more_kg, most_kg)
        yield RULE.limit(
            use,
            on_support(held),
            f"The floor under {held.support.name} takes up to {load}, {percent(use)} of its limit "
            f"of {most}.",
            "the plan's point_limit",
            "Move load away from it, or spread its load over more of the floor.",
            (
                f"(at rest + added) / limit = ({still_kg:.1f} + {more_kg:.1f})"
                f" / {most_kg:.1f} kg = {use:.3f}",
            ),
        )
    yield CLEAR
