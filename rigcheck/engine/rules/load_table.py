"""A truss of which only the maker's load table is known."""

from collections.abc import Iterator

from rigcheck.common.units import percent
from rigcheck.engine.loading.bay_loads import BayLoads, loads_in
from rigcheck.engine.loading.bays import Bay, Stretch
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check
from rigcheck.engine.rule import (
    CLEAR,
    DOES_NOT_APPLY,
    LIGHTEN,
    About,
    Cases,
    Outcomes,
    Rule,
    on_truss,
    settled,
)
from rigcheck.engine.strength.sections import NO_MOMENT_KNM
from rigcheck.engine.strength.single_span import beyond_single_span
from rigcheck.products.columns import SAME_SPAN_M, Columns, columns_of
from rigcheck.products.envelope import envelope_of, seems_to_buckle
from rigcheck.products.printed import POINT_COUNTS
from rigcheck.products.sizes import table_strength
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "load-table",
    "The printed loads of a product that has only a maker's load table.",
    """Each printed cell proves the pairs of shear and moment along its span. Their convex hull
is an envelope, and every section must lie inside it; that finding is given under `chord`. A
bending limit alone would miss that shear and bending add up at a coupler.

Other forces enter as rigcheck's own equivalents, with depth b and width w:

    box:       M_eq = |M| + |M_sideways| b / w + |axial| b / 2
               V_eq = hypot(|V| + |T| / w, |V_sideways| + |T| / b)
    triangle:  M_eq = |M| + |M_sideways| b / w + |axial| b / 3
               V_eq = |V| + 1.2 |V_sideways| + 2 |T| / w
    tube:      M_eq = hypot(M, M_sideways, T) + |axial| b / 4

A box's top and bottom faces carry |V_sideways| + |T| / b, which is given under `shear`. With four
braced faces it is held to the table's highest shear, and otherwise to 4% of that. Such a box is too
soft to attract the twist that only its neighbours impose. A shape or size that is not known is
taken at its worst, as is a ladder's strength sideways. What passes only upright is then unverified.
On a base, it takes the wind of the largest truss that it could be, and sways as the softest. What
fails so, and not as the smallest and stiffest, is unverified.

Each span is also held to the printed cells for its length. Point loads within 0.25 m of each
other count as one. The heaviest is held to the centre column, the second to the third-point
column, and so on. Spread load is held to the UDL column, by its total and by the moment that it
causes. A spread load up to 0.5 m long counts as a point load too, and a longer one in part, down to
nothing at 1.5 m, unless the table prints one as dense. All together may not bend the span more than
the best printed cell does. A point load on an arm is held to the largest that is printed.

Between printed spans, moments are interpolated, not loads: the lower of a straight line and a power
law, less up to 0.5%. Below the shortest span, its loads hold. A bay longer than the table is
unverified, and an arm over half that long warns. A doubted cell is held to what its row and column
support. A stored footnote that may limit the loads is unverified.

The table covers single spans. On a box or a triangle, arms and continuous runs warn above 80% of
the envelope. On any other they always warn, and are unverified if its loads fall as those of a
buckling ladder do. A table that assumes bracing is unverified without that `bracing` in the plan,
on both chords where the truss hogs.""",
)

_SLIGHT = 0.05
"""Hogging up to this share of a braced table's moment, over a short arm, needs no bracing."""

_ORDINALS = ("heaviest", "second heaviest", "third heaviest", "fourth heaviest")
_COLUMNS = ("at the centre", "at third points", "at quarter points", "at fifth points")
ASK = "Ask the maker, or add the product with the resistances from its structural report."
_SHORTEN = f"Shorten it with another support. {ASK}"


def is_table(member: Member) -> bool:
    return isinstance(member.product.strength, TableStrength)


@RULE.looks_at(Member, Cases.EVERY, bound=lambda member, _: not is_table(member))
def check(member: Member) -> Outcomes:
    product = member.product
    if not is_table(member):
        yield DOES_NOT_APPLY
        return
    columns = columns_of(product)
    for bay, stretch in member.bays:
        yield from _bay(member, columns, bay, stretch)
    yield from _bracing(member)
    from rigcheck.products.table_notes import unheeded_notes  # late: its patterns are slow to build

    for note in unheeded_notes(product):
        message = f'The table of {product.name} notes "{note}", and that is not applied.'
        hint = "Add the table again with the loads that apply, or with --accept-line if these do."
        yield RULE.could_not_check(on_truss(member.truss), message, product.citation, hint)
    yield CLEAR


def _bracing(member: Member) -> Iterator[Check]:
    """A bay no longer than the spacing is held by its own supports."""
    truss, product, show = member.truss, member.product, member.show
    known, about = table_strength(product), on_truss(truss)
    free_m = max((bay.length_m * (1 + bay.is_arm) for bay, _ in member.bays), default=0.0)
    if not known.bracing_m:
        if known.shape == "ladder" and not seems_to_buckle(product):
            message = (
                f"The loads of {product.name} do not fall with the span as an unbraced ladder's "
                "do, so its table may assume bracing."
            )
            hint = "Ask the maker, and add the table again with that spacing as --bracing."
            yield RULE.could_not_check(about, message, product.citation, hint, mild=True)
        return
    if free_m <= known.bracing_m + SAME_SPAN_M:
        return
    spacing = show.length(known.bracing_m)
    message = f"The table of {product.name} is for a truss that is braced sideways every {spacing}"
    hogging_knm = -float(member.curves.key_forces.moment.min())
    if not truss.bracing_m or truss.bracing_m > known.bracing_m + SAME_SPAN_M:
        has = f"every {show.length(truss.bracing_m)}" if truss.bracing_m else "nowhere"
        hint = f"Brace it, and say so with `bracing: {spacing}`. Or add the maker's unbraced table."
        message += f", and {truss.name} is braced {has}."
        yield RULE.could_not_check(about, message, product.citation, hint)
    elif (
        truss.braced_chords != "both"
        and hogging_knm > NO_MOMENT_KNM
        and beyond_single_span(
            member, light=hogging_knm < _SLIGHT * envelope_of(product).moment_knm
        )
    ):
        message += f". In {truss.name} the bottom chord is compressed too, and is not braced."
        hint = "Brace both chords, and say so with `braced_chords: both`."
        yield RULE.could_not_check(about, message, product.citation, hint)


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
    if member.truss.is_upright:
        return  # its loads run along it
    kn_per_kg = (1 + 1e-9) / _kg(member, 1.0)
    loads = loads_in(member.solved, bay, lambda m: columns.densest_kg_per_m(m) * kn_per_kg)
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
        yield RULE.finding("warn", about, message, member.product.citation, ASK)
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
