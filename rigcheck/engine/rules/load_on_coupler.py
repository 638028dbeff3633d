"""No point load on a coupler."""

from collections.abc import Iterator
from dataclasses import replace

from rigcheck.engine.loading.model import Hanger, Model
from rigcheck.engine.results import Check
from rigcheck.engine.rule import CLEAR, OWN, Outcomes, Rule, on_truss
from rigcheck.engine.subjects import DrawnTruss
from rigcheck.plan.clamps import is_clamp
from rigcheck.plan.model import PointLoad, SpreadLoad

RULE = Rule(
    "load-on-coupler",
    "No point load hangs on a coupler.",
    """A load, a counterweight or a drop to another truss fails within the product's clearance
of a coupler's centre. A `fixed` end is a coupler, and so is a rigid joint between two trusses
in line. A support may be there. The finding says how far to move the load. A spread load up to
0.5 m long warns there, and fails if it is no longer than twice the clearance. A pinned joint
warns there, unless a support is at the same place.

If the catalog gives a product no clearance, as for one known only by its load table, a load within
50 mm warns (rigcheck's own). A product that takes loads on nodes only has no need of this rule.

On a plumb upright the weight runs along the chords. Only a load with a level `offset` presses
across them, and that warns.

It needs `pieces`. With `length` alone, keeping loads off the couplers is left to the crew, as a
condition of use on the rig sheet.""",
)

USUAL_CLEARANCE_M = 0.05
_MARGIN_M = 0.01
_PLUMB_DEG = 89.0


@RULE.looks_at(DrawnTruss)
def check(drawn: DrawnTruss) -> Outcomes:
    (model, bar), product = drawn, drawn.truss.product
    if product.coupler_clearance_m is not None:
        yield from _within(model, bar, product.coupler_clearance_m)
    elif not (product.nodes and product.nodes.only):
        source = f"{OWN}: the source of {product.name} gives no clearance"
        for found in _within(model, bar, USUAL_CLEARANCE_M):
            yield replace(found, status="pass" if found.status == "pass" else "warn", source=source)
    yield CLEAR


def _within(model: Model, bar: int, clearance: float) -> Iterator[Check]:
    truss, hangers = model.trusses[bar], model.hangers[bar]
    built_in = (support.at_m for support in truss.supports if support.type == "fixed")
    couplers = [*truss.couplers_m, *built_in, *_splices(model, bar)]
    if not couplers:
        return
    loaded = {hanger.at_m for hanger in hangers if not is_clamp(hanger.owner)}
    hangers = [h for h in hangers if not (is_clamp(h.owner) and h.at_m in loaded)]
    near = [(h, c) for h in hangers for c in couplers if abs(h.at_m - c) <= clearance + 1e-9]
    patches = dict.fromkeys(model.parts[i].owner for i in model.patches[bar])
    if plumb := abs(truss.rake_deg) >= _PLUMB_DEG:
        near, patches = [each for each in near if _is_on_a_bracket(each[0])], {}
    for hanger, coupler_m in near:
        found = _too_near(model, bar, hanger, coupler_m, clearance)
        yield replace(found, status="warn") if plumb else found
    over = [
        (run, at)
        for run in patches
        for at in couplers
        if isinstance(run, SpreadLoad) and run.from_m - clearance <= at <= run.to_m + clearance
    ]
    for run, coupler_m in over:
        yield RULE.finding(
            "fail" if run.to_m - run.from_m <= 2 * clearance + 1e-9 else "warn",
            on_truss(truss, coupler_m, run.location),
            f"{run.name} is spread over only {model.show.length(run.to_m - run.from_m)}, so it "
            "acts as a point load on the coupler.",
            truss.product.citation,
            "Hang it clear of the coupler, and list it as point loads.",
        )
    held = {support.at_m for support in truss.supports}
    pins = [
        (pin, at)
        for at_m, pin in model.pins[bar]
        if at_m not in held
        for at in couplers
        if abs(at_m - at) <= clearance + 1e-9
    ]
    for pin, coupler_m in pins:
        yield RULE.finding(
            "warn",
            on_truss(truss, coupler_m, pin.location),
            f"{pin.name} is pinned at the coupler, and passes its force there as a point load.",
            truss.product.citation,
            f"Pin it over {model.show.short_length(clearance)} away, or reorder the pieces.",
        )
    if hangers and not (near or over or pins or plumb):
        message = f"No point load is within {model.show.short_length(clearance)} of a coupler."
        yield RULE.finding("pass", on_truss(truss), message, truss.product.citation)


def _is_on_a_bracket(hanger: Hanger) -> bool:
    offset_m = hanger.owner.offset_m if isinstance(hanger.owner, PointLoad) else None
    return bool(offset_m and any(offset_m[:2]))


def _splices(model: Model, bar: int) -> list[float]:
    """Where a rigid joint does no more than continue the truss with another."""
    run = next(run for run in model.structure.runs if bar in run)
    return [
        place.at_m
        for joint in (model.structure.joints if len(run) > 1 else ())
        if joint.type == "rigid" and all(model.index[p.truss] in run for p in joint.connects)
        for place in joint.connects
        if model.index[place.truss] == bar
    ]


def _too_near(model: Model, bar: int, hanger: Hanger, coupler_m: float, clearance: float) -> Check:
    truss, show = model.trusses[bar], model.show
    places = (coupler_m + side * (clearance + _MARGIN_M) for side in (1, -1))
    clear_m = min(places, key=lambda at: (not 0 <= at <= truss.length_m, abs(at - hanger.at_m)))
    return RULE.finding(
        "fail",
        on_truss(truss, hanger.at_m, hanger.owner.location),
        f"{hanger.owner.name} hangs on the coupler at {show.length(coupler_m)}. A point load must "
        f"be over {show.short_length(clearance)} from it.",
        truss.product.citation,
        f"Move it {show.short_length(abs(clear_m - hanger.at_m), 'up')} or more, to "
        f"{show.length(clear_m)}, or reorder the pieces.",
    )
