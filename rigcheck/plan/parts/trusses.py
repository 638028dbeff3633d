"""Reads a truss: first its size, which other trusses refer to, then all that is on it."""

import math

from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.limits import MAX_PIECES, too_many
from rigcheck.inputs.text import either, quoted
from rigcheck.plan import keys
from rigcheck.plan.context import Context, Names
from rigcheck.plan.model import Truss
from rigcheck.plan.parts.loads import read_counterweights, read_loads
from rigcheck.plan.parts.pieces import is_sum, pieces_in
from rigcheck.plan.parts.supports import read_supports
from rigcheck.plan.positions import ROUNDING_M, Ruler, Rulers, figures, read_point
from rigcheck.products.nodes import SAME_PIECE_M
from rigcheck.products.truss import TrussProduct

SHORTEST_M = 0.01
LONGEST_M = 1000.0


def read_ruler(fields: Fields, names: Names, context: Context) -> Ruler:
    name = names.claim(fields.need("name", "Name it as the crew does, like `name: LX1`."))
    if name == "":
        fields["name"].refuse("is empty.", "Name the truss, like `name: LX1`.")
    product = context.product(fields.need("product", "`rigcheck catalog list` shows the products."))
    length_m = _size(fields["length"], context)
    pieces_m = None
    if "pieces" in fields:
        pieces_m = _pieces(fields["pieces"], product, context)
        length_m = _total(pieces_m, length_m, fields["pieces"], context) if pieces_m else None
    elif "length" not in fields:
        fields.missing(("pieces", "length"), "Write it like `pieces: [3, 3, 2]`, or `length: 8`.")
    return Ruler(name or "this truss", product, length_m or None, pieces_m, context.display)


def read_truss(
    fields: Fields, ruler: Ruler, rulers: Rulers, support_names: Names, context: Context
) -> Truss | None:
    """None if its product or length is wrong; the rest is still read, for its errors."""
    supports = read_supports(fields["supports"], ruler, rulers, support_names, context)
    points, spreads = read_loads(fields["loads"], ruler, context)
    counterweights = read_counterweights(fields["counterweights"], ruler, context)
    sag_limit = read_sag_limit(fields["deflection_limit"])
    bracing_m = _size(fields["bracing"], context)
    braced_chords = fields["braced_chords"].choice(keys.BRACED_CHORDS)
    if braced_chords and "bracing" not in fields:
        fields.missing(["bracing"], "`braced_chords` says which chords the `bracing` holds.")
    start = read_point(fields["start"])
    heading, rake = fields["heading"].measure(quantity.angle, "deg"), _rake(fields["rake"])
    moves, locked = fields["moves"].boolean(), fields["locked"].boolean()
    if ruler.product is None or ruler.length_m is None:
        return None
    return Truss(
        name=ruler.name,
        product=ruler.product,
        length_m=ruler.length_m,
        pieces_m=ruler.pieces_m,
        supports=tuple(supports),
        point_loads=tuple(points),
        spread_loads=tuple(spreads),
        counterweights=tuple(counterweights),
        deflection_limit=sag_limit,
        bracing_m=bracing_m,
        braced_chords=braced_chords or "top",
        start=start,
        heading_deg=heading or 0.0,
        rake_deg=rake or 0.0,
        moves=bool(moves),
        load_cells=fields["load_cells"].boolean(),
        locked=bool(locked),
        location=fields.location,
    )


def read_sag_limit(value: Value) -> float | None:
    limit = value.read(quantity.span_ratio)
    if limit is not None and limit < 1:
        hint = "It is the N of L/N: write `100` or `L/100` for a hundredth of the span."
        value.refuse(f"must be at least 1, but is {quoted(value.raw)}.", hint)
    return limit


def _rake(value: Value) -> float | None:
    rake = value.measure(quantity.angle, "deg")
    if rake is not None and abs(rake) > 90 + 1e-9:
        hint = "It is the angle above level. To turn the truss, use `heading`."
        value.refuse(f"must be from -90 to 90 degrees, but is {quoted(value.raw)}.", hint)
    return rake


def _size(value: Value, context: Context) -> float | None:
    if quantity.is_unknown(value.raw):
        value.refuse("is still unknown.", "Fill it in: the truss cannot be checked without it.")
        return None
    size_m = value.length("positive")
    if size_m is None or _is_plausible(size_m, value, context):
        return size_m and round(size_m, 9)
    return None


def _is_plausible(size_m: float, value: Value, context: Context) -> bool:
    if SHORTEST_M <= size_m < LONGEST_M:
        return True
    least, most = context.display.short_length(SHORTEST_M), context.display.length(LONGEST_M)
    hint = f"A bare number is in {context.display.length_unit}; add the unit if it is another."
    value.refuse(f"must be at least {least} and under {most}.", hint)
    return False


def _pieces(
    listed: Value, product: TrussProduct | None, context: Context
) -> tuple[float, ...] | None:
    if not listed.is_list and not is_sum(listed.raw):
        hint = "Write it like `pieces: [3, 3, 2]` or `4 x 3 m`. For the total alone, use `length`."
        listed.refuse("must list the length of each piece.", hint)
        return None
    pieces: list[float] = []
    values = figures(listed) if listed.is_list else [listed]
    is_whole = not listed.is_list or len(values) == len(listed.node.value or ())
    for value in values:
        sizes = _sizes(value, context)
        is_whole = is_whole and bool(sizes)
        if product:
            for size_m in dict.fromkeys(sizes):
                _check_made(size_m, product, value, context)
        pieces += sizes
        if len(pieces) > MAX_PIECES:
            context.reading.add([too_many("pieces in one truss", MAX_PIECES, listed.location)])
            return None
    return tuple(pieces) if is_whole else None


def _sizes(value: Value, context: Context) -> list[float]:
    if not is_sum(value.raw):
        return [size_m] if (size_m := _size(value, context)) else []
    sizes = value.read(lambda text, mark: pieces_in(text, mark, context.reading.units)) or []
    is_sound = all(_is_plausible(size_m, value, context) for size_m in sizes)
    return [round(size_m, 9) for size_m in sizes] if is_sound else []


def _check_made(piece_m: float, product: TrussProduct, value: Value, context: Context) -> None:
    made = product.piece_lengths_m
    if made and all(abs(piece_m - length) > SAME_PIECE_M for length in made):
        value.report(
            f"{product.name} does not come in pieces of {context.display.length(piece_m)}.",
            f"Its pieces are {either((f'{length:g}' for length in made), 'and')} m long.",
        )


def _total(
    pieces_m: tuple[float, ...], stated_m: float | None, listed: Value, context: Context
) -> float | None:
    total_m = round(math.fsum(pieces_m), 9)
    if stated_m is not None and abs(stated_m - total_m) > ROUNDING_M:
        total, stated = context.display.length(total_m), context.display.length(stated_m)
        gap = f" ({context.display.short_length(abs(stated_m - total_m))} apart)" * (
            total == stated
        )
        listed.refuse(
            f"add up to {total}, but `length` is {stated}{gap}.",
            "Make them agree, or remove `length`.",
        )
        return None
    return total_m if _is_plausible(total_m, listed, context) else None
