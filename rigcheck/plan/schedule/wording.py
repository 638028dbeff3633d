"""Words that say, with no count, that more hangs than a schedule's figures give."""

import re

_OF_THE_SHEET = re.compile(
    r"\b(?:weights?|loads?|quantit\w+|qty|counts?|gewichte?|mengen?|anzahl)\b[a-z ]{0,20}"
    r"(?:[x×] ?[2-9]|[x×] ?1\d|doubled|in (?:hundreds|thousands)"
    r"|(?:per|pro|je|for one|for each) (?:side|seite|met|foot))"
    r"|\b(?:each|every) (?:row|line) (?:is|has|stands for|=) (?:[2-9]|1\d|two|a pair)"
    r"|\bmirror(?:ed)? (?:for|on|to)\b|\bone side (?:only|shown|listed)"
    r"|\b(?:same as|identical to|repeat(?:ed)? (?:for|on)) (?-i:[A-Z]+) ?\d",
    re.IGNORECASE,
)
_LIMIT = re.compile(r"\b(?:max|allow|permi|wll|swl|zul)", re.IGNORECASE)
_OF_A_ROW = re.compile(
    r"\D{0,60}\b(?:(?:per|pro|je) (?:m|lfm|met(?:er|re)|ft|foot|side|seite)"
    r"|(?:kg|lbs?)/(?:m|ft))\)?"
    r"|(?:one )?(?:on )?(?:each|either) side|(?:one )?every [\d.,]+ ?(?:[cm]?m|ft|')",
    re.IGNORECASE,
)
INCLUDED = re.compile(r"\b(?:in[ck]l\w*|enthalten)\b", re.IGNORECASE)
ADDED = re.compile(r"\b(?:not|nicht) (?:\w+ )?(?:in[ck]l|enthalten)|\b(?:plus|zzgl|add)\b", re.I)
_SHARE = re.compile(r"[1-9][\d.,]* ?(?:%|per ?cent|prozent)", re.IGNORECASE)
_MORE = re.compile(
    r"\+|\b(?:allow|zuzüglich|excl\w*|without|ohne|extra|additional|increase|uplift)\b", re.I
)
_OF_WEIGHT = re.compile(
    r"weigh|cabl|loom|clamp|rigging|hardware|contingen|gewicht|kabel|schelle|zuschlag", re.I
)
_MAYBE_OF_WEIGHT = re.compile(r"load|margin", re.IGNORECASE)
_OF_NO_WEIGHT = re.compile(
    r"price|preis|cost|\b(?:vat|tax|mwst)\b|discount|rabatt|bright|intensit|output|level|dim|zoom"
    r"|power|watt|speed|frost|gel\b|colou?r",
    re.IGNORECASE,
)
RATED = re.compile(
    r"hoist|motor|lodestar|liftket|zug\b|winch|winde|chain|block|sling|span ?set|steel|shackle"
    r"|schäkel|clamp|coupler|schelle|hook|safety|trolley|cell|point|stand|lift|strap|rope|seil"
    r"|\b(?:d8|c1)\b|\d ?t\b|movecat|verlinde|stagemaker|prostar|prolyft|\b(?:gis|cm|exe)\b",
    re.IGNORECASE,
)
"""In the name of such a thing, a weight is its rating."""


def multiplies_rows(title: str) -> bool:
    """As `All weights are per side` does."""
    return adds_a_share(title) or (bool(_OF_THE_SHEET.search(title)) and not _LIMIT.search(title))


def adds_a_share(text: str) -> bool:
    """As `Add 10%` and `Cable 10%` may, and `+10% brighter` and `incl. 10% cable` do not."""
    if not _SHARE.search(text):
        return False
    of_weight = bool(_OF_WEIGHT.search(text))
    if ADDED.search(text) or _MORE.search(text):
        return of_weight or bool(_MAYBE_OF_WEIGHT.search(text)) or not _OF_NO_WEIGHT.search(text)
    return of_weight and not (INCLUDED.search(text) or _LIMIT.search(text))


def is_one_of_several(cell: str) -> bool:
    """As `Cable per m` or `each side` is."""
    return bool(_OF_A_ROW.fullmatch(cell))
