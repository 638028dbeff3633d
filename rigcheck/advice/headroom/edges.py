"""Closes in on the amount at which a check stops passing, in as few trials as it can."""

import math
from collections.abc import Callable, Iterable, Sequence

from rigcheck.engine.results import Check, blocking

CLOSE = 2e-4
"""A limit is within this share of the true one, and below it."""
NOTHING, _ENDLESS = 1e-6, 1e4
"""In units of the first amount that is tried."""
_MOST_AIMS = 6
_HIDDEN = 0.15, 0.04, 0.01, 0.0025
"""The share of a peak that can hide between amounts four times apart, and at each closer look."""

Obstacle = Callable[[float], Check | None]


def aimed(
    checks: Callable[[float], Iterable[Check]], guess: float, most: float, close: float
) -> tuple[float, ...]:
    """Amounts to try: each utilisation is taken to go on in a line through its last two values."""
    before, was, amount, tried = 0.0, _uses(checks(0.0)), min(guess, most), []
    for _ in range(_MOST_AIMS):
        uses = _uses(checks(amount))
        tried.append(amount)
        slopes = {
            key: (uses[key] - use) / (amount - before) for key, use in was.items() if key in uses
        }
        roots = (amount + (1 - uses[key]) / slope for key, slope in slopes.items() if slope > 1e-9)
        root = min((each for each in roots if each > 0), default=math.inf)
        if root > most:
            break
        if abs(root - amount) < close * amount / 2:
            return (*tried, amount * (1 + close * 0.9 * (1 if root > amount else -1)))
        before, was, amount = amount, uses, min(root * (1 - close / 4), 8 * amount)
    return tuple(tried)


def narrowed(
    obstacle: Obstacle, low: float, high: float, tries: Iterable[float]
) -> tuple[float, float]:
    for amount in tries:
        if low < amount < high:
            low, high = (low, amount) if obstacle(amount) else (amount, high)
    return low, high


def edge_of(
    obstacle: Obstacle,
    low: float,
    high: float,
    first: float,
    close: float = CLOSE,
    least: float = NOTHING,
) -> tuple[float, Check | None]:
    """An amount that passes, and what stops a little more. `low` is known to pass."""
    while not (stop := obstacle(high)):
        if high > first * _ENDLESS:
            return high, None
        low, high = high, high * (2 if high < first else 8)
    # Only a failing trial gives a utilisation, so the secant closes in from above.
    before, surprises = (0.0, 0.0), 0
    while high - low > max(close * high, first * least):
        use, guess = stop.utilisation or 0.0, (low + high) / 2
        if use > 1 and use != before[1] and surprises < 4:
            root = high - (use - 1) * (high - before[0]) / (use - before[1])
            if low - close * high < root < high:
                above = max(root, low) * (1 + close / 3)
                guess = min(above, high * (1 - close * 0.9)) or guess
        if found := obstacle(guess):
            surprises += found.rule == stop.rule and (found.utilisation or 0) - 1 > (use - 1) * 0.9
            before, high, stop = (high, use), guess, found
        else:
            low, surprises = guess, surprises + 1
    return low, stop


def failure_among(
    checks: Callable[[float], Sequence[Check]], amounts: Iterable[float], most: float
) -> float | None:
    """An amount under `most` that fails: one of `amounts`, or a peak that shows between them."""
    tried = sorted(set(amounts))
    for hidden in _HIDDEN:
        if failing := next((a for a in tried if a < most and blocking(checks(a))), None):
            return failing
        uses = [_uses(checks(amount)) for amount in tried]
        beside = {
            math.sqrt(tried[i] * other) or tried[i] / 4
            for i in range(1, len(tried) - 1)
            for key, use in uses[i].items()
            if use > max(1 - hidden, *(uses[n].get(key, use) + 1e-6 for n in (i - 1, i + 1)))
            for other in (tried[i - 1], tried[i + 1])
        }
        tried = sorted({*tried, *(amount for amount in beside if amount < most)})
    return next((a for a in tried if a < most and blocking(checks(a))), None)


def _uses(checks: Iterable[Check]) -> dict[tuple[str, str], float]:
    ranked = sorted(checks, key=lambda check: check.utilisation or 0.0)
    return {(c.rule, c.subject): c.utilisation for c in ranked if c.utilisation is not None}
