"""What a check of a plan assumes or leaves out, where that is no finding."""

from collections.abc import Iterator

from rigcheck.common.words import listing
from rigcheck.engine.loading.loaded_support import is_left_out
from rigcheck.plan.model import Plan
from rigcheck.products.truss import BeamStrength


def notes_on(plan: Plan) -> Iterator[str]:
    products = {truss.product.name: truss.product for truss in plan.trusses}.values()
    if plan.code == "en13814":
        for product in products:
            if not product.basis.en13814_payload_factor:
                yield (
                    f"The source of {product.name} does not allow the lower payload factor of "
                    f"EN 13814, so it is not used."
                )
    hoists = any(s.type == "hoist" for s in plan.supports)
    moving = [truss.name for truss in plan.trusses if truss.moves]
    moving += [point.support.name for point in plan.points if point.moves]
    least = plan.rules.moving_load_factor
    if moving and (plan.dynamic_factor or 1.0) < least.value:
        yield (
            f"What moves ({listing(moving, 6)}) is checked with a dynamic factor of "
            f"{least.value:g} ({least.source})."
        )
    if (plan.dynamic_factor or 1.0) > 1 and not hoists and not moving:
        yield "Nothing hangs from a hoist, so the dynamic factor is tried, but is in no figure."
    if loose := [
        truss.name
        for truss in plan.trusses
        if truss.pieces_m is None and truss.product.joints_rated
    ]:
        yield (
            f"Without `pieces`, the couplers of {listing(loose, 6)} are taken to be at the worst "
            "places. Keep point loads off them."
        )
    yield from _left_out(plan)


def _left_out(plan: Plan) -> Iterator[str]:
    if bare := [support.name for support in plan.supports if is_left_out(support)]:
        yield f"No `weight` is given for {listing(bare, 6)}, so a weight is only tried."
    if unknown := [
        truss.product.name
        for truss in plan.trusses
        if truss.product.nodes is None and not isinstance(truss.product.strength, BeamStrength)
    ]:
        yield (
            f"The nodes of {listing(dict.fromkeys(unknown), 6)} are not known, so only light "
            "loads pass without `seat: node`. Hang loads on nodes, as the maker directs."
        )
    pins = (joint for joint in plan.joints if joint.type == "pinned")
    if idle := [joint.name for joint in pins if joint.moment_limit_knm and not joint.item]:
        yield f"A pin passes no moment, so the `moment_limit` of {listing(idle, 6)} limits nothing."
