"""Samples a truss's curves for drawing."""

import numpy as np

from rigcheck.analysis.curves import Forces, SagCurves, Segments
from rigcheck.analysis.frame import Floats, Indexes
from rigcheck.engine.loading.member import Member, Sagging
from rigcheck.engine.results import Diagrams
from rigcheck.engine.rules import coupler, shear, torsion
from rigcheck.engine.strength.chord_buckling import ChordLimits
from rigcheck.engine.strength.chord_force import beam_use, chord_kn
from rigcheck.engine.strength.table_use import table_use
from rigcheck.products.truss import LatticeStrength, TableStrength

_SAMPLES = 160


def diagrams_of(member: Member, sagging: Sagging | None) -> Diagrams:
    """Of many design cases, the forces are those of the one that bends the truss most."""
    every_case, cases = member.curves, member.curves.cases
    worst = int(every_case.ceiling.moment.round(9).argmax()) % cases
    curves = every_case.only(slice(worst, None, cases))
    steps = max(2, int(_SAMPLES * curves.length.max() / member.truss.length_m))
    peaks = [curves.key_offsets[1], *([_lowest(curves, sagging.curves)] if sagging else [])]
    even = np.linspace(0.0, 1.0, steps + 1)[:, None] * curves.length
    offsets = np.sort(np.concatenate([even, peaks]), axis=0)
    # A short segment needs fewer of its samples, but keeps its ends and its peaks.
    every = np.maximum(1, np.round(curves.length.max() / curves.length))
    kept = (np.arange(len(offsets))[:, None] % every == 0) | (offsets == curves.length)
    kept |= (offsets[:, None] == np.array(peaks)).any(axis=1)
    kept[1:] &= np.diff(offsets, axis=0) > 0

    def along(values: Floats) -> tuple[float, ...]:
        return tuple(values.T[kept.T].tolist())

    forces, places = curves.at(offsets), curves.start + offsets
    uses = _utilisation(member, every_case.at(np.repeat(offsets, cases, axis=1)))
    return Diagrams(
        at_m=along(places),
        shear_kn=along(forces.shear),
        moment_knm=along(forces.moment),
        deflection_mm=along(_sag_m(curves, sagging.curves, places) * 1000) if sagging else None,
        utilisation=along(uses.reshape(*offsets.shape, cases).max(axis=2)),
    )


def _within(curves: Segments, sag: SagCurves) -> Indexes:
    """The segment of `sag` that each of `curves` lies in. A standing truss has more of those."""
    return sag.start.searchsorted(curves.start + curves.length / 2) - 1


def _lowest(curves: Segments, sag: SagCurves) -> Floats:
    """How far into each segment the truss sags most, or else an end."""
    own = _within(curves, sag)
    return np.clip(sag.peaks().offsets[own] + (sag.start[own] - curves.start), 0, curves.length)


def _sag_m(curves: Segments, sag: SagCurves, places: Floats) -> Floats:
    own = _within(curves, sag)
    return sag.at(places - sag.start[own], own)


def _utilisation(member: Member, forces: Forces) -> Floats:
    strength = member.product.strength
    if isinstance(strength, TableStrength):
        return table_use(member).worst(forces)
    uses = [shear.use(strength, forces)]
    if isinstance(strength, LatticeStrength):
        limit = ChordLimits(member, strength).kn(forces.moment)
        uses += (chord_kn(strength, forces) / limit, torsion.use(strength, forces))
    else:
        uses.append(beam_use(strength, strength.moment_knm, forces))
    if member.model.unsure_pieces[member.bar]:
        uses.append(coupler.use(strength, forces))
    return np.asarray(np.max(uses, axis=0))
