"""A standing structure that passes only while nobody leans on it."""

from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.rule import CLEAR, About, Outcomes, Rule
from rigcheck.engine.searches.sideways_limits import most_that_passes
from rigcheck.engine.subjects import Review
from rigcheck.engine.trial import in_words

RULE = Rule(
    "push",
    "A standing structure that would fail if someone leant on it.",
    """A `push` acts on each tower in turn, 1 m above the floor, in every direction. It comes with
the lean, and with no wind or indoor load. Every limit holds for it, but for `sliding`.

If the plan states none, the check is repeated with 0.5 kN, which is rigcheck's own figure. If that
would fail, it warns, and gives the push that the structure holds. `push: 0` says that nobody can
reach it.""",
)


@RULE.looks_at(Review, only_warns=True)
def check(review: Review) -> Outcomes:
    case, plan, show = review.case, review.case.model.plan, review.case.model.show
    if not isinstance(case, StandingCase) or plan.push_kn is not None or review.fails:
        return [CLEAR]
    assert case.weather
    calm, usual = case.weather, plan.rules.push_kn

    def pushed(kn: float) -> StandingCase:
        return case.only_in(calm._replace(push_kn=kn))

    holds_kn, worst = most_that_passes(pushed, usual.value, review.checks)
    if worst is None:
        return [CLEAR]
    more_kg = {
        held.support.name: kg - (held.support.base.ballast.kg or 0.0)
        for held, kg in pushed(usual.value).ballast_kg()
        if held.support.base
    }
    name = max(more_kg, key=lambda each: round(more_kg[each], 6), default="")
    add = f"Add {show.weight(more_kg[name], 'up')} of ballast to {name}" if name else ""
    finding = RULE.finding(
        "warn",
        About(worst.subject, worst.truss, worst.at_m, worst.location),
        f"If someone leans on it with {show.force(usual.value)}, {in_words(worst)}. It holds a "
        f"push of {show.force(holds_kn, 'down')}.",
        usual.source,
        f"{f'{add}, and state' if more_kg.get(name, 0) > 0 else 'State'} the `push` to have it "
        "checked. Or write `push: 0` if nobody can reach it.",
        use=worst.utilisation,
        working=worst.working,
        advisory=True,
    )
    return [finding]
