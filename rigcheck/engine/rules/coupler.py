"""Bending and shear together, at the couplers."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from rigcheck.analysis.curves import Forces, Measure, Peaks
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.engine.loading.framing import load_offset_m
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import (
    CLEAR,
    DOES_NOT_APPLY,
    LIGHTEN,
    Cases,
    Outcomes,
    Rule,
    on_truss,
    settled,
)
from rigcheck.engine.rules.torsion import face_shears
from rigcheck.engine.strength.chord_force import beam_use, beam_working, chord_kn, chord_working
from rigcheck.engine.strength.sections import Worst, worst_in
from rigcheck.products.nodes import SAME_PIECE_M
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength

RULE = Rule(
    "coupler",
    "Each coupler's own limit, where bending and shear add up.",
    """Between a coupler and the first node, a distance e, the chords carry the shear by bending.
With the chord force N of the rule `chord`, and the figures of the product:

    (N / N_Rd)^1.3 + (|V| e / chords) / M_Rd <= 1

A single tube has a lower moment limit at a coupler than elsewhere. A pipe whose joints have no
rating is unverified in several pieces, or if it is longer than one.

With `pieces`, each coupler is checked where it is, on both sides of any load or support there. A
`fixed` support, a base, and an end in a rigid joint or a sleeve are couplers too; a free end is
not.

With `length`, a coupler may be anywhere, so every section is checked. Where a product's report
leaves out the sections right beside a point load, so does rigcheck, but never a section at a
support or between two close loads.

