"""A product whose payload is lower with a load by a coupler, when its couplers are not known."""

import numpy as np

from rigcheck.common.units import percent
from rigcheck.engine.load_cases import broken
from rigcheck.engine.loading.combination import is_near
from rigcheck.engine.results import governing
from rigcheck.engine.rule import CLEAR, Outcomes
from rigcheck.engine.rules.coupler import RULE
from rigcheck.engine.subjects import Review
from rigcheck.engine.trial import in_words


@RULE.looks_at(Review, only_warns=True)
def check(review: Review) -> Outcomes:
    case, model = review.case, review.case.model
    for bar, truss in enumerate(() if review.fails else model.trusses):
        near = truss.product.near_coupler
        if not near or not model.unsure_pieces[bar] or not model.point_places[bar]:
            continue
        if any(is_near(near, at_m, truss.couplers_m) for at_m in model.point_places[bar]):
            continue  # its combination has the factor already
        heavier = case.with_parts(case.present / np.where(model.is_self_weight, 1.0, near.factor))
        found = broken(heavier)
        if worst := governing(c for c in found if c.status == "fail" and c.subject == truss.name):
            yield RULE.after_trial(
                worst,
                f"A point load within {model.show.length(near.distance_m)} of a coupler lowers the "
                f"payload by {percent(1 - near.factor)}. If one is, {in_words(worst)}.",
                truss.product.citation,
                "Give the real `pieces`, and keep point loads away from the couplers.",
            )
    yield CLEAR
