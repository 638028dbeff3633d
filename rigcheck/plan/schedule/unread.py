"""Tells whether a column that is not read could hold a count or a weight.

The test is turned round: a figure is in doubt unless something shows that it is neither.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal
from unicodedata import normalize

from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.sheet import Row, split_heading
from rigcheck.inputs.unit_names import unit_named
from rigcheck.plan.schedule.counts import NUMBER_WORDS, OF_LOADS, count_in
from rigcheck.plan.schedule.headings import unit_in
from rigcheck.plan.schedule.wording import ADDED, INCLUDED, adds_a_share, is_one_of_several

Kind = Literal["harmless", "rating", "numbering", "label", "count", "weight", "unknown"]

_HARMLESS = re.compile(
    r"""chan(?:nel)?s?|ch|kan(?:al|äle)|addr?(?:ess)?|adr(?:esse)?|dmx|univ?(?:erse|ersum)?|patch
    |dim(?:mer)?|circuit|ckt|cct|(?:strom)?kreis|phase|socket|soca(?:pex)?|multi(?:core)?|port|ip|mac
    |[fcu]?id|u?uid|guid|index|idx|lfd|serial|serien?|barcode|sku|asset|code|ref
    |watt(?:s|age)?|k?w|power|leistung|volt(?:s|age)?|spannung|amp(?:s|ere|erage)?|current|strom
    |colou?r|farbe?|gel|filter|folie|frost|gobo|template|lens|linse|beam|field|zoom|iris
    |angle|winkel|pan|tilt|rot(?:ation)?|drehung|orientation|focus|fokus|purpose|zweck|mode|modus
    |cct|kelvin|temp(?:erature?)?|lumens?|lux|footprint|personality|firmware|frequency|delay|gain
    |height|höhe|hoehe|trim|elevation|width|breite|length|länge|laenge
    |diameter|offset|distance|abstand|spacing|throw|[xyz]|location|coordinate|position|pos|splay
    |layer|ebene|class|klasse|cue|scene|universe|zone|area|symbol|mark|speed
    |date|datum|time|zeit|year|jahr|version|rev(?:ision)?|page|seite|sheet|blatt|phone|tel
    |telefon|job|auftrag|project|projekt|price|preis|cost|kosten|eur|usd|gbp|rate
    |rental|miete|maker|manufacturer|hersteller|model|modell|status|absolute
    |breaker|node|network|break|slot|shutter|throw|inventar|lager(?:ort)?|shelf|regal
    |k?va|sort|seq(?:uence)?|deg(?:rees)?|grad|outlet|distro|sacn|art ?net|hours|stunden
    |steckplatz|versatz|cri|pf|dip|switch|priority|act|preset|fader|pitch|resolution|invoice|po|pat
    |name|label|way|loom|tag|rdm|data|subnet|bulb""",
    re.VERBOSE,
)
_LABEL = re.compile(r"group|gruppe|rack|type?|row|line|zeile|system|order|stand|depth|tiefe")
"""Alone, each may head a label or how many there are: a group of 6, a hang 12 deep."""
_SUMS = re.compile(r"watts?|k?w|power|leistung|amps?|current|k?va|price|preis|cost|length|hours")
_NEUTRAL = re.compile(
    r"no|nr|num|number|nummer|#|start|end|first|last|in|max|min|of|the|device|fixture|instrument"
    r"|ger[äa]e?te?s?|lamp|unit|item|artikel|part|cable|kabel|truss|point|hoist|motor|chain|frame"
    r"|total|desk|console|draw|consumption|aufnahme|anschluss|daily|day|purchase|[a-z]|\d+"
    r"|top|bottom|left|right|eos|hot"
)
_ENDING = re.compile(r"(?<=..)(?:nummer|nr|adresse|preis|leistung|winkel|höhe|länge|kanal)$")
_NUMBERED = re.compile(
    r"unit|(?!(?:total|gesamt|\w+[^s]s)\b)[^\W\d]+(?: [^\W\d]+)? (?:no|nr|num|number|#|id)"
    r"|(?:frame|lens|gel|gobo) size|(?:replacement|insured) value|load k?w|(?:art|sub) net"
    r"|.* angle|power factor"
)
_NUMBERING = re.compile(r"no|nr|num|number|nummer|#|item|artikel|fixture|instrument|lamp|gerät")
_RATING = re.compile(
    r"\b(?:wll|swl|max(?:imum|imal)?|limit|capacity|rated|rating|allow(?:ed|able)|zul(?:ässig\w*)?"
    r"|trag(?:last|fähigkeit|kraft)|nennlast|belastbarkeit)\b",
    re.IGNORECASE,
)
_WEIGHT = re.compile(r"weigh|gewicht|\b(?:wt|wgt|masse?|poids)\b")
_COUNT = re.compile(
    r"qty|qnt|quantit|anz|menge|stück|stueck|amount|\b(?:count|stc?k|pcs|pieces|units"
    r"|off(?! axis)|how many|(?:number|no|nr|#) of)\b|^(?:per|pro|je) "
)
_OF_CHANNELS = re.compile(r"channels?|kan[aä]le?|dmx|address|pixel|cell")
_WORD = re.compile(r"[^\W\d_]+|#|\d+")
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_WEIGHT_IN_TEXT = re.compile(
    r"(?<![\w.,])(\d[\d.,]*) ?"
    r"(kgs?|kilos?|kilogramm?s?|lbs?|pounds|kn|(?-i:daN)|tonnes?|tonnen|(?-i:t))\b",
    re.IGNORECASE,
)
_MARK = re.compile(
    r"[x×*=]|pc|piece|off|\bst|qty|quant|count|anz|menge|\dn|\d n|units|mal|times|\d [a-z]|of \d",
    re.IGNORECASE,
)
"""What any count that is marked as one has. It only saves a closer look."""
_CLAUSE = re.compile(r";|(?<=[a-z)]), (?=\D)", re.IGNORECASE)
_LOOSE_NUMBER = re.compile(
    r"(?:[=~≈+<>]|ca\.?|approx\.?|about|etwa)? ?\d[\d.,' ]*(?:(?:[-–+x×*]|to|bis) ?\d[\d.,]*)?"
    r" ?(?:[?*+]|each|tbc|\(.*\))?",
    re.IGNORECASE,
)
_NO_AMOUNT = re.compile(r"\+?0\d.*|\d{6,}|(?:19|20)\d\d[-.]\d\d?[-.]\d\d?|\d\d?\.\d\d?\.\d{2,4}")


@lru_cache(maxsize=1024)
def kind_of(heading: str) -> Kind:
    """What a heading says about the bare numbers under it."""
    words, unit = split_heading(_CAMEL.sub(" ", heading))
    tokens = _WORD.findall(words.casefold())
    text = " ".join(tokens)
    is_rate = heading.lower().endswith(("/m", "/ft"))
    named = unit_named(unit) if unit and unit != "#" else None
    named = None if is_rate and named and named.dimension == "length" else named
    # `Max load` may be the heaviest that the load gets.
    is_rating = _RATING.search(re.sub(r"\bmax\w*", "", text))
    if is_rating and not _WEIGHT.search(text) and not _COUNT.search(text):
        return "rating"
    is_weight = named.dimension in ("weight", "spread") if named else unit_in(words, "weight")
    if is_weight or _WEIGHT.search(text):
        return "weight"
    if _COUNT.search(text):
        return "harmless" if _OF_CHANNELS.search(text) else "count"
    if named or _NUMBERED.fullmatch(f"{text} #" if unit == "#" else text):
        return "harmless"
    if _NUMBERING.fullmatch(text):
        return "numbering"
    telling = [t for t in tokens if not _NEUTRAL.fullmatch(t) or _HARMLESS.fullmatch(t)]
    sure = [t for t in telling if not _LABEL.fullmatch(t)]
    is_sum = "total" in tokens and not any(map(_SUMS.fullmatch, tokens))
    if telling and not is_sum and all(_HARMLESS.fullmatch(t) or _ENDING.search(t) for t in sure):
        return "harmless" if sure else "label"
    return (
        "harmless"
        if re.search(r"[€$£]|[(\[](?:k?w|k?va?|a|k|hz)[)\]]", words.lower())
        else "unknown"
    )


def weights_in(text: str) -> list[float]:
    """The weights in kg that a remark names, unless it gives them as a limit or as included."""
    text = text if text.isascii() else normalize("NFKC", text.replace("½", "0.5"))
    if text.isdigit() or not _WEIGHT_IN_TEXT.search(text):
        return []
    return [
        kg
        for clause in _CLAUSE.split(text)
        if ADDED.search(clause) or not (_RATING.search(clause) or INCLUDED.search(clause))
        for digits, unit in _WEIGHT_IN_TEXT.findall(clause)
        if (kg := _kg(f"{digits} {unit}", None) or 0.0) or _has_digit(digits)
    ]


def is_amount(cell: str) -> bool:
    """Whether a cell is a bare figure above 0, however loosely typed, or a formula for one."""
    cell = cell if cell.isascii() else normalize("NFKC", cell)
    if cell.startswith(("=", "#REF", "#VALUE", "#N", "#DIV", "#WERT", "#BEZUG")):
        return True
    return bool(
        _LOOSE_NUMBER.fullmatch(cell) and _has_digit(cell) and not _NO_AMOUNT.fullmatch(cell)
    )


def suspects(
    heading: str,
    number: int,
    rows: Sequence[Row],
    known_kg: Callable[[Row], Iterable[float]],
    known_count: Callable[[Row], int | None],
) -> list[Row]:
    """The rows whose cell in this column may be a count or a weight that they are not given.

    A figure that repeats a row's own weight or count adds nothing. Where counts do not matter,
    `known_count` gives None.
    """
    kind, unit = kind_of(heading), unit_in(heading, "weight")
    cells = [row.cell(number) for row in rows]
    if kind == "rating" or (kind == "numbering" and _counts_up(cells)):
        return []
    sign = "%" if "%" in heading else ""
    shares = {cell for cell in set(cells) if adds_a_share(f"{heading} {cell}{sign}")}
    if kind == "label" and (_counts_up(cells) or _has_no_gaps(cells)):
        kind = "harmless"
    amounts = set() if kind == "harmless" else set(filter(is_amount, set(cells)))
    if kind != "weight" and amounts <= {"1"}:
        amounts = set()
    texts = {
        cell
        for cell in set(cells) - amounts
        if weights_in(cell)
        or _count(cell, kind)
        or (kind != "harmless" and is_one_of_several(cell))
        or (kind in ("weight", "count") and _has_digit(cell) and cell != "1")
    }

    def is_repeat(row: Row, cell: str) -> bool:
        figures = weights_in(cell) or ([_kg(cell, unit) or 0.0] if kind == "weight" else [])
        if figures:
            return all(kg and any(_agree(kg, own) for own in known_kg(row)) for kg in figures)
        own = known_count(row)
        if own is None:
            return kind in ("count", "numbering", "label") or cell in texts
        is_counted = own > 1 and is_one_of_several(cell)
        return is_counted or (kind == "count" and cell == str(own)) or _count(cell, kind) == own

    doubtful = amounts | texts
    pairs = zip(rows, cells, strict=True)
    return [
        row
        for row, cell in pairs
        if cell in shares or (cell in doubtful and not is_repeat(row, cell))
    ]


def _count(cell: str, kind: Kind) -> int | None:
    """In a remark, only a count that is marked as one is taken for the row's."""
    if kind != "harmless" and cell.casefold() in NUMBER_WORDS:
        return NUMBER_WORDS[cell.casefold()]
    is_marked = kind == "count" or (kind != "harmless" and _MARK.search(cell))
    found = count_in(cell) if is_marked and len(cell) < 60 else None
    is_meant = found and (found.sure or kind == "count" or OF_LOADS.search(cell))
    return found.number if found and is_meant else None


def _counts_up(cells: Sequence[str]) -> bool:
    """Whether most steps down the column are of one, or start again."""
    numbers = [int(cell[:9]) for cell in cells if cell[:9].isdecimal()]
    steps = [after - before for before, after in pairwise(numbers) if after != 1]
    return steps.count(1) * 2 > len(steps)


def _has_no_gaps(cells: Sequence[str]) -> bool:
    """Whether a column's numbers are 1, 2, 3 and so on in any order, as those of groups are."""
    figures = set(filter(is_amount, set(cells)))
    return figures == {str(number) for number in range(1, len(figures) + 1)}


def _kg(text: str, unit: str | None) -> float | None:
    try:
        return quantity.weight(text, unit).kg
    except QuantityError:
        return None


def _has_digit(text: str) -> bool:
    return re.search("[1-9]", text) is not None


def _agree(one_kg: float, other_kg: float) -> bool:
    """Data sheets round kg and lb separately."""
    return abs(one_kg - other_kg) <= max(0.25, 0.02 * other_kg)
