"""A hoist with no `weight`, where its weight would enter a check."""

from collections.abc import Iterator, Sequence

from rigcheck.loading.model import Model
from rigcheck.plan.model import Support
from rigcheck.results import Check, highest_utilisation
from rigcheck.rules.records import UNKNOWN
from rigcheck.rules.rule import OWN, About
from rigcheck.units import percent

NEAR_THE_LIMIT = 0.9


def is_left_out(support: Support) -> bool:
    counts = support.point_limit_kg or support.hung_from or support.bridle
    return support.type == "hoist" and support.weight is None and bool(counts)


def check(model: Model, checks: Sequence[Check]) -> Iterator[Check]:
    for bar, support in model.supports:
        if not is_left_out(support):
            continue
        below = {model.trusses[each].name for each in model.hanging_below(bar)}
        use = highest_utilisation(
            check
            for check in checks
            if (check.subject == support.name and check.rule in ("roof-point", "bridle"))
            or (support.hung_from and check.truss not in below)
        )
        if use and NEAR_THE_LIMIT < use <= 1:
            yield UNKNOWN.finding(
                "warn",
                About(support.name, model.trusses[bar].name, support.at_m, support.location),
                f"{support.name} has no `weight`, and what carries it is at {percent(use)} of a "
                "limit without it.",
                OWN,
                "Give the hoist's `weight`, with its chain.",
            )
