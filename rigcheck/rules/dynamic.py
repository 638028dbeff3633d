"""A rig on hoists that passes only because it is taken to be at rest."""

from collections.abc import Iterator, Sequence

from rigcheck.loading.case import Case
from rigcheck.products.truss import LatticeStrength
from rigcheck.results import Check, governing, highest_utilisation
from rigcheck.rules.rule import About, Rule
from rigcheck.rules.trial import in_words, obstacles

RULE = Rule(
    "dynamic",
    "A rig on hoists that would fail with a dynamic factor of 1.2.",
    """Starting and stopping a hoist adds to every load. `dynamic_factor` multiplies all that hangs
from hoists, self-weight included, in the checks of trusses, joints, bridles, roof points and
supports other than hoists. A truss that `moves` gets at least 1.2. Support loads and deflections
are reported static.

If the plan uses hoists and sets no factor, the check is repeated with 1.2, and warns if that would
fail. `dynamic_factor: 1` says that the rig is meant to be checked as static.""",
)


def check(case: Case, checks: Sequence[Check]) -> Iterator[Check]:
    """For a case that has no failure among its `checks`."""
    model, figure = case.model, case.model.plan.rules.moving_load_factor
    if model.plan.dynamic_factor is not None or model.lifting.hoisted <= model.lifting.moving:
        return
    shaken = case.with_dynamic_factor(figure.value)
    if _has_room(case, shaken, checks):
        return
    worst = governing(check for check in obstacles(shaken) if check.status == "fail")
    if worst:
        yield RULE.finding(
            "warn",
            About(worst.subject, worst.truss, worst.at_m, worst.location),
            f"The rig passes at rest, but with a dynamic factor of {figure.value:g} for starting "
            f"and stopping the hoists, {in_words(worst)}.",
            figure.source,
            "Set `dynamic_factor` to suit the hoists, and lighten the rig until that passes.",
            use=worst.utilisation,
            working=worst.working,
            advisory=True,
        )


def _has_room(case: Case, shaken: Case, checks: Sequence[Check]) -> bool:
    """If every load grows alike, no utilisation grows by more than that to its highest power."""
    growth = shaken.dynamic / case.dynamic
    if growth.min() != growth.max() or case.model.plan.level_tolerance_m:
        return False
    strengths = (truss.product.strength for truss in case.model.trusses)
    power = max([1.3, *(s.coupler.exponent for s in strengths if isinstance(s, LatticeStrength))])
    return bool((highest_utilisation(checks) or 0.0) * growth[0] ** power < 1)
