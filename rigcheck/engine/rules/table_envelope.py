"""Every section of a truss against its load table, and the uses that the table leaves out."""

from collections.abc import Iterator

from rigcheck.analysis.curves import Measure
from rigcheck.common.units import percent
from rigcheck.common.words import listing
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import DOES_NOT_APPLY, LIGHTEN, Cases, Outcomes, on_truss
from rigcheck.engine.rules import chord, shear
from rigcheck.engine.rules.load_table import ASK, RULE, is_table
from rigcheck.engine.strength.sections import (
    NO_FORCE_KN,
    NO_MOMENT_KNM,
    Worst,
    worst_in,
    worst_of_each_piece,
)
from rigcheck.engine.strength.single_span import LIGHT, beyond_single_span
from rigcheck.engine.strength.table_use import TableUse, table_use
from rigcheck.products.envelope import seems_to_buckle
from rigcheck.products.equivalents import OPEN_FACE_SHARE
from rigcheck.products.sizes import add_sizes, missing_options, table_strength

QUIET_UP_TO = 0.8
"""The share of the envelope that a box or a triangle may use beyond a single span, unwarned."""


def _measure(member: Member) -> Measure | None:
    return table_use(member).worst if is_table(member) else None


@RULE.looks_at(Member, Cases.EVERY, measure=_measure, bound=lambda *_: True)
def sections(member: Member) -> Outcomes:
    if not is_table(member):
        yield DOES_NOT_APPLY
        return
    use = table_use(member)
    pieces = list(worst_of_each_piece(member, use.whole, mixed=True))
    yield from _on_envelope(member, use, pieces)
    yield from _faces(member, use)
    yield from _beyond_single_span(member, max(worst.use for worst in pieces))


def _on_envelope(member: Member, use: TableUse, pieces: list[Worst]) -> Iterator[Check]:
    """Where only a bound on its size puts a piece over the limit, it is not known to fail."""
    show, source = member.show, f"derived from {member.product.citation}"
    upright = pieces
    if not use.equivalents.exact and any(worst.use > 1 for worst in pieces):
        upright = list(worst_of_each_piece(member, use.upright, mixed=True))
    for worst, sure in zip(pieces, upright, strict=True):
        force, moment = map(float, use.pair(worst.forces))
        about, others = on_truss(member.truss, worst.at_m), _other_forces(member, worst)
        counting = f", counting {listing(others)}" if others else ""
        message = (
            f"The bending and shear{worst.piece}, {show.moment(moment)} with {show.force(force)}"
            f"{counting}, are at {percent(worst.use)} of what the load table proves{worst.when}"
        )
        scale = 1 / (worst.use or 1.0)
        working = (
            *(_equivalents_working(use, worst) if others else ()),
            f"(M, V) = ({moment:.3f} kNm, {force:.2f} kN) = {worst.use:.3f} x "
            f"({moment * scale:.3f} kNm, {force * scale:.2f} kN), which is on the envelope",
        )
        if others and not use.equivalents.exact:
            message += ", for the worst shape and size that it could have"
        if worst.use > 1 >= sure.use:
            yield chord.RULE.finding(
                "unverified", about, f"{message}.", source, _hint(member), working=working
            )
        else:
            yield chord.RULE.limit(worst.use, about, f"{message}.", source, LIGHTEN, working)


def _other_forces(member: Member, worst: Worst) -> list[str]:
    show, forces = member.show, worst.forces
    kinds = (
        (forces.axial, NO_FORCE_KN, show.force, "axial force"),
        (forces.moment_sideways, NO_MOMENT_KNM, show.moment, "sideways bending"),
        (forces.shear_sideways, NO_FORCE_KN, show.force, "sideways shear"),
        (forces.torsion, NO_MOMENT_KNM, show.moment, "torsion"),
    )
    return [
        f"{shown(abs(float(size)))} of {words}"
        for size, least, shown, words in kinds
        if abs(size) >= 5 * least
    ]


def _equivalents_working(use: TableUse, worst: Worst) -> tuple[str, ...]:
    axial, force, moment, sideways, side_moment, torsion = (abs(float(f)) for f in worst.forces)
    known, (force_eq, moment_eq) = use.equivalents, use.pair(worst.forces)
    return (
        f"M_eq = {moment_eq:.3f} kNm, from M = {moment:.3f}, M_sideways = {side_moment:.3f} and "
        f"T = {torsion:.3f} kNm, with b / w = {known.slimness:.3g}, and from axial = {axial:.2f} kN"
        f" x {known.axial_lever_m:.3g} m",
        f"V_eq = {force_eq:.2f} kN, from V = {force:.2f} and V_sideways = {sideways:.2f} kN and T, "
        f"with b = {known.depth_m:.3g} and w = {known.width_m:.3g} m",
    )


def _faces(member: Member, use: TableUse) -> Iterator[Check]:
    most, show, limit_kn = member.curves.largest, member.show, use.equivalents.face_kn
    if not limit_kn or (most.shear_sideways < NO_FORCE_KN and most.torsion < NO_MOMENT_KNM):
        return
    worst = worst_in(member, member.curves.peaks(use.faces, mixed=False))
    faces = table_strength(member.product).braced_faces
    is_open = limit_kn < use.envelope.shear_kn / 2
    message = (
        f"Sideways shear and torsion put {show.force(worst.use * limit_kn)} across "
        f"{member.truss.name}, against {show.force(limit_kn)}: "
        + (
            f"{percent(OPEN_FACE_SHARE)} of the table's highest shear, as its top and bottom "
            f"{'have' if faces else 'may have'} no diagonals."
            if is_open
            else "the table's highest shear."
        )
    )
    about, source = on_truss(member.truss, worst.at_m), f"derived from {member.product.citation}"
    working = (
        f"(V_sideways + T / b) / limit = {worst.use:.3f}, with a limit of {limit_kn:.2f} kN",
    )
    if worst.use > 1 and not (faces and use.equivalents.exact):
        yield shear.RULE.finding(
            "unverified", about, message, source, _hint(member), working=working
        )
    else:
        hint = "Support what twists it or pushes it sideways, or use a box with four braced faces."
        yield shear.RULE.limit(worst.use, about, message, source, hint, working)


def _hint(member: Member) -> str:
    if missing_options(member.product):
        return add_sizes(member.product)
    return f"Change the rig so that it is only bent upright. {ASK}"


def _beyond_single_span(member: Member, use: float) -> Iterator[Check]:
    known = table_strength(member.product)
    beyond = beyond_single_span(member, light=known.shape == "ladder" and use < LIGHT)
    if not beyond:
        return
    about, source = on_truss(member.truss), member.product.citation
    message = f"{member.truss.name} {beyond}, and the maker's table covers single spans."
    if known.shape in ("box", "triangle"):
        if QUIET_UP_TO < use <= 1:
            message += f" It uses {percent(use)} of the shear and moment that the table proves."
            hint = f"Keep it under {percent(QUIET_UP_TO)}, which is rigcheck's own margin. {ASK}"
            yield RULE.finding("warn", about, message, source, hint)
    elif seems_to_buckle(member.product):
        message += " Its loads fall as if the truss buckles sideways, so they prove nothing here."
        yield RULE.could_not_check(about, message, source, ASK)
    else:
        message += " It is checked against the shear and moment that the table proves."
        hint = ASK if known.shape else "If it is a box or a triangle, add its table with --shape."
        yield RULE.finding("warn", about, message, source, hint)
