"""What the heading of a load table's column says, in six European languages."""

import re
from dataclasses import dataclass
from typing import Literal

from rigcheck.inputs.unit_names import unit_named
from rigcheck.products.table_notes import plain_words
from rigcheck.products.truss import Pattern

Role = Literal["span", "load", "deflection", "unused"]


def _spaced(words: str, loads: int, spelt: str) -> re.Pattern[str]:
    """`words`, or the like of `1/3`, `3rd` and `2 point loads`. `3 point` could be either."""
    parts = loads + 1
    return re.compile(
        rf"{words}|\b(?:[1l]/{parts}|{parts} ?(?:rd|th|tel))s?\b"
        rf"|(?<!/)\b(?:{loads}|{spelt}) ?(?:x\b|(?:point |equal )?loads|einzellasten|punktlasten)"
    )


_PATTERNS: dict[Pattern, re.Pattern[str]] = {
    "udl": re.compile(
        r"\budl\b|\bu d l\b|uniform|distribut|\bevenly|spread|line load"
        r"|gleich(?:last|massig|streck)|streckenlast|linienlast|verteilt|verdeeld|repartie|repartida"
    ),
    "centre": re.compile(
        r"\bcent(?:re|er|ral|ro\b)|\bcpl\b|\bmid|mitte\b|mittig|mitten|mezzeria|milieu|\b[1l]/2\b"
    ),
    "thirds": _spaced(r"\bthird|\btpl\b|drittel|\btiers|\bterz|\btercio|\bderde", 2, "two|zwei"),
    "quarters": _spaced(r"\bquart|\bfourth|\bqpl\b|viertel|\bcuarto|\bkwart", 3, "three|drei"),
    "fifths": _spaced(r"\bfifth|\bfpl\b|fu?e?nftel|cinquieme|\bquint|\bvijfde", 4, "four|vier"),
}
_ONE_LOAD = re.compile(r"\b(?:single|one|1) (?:point|load)|\b(?:1 )?einzellast\b")
_SPAN = re.compile(
    r"\bspans?\b|\blength\b|spannweite|stue?tzweite|lae?nge\b|^l\b(?!/)"
    r"|overspanning|portee|\bluce\b|campata|\bluz\b|\bvano\b"
)
_LOAD = re.compile(
    r"load|last\b|lasten\b|belast|capacity|\b[sw][wl]l\b|^[qw]\b|charge|carico|carga"
)
_DEFLECTION = re.compile(
    r"\bdefl|\bdef\b|\bsag\b|durchbieg|durchhang|verformung|δ|^[fu] [mc]m$"
    r"|doorbuiging|\bflech[ea]|freccia"
)
_UNUSED = re.compile(
    r"\b(?:self|own|dead|truss) ?weight|eigen ?gewicht|eigenlast|poids propre|peso propr?io"
    r"|\bnotes?\b|remark|comment|bemerkung|hinweis|camber|govern|warn|\bsections\b"
    r"|^(?:ignore|skip|unused|product|model|type|typ)$"
)
_WEIGHT = re.compile(r"weight|gewicht")
_TOTAL = re.compile(r"tota|\bsum|gesamt|combined|\bfull load")
_EACH = re.compile(
    r"\beach\b|\bea\b|\b(?:per|pro|je) (?:point|load|punkt|last)|/(?:point|pt)|\bje\b"
)
_SAG_LIMIT = re.compile(r"\(?\b(?:deflection |defl |sag )?(?:limit )?[l1]/\d{2,}\)?")
_WORD = re.compile(r"[a-z]+|['\"#]")
_ONLY_AT_THE_END = ("in", "t", "n", "g", "'", '"', "#")


@dataclass(frozen=True, slots=True, kw_only=True)
class Heading:
    """What could be told; None is not said. `fault` is why the heading cannot be used."""

    role: Role | None = None
    pattern: Pattern | None = None
    total: bool | None = None
    unit: str | None = None
    fault: str = ""


def own_weight_unit(text: str, usual: str) -> str | None:
    """The unit of a column of the truss's own weight, or `usual`. None for any other column."""
    words = plain_words(text[:300])
    if not _WEIGHT.search(words) and not re.search(r"poids|peso|eigenlast", words):
        return None
    return next(iter(_units(words)), usual)


def read_heading(text: str) -> Heading:
    words = _SAG_LIMIT.sub(" ", plain_words(text[:300])).strip()
    units = _units(words)
    unit = units[0] if len(units) == 1 else None
    kind = found.dimension if unit and (found := unit_named(unit)) else None
    patterns = [pattern for pattern, words_of in _PATTERNS.items() if words_of.search(words)]
    if not patterns and _ONE_LOAD.search(words):
        patterns = ["centre"]

    role: Role | None = None
    if _DEFLECTION.search(words) and kind in (None, "length"):
        role = "deflection"
    elif _UNUSED.search(words) and not patterns:
        return Heading(role="unused")
    elif patterns:
        role = "deflection" if kind == "length" and unit not in ("m", "ft") else "load"
    elif _LOAD.search(words):
        role, patterns = "load", ["udl"] if kind == "spread" else []
    elif _WEIGHT.search(words):
        return Heading(role="unused")
    elif _SPAN.search(words):
        role = "span"

    if role == "deflection" and len(patterns) > 1 and "centre" in patterns:
        patterns.remove("centre")  # it is where the deflection is measured
    total, each = bool(_TOTAL.search(words)), bool(_EACH.search(words))
    fault = ""
    if len(patterns) > 1:
        fault = "names several load patterns"
    elif len(units) > 1:
        fault = "names several units"
    elif total and each:
        fault = "says both `each` and `total`"
    return Heading(
        role=role,
        pattern=patterns[0] if patterns else None,
        total=total if total or each else None,
        unit=unit,
        fault=fault,
    )


def _units(words: str) -> list[str]:
    """The units named. A weight and a length together are a weight per length."""
    found = _WORD.findall(words)
    named = [w for w in found if w not in _ONLY_AT_THE_END and unit_named(w)]
    if not named and found and found[-1] in _ONLY_AT_THE_END:
        named = found[-1:]
    by_kind: dict[str, dict[float, str]] = {}
    for word in named:
        if unit := unit_named(word):
            by_kind.setdefault(unit.dimension, {}).setdefault(unit.factor, word)
    weights, lengths = (list(by_kind.get(kind, {}).values()) for kind in ("weight", "length"))
    if len(weights) == len(lengths) == 1 and len(by_kind) == 2:
        return [f"{weights[0]}/{lengths[0]}"]
    return [word for words_of in by_kind.values() for word in words_of.values()]
