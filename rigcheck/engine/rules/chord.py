"""Bending and axial force against the chords."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.engine.loading.case import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import DOES_NOT_APPLY, LIGHTEN, Cases, Outcomes, Rule, on_truss
from rigcheck.engine.strength.chord_buckling import ChordLimits
from rigcheck.engine.strength.sections import bends_only, worst_of_each_piece
from rigcheck.engine.strength.table_use import TableUse
from rigcheck.products.envelope import envelope_of
from rigcheck.products.equivalents import equivalents_of
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength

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


def chord_kn(strength: LatticeStrength, forces: Forces) -> Floats:
    side = strength.chords_per_side
    force = abs(forces.moment) / (side * strength.depth_m) + abs(forces.axial) / strength.chords
    if strength.width_m:
        force = force + abs(forces.moment_sideways) / (side * strength.width_m)
    return force


def largest_kn(member: Member) -> float | None:
    """The largest design force in the chords of a lattice truss, if its sizes are known."""
    strength, curves = member.product.strength, member.curves
    if isinstance(strength, TableStrength) and strength.shape in ("box", "triangle"):
        use = TableUse(envelope_of(member.product), equivalents_of(member.product))
        if use.equivalents.exact:
            lever_m = use.equivalents.depth_m * (2 if strength.shape == "box" else 1)
            return float(curves.highest(lambda f: use.pair(f)[1]).values.max()) / lever_m
    if not isinstance(strength, LatticeStrength):
        return None
    if bends_only(member):
        return float(chord_kn(strength, curves.largest))
    return float(curves.highest(partial(chord_kn, strength)).values.max())


def chord_working(strength: LatticeStrength, forces: Forces) -> str:
    side = strength.chords_per_side
    terms = [("M / (n b)", f"{abs(forces.moment):.3f} kNm / ({side} x {strength.depth_m:g} m)")]
    if strength.width_m and abs(forces.moment_sideways) >= 5e-4:
        sideways = f"{abs(forces.moment_sideways):.3f} kNm / ({side} x {strength.width_m:g} m)"
        terms.append(("M_sideways / (n w)", sideways))
    if abs(forces.axial) >= 5e-3:
        terms.append(("axial / chords", f"{abs(forces.axial):.2f} kN / {strength.chords}"))
    symbols, numbers = (" + ".join(column) for column in zip(*terms, strict=True))
    return f"N = {symbols} = {numbers} = {chord_kn(strength, forces):.2f} kN"


def beam_moment_knm(strength: BeamStrength, forces: Forces) -> Floats:
    return np.hypot(forces.moment, forces.moment_sideways * strength.round)


def beam_use(strength: BeamStrength, limit_knm: float, forces: Forces) -> Floats:
    use = beam_moment_knm(strength, forces) / limit_knm
    return use + abs(forces.axial) / strength.axial_kn if strength.axial_kn else use


def beam_working(strength: BeamStrength, limit_knm: float, forces: Forces) -> str:
    symbols, numbers = "M / M_Rd", f"{beam_moment_knm(strength, forces):.4f} / {limit_knm:g} kNm"
    if strength.axial_kn and abs(forces.axial) >= 5e-3:
        symbols += " + axial / N_Rd"
        numbers += f" + {abs(forces.axial):.2f} / {strength.axial_kn:g} kN"
    return f"{symbols} = {numbers} = {beam_use(strength, limit_knm, forces):.3f}"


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
