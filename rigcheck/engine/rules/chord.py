"""Bending and axial force against the chords."""

from collections.abc import Iterator
from functools import partial

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import DOES_NOT_APPLY, LIGHTEN, Cases, Outcomes, Rule, on_truss
from rigcheck.engine.strength.chord_buckling import ChordLimits
from rigcheck.engine.strength.chord_force import (
    beam_moment_knm,
    beam_use,
    beam_working,
    chord_kn,
    chord_working,
)
from rigcheck.engine.strength.sections import bends_only, worst_of_each_piece
from rigcheck.products.truss import BeamStrength, LatticeStrength

RULE = Rule(
    "chord",
    "The force in the chords from bending and axial force, in every piece.",
    """With design forces, n chords on a side, and depth b and width w between chord axes:

    N = |M| / (n b) + |M_sideways| / (n w) + |axial| / chords <= N_Rd

A single tube is checked as M / M_Rd + |axial| / N_Rd <= 1.

A ladder's compression chord buckles sideways, so N_Rd is lowered by the curve of EN 1999-1-1.
The unbraced length l is the bay between supports that carry load, or twice an arm, or `bracing`
if that is less, and never under 1 m, which is about the node pitch. Bracing holds the top chord;
where the bottom one is compressed, it counts only with `braced_chords: both`.

    N_cr = pi^2 E I_chord / l^2,  lambda = sqrt(1.1 N_Rd / N_cr)
    phi = 0.5 (1 + 0.2 (lambda - 0.1) + lambda^2)
    N_b,Rd = N_Rd min(1, 1 / (phi + sqrt(phi^2 - lambda^2)))

It warns where a ladder is used beyond the single spans that its report covers. Arms of up to 0.5 m
are let pass if they carry no point load, or if the ladder is under half its limit. It also warns
where the moment is above a figure at which the report is in doubt. Sideways bending or axial force
for which the product has no resistance is unverified.""",
)


def _measure(member: Member) -> Measure | None:
    """A ladder's limit depends on its bays, and so on more than a section's forces."""
    strength = member.product.strength
    if isinstance(strength, LatticeStrength) and not strength.buckling:
        return lambda forces: chord_kn(strength, forces) / strength.chord_kn
    return (
        partial(beam_use, strength, strength.moment_knm)
        if isinstance(strength, BeamStrength)
        else None
    )


@RULE.looks_at(Member, Cases.EVERY, measure=_measure)
def check(member: Member) -> Outcomes:
    strength = member.product.strength
    if isinstance(strength, LatticeStrength):
        yield from _lattice(member, strength)
    elif isinstance(strength, BeamStrength):
        yield from _beam(member, strength)
    else:
        yield DOES_NOT_APPLY


def _lattice(member: Member, strength: LatticeStrength) -> Iterator[Check]:
    limits, show = ChordLimits(member, strength), member.show

    def measure(forces: Forces) -> Floats:
        return chord_kn(strength, forces) / limits.kn(forces.moment)

    for worst in worst_of_each_piece(member, measure, mixed=not bends_only(member)):
        force = float(chord_kn(strength, worst.forces))
        limit = limits.at(worst.segment, float(worst.forces.moment))
        yield RULE.limit(
            worst.use,
            on_truss(member.truss, worst.at_m),
            f"The chords{worst.piece} are at {percent(worst.use)} of their limit{limit.cause}: "
            f"{show.force(force)} against {show.force(limit.kn)}{worst.when}.",
            member.product.citation,
            f"{limit.hint} {LIGHTEN}".strip(),
            (
                chord_working(strength, worst.forces),
                *limit.working,
                f"N / {limit.symbol} = {force:.2f} / {limit.kn:.2f} kN = {worst.use:.3f}",
            ),
        )


def _beam(member: Member, strength: BeamStrength) -> Iterator[Check]:
    measure, show = partial(beam_use, strength, strength.moment_knm), member.show
    for worst in worst_of_each_piece(member, measure, mixed=not bends_only(member)):
        moment = float(beam_moment_knm(strength, worst.forces))
        yield RULE.limit(
            worst.use,
            on_truss(member.truss, worst.at_m),
            f"The bending{worst.piece} is at {percent(worst.use)} of its limit: "
            f"{show.moment(moment)} against {show.moment(strength.moment_knm)}{worst.when}.",
            member.product.citation,
            LIGHTEN,
            (beam_working(strength, strength.moment_knm, worst.forces),),
        )
