"""Samples a truss's curves for drawing."""

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.engine.loading.case import Member, Sagging
from rigcheck.engine.results import Diagrams
from rigcheck.engine.rules import chord, coupler, shear, torsion
from rigcheck.engine.rules.table_envelope import table_use
from rigcheck.engine.strength.chord_buckling import ChordLimits
from rigcheck.products.truss import LatticeStrength, TableStrength

_SAMPLES = 160


def diagrams_of(member: Member, sagging: Sagging | None) -> Diagrams:
    curves = member.curves
    steps = max(2, int(_SAMPLES * curves.length.max() / member.truss.length_m))
    peaks = [curves.key_offsets[1], *([sagging.curves.peaks().offsets] if sagging else [])]
    even = np.linspace(0.0, 1.0, steps + 1)[:, None] * curves.length
    offsets = np.sort(np.concatenate([even, peaks]), axis=0)
    # A short segment needs fewer of its samples, but keeps its ends and its peaks.
    every = np.maximum(1, np.round(curves.length.max() / curves.length))
    kept = (np.arange(len(offsets))[:, None] % every == 0) | (offsets == curves.length)
    kept |= (offsets[:, None] == np.array(peaks)).any(axis=1)
    kept[1:] &= np.diff(offsets, axis=0) > 0

    def along(values: Floats) -> tuple[float, ...]:
        return tuple(values.T[kept.T].tolist())

    forces = curves.at(offsets)
    return Diagrams(
        at_m=along(curves.start + offsets),
        shear_kn=along(forces.shear),
        moment_knm=along(forces.moment),
        deflection_mm=along(sagging.curves.at(offsets) * 1000) if sagging else None,
        utilisation=along(_utilisation(member, forces)),
    )


def _utilisation(member: Member, forces: Forces) -> Floats:
    strength = member.product.strength
    if isinstance(strength, TableStrength):
        return table_use(member).worst(forces)
    uses = [shear.use(strength, forces)]
    if isinstance(strength, LatticeStrength):
        limit = ChordLimits(member, strength).kn(forces.moment)
        uses += (chord.chord_kn(strength, forces) / limit, torsion.use(strength, forces))
    else:
        uses.append(chord.beam_use(strength, strength.moment_knm, forces))
    if member.model.unsure_pieces[member.bar]:
        uses.append(coupler.use(strength, forces))
    return np.asarray(np.max(uses, axis=0))
