"""A truss of which only the maker's load table is known."""

from collections.abc import Iterator

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.common.units import percent
from rigcheck.engine.loading.bay_loads import BayLoads, loads_in
from rigcheck.engine.loading.bays import Bay, Stretch
from rigcheck.engine.loading.case import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import (
    DOES_NOT_APPLY,
    LIGHTEN,
    About,
    Cases,
    Outcomes,
    Rule,
    on_truss,
    settled,
)
from rigcheck.engine.rules import chord
from rigcheck.engine.rules.published_limits import beyond_single_span
from rigcheck.engine.strength.sections import worst_of_each_piece
from rigcheck.products.columns import Columns, columns_of
from rigcheck.products.envelope import envelope_of, seems_to_buckle
from rigcheck.products.printed import POINT_COUNTS
from rigcheck.products.table_notes import unheeded_notes
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "load-table",
    "The printed loads of a product that has only a maker's load table.",
    """Each printed cell proves the pairs of shear and moment along its span. Their convex hull
is an envelope, and every section must lie inside it; that finding is given under `chord`. A
bending limit alone would miss that shear and bending add up at a coupler.

Each span is also held to the printed cells for its length. Point loads within 0.25 m of each
other count as one. The heaviest is held to the centre column, the second to the third-point
column, and so on. Spread load is held to the UDL column, by its total and by the moment that it
causes. A spread load up to 0.5 m long counts as a point load too, and a longer one in part, down to
nothing at 1.5 m. All together may not bend the span more than the best printed cell does. A point
load on an arm is held to the largest that is printed.

Between printed spans, moments are interpolated, not loads: the lower of a straight line and a power
law, less up to 0.5%. Below the shortest span, its loads hold. A bay longer than the table is
unverified, and an arm over half that long warns. A doubted cell is held to what its row and column
support. A stored footnote that may limit the loads is unverified. Arms and continuous runs get a
warning, since the table covers single spans. They are unverified if its loads fall as those of a
buckling ladder do.""",
)

_ORDINALS = ("heaviest", "second heaviest", "third heaviest", "fourth heaviest")
_COLUMNS = ("at the centre", "at third points", "at quarter points", "at fifth points")
_ASK = "Ask the maker, or add the product with the resistances from its structural report."
_SHORTEN = f"Shorten it with another support. {_ASK}"


def _is_table(member: Member) -> bool:
    return isinstance(member.product.strength, TableStrength)


@RULE.looks_at(Member, Cases.EVERY, bound=lambda member, _: not _is_table(member))
def check(member: Member) -> Outcomes:
    product = member.product
    if not _is_table(member):
        yield DOES_NOT_APPLY
        return
    yield from _envelope(member)
    columns = columns_of(product)
    for bay, stretch in member.bays:
        yield from _bay(member, columns, bay, stretch)
    if beyond := beyond_single_span(member):
        yield _not_a_single_span(member, beyond)
    for note in unheeded_notes(product):
        message = f'The table of {product.name} notes "{note}", and that is not applied.'
        hint = "Add the table again with the loads that apply, or with --accept-line if these do."
        yield RULE.finding("unverified", on_truss(member.truss), message, product.citation, hint)


def _not_a_single_span(member: Member, beyond: str) -> Check:
    about, source = on_truss(member.truss), member.product.citation
    message = f"{member.truss.name} {beyond}, and the maker's table covers single spans."
    if seems_to_buckle(member.product):
        message += " Its loads fall as if the truss buckles sideways, so they prove nothing here."
        return RULE.finding("unverified", about, message, source, _ASK)
    message += " It is checked against the shear and moment that the table proves."
    return RULE.finding("warn", about, message, source, _ASK)


def _envelope(member: Member) -> Iterator[Check]:
    envelope, show = envelope_of(member.product, not beyond_single_span(member)), member.show

    def measure(forces: Forces) -> Floats:
        return envelope.utilisation(abs(forces.shear), abs(forces.moment))

    for worst in worst_of_each_piece(member, measure, mixed=True):
        moment, shear = abs(float(worst.forces.moment)), abs(float(worst.forces.shear))
        scale = 1 / (worst.use or 1.0)
        yield chord.RULE.limit(
            worst.use,
            on_truss(member.truss, worst.at_m),
            f"The bending and shear{worst.piece}, {show.moment(moment)} with {show.force(shear)}, "
            f"are at {percent(worst.use)} of what the load table proves.",
            f"derived from {member.product.citation}",
            LIGHTEN,
            (
                f"(M, V) = ({moment:.3f} kNm, {shear:.2f} kN) = {worst.use:.3f} x "
                f"({moment * scale:.3f} kNm, {shear * scale:.2f} kN), which is on the envelope",
            ),
        )


