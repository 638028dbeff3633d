"""Tries a case out of level at any tolerance, and finds the largest at which it holds."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rigcheck.analysis.frame import Floats
from rigcheck.analysis.solver import State
from rigcheck.common.units import kg_of
from rigcheck.engine.load_cases import inspect
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.levelling.influence import Influence
from rigcheck.engine.loading.levelling.search import Search
from rigcheck.engine.loading.levelling.supports import outer_ranges, ranges
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.rule import Cases
from rigcheck.engine.searches.level_trusses import Searcher, Trusses, out_of_level

FINEST_M = 0.0001
_STEPS_MM = (*(n / 10 for n in range(1, 10)), *(n / 2 for n in range(2, 10)), *range(5, 301))
_FEW = 2
_SHORT = 1.02

Span = tuple[float, float]


class Cause(NamedTuple):
    """A support, or else a truss with its joints, that does not pass out of level."""

    is_support: bool
    number: int


class LevelTrial:
    """What is broken `already`, with the supports level, is no news."""

    def __init__(self, case: Case, influence: Influence, already: Sequence[Check]) -> None:
        self.case, self.influence, self.already = case, influence, already
        self.known = {(check.subject, check.status) for check in blocking(already)}

    def is_news(self, check: Check) -> bool:
        said = {(check.subject, check.status), (check.subject, "fail")}
        return bool(blocking([check])) and self.known.isdisjoint(said)

    def ranges_kg(self, tolerance_m: float, supports: Sequence[int]) -> list[Span]:
        """A large structure's search stops a little short. Where that could decide, it goes on."""
        search = self._at_rest(tolerance_m)
        found = dict(zip(supports, _in_kg(ranges(search, supports)), strict=True))
        close = [
            i
            for i, (low, high) in (found.items() if search.is_large else ())
            if self.breaks(i, (low, _SHORT * high)) and not self.breaks(i, (low, high))
        ]
        if close:
            closer = _in_kg(ranges(self._at_rest(tolerance_m, care=3), close))
            for i, (low, high) in zip(close, closer, strict=True):
                found[i] = min(low, found[i][0]), max(high, found[i][1])
        return list(found.values())

    def _at_rest(self, tolerance_m: float, care: int = 1) -> Search:
        static = self.case.static
        assert isinstance(static, State)
        return Search(self.influence, static.loading, tolerance_m, care)

    def at_ends(self, support: int, span: Span) -> Check | None:
        """The check that governs a support, at either end of a range of its load."""
        held, factor = self.case.held[support], float(self.case.dynamic.max())
        ends = []
        for kg in span:
            shaken = (held.dynamic_kg or 0.0) + (kg - (held.load_kg or 0.0)) * factor
            dynamic_kg = max(kg, shaken, key=abs) if factor > 1 else kg
            ends.append(held._replace(load_kg=kg, dynamic_kg=dynamic_kg))
        return governing(inspect(ends, Cases.EVERY))

    def breaks(self, support: int, span: Span) -> bool:
        worst = self.at_ends(support, span)
        return bool(worst and self.is_news(worst))

    def within(self, tolerance_m: float) -> Searcher:
        return lambda loading, factor: Search(self.influence, loading, factor * tolerance_m)

    def trusses(self, searcher: Searcher, bars: Iterable[int]) -> list[Trusses]:
        """A dynamic factor on one part alone can relieve another, so rest is tried too."""
        case, model = self.case, self.case.model
        cases = [case, case.still()] if case.dynamic.min() != case.dynamic.max() else [case]
        own = [
            b for b in bars if model.joined[b] or (model.trusses[b].name, "fail") not in self.known
        ]
        return [each for c in cases for each in out_of_level(c, searcher, own)]

    def holds_within(self, tolerance_m: float, causes: dict[Cause, float]) -> float:
        """The largest round tolerance at which none of `causes` is left, or 0.

        What holds at one tolerance holds at a smaller one. So the worst few are bisected, and the
        rest are only tried at the answer.
        """
        steps = [mm / 1000 for mm in _STEPS_MM if mm / 1000 < tolerance_m - 1e-9]
        left = sorted(causes, key=causes.__getitem__, reverse=True)
        while left and steps:
            few = left[:_FEW]
            del steps[bisect_left(steps, True, key=lambda m: any(self._broken(m, few))) :]
            left = list(dict.fromkeys(self._broken(steps[-1], left[_FEW:]))) if steps else []
        return steps[-1] if steps else 0.0

    def _broken(self, tolerance_m: float, causes: list[Cause]) -> Iterator[Cause]:
        supports = [each.number for each in causes if each.is_support]
        if supports and (search := self._at_rest(tolerance_m)).is_large:
            spans = zip(supports, _in_kg(outer_ranges(search, supports)), strict=True)
            supports = [i for i, span in spans if self.breaks(i, span)]
        if supports:
            spans = zip(supports, self.ranges_kg(tolerance_m, supports), strict=True)
            yield from (Cause(True, i) for i, span in spans if self.breaks(i, span))
        bars = (each.number for each in causes if not each.is_support)
        for group in self.trusses(self.within(tolerance_m), bars):
            group.search()
            yield from (Cause(False, bar) for bar, c in group.found.values() if self.is_news(c))


def _in_kg(ranges_kn: Floats) -> list[Span]:
    return [(kg_of(low), kg_of(high)) for low, high in ranges_kn.tolist()]
