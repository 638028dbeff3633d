"""What a plan must say before the wind can be checked, and what it leaves to the crew."""

from collections.abc import Iterator

from rigcheck.common.words import listing
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.loading.standing.weather import breadth_m, lacks_area, may_be_large
from rigcheck.engine.results import Check, governing
from rigcheck.engine.rule import CLEAR, OWN, About, Outcomes, Rule, on_truss
from rigcheck.engine.searches.sideways_limits import stopped_when_struck
from rigcheck.engine.subjects import CheckedPlan, Review
from rigcheck.engine.trial import in_words, new_obstacle
from rigcheck.plan.model import SpreadLoad

RULE = Rule(
    "wind",
    "Areas and winds that the plan does not give, and a rig outdoors with no plan for a storm.",
    """A missing area is never taken as zero. Outdoors, a load with no `area` or `panel` is
unverified; `area: 0` is legal, and clamp and cable allowances need none. Indoors a spread load with
neither warns, and a point load of m kg is given

    0.025 m^(2/3) square metres

Those over 30 kg are also tried at 2 square metres each, which warns if it would fail. These figures
are rigcheck's own. A truss whose size is unknown is unverified.

Outdoors with no `storm`, it warns that the structure must come down before the wind passes its
limit. A flown rig outdoors swings, and is unverified. A `wind`, `storm` or `push` that nothing
uses warns.""",
)

NOT_KNOWN = "The wind is unknown, so the rig is checked in none."
_AREA_HINT = "Give each its `area`, or a banner or screen its `panel`. A cable has `area: 0`."


@RULE.looks_at(Model)
def flown_outdoors(model: Model) -> Outcomes:
    standing = model.structure.standing
    flown = [
        truss
        for bar, truss in enumerate(model.trusses)
        if not standing or (bar not in standing and any(not s.hung_from for s in truss.supports))
    ]
    if flown and model.plan.site == "outdoor":
        yield _swings(on_truss(flown[0]), listing((truss.name for truss in flown), 4))
    yield CLEAR


def _swings(about: About, names: str) -> Check:
    message = f"What is flown swings in the wind, which rigcheck does not check: {names}."
    hint = "Have an engineer check it, with whatever keeps it from swinging."
    return RULE.could_not_check(about, message, OWN, hint)


@RULE.looks_at(StandingCase)
def areas(case: StandingCase) -> Outcomes:
    model, outdoors = case.model, case.model.plan.site == "outdoor"
    for truss in model.trusses:
        if breadth_m(truss.product) is None:
            message = f"The size of {truss.product.name} is unknown, and so is the wind on it."
            hint = "Add the product again with its depth and width."
            yield RULE.could_not_check(on_truss(truss), message, truss.product.citation, hint)
    bare = [
        p for p in model.parts if lacks_area(p) and (outdoors or isinstance(p.owner, SpreadLoad))
    ]
    if bare:
        first, names = bare[0], listing(dict.fromkeys(part.owner.name for part in bare), 6)
        about = on_truss(model.trusses[first.action.bar], first.action.start, first.owner.location)
        load = "wind" if outdoors else "indoor load"
        message = f"No `area` or `panel` is given for {names}, so the {load} there is not known."
        yield RULE.could_not_check(about, message, OWN, _AREA_HINT, mild=not outdoors)
    yield CLEAR


@RULE.looks_at(StandingCase)
def struck(case: StandingCase) -> Outcomes:
    worst = governing(stopped_when_struck(case)) if case.storm else None
    if worst:
        about = About(worst.subject, worst.truss, worst.at_m, worst.location)
        message = f"With the `strike` loads down for the storm, {in_words(worst)}. {worst.message}"
        yield RULE.finding(worst.status, about, message, worst.source, worst.hint)
    yield CLEAR


@RULE.looks_at(Review, only_warns=True)
def large_areas(review: Review) -> Outcomes:
    case, model = review.case, review.case.model
    if not isinstance(case, StandingCase) or not case.weather or case.weather.outdoors:
        return [CLEAR]
    rules = model.plan.rules
    heavy = [part for part in model.parts if may_be_large(part, rules)]
    trial = case.only_in(case.weather._replace(large=True))
    if review.fails or not heavy or not (worst := new_obstacle(trial, review.checks)):
        return [CLEAR]
    first, names = heavy[0], listing(dict.fromkeys(part.owner.name for part in heavy), 6)
    finding = RULE.finding(
        "warn",
        on_truss(model.trusses[first.action.bar], first.action.start, first.owner.location),
        f"No `area` is given for {names}. With {model.show.area(rules.trial_area_m2.value)}"
        f"{' each' if heavy[1:] else ''}, as a screen may have, {in_words(worst)}.",
        rules.trial_area_m2.source,
        "Give each its `area`.",
        use=worst.utilisation,
        working=worst.working,
        advisory=True,
    )
    return [finding]


@RULE.looks_at(CheckedPlan)
def settings(whole: CheckedPlan) -> Outcomes:
    return [*_settings(whole), CLEAR]


def _settings(whole: CheckedPlan) -> Iterator[Check]:
    plan = whole.plan
    about = About(plan.show or "The plan")
    stands = any(support.base for truss in plan.trusses for support in truss.supports)
    outdoors = plan.site == "outdoor"
    if outdoors and (points := [p.support.name for p in plan.points if not p.support.hung_from]):
        yield _swings(about, listing(points, 4))
    if stands and outdoors and plan.wind_ms is None:
        hint = "Give the gust at the structure as `wind`."
        yield RULE.could_not_check(about, NOT_KNOWN, "the plan", hint)
    if stands and outdoors and plan.storm_ms is None:
        message = (
            "No `storm` is given, so the structure must come down before the wind passes its limit."
        )
        hint = (
            "Watch the forecast, or give the `storm` that it must stand, and mark what to `strike`."
        )
        yield RULE.finding("warn", about, message, OWN, hint)
    winds = [f"`{key}`" for key, ms in (("wind", plan.wind_ms), ("storm", plan.storm_ms)) if ms]
    if winds and not outdoors:
        message = f"The plan gives {listing(winds)}, but no wind is applied unless it is outdoors."
        hint = "Write `site: outdoor`, or remove the wind."
        yield RULE.could_not_check(about, message, OWN, hint, mild=plan.site == "indoor")
    if plan.push_kn and not stands:
        message = "The plan gives a `push`, but nothing stands on a base, so it is not applied."
        yield RULE.could_not_check(about, message, OWN, "Remove it.", mild=True)
