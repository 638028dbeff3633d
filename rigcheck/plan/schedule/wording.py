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
_ADDED_SHARE = re.compile(
    r"(?:\+|\b(?:add|plus|allow|zzgl|zuzüglich|exclud\w+|excl|without|ohne)\b)[^\d%]{0,30}"
    r"0?[.,]?[1-9][\d.,]* ?(?:%|per ?cent|prozent)",
    re.IGNORECASE,
)
_OF_WEIGHT = re.compile(
    r"weigh|load|cabl|loom|clamp|rigging|hardware|contingen|margin|gewicht|kabel|schelle|zuschlag",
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
    """As `Add 10% for cable` does, and `+10% brighter` does not."""
    return bool(_ADDED_SHARE.search(text) and _OF_WEIGHT.search(text))


def is_one_of_several(cell: str) -> bool:
    """As `Cable per m` or `each side` is."""
    return bool(_OF_A_ROW.fullmatch(cell))
