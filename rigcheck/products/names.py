"""When two spellings are one name, and which names to suggest for one that is unknown."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_SIGNS = str.maketrans({"×": "x", "’": "'", "′": "'", "”": '"', "″": '"', "™": "", "®": ""})
_GAP = re.compile(r"[\s\-‐-―−_/⁄\\.,:;()\[\]]+")
_UNSEEN = ("Cc", "Cf", "Cs")


def name_key(name: str) -> str:
    """`name` without its case, spacing and punctuation, where they carry no meaning.

    Letters of every script and signs such as `+` stay. So does a break between digits, since
    `1.5`, `1/5` and `15` are three sizes.
    """
    text = name
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFKC", text.translate(_SIGNS))
        text = "".join(c for c in text if c.isspace() or unicodedata.category(c) not in _UNSEEN)
    return _GAP.sub(_kept_of, text.casefold())


def _kept_of(gap: re.Match[str]) -> str:
    before, after = gap.string[: gap.start()][-1:], gap.string[gap.end() :][:1]
    if not after.isdigit():
        return ""
    if before.isdigit():
        return "." if gap[0] in (".", ",") else "-"
    bare_decimal = gap[0].endswith(" .") or (gap[0] == "." and not before)
    return "0." if bare_decimal else ""


def with_maker(name: str, maker: str) -> str:
    """`name` with its maker in front, once."""
    return name if not name_key(maker) or _after_maker(name, maker) else f"{maker} {name}"


def implied_keys(name: str, maker: str) -> set[str]:
    """The key of `name` with its maker put in front, or taken off if it is there already."""
    other = _after_maker(name, maker) or with_maker(name, maker)
    return {name_key(other)} - {"", name_key(name)}


def _after_maker(name: str, maker: str) -> str:
    words, prefix = name.split(), name_key(maker)
    ends = (n for n in range(1, len(words)) if prefix and name_key(" ".join(words[:n])) == prefix)
    return " ".join(words[next(ends, len(words)) :])


def suggest(name: str, known: Iterable[tuple[str, str]], most: int = 4) -> list[str]:
    """The names nearest to `name`, best first. `known` pairs each key with the name it finds."""
    wanted = name_key(name)[:100]
    matcher = difflib.SequenceMatcher(b=wanted)
    scores: dict[str, float] = {}
    for key, found in known:
        matcher.set_seq1(key)
        inside = min(len(key), len(wanted)) >= 2 and (wanted in key or key in wanted)
        if inside or (matcher.real_quick_ratio() >= 0.6 and matcher.quick_ratio() >= 0.6):
            score = matcher.ratio() + 0.6 * inside
            if score >= 0.6:
                scores[found] = max(score, scores.get(found, 0))
    return sorted(scores, key=lambda found: (-scores[found], found))[:most]
