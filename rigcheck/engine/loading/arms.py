"""The sets of loads that overhang, and so may relieve a span."""

from collections.abc import Iterator, Sequence

import numpy as np

from rigcheck.analysis.frame import Flags
from rigcheck.engine.loading.balance import Balance
from rigcheck.engine.loading.model import Model


def overhanging(model: Model, balances: Sequence[Balance]) -> list[Flags]:
    """The parts on each arm, on both arms of each truss, beyond each pivot, and on all of them.

    And those that are off the axis, a side at a time. A tower is no arm.
    """
    sides = np.array([part.arm for part in model.parts])
    payload = np.array([part.kind == "payload" for part in model.parts])
    arms: list[Flags] = []
    for bar, truss in enumerate(model.trusses):
        if truss.is_upright and bar in model.structure.standing:
            continue
        on_ends = [(model.part_bar == bar) & (sides == side) for side in (-1, 1)]
        ends = [own | borne for own, borne in zip(on_ends, _borne(model, bar), strict=True)]
        arms += (*ends, ends[0] | ends[1])
    if len(model.trusses) > 1:
        arms += (balance.falling for balance in balances)
        arms += [np.any(arms, axis=0)] if arms else []
    arms += _sides(model)
    # With its counterweights off too, an arm may tip, and then says nothing about strength.
    arms += [arm & (payload | model.is_self_weight) for arm in arms]
    arms = [each for arm in arms for each in _whole_loads(model, arm)]
    weighty = (arm & (model.kg > 0) for arm in arms)
    return list({arm.tobytes(): arm for arm in weighty if arm.any()}.values())


def _sides(model: Model) -> list[Flags]:
    """The loads that are off their truss's axis: to its left and right, its top and its bottom."""
    frame = model.solver.frame
    if not frame.slants:
        return []
    aside = np.zeros((2, len(model.parts)))
    for part, _, arm in frame.slants:
        if part < len(model.parts):
            bar = frame.bars[model.part_bar[part]]
            aside[:, part] = np.array([bar.left, bar.up])[:, :2] @ arm[:2]
    return [*(aside > 1e-9), *(aside < -1e-9)]


def _whole_loads(model: Model, arm: Flags) -> Iterator[Flags]:
    """A spread load that is partly on the arm stays whole, or comes off whole."""
    stays, goes = arm.copy(), arm.copy()
    for parts in model.split_loads:
        stays[parts], goes[parts] = arm[parts].all(), arm[parts].any()
    yield stays
    yield goes


def _borne(model: Model, bar: int) -> Iterator[Flags]:
    """What other trusses put on a truss before its first support, and after its last."""
    truss = model.trusses[bar]
    held = [support.at_m for support in truss.supports]
    for side, root_m in ((-1, min(held, default=-np.inf)), (1, max(held, default=np.inf))):
        parts = np.zeros(len(model.parts), dtype=bool)
        for hanger in model.hangers[bar]:
            if hanger.drop is not None and side * (hanger.at_m - root_m) > 0:
                parts |= model.parts_on(model.hanging_below(model.supports[hanger.drop][0]))
                if hanger.part is not None:
                    parts[hanger.part] = True
        for at_m, joint in model.joined[bar] if held else ():
            if side * (at_m - root_m) > 0:
                others = [model.index[p.truss] for p in joint.connects if p.truss != truss.name]
                parts |= model.parts_on(others) & ~model.is_self_weight
        yield parts
