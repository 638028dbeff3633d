"""A product whose payload is lower with a load by a coupler, when its couplers are not known."""

from collections.abc import Iterator, Sequence

import numpy as np

from rigcheck.common.units import percent
from rigcheck.engine.load_cases import broken_in_trusses
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.combination import is_near
from rigcheck.engine.results import Check, governing
from rigcheck.engine.rule import About
from rigcheck.engine.rules.coupler import RULE
from rigcheck.engine.trial import in_words


def check(case: Case, checks: Sequence[Check]) -> Iterator[Check]:
    """For a case that has no failure among its `checks`."""
    model = case.model
    for bar, truss in enumerate(model.trusses):
        near = truss.product.near_coupler
        if not near or not model.unsure_pieces[bar] or not model.point_places[bar]:
            continue
        if any(is_near(near, at_m, truss.couplers_m) for at_m in model.point_places[bar]):
            continue  # its combination has the factor already
        heavier = case.with_parts(case.present / np.where(model.is_self_weight, 1.0, near.factor))
        found = broken_in_trusses(heavier)
        if worst := governing(c for c in found if c.status == "fail" and c.subject == truss.name):
            yield RULE.finding(
                "warn",
                About(worst.subject, worst.truss, worst.at_m, worst.location),
                f"A point load within {model.show.length(near.distance_m)} of a coupler lowers the "
                f"payload by {percent(1 - near.factor)}. If one is, {in_words(worst)}.",
                truss.product.citation,
                "Give the real `pieces`, and keep point loads away from the couplers.",
                use=worst.utilisation,
                advisory=True,
            )
