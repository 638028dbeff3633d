"""Finds the worst section of each piece, for the rules that hold at every section."""

from collections.abc import Iterator
from typing import NamedTuple

from rigcheck.analysis.curves import Forces, Measure, Peaks
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import settled

NO_FORCE_KN = 0.005
NO_MOMENT_KNM = 0.001
"""Less than these is rounding, not a force that the truss really gets."""


class Worst(NamedTuple):
    """The worst section of a piece. `piece` names it in a sentence, after a noun.

    `when` ends that sentence with the design case, where there are many.
    """

    use: float
    at_m: float
    segment: int
    forces: Forces
    when: str = ""
    piece: str = ""


def bends_only(member: Member) -> bool:
    """Whether the chords get no force but that of bending in the truss's upright plane."""
    most = member.curves.largest
    return bool(max(most.axial, most.moment_sideways) < 1e-9)


def worst_in(member: Member, peaks: Peaks, part: slice = slice(0, None)) -> Worst:
    segment = part.start + int(peaks.values[part].argmax())
    offset, curves = float(peaks.offsets[segment]), member.curves
    use, at_m = settled(peaks.values[segment]), float(curves.start[segment]) + offset
    return Worst(use, at_m, segment, curves.section(segment, offset), member.when(segment))


def worst_of_each_piece(member: Member, measure: Measure, *, mixed: bool) -> Iterator[Worst]:
    peaks = member.curves.peaks(measure, mixed=mixed)
    for piece in member.model.structure.pieces[member.bar]:
        worst = worst_in(member, peaks, member.curves.between(piece.from_m, piece.to_m))
        yield worst._replace(piece=f" of piece {piece.number}" if piece.number else "")
