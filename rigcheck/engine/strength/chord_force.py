"""The force in a chord, and the bending of a single tube, each with its working."""

from functools import partial

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.engine.loading.member import Member
from rigcheck.engine.strength.sections import bends_only
from rigcheck.engine.strength.table_use import TableUse
from rigcheck.products.envelope import envelope_of
from rigcheck.products.equivalents import equivalents_of
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength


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