def _bay(member: Member, columns: Columns, bay: Bay, stretch: Stretch) -> Iterator[Check]:
    show, span_m = member.show, bay.length_m
    about = on_truss(member.truss, (stretch.from_m + stretch.to_m) / 2)
    if not columns.covers(span_m):
        yield _not_printed(member, about, span_m, f"ends at {show.length(columns.longest_m)}")
        return
    if bay.is_arm and not columns.covers(2 * span_m):
        message = (
            f"This arm is {show.length(span_m)} long, so it bends as half of a longer span than "
            f"the table's longest, {show.length(columns.longest_m)}."
        )
        yield RULE.finding("warn", about, message, member.product.citation, _SHORTEN)
    loads = loads_in(member.solved, bay)
    yield from _point_loads(member, columns, bay, loads, about)
    if bay.is_arm:
        return
    if loads.even_kn_per_m and "udl" in columns.cells:
        printed = columns.load_kg("udl", span_m)
        if printed is None:
            yield _not_printed(member, about, span_m, "has no spread load that far")
        else:
            kg = _kg(member, loads.even_kn_per_m)
            words = f"The spread load counts as {show.spread(kg)}, against {show.spread(printed)}"
            yield _cap(member, about, kg, printed, f"{words} over {show.length(span_m)}", "kg/m")
    most = columns.moment_kgm(span_m)
    is_alone = len(loads.points) + bool(loads.even_kn_per_m) <= 1
    is_capped = is_alone and ("centre" if loads.points else "udl") in columns.cells
    if bay.single and most and not is_capped:
        moment = _kg(member, loads.moment_knm)
        words = (
            f"Together, the loads bend the {show.length(span_m)} span by {percent(moment / most)}"
        )
        yield _cap(member, about, moment, most, f"{words} of the most that is printed", "kg m")


def _point_loads(
    member: Member, columns: Columns, bay: Bay, loads: BayLoads, about: About
) -> Iterator[Check]:
    show, span_m = member.show, bay.length_m
    heaviest = [_kg(member, kn) for kn in loads.heaviest(len(POINT_COUNTS))]
    largest = columns.largest_point_kg
    if heaviest and bay.is_arm and largest:
        words = f"The arm's heaviest point load is {show.weight(heaviest[0])}, against the largest"
        yield _cap(member, about, heaviest[0], largest, f"{words} printed, {show.weight(largest)}")
    elif heaviest and "centre" not in columns.cells and heaviest[0] > largest * (1 + 1e-9):
        message = (
            f"The table prints no point load as heavy as {show.weight(heaviest[0])}, so what one "
            "node can take is unknown."
        )
        yield RULE.finding("warn", about, message, member.product.citation, _ASK)
    for pattern, number in POINT_COUNTS.items():
        if bay.is_arm or number > len(heaviest) or pattern not in columns.cells:
            continue
        kg, printed = heaviest[number - 1], columns.load_kg(pattern, span_m)
        where = _COLUMNS[number - 1]
        if printed is None:
            yield _not_printed(member, about, span_m, f"has no load {where} that far")
        else:
            words = f"The {_ORDINALS[number - 1]} point load is {show.weight(kg)}, against "
            words += f"{show.weight(printed, 'down')} {where} of {show.length(span_m)}"
            yield _cap(member, about, kg, printed, words)


def _kg(member: Member, design_kn: float) -> float:
    """A design force as a load in the table's terms, with any further factors left in."""
    basis = member.product.basis
    return design_kn * 1000 / (basis.newtons_per_kg * basis.payload_factor)


def _cap(
    member: Member, about: About, load: float, printed: float, words: str, unit: str = "kg"
) -> Check:
    use = settled(load / printed)
    working = (f"load / printed = {load:.1f} / {printed:.1f} {unit} = {use:.3f}",)
    return RULE.limit(use, about, f"{words}.", member.product.citation, LIGHTEN, working)


def _not_printed(member: Member, about: About, span_m: float, fault: str) -> Check:
    message = f"This bay is {member.show.length(span_m)} long, and the load table {fault}."
    return RULE.finding("unverified", about, message, member.product.citation, _SHORTEN)
