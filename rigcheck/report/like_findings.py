"""Finds the findings that say the same of several places, so that it is said once."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache

from rigcheck.common.units import Display
from rigcheck.engine.results import Check
from rigcheck.report import wording

LEAST_SHARED_WORDS = 4
LEAST_SHARED_PART = 0.6
MOST_WARNINGS = 20

_UNIT = r"(?:%|°| (?:mm|m/s|m|kg|kNm|kN|ft|in|lbf|lb)\b(?:/m|/ft)?)"
# A figure with its unit is one word, and so is a name with its number.
_WORDS = re.compile(rf"-?[\d.]*\d{_UNIT}|[^\s,:;]*[^\s,:;.](?: \d+(?![.\d]*{_UNIT}|\.?\d))?")
_FIGURE = re.compile(rf"-?[\d.]*\d(?={_UNIT})")

Words = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Alike:
    """The worst of some findings, and the others, which differ only in names and figures."""

    worst: Check
    others: list[Check]

    @property
    def is_a_crowd(self) -> bool:
        """Warnings that are too many to read one by one. A failure never is."""
        return self.worst.status == "warn" and len(self.others) > MOST_WARNINGS

    def by_truss(self) -> dict[str, list[Check]]:
        """The others, by what they are on, in the order of their names."""
        found: dict[str, list[Check]] = {}
        for check in sorted(self.others, key=lambda check: check.at_m or 0.0):
            found.setdefault(check.truss or check.subject, []).append(check)
        return dict(sorted(found.items(), key=lambda pair: (len(pair[0]), pair[0])))

    def elsewhere(self, show: Display) -> list[str]:
        """Each other place, with whatever its message and hint have in place of the worst one's.

        A crowd is given by truss, without them.
        """
        if self.is_a_crowd:
            return [_along(name, checks, show) for name, checks in self.by_truss().items()]
        return [self._other(check, show) for check in self.others]

    def _other(self, check: Check, show: Display) -> str:
        place = wording.place(check, show)
        own = list(_differences(self.worst.message, check.message))
        if check.utilisation is not None:
            own.append(wording.share(check.utilisation))
        own += _differences(self.worst.hint, check.hint)
        known = {*_WORDS.findall(place), check.subject, check.truss}
        details = [detail for detail in dict.fromkeys(own) if detail not in known]
        return f"{place} ({', '.join(details)})" if details else place


def _along(name: str, checks: Sequence[Check], show: Display) -> str:
    places = dict.fromkeys(
        wording.length_figure(c.at_m, show) for c in checks if c.at_m is not None
    )
    return f"{name} at {', '.join(places)} {show.length_unit}" if places else name


def gathered(checks: Sequence[Check]) -> list[Alike]:
    """Checks that come worst first, in the order of each group's worst."""
    found: list[Alike] = []
    kinds: dict[tuple[str, str, str], list[Alike]] = {}
    for check in checks:
        groups = kinds.setdefault((check.status, check.rule, check.source), [])
        if group := next((g for g in groups if _says_the_same(g.worst, check)), None):
            group.others.append(check)
        else:
            groups.append(Alike(check, []))
            found.append(groups[-1])
    return found


def _says_the_same(one: Check, other: Check) -> bool:
    texts = (one.message, other.message), (one.hint, other.hint)
    return all(_is_like(_shape(first), _shape(second)) for first, second in texts)


@lru_cache(maxsize=4096)
def _shape(text: str) -> Words:
    return tuple(_FIGURE.sub("#", word) for word in _WORDS.findall(text))


@lru_cache(maxsize=4096)
def _is_like(one: Words, other: Words) -> bool:
    """Words may be swapped for others. One more or fewer, such as `not`, is another finding."""
    if one == other:
        return True
    steps = SequenceMatcher(None, one, other, autojunk=False).get_opcodes()
    shared = sum(end - start for step, start, end, _, _ in steps if step == "equal")
    enough = max(LEAST_SHARED_WORDS, LEAST_SHARED_PART * min(len(one), len(other)))
    return shared >= enough and all(step in ("equal", "replace") for step, *_ in steps)


def _differences(worst: str, other: str) -> Iterator[str]:
    theirs, own = _WORDS.findall(worst), _WORDS.findall(other)
    steps = SequenceMatcher(None, _shape(worst), _shape(other), autojunk=False).get_opcodes()
    for step, start, end, own_start, own_end in steps:
        if step == "equal":
            pairs = zip(theirs[start:end], own[own_start:own_end], strict=True)
            yield from (word for before, word in pairs if word != before)
        else:
            yield " ".join(own[own_start:own_end])
