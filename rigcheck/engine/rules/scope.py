"""A truss that is used in a way that its source does not cover."""

import math

from rigcheck.common.words import listing
from rigcheck.engine.loading.bays import Bay, Stretch
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, Outcomes, Rule, on_truss
from rigcheck.engine.rules import coupler
from rigcheck.engine.subjects import DrawnTruss
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength, TrussProduct

RULE = Rule(
    "scope",
    "A truss that is used in a way that its source does not cover.",
    """A span or an arm warns if it is longer than the longest that the product's source prints:
a long truss can tip sideways, which nothing here checks. With no printed spans, the limit is 75
times the truss's depth. With no printed arms, it is half the limit for a span. Both are rigcheck's
own. Ladders come under `chord`, and products known only by a table under `load-table`.

A product whose source is for level truss is unverified when raked by over half a degree.""",
)

LEVEL_DEG = 0.5
_USUAL_TUBE_M = 0.048
_ASK = "Ask the maker or an engineer to confirm it."


@RULE.looks_at(Member)
def lengths(member: Member) -> Outcomes:
    product, show = member.product, member.show
    if (
        isinstance(product.strength, TableStrength)
        or _ladder_is_covered(product)
        or member.is_tower
    ):
        yield DOES_NOT_APPLY
        return
    ratio = member.model.plan.rules.span_to_depth
    printed = _longest_printed(product)
    span_m = printed.get("span") or ratio.value * _depth_m(product)
    most = {"span": span_m, "cantilever": printed.get("cantilever", span_m / 2)}
    long = [each for each in member.bays if each[0].length_m > min(most.values()) + 1e-6]
    for system, noun in (("span", "span"), ("cantilever", "arm")):
        own = [each for each in long if _is_arm(member, *each) == (noun == "arm")]
        bay, stretch = max(own, key=lambda each: each[0].length_m, default=(None, None))
        most_m = most[system]
        if not bay or not stretch or bay.length_m <= most_m + 1e-6:
            continue
        limit, source = f"The longest that its source prints is {show.length(most_m)}", None
        if system not in printed:
            source = ratio.source
            limit = f"Its source prints no {noun}s, and {show.length(most_m)} is the most trusted"
        yield RULE.finding(
            "warn",
            on_truss(member.truss, (stretch.from_m + stretch.to_m) / 2),
            f"This {noun} of {product.name} is {show.length(bay.length_m)} long. {limit}.",
            source or product.citation,
            f"Shorten it with another support. {_ASK}",
        )
    yield CLEAR


def _is_arm(member: Member, bay: Bay, stretch: Stretch) -> bool:
    """One side of a gable is held at one end only, but sags there, as no arm does."""
    moments = member.curves.key_forces.moment[:, member.curves.between(*stretch[1:3])]
    return bay.is_arm and bool(moments.max(initial=0.0) <= -moments.min(initial=0.0) / 10 + 1e-9)


@RULE.looks_at(DrawnTruss)
def rake(drawn: DrawnTruss) -> Outcomes:
    truss = drawn.truss
    if truss.product.level_only and abs(truss.rake_deg) > LEVEL_DEG:
        message = (
            f"{truss.name} is raked by {abs(truss.rake_deg):g} degrees, and the source of "
            f"{truss.product.name} is for level truss only."
        )
        hint = f"Use another product. {_ASK}"
        yield RULE.could_not_check(on_truss(truss), message, truss.product.citation, hint)
    yield CLEAR


@coupler.RULE.looks_at(DrawnTruss)
def long_pieces(drawn: DrawnTruss) -> Outcomes:
    model, bar = drawn
    truss, usual = drawn.truss, model.plan.rules.longest_piece_m
    pieces = model.unsure_pieces[bar]
    if truss.pieces_m and pieces and truss.product.joints_rated:
        sizes = listing(dict.fromkeys(model.show.length(p.to_m - p.from_m) for p in pieces), 4)
        longest = model.show.length(truss.product.longest_piece(usual.value))
        yield coupler.RULE.finding(
            "warn",
            on_truss(truss),
            f"{truss.name} has a piece of {sizes}, and {truss.product.name} is not known to come "
            f"in pieces over {longest}. It is checked with couplers at the worst places.",
            usual.source,
            "List the real `pieces`, or give the product's longest piece in the catalog.",
        )
    yield CLEAR


def _ladder_is_covered(product: TrussProduct) -> bool:
    curve = product.strength.buckling if isinstance(product.strength, LatticeStrength) else None
    return bool(curve and curve.unbraced_span_m and curve.braced_span_m)


def _longest_printed(product: TrussProduct) -> dict[str, float]:
    found: dict[str, float] = {}
    for table in product.tables:
        for cell in table.cells:
            found[table.system] = max(cell.span_m, found.get(table.system, 0.0))
    return found


def _depth_m(product: TrussProduct) -> float:
    """A tube with no diameter is taken as thin-walled. One with no size is a usual pipe."""
    strength, section = product.strength, product.stiffness
    if not isinstance(strength, BeamStrength):
        return strength.depth_m or 0.0
    if strength.diameter_m:
        return strength.diameter_m
    if section.iy_cm4 and section.area_cm2:
        return math.sqrt(8 * section.iy_cm4 / section.area_cm2) / 100
    return _USUAL_TUBE_M
