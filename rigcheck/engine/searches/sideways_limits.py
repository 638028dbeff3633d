"""The most wind, or the hardest push, at which a standing structure passes.

Every force is linear in the pressure, and every utilisation is convex in the forces. So what passes
at one pressure passes below it, and each limit need only be searched if it is the lowest so far.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial

from rigcheck.engine.load_cases import broken_in, inspect, inspections, stopping
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.loading.standing.weather import Weather
from rigcheck.engine.results import Check, blocking, governing, highest_utilisation
from rigcheck.engine.rule import Cases
from rigcheck.engine.rules.stability import falls
from rigcheck.engine.subjects import Review, Stance
from rigcheck.engine.trial import news

STRONGEST_GUST_MS = 100.0
_CLOSE_ENOUGH = 0.002
_MOST_STEPS = 40
_OF_WEIGHT = "overturning", "uplift", "sliding"

Test = Callable[[StandingCase], list[Check]]


def highest_gust(case: StandingCase, *, struck: bool, most_ms: float = STRONGEST_GUST_MS) -> float:
    """In m/s, with the structure complete or with its `strike` loads down."""

    def blown(squared: float) -> StandingCase:
        return case.only_in(Weather(math.sqrt(squared), is_storm=struck))

    if not blown(0.0).members or (struck and stopped_when_struck(case)):
        return 0.0
    if case.weather and case.weather.push_kn:
        pushed = case.only_in(case.weather._replace(gust_ms=0.0))
        if any(blocking(quick(pushed)) for quick, _ in _tests(case)):
            return 0.0
    limit_ms = math.sqrt(most_that_passes(blown, most_ms**2)[0])
    stiffest = None if case.model.stiff else case.model.stiffest
    if stiffest and isinstance(stiff := Case.as_planned(stiffest), StandingCase):
        return highest_gust(stiff, struck=struck, most_ms=limit_ms)
    return limit_ms


def stopped_when_struck(case: StandingCase) -> list[Check]:
    """What stops a hung truss or its drops with the `strike` loads down, even in no wind."""

    def stopped(still: Case) -> list[Check]:
        found = stopping([Stance(still), *still.held], Cases.TRIALS)
        return found if found or still.members else [falls(still)]

    if not case.struck.any() or len(case.bases) == len(case.model.supports):
        return []
    struck, whole = (stopped(case.stage(struck=each).still) for each in (True, False))
    return news(struck, whole)


def most_that_passes(
    case_at: Callable[[float], StandingCase], most: float, excused: Sequence[Check] = ()
) -> tuple[float, Check | None]:
    """The largest size up to `most` that passes, and something that stops `most` itself."""
    case_at, found = lru_cache(maxsize=2)(case_at), most
    worst = None
    for quick, full in _tests(case_at(most)):
        if found and (stops := news(blocking(quick(case_at(found))), excused)):
            worst = worst or governing(stops)
            found = _limit(partial(_use, full, case_at, excused), found)
    return found, worst


def _tests(case: StandingCase) -> Iterator[tuple[Test, Test]]:
    """A quick and a full form of each. Ballast comes first, as it is cheap and mostly decides."""
    whole = inspections(StandingCase, Cases.TRIALS)
    of_weight = [each for each in whole if each.rule.name in _OF_WEIGHT]

    def weighed(case: StandingCase) -> list[Check]:
        return [check for each in of_weight for check in each(case)]

    yield weighed, weighed
    yield from ((each, each) for each in whole if each not in of_weight)
    for bar in range(len(case.model.trusses)):
        yield partial(_broken_in, bar), partial(_checks_of, bar)
    if case.model.plan.level_tolerance_m:
        yield _out_of_level, _out_of_level


def _broken_in(bar: int, case: StandingCase) -> list[Check]:
    return broken_in(case.members[bar], Cases.TRIALS) if case.members else []


def _checks_of(bar: int, case: StandingCase) -> list[Check]:
    return list(inspect((case.members or [])[bar : bar + 1], Cases.TRIALS, advice=False))


def _out_of_level(case: StandingCase) -> list[Check]:
    return stopping([Review(Stance(case), [], advice=False)], Cases.TRIALS)


def _use(
    test: Test, case_at: Callable[[float], StandingCase], excused: Sequence[Check], size: float
) -> float:
    """A utilisation that is over 1 just when the test stops the case."""
    checks = test(case_at(size))
    use = highest_utilisation(checks) or 0.0
    if news(blocking(checks), excused):
        return use if use > 1 else 2.0
    return min(use, 1.0)


def _limit(use_at: Callable[[float], float], high: float) -> float:
    """Where a utilisation reaches 1, from below, by false position in its Illinois form."""
    low, under, over, side = 0.0, 1 - use_at(0.0), use_at(high) - 1, 0
    for step in range(_MOST_STEPS if under >= 0 else 0):
        width, least = high - low, _CLOSE_ENOUGH * high / 2
        if width <= 2 * least:
            break
        share = 0.5 if step % 4 == 3 else under / (under + over)
        size = low + min(max(share * width, least), width - least)
        excess = use_at(size) - 1
        if excess > 0:
            high, over, under, side = size, excess, under / (2 if side > 0 else 1), 1
        else:
            low, under, over, side = size, -excess, over / (2 if side < 0 else 1), -1
    return low
