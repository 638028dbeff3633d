"""Finds a count that is written into a name, as in `12 x Spot`, and leaves model numbers alone."""

import re
from collections.abc import Container
from functools import lru_cache
from typing import NamedTuple
from unicodedata import normalize

from rigcheck.inputs.text import fold

PIECES = r"pcs?\.?|pieces?|off|st(?:c?k)?\.?|st(?:ü|ue)ck|ea\.?|units|mal|uds\.?"
"""The words that may follow a count."""

NUMBER_WORDS = {
    word: number
    for words in (
        "two three four five six seven eight nine ten eleven twelve",
        "zwei drei vier fünf sechs sieben acht neun zehn elf zwölf",
        "pair",
        "paar",
    )
    for number, word in enumerate(words.split(), 2)
} | {"dozen": 12, "dutzend": 12, "sixteen": 16, "twenty": 20, "zwanzig": 20}
_N = r"(?<![\w.,'\"#])(?<!\d/)(?P<n>[1-9]\d{0,2})(?![.,]?\d)"
_WORD = f"(?P<n>{'|'.join(NUMBER_WORDS)})"
_MEASURE = (
    r"(?:[°'\"”″’′%/]|(?:deg(?:ree)?s?|grad|k?w|watts?|k|v|a|[cm]?m|ft|foot|feet|in|inch|zoll|kg"
    r"|lbs?|t|tonne?|ton|met(?:er|re)s?|lite|light|lamp|cell|way|fach|er|ch|channel|kanal|circuit"
    r"|pin|pole?|leg|port|core|phase|eye|bar|flammig|zellen|colou?r|point|step|amp|chip|bank)\b)"
)
"""What makes the number before it a part of one thing's description."""
_KINDS = (
    r"spot|wash|beam|par|profile?|fresnel|flood|strobe?|blinder|lamp|light|mover|fixture|speaker"
    r"|box|cabinet|sub|top|panel|tile|scheinwerfer|lautsprecher|boxen|lampen?|leuchten?|[a-z]{2}(?<!ic)s"
)
_LOADS = (
    r"(?:spot|profile?|fresnel|mover|fixture|speaker|box|sub|top|tv|monitor|projector|pipe|batten"
    r"|scheinwerfer|lautsprecher)"
)
"""With no wash, beam or PAR, since `19x15 Wash` gives its LEDs and their watts."""
_PARTS = r"(?:boxe[sn]|cabinets|element[se]|modules|panels|tiles|deep|(?:per|a|each) side)\b"
OF_LOADS = re.compile(
    rf"^(?:plus |add |\+ ?)?\d+ (?:(?:{_LOADS}|wash|beam|par)e?s\b|of the[sm])|\d {_PARTS}"
    r"|\b(?:bar|stack|array|hang|cluster|set)s? of \d",
    re.IGNORECASE,
)
"""A number in a remark that plainly counts what hangs."""
_TIMES_SIGNS = str.maketrans("✕✖⨯хХ", "×××××")


def _forms(*patterns: str) -> list[re.Pattern[str]]:
    return [re.compile(pattern, re.IGNORECASE) for pattern in patterns]


