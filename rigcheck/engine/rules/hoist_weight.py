"""A hoist with no `weight`, where its weight would enter a check."""

from dataclasses import replace

from rigcheck.common.units import Weight
from rigcheck.common.words import listing
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.loaded_support import is_left_out, loaded_points, trial_kg
from rigcheck.engine.loading.model import Model
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, Outcomes, on_support
from rigcheck.engine.rules import dynamic
from rigcheck.engine.rules.records import UNKNOWN
from rigcheck.engine.subjects import Review
from rigcheck.engine.trial import in_words, new_obstacle
from rigcheck.plan.model import Support


@UNKNOWN.looks_at(Review, only_warns=True)
def check(review: Review) -> Outcomes:
    case, checks = review.case, review.checks
    model, plan = case.model, case.model.plan
    bare = [each for each in (*case.held, *loaded_points(model)) if is_left_out(each.support)]
    if not bare or review.fails:
        yield DOES_NOT_APPLY
        return
    heavier = Case.as_planned(_with_trial_weights(model))
    worst = new_obstacle(heavier, checks)
    if not worst and all(check.rule != dynamic.RULE.name for check in checks):
        shaken = dynamic.shaken(heavier)
        worst = new_obstacle(shaken, checks) if shaken else None
    if worst:
        first = next((each for each in bare if each.support.name == worst.subject), bare[0])
        weights = sorted({trial_kg(each.support, plan) for each in bare})
        tried = " to ".join(map(model.show.weight, dict.fromkeys((weights[0], weights[-1]))))
        yield UNKNOWN.after_trial(
            replace(worst, **on_support(first)._asdict()),
            f"No `weight` is given for {listing((s.support.name for s in bare), 6)}. At {tried}"
            f"{' each' if bare[1:] else ''}, {in_words(worst)}.",
            f"the trial weight is {plan.rules.trial_hoist_weight_kg.source}",
            "Give each hoist's `weight`, with its chain.",
        )
    yield CLEAR


def _with_trial_weights(model: Model) -> Model:
    def weighed(support: Support) -> Support:
        weight = Weight(trial_kg(support, model.plan))
        return replace(support, weight=weight) if is_left_out(support) else support

    trusses = tuple(replace(t, supports=tuple(map(weighed, t.supports))) for t in model.trusses)
    points = tuple(replace(p, support=weighed(p.support)) for p in model.structure.points)
    return Model(replace(model.structure, trusses=trusses, points=points), model.plan)
