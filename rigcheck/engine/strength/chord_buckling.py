"""The limit of a chord along a truss, which in a ladder depends on how far it is unbraced."""

import math
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Floats
from rigcheck.engine.loading.member import Member
from rigcheck.products.buckling import buckling_curve
from rigcheck.products.truss import Buckling, LatticeStrength


class ChordLimit(NamedTuple):
    """A limit, with the words that explain it where buckling has lowered it."""

    kn: float
    symbol: str = "N_Rd"
    cause: str = ""
    hint: str = ""
    working: tuple[str, ...] = ()


def buckled(chord_kn: float, curve: Buckling, e_mpa: float, length_m: float) -> ChordLimit:
    """The buckling resistance of a chord that is free over `length_m`."""
    critical = math.pi**2 * e_mpa * curve.chord_i_cm4 * 1e-5 / length_m**2
    slender = math.sqrt(curve.material_factor * chord_kn / critical)
    phi, chi = buckling_curve(slender, curve.imperfection, curve.plateau)
    working = (
        f"N_cr = pi^2 E I / l^2 = pi^2 x {e_mpa:g} N/mm2 x {curve.chord_i_cm4:g} cm4"
        f" / ({length_m:.3f} m)^2 = {critical:.2f} kN",
        f"lambda = sqrt({curve.material_factor:g} x {chord_kn:g} / {critical:.2f}) = {slender:.3f}"
        f", phi = {phi:.3f}, chi = {chi:.4f}",
        f"N_b,Rd = chi N_Rd = {chi:.4f} x {chord_kn:g} kN = {chi * chord_kn:.2f} kN",
    )
    return ChordLimit(chi * chord_kn, "N_b,Rd", working=working)


class ChordLimits:
    """The limit on each segment: of the top chord where it sags, and the bottom where it hogs."""

    def __init__(self, member: Member, strength: LatticeStrength) -> None:
        self._plain = ChordLimit(strength.chord_kn)
        self._limits: list[list[ChordLimit]] = []
        if strength.buckling:
            count = len(member.curves.start)
            self._limits = [[self._plain] * count for _ in range(2)]
            for bay, stretch in member.bays:
                part = member.curves.between(stretch.from_m, stretch.to_m)
                free_m = bay.length_m * (2 if bay.is_arm else 1)
                for limits, chord in zip(self._limits, ("top", "bottom"), strict=True):
                    limit = _limit(member, strength.chord_kn, strength.buckling, chord, free_m)
                    limits[part] = [limit] * len(limits[part])
        self._kn = np.array([[limit.kn for limit in limits] for limits in self._limits])

    def kn(self, moment: Floats) -> Floats | float:
        return np.where(moment >= 0, *self._kn) if self._limits else self._plain.kn

    def at(self, segment: int, moment: float) -> ChordLimit:
        return self._limits[moment < 0][segment] if self._limits else self._plain


def _limit(
    member: Member, chord_kn: float, curve: Buckling, chord: str, free_m: float
) -> ChordLimit:
    truss = member.truss
    if truss.bracing_m and (chord == "top" or truss.braced_chords == "both"):
        free_m = min(free_m, truss.bracing_m)
    # No bracing or support shortens its buckling between its own nodes.
    closest = free_m <= curve.closest_bracing_m
    free_m = max(free_m, curve.closest_bracing_m)
    keys = "`bracing`" if chord == "top" else "`bracing` with `braced_chords: both`"
    hint = f"Brace the {chord} chord at shorter steps, and state that as {keys}."
    return buckled(chord_kn, curve, member.product.stiffness.e_mpa, free_m)._replace(
        cause=f", as the {chord} one buckles sideways over {member.show.length(free_m)}",
        hint="" if closest else hint,
    )
