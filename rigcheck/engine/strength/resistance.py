"""What a whole truss resists, whatever kind of product it is, for rules that take a share of it."""

from typing import NamedTuple

from rigcheck.products.envelope import envelope_of
from rigcheck.products.truss import BeamStrength, LatticeStrength, TrussProduct


class Resistance(NamedTuple):
    """Design values, in the truss's upright plane."""

    moment_knm: float
    shear_kn: float


def resistance_of(product: TrussProduct) -> Resistance:
    strength = product.strength
    if isinstance(strength, LatticeStrength):
        moment_knm = strength.chord_kn * strength.chords_per_side * strength.depth_m
        return Resistance(moment_knm, strength.shear_kn)
    limits = strength if isinstance(strength, BeamStrength) else envelope_of(product)
    return Resistance(limits.moment_knm, limits.shear_kn)
