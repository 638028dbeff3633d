"""A standing structure buckles as a whole, or one of its trusses does."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

from rigcheck.common.units import percent
from rigcheck.engine.loading.standing.case import StandingCase, StandingMember
from rigcheck.engine.results import Check, governing
from rigcheck.engine.rule import CLEAR, OWN, Cases, Outcomes, Rule, on_truss, settled
from rigcheck.engine.strength.sections import NO_FORCE_KN
from rigcheck.products.buckling import buckling_curve
from rigcheck.products.equivalents import axial_kn
from rigcheck.products.sizes import add_sizes
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength, TrussProduct

if TYPE_CHECKING:
    from rigcheck.engine.loading.standing.sway import Buckled

RULE = Rule(
    "buckling",
    "Each compressed truss of a standing structure, against buckling.",
    """In each direction, alpha is the lowest factor on the whole design case at which the structure
buckles, and N is a truss's largest compression in it. So wind alone can buckle a brace.

    N_cr = alpha N,  N_Rd = chords x the chord's N_Rd
    lambda = sqrt(1.1 N_Rd / N_cr)
    phi = 0.5 (1 + 0.2 (lambda - 0.1) + lambda^2)
    N <= N_Rd min(1, 1 / (phi + sqrt(phi^2 - lambda^2)))

For cold-formed steel tube the curve has 0.49 and 0.2 in place of 0.2 and 0.1. An alpha of 1 or less
fails, and no ballast is then given. Shear deformation is left out: it would lower alpha by up to
about 4%, on F34 at a buckling length of 8 m.

A ladder that stands up is unverified, and so is a compressed truss whose stiffness or axial
resistance is not known. For a load table, N_Rd is the axial force that is equivalent to its highest
moment, and both it and the load are taken 1.5 times. A size or stiffness that it lacks is taken at
its worst. What then buckles is unverified, unless it would at its best too.""",
)

_MATERIAL_FACTOR = 1.1
_COLD_FORMED = 0.49, 0.2
_HINT = "Take load off, lower or brace the towers, or use a stiffer truss."
_ASK = "Use a box truss with a structural report, or ask an engineer."


class Strut(NamedTuple):
    """A product's resistance to compression, and its buckling curve."""

    kn: float
    imperfection: float = 0.2
    plateau: float = 0.1


def strut_of(product: TrussProduct) -> Strut | None:
    """None if the catalog lacks what it takes."""
    strength, known = product.strength, product.stiffness
    if isinstance(strength, TableStrength):
        kn = axial_kn(product)
        return Strut(kn, *_COLD_FORMED) if strength.shape == "tube" else Strut(kn)
    if not (known.ei_knm2 and known.ei_sideways_knm2):
        return None
    if isinstance(strength, LatticeStrength):
        return Strut(strength.chords * strength.chord_kn)
    if isinstance(strength, BeamStrength) and strength.axial_kn:
        return Strut(strength.axial_kn, strength.imperfection, strength.plateau)
    return None


@RULE.looks_at(StandingCase, Cases.EVERY)
def check(case: StandingCase) -> Outcomes:
    for member in case.standing_members:
        truss, product, strength = member.truss, member.product, member.product.strength
        strut = strut_of(product)
        compressed = [each for each in member.buckled if _compression(each, member) > NO_FORCE_KN]
        table = strength if isinstance(strength, TableStrength) else None
        is_ladder = isinstance(strength, LatticeStrength) and strength.chords < 3
        if truss.is_upright and table and table.shape is None:
            message = f"{truss.name} stands up, and {product.name} may be a ladder, which twists."
            yield RULE.could_not_check(on_truss(truss), message, OWN, add_sizes(product))
        elif truss.is_upright and (is_ladder or (table and table.shape == "ladder")):
            message = f"{truss.name} is a ladder that stands up. It can twist as it buckles."
            yield RULE.could_not_check(on_truss(truss), message, OWN, _ASK)
        elif compressed and strut is None:
            message = (
                f"{truss.name} is compressed, and the catalog lacks the stiffness or the axial "
                f"resistance of {product.name}."
            )
            yield RULE.could_not_check(on_truss(truss), message, product.citation, _ASK)
        if strut and (worst := governing(_against(member, strut, each) for each in compressed)):
            yield worst
    yield CLEAR


def _compression(buckled: Buckled, member: StandingMember) -> float:
    return float(buckled.compression_kn[member.bar].max())


def _against(member: StandingMember, strut: Strut, buckled: Buckled) -> Check:
    show, limit_kn = member.show, strut.kn * buckled.margin

    def curve(kn: float, factor: float) -> tuple[float, float]:
        slender = math.sqrt(_MATERIAL_FACTOR * limit_kn / (factor * kn))
        return slender, buckling_curve(slender, strut.imperfection, strut.plateau)[1]

    cases = zip(buckled.compression_kn[member.bar].tolist(), buckled.factors.tolist(), strict=True)
    use, kn, factor, way = max(
        (
            (kn / (curve(kn, factor)[1] * limit_kn), kn, factor, way)
            for (kn, factor), way in zip(cases, buckled.ways, strict=True)
            if kn > NO_FORCE_KN
        ),
        key=lambda each: round(each[0], 6),
    )
    use, (slender, chi) = settled(use), curve(kn, factor)
    message = (
        f"{member.truss.name} is at {percent(use)} of its buckling resistance, with {way.words}: "
        f"{show.force(kn)} against {show.force(chi * limit_kn)}."
    )
    if factor <= 1:
        message += f" The structure cannot stand: it buckles at {percent(factor)} of that load."
    times = f", all at {buckled.margin:g} x the load" if buckled.margin > 1 else ""
    return RULE.limit(
        use,
        on_truss(member.truss),
        message,
        f"the buckling curve of EN 1999-1-1, with the resistances of {member.product.citation}",
        _HINT,
        (
            f"N_cr = alpha N = {factor:.2f} x {kn:.2f} kN = {factor * kn:.2f} kN{times}",
            f"lambda = sqrt({_MATERIAL_FACTOR:g} x {limit_kn:.2f} / {factor * kn:.2f})"
            f" = {slender:.3f}, chi = {chi:.4f}",
            f"N / (chi N_Rd) = {kn:.2f} / {chi * limit_kn:.2f} kN = {use:.3f}",
        ),
    )
