"""Makes the truss itself stronger: with bracing, or as another product."""

import math
from collections.abc import Iterator
from dataclasses import replace

from rigcheck.advice.effort import structure_with
from rigcheck.advice.fix.places import couplers_of
from rigcheck.advice.fix.steps.shifting import reseated
from rigcheck.advice.fix.trials import OF_THE_TRUSS, Trial, Trials, best
from rigcheck.common.units import M_PER_FT, UnitSystem
from rigcheck.engine.results import Check, blocking
from rigcheck.plan.model import Plan, Truss
from rigcheck.products.nodes import SAME_PIECE_M, exact_nodes
from rigcheck.products.truss import BeamStrength, LatticeStrength, TrussProduct

_SPACINGS_M: dict[UnitSystem, tuple[float, ...]] = {
    "metric": (5.0, 4.0, 3.0, 2.5, 2.0, 1.5, 1.0),
    "imperial": tuple(round(ft * M_PER_FT, 9) for ft in (16, 12, 10, 8, 6, 5, 4, 3)),
}
_BY_PRODUCT = (*OF_THE_TRUSS, "retired", "stiffness")


def bracing_steps(trials: Trials, base: Trial) -> list[Trial]:
    """The widest spacing that does as well as the closest, and on both chords only if it must."""
    reached = base
    for truss in base.failing(("chord", "level")):
        if _is_ladder(truss.product):
            spacings = (s for s in _SPACINGS_M[trials.part.units] if s < truss.length_m)
            closer = [s for s in spacings if truss.bracing_m is None or s < truss.bracing_m]
            tried = [reached]
            for chords in dict.fromkeys((truss.braced_chords, "both")):
                same = [truss.bracing_m] if truss.bracing_m and chords == "both" else []
                for spacing_m in (*same, *closer):
                    if not _own(blocking(tried[-1].checks), truss):
                        break
                    braced = replace(truss, bracing_m=spacing_m, braced_chords=chords)
                    tried.append(trials.of(reached, braced))
            reached = best(tried)[0]
    return [] if reached is base else [reached]


def product_steps(trials: Trials, base: Trial) -> list[Trial]:
    """Trusses that are joined and alike change together, since their corners must fit."""
    reached = base
    for name in (truss.name for truss in base.failing(_BY_PRODUCT)):
        if _own(reached.failures, reached.truss(name)):
            reached = next(iter(best(_stronger(trials, reached, name))), reached)
    return [] if reached is base else [reached]


def _stronger(trials: Trials, base: Trial, name: str) -> Iterator[Trial]:
    """From the lightest up, until one is enough. Stronger means less used in this very rig."""
    truss, family = base.truss(name), _joined_alike(base, name)
    planned = {each.name: each for each in trials.part.trusses}
    for product in sorted(trials.products, key=lambda p: (p.weight_kg_per_m, p.name)):
        if product.name == truss.product.name or not all(
            _can_be(base.plan, t, product) for t in family
        ):
            continue
        each = [
            reseated(planned[t.name], replace(t, product=product), trials.typed) for t in family
        ]
        if not all(each):
            continue
        trial = trials.of(base, *filter(None, each))
        if not trial.checks or _use(trial, truss) > _use(base, truss) + 1e-9:
            continue
        if not _own(trial.failures, truss):
            yield trial
            return
        yield trial


def _own(checks: list[Check], truss: Truss) -> list[Check]:
    return [c for c in checks if c.subject == c.truss == truss.name and c.rule in _BY_PRODUCT]


def _use(trial: Trial, truss: Truss) -> float:
    own = _own([check for check in trial.checks if not check.advisory], truss)
    return max((check.utilisation or 0.0 for check in own), default=0.0)


def _joined_alike(base: Trial, name: str) -> list[Truss]:
    structure, product = structure_with(base.plan, name), base.truss(name).product
    groups = ([structure.trusses[i] for i in group] for group in structure.assemblies)
    joined = next(group for group in groups if any(truss.name == name for truss in group))
    return [truss for truss in joined if truss.product.name == product.name]


def _is_ladder(product: TrussProduct) -> bool:
    return isinstance(product.strength, LatticeStrength) and bool(product.strength.buckling)


def _form(product: TrussProduct) -> int:
    """A tube, a ladder or a truss in three dimensions."""
    return 0 if isinstance(product.strength, BeamStrength) else 1 if _is_ladder(product) else 2


def _can_be(plan: Plan, truss: Truss, product: TrussProduct) -> bool:
    """A ladder needs holding against tilting and a tube sags, so neither replaces a box."""
    made, pieces = product.piece_lengths_m, truss.pieces_m or ()
    if made and not all(any(abs(p - m) <= SAME_PIECE_M for m in made) for p in pieces):
        return False
    if truss.locked or _form(product) < _form(truss.product):
        return False
    return not _loses_a_check(plan, truss, product)


def _loses_a_check(plan: Plan, truss: Truss, product: TrussProduct) -> bool:
    """A load must not come to pass only because less is known of the new product."""
    hung = [(load.at_m, load.seat) for load in truss.point_loads + truss.counterweights]
    drops = ((s.hung_from, s.seat) for s in plan.supports)
    hung += [(up.at_m, seat) for up, seat in drops if up and up.truss == truss.name]
    gaps = (abs(at_m - coupler_m) for at_m, _ in hung for coupler_m in couplers_of(truss))
    gap_m = min(gaps, default=math.inf) - 1e-9
    old_m, new_m = (each.coupler_clearance_m or -1.0 for each in (truss.product, product))
    if new_m < gap_m <= old_m:
        return True
    old, new = truss.product.nodes, product.nodes
    known = [p for p in truss.pieces_m or () if old and exact_nodes(old, p) is not None]
    if old and not new:
        return bool(known) or any(seat == "chord" for _, seat in hung)
    return any(new and exact_nodes(new, piece) is None for piece in known)
