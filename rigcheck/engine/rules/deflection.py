"""The sag of each span, and the droop of each arm."""

from collections.abc import Iterator

import numpy as np

from rigcheck.engine.loading.bays import Bay, Stretch
from rigcheck.engine.loading.member import Sagging
from rigcheck.engine.results import Check
from rigcheck.engine.rule import (
    CLEAR,
    DOES_NOT_APPLY,
    OWN,
    Cases,
    Outcomes,
    Rule,
    on_truss,
    settled,
)
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "deflection",
    "The sag of each span, and the droop of each arm.",
    """A span's sag is measured below the line between its supports, and an arm's droop below
its own support, under static, unfactored loads. An arm that rises is no finding. A slack
support does not count, and the sway of a tower is not limited. In a frame, a joint counts as a
support of the truss that it holds up. A span that is propped so is measured between its own
supports as well.

    sag <= length / N

It warns at the N that the product recommends, and fails at a `deflection_limit` that the plan
sets.

A load table with no stiffness is given the least that a truss of its size, or of its weight and
strength, can have. If even that keeps within the plan's limit, or else within L/100, it passes.
If not, or if another product's stiffness is unknown, it warns, and a limit that the plan sets is
unverified.""",
)

_USUAL_RATIO = 100.0
_ADD_STIFFNESS = "Add the product again with its stiffness, or with the maker's deflection columns."
_HINT = "Shorten it with another support, take load off, or use a stiffer truss."


def stated_limit(sagging: Sagging) -> float | None:
    return sagging.truss.deflection_limit or sagging.model.plan.deflection_limit


@RULE.looks_at(Sagging, Cases.TRIALS, only_warns=lambda sagging: not stated_limit(sagging))
def check(sagging: Sagging) -> Outcomes:
    product, stated = sagging.product, stated_limit(sagging)
    known = bool(product.stiffness.ei_knm2)
    if sagging.is_tower:
        yield DOES_NOT_APPLY
        return
    if not known and not isinstance(product.strength, TableStrength):
        yield RULE.could_not_check(
            on_truss(sagging.truss),
            f"Sag was not checked: the stiffness of {product.name} is unknown.",
            product.citation,
            _ADD_STIFFNESS,
            mild=not stated,
        )
        return
    wider = sagging.solved.unpropped_spans[sagging.bar]
    for bay, sag_m, at_m in (
        *_sags(sagging, sagging.bays),
        *(_sags(sagging, wider) if wider else ()),
    ):
        advised = product.arm_sag_limit if bay.is_arm else product.span_sag_limit
        if not known:
            yield _at_most(sagging, bay, sag_m, at_m, stated or advised or _USUAL_RATIO)
            continue
        binding = _against(sagging, bay, sag_m, at_m, stated, False) if stated else None
        if binding:
            yield binding
        if advised and (binding is None or binding.status == "pass"):
            advice = _against(sagging, bay, sag_m, at_m, advised, True)
            if binding is None or advice.status == "warn":
                yield advice
    yield CLEAR


def _sags(sagging: Sagging, bays: list[tuple[Bay, Stretch]]) -> Iterator[tuple[Bay, float, float]]:
    curves = sagging.curves
    level, slope = np.zeros((2, len(curves.start)))
    parts = [curves.between(stretch.from_m, stretch.to_m) for _, stretch in bays]
    for (bay, stretch), part in zip(bays, parts, strict=True):
        at_start, slope[part] = _datum(sagging, bay, stretch)
        level[part] = at_start + slope[part] * curves.start[part]
    peaks = curves.below(level, slope).peaks()
    for (bay, _), part in zip(bays, parts, strict=True):
        if part.stop > part.start:
            i = part.start + int(peaks.values[part].argmax())
            if peaks.values[i] > 1e-9:
                yield bay, float(peaks.values[i]), float(curves.start[i] + peaks.offsets[i])


def _datum(sagging: Sagging, bay: Bay, stretch: Stretch) -> tuple[float, float]:
    """The line that sag is measured from: its level at the truss's start, and its slope."""
    levels = [
        (sagging.curves if bar == sagging.bar else sagging.curves_of(bar)).value(at_m)
        for _, (bar, at_m) in bay.holds
    ]
    slope = (levels[-1] - levels[0]) / bay.length_m
    return levels[0] + slope * (stretch.origin - bay.start), slope * stretch.sign


def _at_most(sagging: Sagging, bay: Bay, sag_m: float, at_m: float, ratio: float) -> Check:
    """For a truss that was solved with the least stiffness that it could have."""
    show, limit_m, stated = sagging.show, bay.length_m / ratio, stated_limit(sagging)
    about = on_truss(sagging.truss, at_m)
    message = (
        f"The stiffness of {sagging.product.name} is unknown. With the least that it could have, "
        f"the {show.length(bay.length_m)} {'arm droops' if bay.is_arm else 'span sags'} "
        f"{show.short_length(sag_m, 'up')}, against {show.short_length(limit_m)}, L/{ratio:g}."
    )
    source = f"{OWN}, and the plan's deflection_limit" if stated else OWN
    if sag_m <= limit_m:
        return RULE.finding("pass", about, message, source)
    return RULE.could_not_check(about, message, source, _ADD_STIFFNESS, mild=not stated)


def _against(
    sagging: Sagging, bay: Bay, sag_m: float, at_m: float, ratio: float, advisory: bool
) -> Check:
    show, limit_m = sagging.show, bay.length_m / ratio
    use = settled(sag_m / limit_m)
    what = "arm droops" if bay.is_arm else "span sags"
    sag = show.short_length(sag_m, "up" if use > 1 else "nearest")
    limit = show.short_length(limit_m, "down" if use > 1 else "nearest")
    return RULE.limit(
        use,
        on_truss(sagging.truss, at_m),
        f"The {show.length(bay.length_m)} {what} {sag}, against "
        f"{'the recommended' if advisory else 'a limit of'} {limit}, L/{ratio:g}.",
        sagging.product.citation if advisory else "the plan's deflection_limit",
        _HINT,
        (
            f"sag / (L / {ratio:g}) = {sag_m * 1000:.1f} mm / ({bay.length_m * 1000:.0f} mm"
            f" / {ratio:g}) = {use:.3f}",
        ),
        advisory=advisory,
    )
