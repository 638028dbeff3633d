"""Where a plan goes beyond what a product's source covers, or beyond where it is sure."""

from rigcheck.analysis.curves import Forces
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, Cases, Outcomes, on_truss
from rigcheck.engine.rules import chord, shear, torsion
from rigcheck.engine.strength.chord_buckling import ChordLimits
from rigcheck.engine.strength.chord_force import chord_kn
from rigcheck.engine.strength.sections import NO_FORCE_KN, NO_MOMENT_KNM, worst_in
from rigcheck.engine.strength.single_span import LIGHT, beyond_single_span
from rigcheck.products.truss import BeamStrength, LatticeStrength, TableStrength, TrussProduct

_FORCES = {
    "axial": (chord.RULE, "axial force", False),
    "moment": (chord.RULE, "bending", True),
    "moment_sideways": (chord.RULE, "sideways bending", True),
    "shear": (shear.RULE, "shear", False),
    "shear_sideways": (shear.RULE, "sideways shear", False),
    "torsion": (torsion.RULE, "torsion", True),
}
"""Each force's rule, its name in words, and whether it is a moment."""


def _got(member: Member, most: Forces) -> list[str]:
    least = {
        name: NO_MOMENT_KNM if is_moment else NO_FORCE_KN
        for name, (*_, is_moment) in _FORCES.items()
    }
    got = [name for name in unrated(member.product) if getattr(most, name) >= least[name]]
    return [name for name in got if name != "torsion" or not torsion.is_standing_tube(member)]


@chord.RULE.looks_at(Member, Cases.EVERY, bound=lambda member, most: not _got(member, most))
def unrated_forces(member: Member) -> Outcomes:
    """Forces that the truss really gets, and that its product has no resistance for."""
    product = member.product
    for name in _got(member, member.curves.largest):
        (rule, words, _), (size, at_m) = _FORCES[name], _largest(member, name)
        yield rule.could_not_check(
            on_truss(member.truss, at_m),
            f"{member.truss.name} gets {size} of {words}, and {product.name} has no limit "
            "for that.",
            product.citation,
            "Change the joints or the rake so that it gets none, use a box truss with a "
            "structural report, or ask an engineer.",
        )
    yield CLEAR


@chord.RULE.looks_at(Member)
def cautions(member: Member) -> Outcomes:
    product, show = member.product, member.show
    for caution in product.cautions:
        rule, words, is_moment = _FORCES[caution.force]
        if getattr(member.curves.largest, caution.force) > caution.above:
            size, at_m = _largest(member, caution.force)
            above = (show.moment if is_moment else show.force)(caution.above)
            yield rule.finding(
                "warn",
                on_truss(member.truss, at_m),
                f"The {words} is {size}. Above {above}, the published limit is in doubt. "
                f"{caution.reason}",
                product.citation,
                f"Keep it under {above}, or ask the maker.",
            )
    yield CLEAR


@chord.RULE.looks_at(Member)
def ladder_spans(member: Member) -> Outcomes:
    strength, truss = member.product.strength, member.truss
    if not isinstance(strength, LatticeStrength) or not strength.buckling:
        yield DOES_NOT_APPLY
        return
    curve = strength.buckling
    longest_m = max((bay.length_m for bay, _ in member.bays), default=0.0)
    braced = truss.bracing_m is not None and truss.bracing_m <= (curve.unbraced_span_m or longest_m)
    state = "braced" if braced else "unbraced"
    covered_m = curve.braced_span_m if braced else curve.unbraced_span_m
    most = member.curves.key_forces
    use = chord_kn(strength, most) / ChordLimits(member, strength).kn(most.moment)
    beyond = beyond_single_span(member, light=use.max() < LIGHT)
    if covered_m and longest_m > covered_m + 1e-6:
        beyond = f"spans {member.show.length(longest_m)}"
    if covered_m and beyond:
        yield chord.RULE.finding(
            "warn",
            on_truss(truss),
            f"{truss.name} {beyond}. Its report covers single spans, {state}, up to "
            f"{member.show.length(covered_m)}; the buckling limit here is derived.",
            member.product.citation,
            "Ask the maker or an engineer to confirm it.",
        )
    yield CLEAR


def unrated(product: TrussProduct) -> list[str]:
    strength = product.strength
    rated: dict[str, object] = {}
    if isinstance(strength, TableStrength):
        return []
    if isinstance(strength, LatticeStrength):
        rated = {
            "axial": True,
            "moment_sideways": strength.width_m,
            "shear_sideways": strength.shear_sideways_kn,
            "torsion": strength.torsion_lever_m,
        }
    elif isinstance(strength, BeamStrength):
        sideways = dict.fromkeys(("moment_sideways", "shear_sideways"), strength.round)
        rated = {"axial": strength.axial_kn, **sideways}
    return [f for f in Forces._fields if f not in ("shear", "moment") and not rated.get(f)]


def _largest(member: Member, name: str) -> tuple[str, float]:
    """The largest size of a force, in words, and where it is."""
    peaks = member.curves.peaks(lambda f: abs(getattr(f, name)) + 0 * f.moment, mixed=False)
    size, show = float(peaks.values.max()), member.show
    words = show.moment(size, "up") if _FORCES[name][2] else show.force(size)
    return words, worst_in(member, peaks).at_m
