"""Reads what is asked of a load table, and works it out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from rigcheck.common.errors import InputError
from rigcheck.common.units import M_PER_FT, Display
from rigcheck.engine.table import Conditions, Row, allowable_load, is_one_piece
from rigcheck.inputs import quantity
from rigcheck.inputs.text import either, quoted
from rigcheck.plan.keys import CODES, UNIT_SYSTEMS
from rigcheck.plan.parts.trusses import LONGEST_M, SHORTEST_M
from rigcheck.products.lookup import Catalog
from rigcheck.products.truss import Pattern, TrussProduct

SPAN_PATTERNS: tuple[Pattern, ...] = ("udl", "centre", "thirds", "quarters", "fifths")
ARM_PATTERNS: tuple[Pattern, ...] = ("udl", "end")

Word = TypeVar("Word", bound=str)


@dataclass(frozen=True, kw_only=True)
class Options:
    """The command's options, as typed."""

    product: str
    cantilever: bool
    patterns: Sequence[str]
    spans: str | None
    bracing: str | None
    couplers: bool
    deflection_limit: str | None
    code: str
    units: str


@dataclass(frozen=True)
class Table:
    product: TrussProduct
    conditions: Conditions
    rows: list[Row]
    show: Display


def work_out(options: Options, catalog: Catalog) -> Table:
    product = _product(options.product, catalog)
    show = Display(_choice("--units", options.units, UNIT_SYSTEMS))
    bracing, limit = options.bracing, options.deflection_limit
    conditions = Conditions(
        cantilever=options.cantilever,
        couplers=options.couplers,
        bracing_m=None if bracing is None else _length("--bracing", bracing, show),
        deflection_limit=None if limit is None else _sag_limit(limit),
        code=_choice("--code", options.code, CODES),
    )
    patterns, rules = _patterns(options), catalog.rules()
    rows = [
        allowable_load(product, rules, span_m, pattern, conditions)
        for span_m in _spans(options, product, show)
        for pattern in patterns
    ]
    return Table(product, conditions, rows, show)


def _product(name: str, catalog: Catalog) -> TrussProduct:
    product = catalog.truss(name)
    if product is None:
        near = catalog.suggest_trusses(name)
        hint = f"Did you mean {either(map(quoted, near))}? " if near else ""
        message = f"There is no truss product {quoted(name)} in the catalog."
        raise InputError.one(message, hint=f"{hint}See `rigcheck catalog list`.")
    if product.retired is not None:
        raise InputError.one(f"{product.name} has been retired: {product.retired}")
    return product


def _choice(flag: str, text: str, known: Sequence[Word], hint: str = "") -> Word:
    for word in known:
        if word == text.strip().lower().replace("center", "centre"):
            return word
    raise InputError.one(f"{flag} must be {either(known)}, not {quoted(text)}.", hint=hint)


def _patterns(options: Options) -> list[Pattern]:
    known = ARM_PATTERNS if options.cantilever else SPAN_PATTERNS
    hint = "" if options.cantilever else "`end` goes with --cantilever."
    asked = (word for text in options.patterns for word in text.split(","))
    return list(dict.fromkeys(_choice("--pattern", word, known, hint) for word in asked) or known)


def _figure(flag: str, read: Callable[[], float]) -> float:
    try:
        return read()
    except quantity.QuantityError as error:
        raise InputError.one(f"{flag}: {error.message}", hint=error.hint) from None


def _length(flag: str, text: str, show: Display) -> float:
    length_m = _figure(flag, lambda: quantity.length(text, show.length_unit))
    if not SHORTEST_M <= length_m < LONGEST_M:
        least, most = show.short_length(SHORTEST_M), show.length(LONGEST_M)
        raise InputError.one(f"{flag} must be at least {least} and under {most}, not {text}.")
    return length_m


def _sag_limit(text: str) -> float:
    limit = _figure("--deflection-limit", lambda: quantity.span_ratio(text))
    if limit < 1:
        raise InputError.one("--deflection-limit must be at least 1.", hint="It is the N of L/N.")
    return limit


def _spans(options: Options, product: TrussProduct, show: Display) -> list[float]:
    if options.spans is None:
        usual = _usual_spans(product, options.cantilever, show)
        return [span for span in usual if options.couplers or is_one_piece(product, span)]
    spans = list(dict.fromkeys(_length("--spans", text, show) for text in options.spans.split(",")))
    if not options.couplers and not is_one_piece(product, max(spans)):
        longest = show.length(max(product.piece_lengths_m))
        message = f"The longest piece of {product.name} is {longest}, so more needs a coupler."
        raise InputError.one(message, hint="Leave out --no-couplers, or the longer spans.")
    return spans


def _usual_spans(product: TrussProduct, cantilever: bool, show: Display) -> list[float]:
    """Even steps over the range that the maker prints, or else over a common one."""
    system = "cantilever" if cantilever else "span"
    printed = {cell.span_m for t in product.tables if t.system == system for cell in t.cells}
    if product.origin == "load-table" and printed:
        return sorted(printed)
    first, last = (min(printed), max(printed)) if printed else (1, 5) if cantilever else (2, 18)
    if not product.joints_rated:
        first, last = 1, min(last, product.longest_piece(last))
    step = 0.5 if last <= 6 else 1.0 if last <= 24 else 2.0
    step *= 4 * M_PER_FT if show.imperial else 1
    steps = range(max(1, round(first / step)), int(last / step + 1e-9) + 1)
    return [round(n * step, 9) for n in steps]
