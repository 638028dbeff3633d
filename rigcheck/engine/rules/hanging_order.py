"""A rig that passes complete, but not at every stage of being hung."""

from collections.abc import Iterator, Sequence

import numpy as np

from rigcheck.analysis.frame import Flags
from rigcheck.common.words import listing
from rigcheck.engine.load_cases import broken
from rigcheck.engine.loading.arms import overhanging
from rigcheck.engine.loading.case import Case
from rigcheck.engine.margins import Margin
from rigcheck.engine.results import HangingOrder, blocking, governing
from rigcheck.engine.rule import CLEAR, OWN, About, Outcomes, Rule
from rigcheck.engine.rules.stability import pivot_words
from rigcheck.engine.searches.extras import EXTRAS
from rigcheck.engine.searches.hanging_steps import safe_order
from rigcheck.engine.subjects import Review
from rigcheck.engine.trial import in_words, news
from rigcheck.plan.clamps import names_of

RULE = Rule(
    "hanging-order",
    "A rig that passes complete, but not at every stage of being hung.",
    """It warns in two cases. The rig stands only once its inner loads hang (see
`counterweight`). Or the loads on an arm relieve the span: trusses and supports are checked
again with each arm's payload taken off, and with that of all arms, and one does not pass.
Counterweights on an arm count, and so do trusses that hang from it or bear on it. Loads with an
`offset` are taken off too, a side at a time. One spread load is one load: it hangs whole, or not at
all.

The warning comes with an order in which to hang the loads, to be reversed when they come down.
Each step of it has passed the check. Loads that cannot go up one at a time are listed to go up
together, for instance by hanging them at floor level before the truss is lifted.""",
)


@RULE.looks_at(Review, only_warns=True)
def check(review: Review) -> Outcomes:
    case, checks, margins = review.case, review.checks, review.stance.margins
    reasons = list(_standing(case, margins))
    if not review.fails:
        reasons += _relief(review)
    if not reasons:
        return [CLEAR]
    if review.fails:
        steps, hint = None, "Hang the inner loads first, and take them down last."
    elif not EXTRAS.get():
        steps, hint = None, "Add the load to the plan and check that, to get a safe order."
    else:
        steps = safe_order(case, {(check.rule, check.subject) for check in blocking(checks)})
        hint = f"{' '.join(steps[:3])} Take it down in reverse."
        if len(steps) > 3:
            hint = (
                f"{' '.join(steps[:3])} The hanging order gives the rest; reverse it to take down."
            )
    if steps:
        names = tuple(truss.name for truss in case.model.trusses)
        review.order = HangingOrder(trusses=names, steps=steps)
    return [RULE.finding("warn", about, why, source, hint) for about, why, source in reasons]


def _standing(case: Case, margins: Sequence[Margin]) -> Iterator[tuple[About, str, str]]:
    for margin in margins:
        if margin.needs_inner_loads:
            about, names, pivot = pivot_words(case.model, margin.balance)
            message = (
                f"Only the loads behind {pivot} keep {names} from tipping. "
                f"{_names(case, margin.balance.falling)} must not hang without them."
            )
            yield about, message, case.model.plan.rules.overturning_payload_factor.source


def _relief(review: Review) -> Iterator[tuple[About, str, str]]:
    case, most_kg, trials = review.case, review.part_hung_kg, []
    for arm in overhanging(case.model, [margin.balance for margin in review.stance.margins]):
        stage = case.with_parts(case.present * ~arm)
        trials += [(check, arm) for check in news(broken(stage), review.checks)]
        for held in stage.held:
            kg = (held.dynamic_kg or 0.0) + held.own_kg
            most_kg[held.support.name] = max(kg, most_kg.get(held.support.name, 0.0))
    if worst := governing(check for check, _ in trials):
        arm = next(arm for check, arm in trials if check is worst)
        message = (
            f"The rig relies on {_what(case, arm)}. Without {_names(case, arm)}, {in_words(worst)}."
        )
        yield About(worst.subject, worst.truss, worst.at_m, worst.location), message, OWN


def _what(case: Case, parts: Flags) -> str:
    offset = {slant.action for slant in case.model.solver.frame.slants}
    is_offset = offset.issuperset(np.flatnonzero(parts).tolist())
    return "loads that balance each other" if is_offset else "the load on its arms"


def _names(case: Case, parts: Flags) -> str:
    return listing(names_of(case.model.parts[i].owner for i in np.flatnonzero(parts)), 4)
