"""Looks for the cheapest fix of each kind for one structure."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from rigcheck.advice.fix.changes import KINDS, Kind
from rigcheck.advice.fix.steps import adding, ballast, moving, reordering, shifting, stiffening
from rigcheck.advice.fix.trials import Trial, Trials, best
from rigcheck.advice.fix.trimming import trimmed
from rigcheck.common.progress import counted

_STEPS: dict[Kind, Callable[[Trials, Trial], list[Trial]]] = {
    "reorder": reordering.steps,
    "shift": shifting.steps,
    "counterweight": ballast.counterweight_steps,
    "ballast": ballast.ballast_steps,
    "move": moving.steps,
    "add": adding.steps,
    "brace": stiffening.bracing_steps,
    "product": stiffening.product_steps,
}

FIRST_EFFORT, FIRST_TRIALS = 500, 30
"""For each kind until a fix is found: so much `effort`, but at least so many checks."""
MOVE_EFFORT = 120
"""Less for moves, which would go on gaining a little where only another hoist will do."""
OTHER_EFFORT, OTHER_TRIALS = 20, 8
"""For each kind once a fix is found."""
TRIM_EFFORT = 100

_DEPTH = 10
_WIDTH = 2
_PROGRESS = 0.005


def fixes_of(trials: Trials, start: Trial) -> list[Trial]:
    """Those that pass, cheapest first: at most one for each dearest kind."""
    found: dict[int, Trial] = {}
    for fix in _kind_by_kind(trials, start):
        dearest = fix.rank[1]
        found[dearest] = best([fix, found.get(dearest, fix)])[0]
    ranked = best(found.values(), len(found))
    # A dearer fix is worth naming only if it is not also much longer.
    return [fix for fix in ranked if len(fix.changes) <= len(ranked[0].changes) + 1]


def cheapest_fix(trials: Trials, start: Trial) -> Trial | None:
    return next(_kind_by_kind(trials, start), None)


def _kind_by_kind(trials: Trials, start: Trial) -> Iterator[Trial]:
    search, found = Search(trials, start), False
    for kind in counted("Trying each kind of change", KINDS):
        if found:
            trials.allow(OTHER_EFFORT, OTHER_TRIALS)
        else:
            trials.allow(MOVE_EFFORT if kind == "move" else FIRST_EFFORT, FIRST_TRIALS)
        if fix := search.with_dearest(kind, carry_on=not found):
            trials.allow(TRIM_EFFORT, OTHER_TRIALS)
            found = True
            yield trimmed(trials, fix)


class Search:
    """Ask for the kinds in their order: each starts from how far the cheaper ones got."""

    def __init__(self, trials: Trials, start: Trial) -> None:
        self._start = start
        self._steps = cache(lambda base, kind: _STEPS[kind](trials, base))
        self._nearest: list[Trial] = []

    def with_dearest(self, kind: Kind, *, carry_on: bool = True) -> Trial | None:
        """A change of this kind, then of this or any cheaper kind for as long as that helps."""
        front = best(self._steps(self._start, kind), _WIDTH)
        if carry_on and not (front and front[0].passes):
            further = (step for base in self._nearest for step in self._steps(base, kind))
            front = best([*front, *further], _WIDTH)
        for _ in range(_DEPTH):
            if not front or front[0].passes:
                break
            self._nearest = best([*self._nearest, *front], _WIDTH)
            front = best(self._improved(front, KINDS[: KINDS.index(kind) + 1]), _WIDTH)
        return front[0] if front and front[0].passes else None

    def _improved(self, front: Sequence[Trial], kinds: Sequence[Kind]) -> Iterator[Trial]:
        for kind in kinds:
            for base in front:
                steps = [s for s in self._steps(base, kind) if s.excess < base.excess - _PROGRESS]
                yield from steps
                if any(step.passes for step in steps):
                    return
