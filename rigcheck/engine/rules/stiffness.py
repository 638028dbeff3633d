"""A result that depends on a stiffness which the catalog does not have."""

import numpy as np

from rigcheck.analysis.solver import State
from rigcheck.common.words import listing
from rigcheck.engine.loading.case import Case
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, OWN, Outcomes, Rule, on_truss
from rigcheck.engine.rules.level import out_of_level
from rigcheck.engine.subjects import Review
from rigcheck.engine.trial import in_words, obstacles
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "stiffness",
    "A result that depends on a stiffness which the catalog does not have.",
    """Trusses of one product on rigid supports share their load in the same way however stiff they
are. With several products, or on springs, that may not be so.

If a product's bending stiffness is unknown, the structure is solved with a soft and a stiff
stand-in. If that changes a support's load or a truss's moment by more than 1%, it is unverified.
For a load table, the two are the least and the most that its size or its weight allows.

If only the stiffness in torsion is unknown, the figures given are for the least that its shape
allows, which puts the most into bending. The structure is checked again with the most, which for a
box is more than any shipped one has, and is unverified unless that passes too. With a load table
it is tried out of level as well, and warns. A base's ballast and the wind limit hold for both.""",
)

_HINT = "Add the product again with its stiffness, from the maker."
_TWIST_HINT = "Leave more margin, or give its stiffness in torsion, `it`, in a catalog file."


@RULE.looks_at(Review)
def check(review: Review) -> Outcomes:
    case, checks, model = review.case, review.checks, review.case.model
    if not model.stiffest:
        yield DOES_NOT_APPLY
        return
    stiff = Case.as_planned(model.stiffest)
    bending = [t for t in model.trusses if model.is_mixed and not t.product.stiffness.ei_knm2]
    unknown = bending or [t for t in model.trusses if not t.product.stiffness.gj_knm2]
    products = listing(dict.fromkeys(truss.product.name for truss in unknown))
    if bending and _differ(case, stiff):
        message = (
            f"How the load is shared depends on the stiffness of {products}, which is unknown."
        )
        yield RULE.could_not_check(on_truss(unknown[0]), message, OWN, _HINT)
    elif not blocking(checks) and (worst := governing(obstacles(stiff))):
        message = (
            f"The stiffness of {products} in torsion is unknown. If it is high, {in_words(worst)}."
        )
        yield RULE.could_not_check(on_truss(unknown[0]), message, OWN, _TWIST_HINT)
    elif not blocking(checks) and (worst := _out_of_level(review, stiff)):
        message = (
            f"The stiffness of {products} in torsion is unknown. If it is high, and the supports "
            f"are out of level, {in_words(worst)}."
        )
        yield RULE.could_not_check(on_truss(unknown[0]), message, OWN, _TWIST_HINT, mild=True)
    yield CLEAR


def _out_of_level(review: Review, stiff: Case) -> Check | None:
    """A frame that is stiff in torsion moves load as it warps."""
    model = stiff.model
    warned = any(check.rule == "level" and check.status != "pass" for check in review.checks)
    tables = any(isinstance(truss.product.strength, TableStrength) for truss in model.trusses)
    if warned or not (review.advice and tables) or model.plan.level_tolerance_m is not None:
        return None
    return governing(c for c in out_of_level(stiff, advice=False).checks if c.status != "pass")


def _differ(soft: Case, stiff: Case) -> bool:
    one, other = soft.static, stiff.static
    if not isinstance(one, State) or not isinstance(other, State):
        return True
    bars = range(len(soft.model.trusses))
    moments = [[state.forces(bar).largest.moment for bar in bars] for state in (one, other)]
    pairs = ((one.reactions, other.reactions), moments)
    return not all(np.allclose(a, b, rtol=0.01, atol=1e-3) for a, b in pairs)
