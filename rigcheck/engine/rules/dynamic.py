"""A rig that passes only because it is taken to be at rest."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rigcheck.engine.loading.case import Case
from rigcheck.engine.results import Check, highest_utilisation
from rigcheck.engine.rule import CLEAR, Outcomes, Rule
from rigcheck.engine.subjects import Review
from rigcheck.engine.trial import in_words, new_obstacle
from rigcheck.products.truss import LatticeStrength

RULE = Rule(
    "dynamic",
    "A rig that would fail with a dynamic factor that was not applied.",
    """Starting and stopping a hoist adds to every load. `dynamic_factor` multiplies all that hangs
from hoists, self-weight included, in the checks of trusses, joints, bridles, roof points and
supports other than hoists. A truss that `moves` gets at least 1.2. Support loads and deflections
are reported static.

If the plan uses hoists and sets no factor, the check is repeated with 1.2, and warns if that would
fail. `dynamic_factor: 1` says that the rig is meant to be checked as static.

If the plan sets a factor, and some of a structure hangs from no hoist, the check is repeated with
that factor on all of it, and warns if that would fail.""",
)


def shaken(case: Case) -> Case | None:
    """The case with the factor that was not applied, if there is one."""
    model, stated = case.model, case.model.plan.dynamic_factor
    factors = np.maximum(case.dynamic, stated or 1.0)
    if stated is None:
        factors = model.dynamic_factors(model.plan.rules.moving_load_factor.value)
    return replace(case, dynamic=factors) if (factors > case.dynamic).any() else None


@RULE.looks_at(Review, only_warns=True)
def check(review: Review) -> Outcomes:
    case, checks = review.case, review.checks
    trial, plan = None if review.fails else shaken(case), case.model.plan
    if (
        trial is None
        or _has_room(case, trial, checks)
        or not (worst := new_obstacle(trial, checks))
    ):
        yield CLEAR
        return
    figure = plan.rules.moving_load_factor
    when = f"a dynamic factor of {figure.value:g} for starting and stopping the hoists"
    source = figure.source
    hint = "Set `dynamic_factor` to suit the hoists, and lighten the rig until that passes."
    if plan.dynamic_factor is not None:
        when = f"the dynamic factor of {plan.dynamic_factor:g} on what hangs from no hoist too"
        source = "the plan's dynamic_factor"
        hint = "If it is lifted or shaken, say `moves: true`, and lighten it until that passes."
    message = f"The rig passes at rest, but with {when}, {in_words(worst)}."
    yield RULE.after_trial(worst, message, source, hint)


def _has_room(case: Case, shaken: Case, checks: Sequence[Check]) -> bool:
    """If every load grows alike, no utilisation grows by more than that to its highest power."""
    growth = shaken.dynamic / case.dynamic
    model = case.model
    if growth.min() != growth.max() or model.plan.level_tolerance_m or model.structure.standing:
        return False
    strengths = (truss.product.strength for truss in case.model.trusses)
    power = max([1.3, *(s.coupler.exponent for s in strengths if isinstance(s, LatticeStrength))])
    return bool((highest_utilisation(checks) or 0.0) * growth[0] ** power < 1)
