"""Whether a title, a heading or a footnote of a load table may limit its loads.

A line is split into sentences. What is known to be harmless is struck out of each, and what is
left is searched for the words of a limit, in the six languages that headings are read in.
"""

import re
import unicodedata
from typing import Literal, NamedTuple

from rigcheck.products.truss import TrussProduct

Topic = Literal["kind", "own weight", "bracing", "reduction"]

NOTED = "The maker's table notes: "
"""Starts a condition of use that is a line of the table."""

ACCEPTED = "The maker's table notes, and the user has accepted: "

_OWN = (
    r"(?:(?:self|own|dead|truss) ?(?:weight|load)s?|weight of (?:the )?truss\w*|eigen ?gewicht\w*"
    r"|eigenlast|poids propre|peso propr?io)"
)
_BRACED = (
    r"(?:\bbrac(?:ed|ing)\b|(?:lateral|cross) braces?|\bbrace (?:the|at|every)"
    r"|restrain\w*|\bstabili[sz]\w*|ausgesteift|aussteif\w*"
    r"|(?:held|hold|support\w*|fixed|tied|secured) (?:\w+ )?(?:sideways|lateral|horizontal)\w*"
    r"|(?:lateral|sideways|horizontal)\w* (?:\w+ )?(?:held|support|fix|tied|secur)\w*"
    r"|seitlich\w*|gehalten|abgestutzt|contrevent\w*|\bmaintenu\w*|arriostr\w*|zijdelings\w*"
    r"|gesteund|geschoord|(?:top|upper|compression) chord (?:\w+ ){0,3}(?:held|support|fix)\w*"
    r"|(?:held|supported) (?:at )?(?:every|each) |\bsupports? (?:at )?every )"
)
_HARMLESS = re.compile(
    "|".join(
        (
            rf"\b(?:without|no|not|ohne|sans|senza|sin|zonder) (?:any |lateral )?{_BRACED}"
            rf"(?: {_BRACED})?",
            rf"\b(?:no need to|need not|do not) (?:deduct|subtract) (?:the )?{_OWN}",
            rf"{_OWN}(?: of (?:the )?truss\w*)? (?:is|are|has|have|was|ist|wurde)?"
            r"(?: ?(?:already|been|bereits))* ?(?:deducted|subtracted|taken into account"
            r"|accounted for|allowed for|considered|abgezogen|berucksichtigt)",
            rf"(?:in addition to|on top of|net of|zusatzlich zum) (?:the )?{_OWN}",
            r"(?:includ\w+|incorporat\w+) (?:an? |the )?(?:[\d. ]+ )?(?:safety|design) factors?"
            r"(?: of [\d. ]+)?(?: (?:against|on|to) (?:failure|breaking|ultimate))?",
            r"(?:safety|design) factors? (?:of [\d. ]+ )?(?:is |are )?(?:already )?included",
            r"(?:ha(?:s|ve) (?:already )?been|(?:is|are) already) (?:reduced|multiplied|derated)",
            r"\bun ?factored\b|\bnot factored\b|allowable (?:stress|strength) design",
            rf"^deflections? (?:\w+ )?includes? (?:the )?{_OWN}",
            r"(?:not|never) (?:to )?exceed(?: (?:the\w*|loads?|values?|figures?|shown|given))*$",
        )
    )
)
_LIMITS: dict[Topic, re.Pattern[str]] = {
    "kind": re.compile(
        r"cantilever\w*|overhang\w*|kragarm|auskrag\w*|porte a faux|sbalzo|voladizo|uitkrag\w*"
        r"|ultimate|breaking|\bfailure|collapse|\bbruch\w*|ruptur\w*|rottura|rotura|breuk\w*"
        r"|bezwijk\w*|\bultim[eaoi]s?\b|\b(?:uls|lrfd|gzt|elu|slu|ugt)\b|\bfactored|limit states?"
        r"|\bdesign (?:\w+ )?(?:load|value|resistance|strength|capacit|level|figure|udl)\w*"
        r"|\bdesign (?:centre|center|uniform)|(?<!\d )\b[qfp]? ?rd\b|bemessungs\w*|grenzzustand"
        r"|rekenwaarde\w*|(?:valeur|charge)s? de calcul|di (?:progetto|calcolo)"
        r"|de (?:calculo|diseno)"
        r"|(?:safety|load|partial) factors?|factors? of safety|sicherheits(?:faktor|beiwert)\w*"
        r"|\byield\b|test loads?|\b(?:pair|two|both) (?:of )?trusses|per pair"
        r"|continuous (?:span|beam|truss|run)s?|multi ?span|fixed ends|ends (?:are )?fixed"
        r"|eingespannt|durchlauftrager"
    ),
    "own weight": re.compile(
        rf"{_OWN}.*(?:deduct|subtract|[ie][nx]clu|account|consider|abzu|abgez|enthalt|berucks"
        r"|dedui|compri|sottra|rest[ae]|inbegr|aftrek|afgetr)\w*"
        rf"|(?:deduct|subtract|\b[ie][nx][ck]l|\bless\b|minus|without|ohne|einschl|compri).*{_OWN}"
        r"|\bgross\b|\bbrutto\w*"
    ),
    "bracing": re.compile(_BRACED),
    "reduction": re.compile(
        r"\breduc\w*|\bde ?rat(?:e|ing)\w*|multipl\w*|\bdivide\w*|\bhalve\w*|abminder\w*|abzuminder"
        r"|reduzier\w*|\bredui\w*|\bridu\w*|\bridott\w*|moltiplic\w*|verminder\w*|vermenigvuld\w*"
        r"|\d ?%|(?:not|never) (?:to )?exceed|\bmax\w* (?:\w+ ){0,4}per (?:node|panel|point)"
    ),
}
_FOR_A_CODE = re.compile(r"(?=.*\b0 85\b)(?=.*\b(?:ansi|bs ?7905|bs\b|17115|cwa))")
"""The factor that `code: bs` and `code: ansi` apply."""


class Limit(NamedTuple):
    """What a line may say of the loads, and the words that suggest it."""

    topic: Topic
    words: str


def limits_in(text: str, codes: bool = False) -> list[Limit]:
    """With `codes`, the factor that a plan's `code` applies is one too."""
    found = []
    for sentence in re.split(r"[.;!] ", text):
        words = without_harmless(sentence)
        for topic, pattern in _LIMITS.items():
            said = pattern.search(words)
            if said and not (topic == "reduction" and not codes and _FOR_A_CODE.match(words)):
                found.append(Limit(topic, said[0].strip()))
    return found


def without_harmless(text: str) -> str:
    return _HARMLESS.sub(" ", plain_words(text))


def unheeded_notes(product: TrussProduct) -> list[str]:
    """Lines that were stored with a table, though they may limit it."""
    lines = (text.removeprefix(NOTED) for text in product.conditions if text.startswith(NOTED))
    return [line for line in lines if limits_in(line)]


def plain_words(text: str) -> str:
    """Lower case words without accents, with spaces between them."""
    spaced = re.sub(r"(?<=[a-z]{3})(?=[A-Z])|(?<=[A-Z]{3})(?=[A-Z][a-z])", " ", text[:2000])
    letters = unicodedata.normalize("NFKD", spaced.casefold()).replace("⁄", "/")
    letters = "".join(c for c in letters if not unicodedata.combining(c))
    return " ".join(re.sub(r"[_\-.,:;*()\[\]{}]", " ", letters).split())
