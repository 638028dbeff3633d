"""The moments that tip a structure about each pivot, and those that hold it."""

from dataclasses import dataclass

import numpy as np

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.pivots import Pivot
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model

_NO_LEVER_M = 1e-6


@dataclass(frozen=True, slots=True, kw_only=True)
class Balance:
    """Unfactored moments in kg m. G is self-weight and Q payload; `out` is beyond the pivot.

    `about` holds the supports that it turns on, and `far` those that rise most, by `lever_m`.
    `falling` marks the payload parts beyond the pivot. The last two say whether something of
    unknown weight is behind it. `straddling` has both moments of each spread load that lies
    across the pivot.
    """

    bars: tuple[int, ...]
    about: tuple[int, ...]
    far: tuple[int, ...]
    lever_m: float
    g_out: float
    g_in: float
    q_out: float
    q_in: float
    counterweight: float
    straddling: tuple[tuple[float, float], ...]
    falling: Flags
    unknown_in: bool
    unknown_counterweight: bool

    @property
    def rests(self) -> bool:
        """Whether it stands with no factors, and is more than merely balanced."""
        return self.g_out + self.q_out < 0.999 * (self.g_in + self.q_in + self.counterweight)


def balances(case: Case) -> list[Balance]:
    return [_balance(case, pivot) for pivot in case.model.pivots]


def _balance(case: Case, pivot: Pivot) -> Balance:
    model, moving = case.model, set(pivot.bars)
    ends = pivot.end_levers.tolist()

    def lever(bar: int, at_m: float) -> float:
        first, last = ends[bar]
        return float(first + (last - first) * at_m / model.trusses[bar].length_m)

    out, back = _moments(model, pivot)
    # A factor that everything shares tips nothing.
    dynamic = case.dynamic / case.dynamic[list(moving)].min()
    kg = model.kg * case.present
    unknown = np.array([part.weight.kg is None for part in model.parts]) & (back > out)
    out, back = out * kg * dynamic[model.part_lift], back * kg
    own = model.is_self_weight & ~_hung(model, moving)[model.part_bar]
    ballast = np.array([part.kind == "counterweight" for part in model.parts])

    gaps = pivot.gaps.tolist()
    turning = {bar for each in model.structure.assemblies if moving & set(each) for bar in each}
    levers = {i: lever(bar, s.at_m) for i, (bar, s) in enumerate(model.supports) if bar in turning}
    lifted = {i: rise for i, rise in levers.items() if min(gaps[i], rise) > _NO_LEVER_M}
    lever_m = max(lifted.values(), default=0.0)
    still = [i for i, rise in levers.items() if abs(rise) <= _NO_LEVER_M]
    whole_out, whole_back = out.copy(), back.copy()
    for parts in model.split_loads:
        whole_out[parts], whole_back[parts] = out[parts].sum(), back[parts].sum()
    runs = {id(run): i for own_runs in model.runs for i, run in own_runs}.values()
    return Balance(
        bars=pivot.bars,
        about=tuple([i for i in still if model.supports[i][0] in moving] or still),
        far=tuple(i for i, rise in lifted.items() if rise >= lever_m - _NO_LEVER_M),
        lever_m=lever_m,
        g_out=float(out[own].sum()),
        g_in=float(back[own].sum()),
        q_out=float(out[~own].sum()),
        q_in=float(back[~own & ~ballast].sum()),
        counterweight=float(back[ballast].sum()),
        straddling=tuple(
            (float(whole_out[i]), float(whole_back[i]))
            for i in runs
            if whole_out[i] and whole_back[i]
        ),
        falling=(whole_out > whole_back + 1e-9) & ~own & ~ballast,
        unknown_in=bool(unknown.any()),
        unknown_counterweight=bool((unknown & ballast).any()),
    )


def _moments(model: Model, pivot: Pivot) -> tuple[Floats, Floats]:
    """The moment of a unit of each part beyond the pivot, and behind it."""
    lengths = np.array([truss.length_m for truss in model.trusses])[model.part_bar]
    first, last = pivot.end_levers[model.part_bar].T
    places = np.array([part.action[1:3] for part in model.parts]).T
    levers = first + (last - first) * places / lengths
    for i, part in enumerate(model.parts):
        if part.action.link is not None:
            spots = model.solver.frame.links[part.action.link].spots
            levers[:, i] = np.mean(
                [
                    np.interp(at, (0, model.trusses[b].length_m), pivot.end_levers[b])
                    for b, at in spots
                ]
            )
    for i, _, (x, y, _) in model.solver.frame.slants:
        if i < len(model.parts):
            about_x, about_y, _ = pivot.turns[model.part_bar[i]]
            levers[:, i] += about_x * y - about_y * x
    levers[np.abs(levers) < 1e-9] = 0.0
    extent = np.where(places[1] > places[0], places[1] - places[0], 1.0)
    sizes = np.abs(levers).sum(axis=0)

    def side(own: Floats) -> Floats:
        # The mean of a straight line's positive part, whether or not it crosses zero.
        return np.asarray(extent * own.sum(axis=0) ** 2 / (2 * np.where(sizes > 0, sizes, 1.0)))

    return side(np.maximum(-levers, 0.0)), side(np.maximum(levers, 0.0))


def _hung(model: Model, moving: set[int]) -> Flags:
    """The trusses that hang from one that turns. To that one, their own weight is payload."""
    hung = np.zeros(len(model.trusses), dtype=bool)
    for group in model.structure.assemblies:
        uppers = (s.hung_from for bar in group for s in model.trusses[bar].supports)
        if any(up and model.index[up.truss] in moving - set(group) for up in uppers):
            hung[list(group)] = True
    return hung