A piece over 5 m (rigcheck's own) is more likely several, unless the catalog says that the product
comes in such lengths. Every section of it is checked, and it warns.

Some products allow less payload with a point load by a coupler. Where the couplers are not known,
that is tried, and warns if it would fail.""",
)

_AT_END_M = 0.01


def use(strength: LatticeStrength | BeamStrength, forces: Forces) -> Floats:
    if isinstance(strength, BeamStrength):
        return beam_use(strength, strength.coupler_moment_knm, forces)
    coupler = strength.coupler
    found = (chord_kn(strength, forces) / coupler.chord_kn) ** coupler.exponent
    if not coupler.moment_knm:
        return found
    per_kn = coupler.lever_m / strength.chords / coupler.moment_knm
    return found + np.hypot(*face_shears(strength, forces)) * per_kn


def _measure(member: Member) -> Measure | None:
    strength = member.product.strength
    return None if isinstance(strength, TableStrength) else partial(use, strength)


@RULE.looks_at(Member, Cases.EVERY, measure=_measure)
def check(member: Member) -> Outcomes:
    strength, truss = member.product.strength, member.truss
    if isinstance(strength, TableStrength):
        yield DOES_NOT_APPLY
        return
    if not member.product.joints_rated:
        yield from _unrated_joints(member)
        return
    if truss.pieces_m is None:
        worst = _anywhere(member, strength)
        hint = f"Give `pieces`, as the real couplers may be better placed. {LIGHTEN}"
        yield _finding(member, strength, worst, "A coupler at the worst place would be", hint)
        return
    for piece in member.model.unsure_pieces[member.bar]:
        peaks = member.curves.peaks(partial(use, strength), mixed=True)
        worst = worst_in(member, peaks, member.curves.between(piece.from_m, piece.to_m))
        what = f"A coupler at the worst place in piece {piece.number} would be"
        yield _finding(member, strength, worst, what, f"List the real `pieces`. {LIGHTEN}")
    built_in = [support.at_m for support in truss.supports if support.type in ("fixed", "base")]
    for worst in _at(
        member, strength, sorted({*truss.couplers_m, *built_in, *_joint_ends(member)})
    ):
        hint = f"Reorder the pieces to move the coupler. {LIGHTEN}"
        movable = worst.at_m in truss.couplers_m
        yield _finding(member, strength, worst, "The coupler is", hint if movable else LIGHTEN)
    yield CLEAR


def _unrated_joints(member: Member) -> Outcomes:
    truss, product, show = member.truss, member.product, member.show
    longest_m = product.longest_piece(member.model.plan.rules.longest_piece_m.value)
    if truss.couplers_m:
        has = f"is in {len(truss.couplers_m) + 1} pieces"
    elif truss.length_m > longest_m + SAME_PIECE_M:
        has = f"is longer than one piece, {show.length(longest_m)}"
    else:
        return [CLEAR]
    message = f"{truss.name} {has}, and a joint in {product.name} has no rating."
    hint = "Hang each piece on supports of its own, or give the joint's rating in the catalog."
    about = on_truss(truss, next(iter(truss.couplers_m), None))
    return [RULE.could_not_check(about, message, product.citation, hint)]


def _anywhere(member: Member, strength: LatticeStrength | BeamStrength) -> Worst:
    measure = partial(use, strength)
    if not load_offset_m(member.product):
        return worst_in(member, member.curves.highest(measure))
    worst = worst_in(member, _away_from_loads(member, member.curves.peaks(measure, mixed=True)))
    held = [support.at_m for support in member.truss.supports] + _joint_ends(member)
    return max((worst, *_at(member, strength, held)), key=lambda each: each.use)


def _joint_ends(member: Member) -> list[float]:
    return [
        at_m
        for at_m, joint in member.model.joined[member.bar]
        if joint.type != "pinned" and min(at_m, member.truss.length_m - at_m) <= _AT_END_M
    ]


def _at(
    member: Member, strength: LatticeStrength | BeamStrength, places: list[float]
) -> Iterator[Worst]:
    curves = member.curves
    uses = use(strength, curves.key_forces)
    for at_m in places:
        worst, segment, offset = max(
            (uses[0 if offset < curves.length[i] / 2 else -1, i], i, offset)
            for i, offset in curves.sides(at_m)
        )
        forces = curves.section(segment, offset)
        yield Worst(settled(worst), at_m, segment, forces, member.when(segment))


def _away_from_loads(member: Member, peaks: Peaks) -> Peaks:
    """Leaves out what is beside one load only, so that a row of small loads hides nothing."""
    offset = load_offset_m(member.product)
    forces = zip(member.model.hangers[member.bar], member.solved.hanger_kn(member.bar), strict=True)
    places = np.array([h.at_m for h, kn in forces if kn > 0 and h.drop is None])
    if not places.size:
        return peaks
    away = member.curves.start + member.curves.length / 2 - places[:, None]
    before, after = (((side > 0) & (side < 2 * offset)).any(axis=0) for side in (away, -away))
    beside = (np.abs(away) < offset).any(axis=0) & ~(before & after)
    return peaks if beside.all() else Peaks(np.where(beside, -1.0, peaks.values), peaks.offsets)


def _finding(
    member: Member, strength: LatticeStrength | BeamStrength, worst: Worst, what: str, hint: str
) -> Check:
    return RULE.limit(
        worst.use,
        on_truss(member.truss, worst.at_m),
        f"{what} at {percent(worst.use)} of its limit{worst.when}.",
        member.product.citation,
        hint,
        _working(strength, worst),
    )


def _working(strength: LatticeStrength | BeamStrength, worst: Worst) -> tuple[str, ...]:
    if isinstance(strength, BeamStrength):
        return (beam_working(strength, strength.coupler_moment_knm, worst.forces),)
    coupler = strength.coupler
    power = "" if coupler.exponent == 1 else f"^{coupler.exponent:g}"
    symbols = f"(N / N_Rd){power}"
    numbers = f"({chord_kn(strength, worst.forces):.2f} / {coupler.chord_kn:g} kN){power}"
    if coupler.moment_knm:
        shear = np.hypot(*face_shears(strength, worst.forces))
        symbols += " + (V e / chords) / M_Rd"
        numbers += f" + ({shear:.2f} kN x {coupler.lever_m:g} m / {strength.chords})"
        numbers += f" / {coupler.moment_knm:g} kNm"
    return chord_working(strength, worst.forces), f"{symbols} = {numbers} = {worst.use:.3f}"