_SURE = _forms(
    rf"{_N} ?(?:[×*]|x(?![a-z])|(?-i:x(?=[A-Z])))(?! ?\d)",
    rf"^{_N} ?[x×*] ?[\d.,]+ ?-?(?:°|deg|grad|kw?\b|kg|lb|lite|light|cell|way|er\b|fach)",
    rf"^{_N} ?[x×*] (?:\d{{3,}}(?: ?w)? (?!blinder|mm|cm|[x×])|\d+ ?[x×] ?\d+ (?!{_MEASURE}))",
    rf"{_N}[ -]?(?:{PIECES})(?![\w-])",
    rf"^{_N} ?n[or]s?\b",
    rf"(?:^|[^\d\s] |[(\[,]|[^\d\s](?=[×*]))(?:[×*]|(?-i:x)|x(?= ))"
    rf" ?(?P<n>[1-9]\d{{0,2}})(?![.,]?\w| ?{_MEASURE})",
    r"(?:[(\[]|[,-] )x(?P<n>[1-9]\d{0,2})(?:[)\]]|$)",
    rf"\b(?:qty|quantity|count|anzahl|anz|menge|stückzahl|stk|pcs|times|n(?= ?=))\b[.:= ]*{_N}",
    rf"\b{_WORD} ?(?:[x×]|off|pcs|pieces|stück|mal)(?!\w)",
)
_LIKELY = _forms(
    rf"^[(\[]?{_N}[)\]]? (?:- )?(?!{_MEASURE}|[x×*] ?\d)[^\W\d]",
    rf"^(?:an? |ein )?{_WORD} (?!{_MEASURE})\w",
    rf"[(\[]{_N}(?: (?:{_KINDS})e?s?)?[)\]]",
    rf"(?:,| -|:) {_N}$",
    rf"(?<!\d )\b(?:of|mit|with|à|zu|aus|von) {_N}(?! ?-?{_MEASURE}| ?[x×] ?\d)",
    rf"\b(?:of|mit|aus) {_WORD}\b(?! ?-?{_MEASURE})",
    rf"{_N}(?:er)?[ -](?:set|pack|satz)\b|\(?\b(?:pair|paar)\)?$",
    r"(?:\d (?-i:x)|(?:\d{3}|(?:four|s4|par) ?\d\d) [x×] )(?P<n>[1-9]\d?)$",
    rf"(?:{_KINDS}) ?x(?P<n>[1-9]\d?)$",
    rf"^(?!2x(?:8|1[0258]|21)\b|6 ?x ?(?:9|12|16|22) (?:spot|prof))"
    rf"{_N} ?[x×*] ?[\d.]+ ?(?:[\"”″']|in|inch|zoll|m|ft)? {_LOADS}",
    rf"(?<![x×] ){_N}(?: {_PARTS}|-box\b)",
    rf"^{_N}(?: ?@ ?|- )[a-z]",
    rf"^(?:plus |add |\+ ?){_N} (?!{_MEASURE})[a-z]",
)
_LENS = re.compile(
    r"(?:source ?(?:four|4)|s4|leko|lustr|colorsource(?: spot)?|ers|profiler?)"
    r"\W+(?:5|10|14|19|26|36|50|70|90)\W?$"
    r"|^(?:19|26|36|50|70|90) (?:source|s4|leko|ers)",
    re.IGNORECASE,
)
_LAMPS_INSIDE = re.compile(
    r"\b(blinder|bar|strip|batten|wash) \d+ ?[x×] ?(?=dwe|rgb|led|par ?36|mr ?16|cob)"
    r"|\b\d+ ?[x×] ?(?=rgb[a-z+]*(?: (?:led|cob|chip|emitter))?\)?$)",
    re.IGNORECASE,
)
_RANGE = re.compile(rf"(?:{_LOADS}|wash|par)e?s #?(\d\d?) ?(?:[-–]|to|bis) ?(\d\d?)$", re.I)
_LEAST_ZOOM = 15
"""`Profiles 15-30` gives angles, and `Profiles 1-4` unit numbers."""
_RATING = 200
"""A bare number from here on is watts or a model, as in `650 Fresnel`."""


class Count(NamedTuple):
    """One that is not `sure`, such as `Bar of 6`, could be part of one product's name."""

    number: int
    sure: bool


def count_in(name: str, others: Container[str] = ()) -> Count | None:
    """`others` holds the names beside it, folded: after `Spot (2)`, `Spot (3)` is the third."""
    found = _count_in(name[:200])
    if found and not found.sure:
        number = str(found.number)
        before = [name.replace(number, str(found.number - 1), 1)]
        before += [re.sub(r" ?\(2\)$", "", name)]
        if any(other != name and fold(other) in others for other in before):
            return None
    return found


@lru_cache(maxsize=4096)
def _count_in(name: str) -> Count | None:
    if not name.isascii():
        name = "".join(normalize("NFKC", c) if c > "\uff00" else c for c in name)
    name = _LAMPS_INSIDE.sub(r"\1", name.translate(_TIMES_SIGNS))
    for sure, forms in ((True, _SURE), (False, () if _LENS.search(name) else _LIKELY)):
        for found in (found for form in forms for found in form.finditer(name)):
            text = (found["n"] or "pair").casefold()
            number = int(text) if text.isdigit() else NUMBER_WORDS.get(text, 2)
            if number > 1 and (sure or number < _RATING or name.endswith("s")):
                return Count(number, sure)
    if (ends := _RANGE.search(name)) and 0 < int(ends[1]) < min(int(ends[2]), _LEAST_ZOOM):
        return Count(int(ends[2]) - int(ends[1]) + 1, False)
    return None
