"""The fewest supports to raise or lower, so that every reading comes near its target."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations
from math import comb

import numpy as np

from rigcheck.analysis.frame import Floats

MOST_TRIALS = 3000
"""Choices of supports that are all tried. Past that, the next best is added one at a time."""


def nearest_moves(
    influence: Floats, wanted: Floats, allowed: Floats, chosen: Sequence[int]
) -> tuple[float, Floats]:
    """The worst miss, as a share of what is `allowed`, and the least moves of all of `chosen`."""
    rates, goal, moves = influence / allowed[:, None], wanted / allowed, np.zeros(len(influence.T))
    if chosen:
        moves[list(chosen)] = np.linalg.lstsq(rates[:, chosen], goal, rcond=1e-9)[0]
    return float(np.abs(rates @ moves - goal).max(initial=0.0)), moves


def fewest_moves(
    influence: Floats, wanted: Floats, allowed: Floats, movable: Sequence[int]
) -> Floats | None:
    """How far to raise each support, in m; None if no movement of `movable` will do.

    `influence` has a row for each reading and a column for each support, in kg for each m.
    `wanted` is the change in each reading, and may be missed by `allowed`. Of equally few
    supports, those that come nearest are taken, and then those that move least.
    """
    rates, goal = influence / allowed[:, None], wanted / allowed
    tried = partial(nearest_moves, influence, wanted, allowed)

    def rank(trial: tuple[float, Floats]) -> tuple[float, float]:
        return round(trial[0], 1), float(np.abs(trial[1]).sum())

    if tried(list(movable))[0] > 1:
        return None
    for count in range(len(movable) + 1):
        if comb(len(movable), count) > MOST_TRIALS:
            break
        found = [one for chosen in combinations(movable, count) if (one := tried(chosen))[0] <= 1]
        if found:
            return min(found, key=rank)[1]
    chosen: list[int] = []
    while tried(chosen)[0] > 1 and len(chosen) < len(movable):
        chosen.append(_most_useful(rates, goal, chosen, [i for i in movable if i not in chosen]))
    for support in chosen[::-1]:
        fewer = [i for i in chosen if i != support]
        chosen = fewer if tried(fewer)[0] <= 1 else chosen
    return tried(chosen)[1]


def _most_useful(rates: Floats, goal: Floats, chosen: list[int], others: list[int]) -> int:
    """The support that takes most off what `chosen` leave (orthogonal least squares)."""
    basis = np.linalg.qr(rates[:, chosen])[0]
    fresh = rates[:, others] - basis @ (basis.T @ rates[:, others])
    sizes = np.linalg.norm(fresh, axis=0)
    gains = np.abs(goal @ fresh) / np.maximum(sizes, 1e-6 * np.abs(rates).max())
    return others[int(gains.argmax())]
