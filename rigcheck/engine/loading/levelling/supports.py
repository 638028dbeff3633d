"""The least and the most that supports carry out of level."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Floats, Indexes
from rigcheck.common.progress import counted
from rigcheck.engine.loading.levelling.search import OVERSHOOT, WORTH_A_LOOK, Search, batches

_AT_ONCE = 192


class Group(NamedTuple):
    """Supports whose loads add up against a limit, on behalf of a subject."""

    subject: int
    supports: list[int]
    limit_kn: float


def ranges(search: Search, supports: Sequence[int]) -> Floats:
    """The lowest and highest load of each of some supports in kN, in states that are at rest."""
    influence, found = search.influence, np.repeat(search.at_level[list(supports), None], 2, axis=1)
    matters = np.flatnonzero(influence.matters[list(supports)])
    for part in counted("Trying the supports out of level", batches(len(matters), _AT_ONCE)):
        own = np.array(supports)[matters[part]]
        rows, locked = influence.on_supports[own], search.loading.locked[own]
        to_slack = np.where(influence.one_way[own], locked - search.dust, np.inf)
        enough = np.concatenate([to_slack, np.full(len(own), np.inf)])
        states = search.highest(np.concatenate([-rows, rows]), enough)
        found[matters[part]] = _loads(search, states, np.tile(own, 2)).reshape(2, -1).T
        for i, lifts in zip(own.tolist(), search.raised(states[len(own) :]), strict=True):
            influence.heaviest.setdefault(i, lifts / search.tolerance_m)
    return found


def outer_ranges(search: Search, supports: Sequence[int]) -> Floats:
    """Wider than `ranges`, and far quicker in a large structure."""
    found = np.zeros((len(supports), 2))
    for part in batches(len(supports), _AT_ONCE):
        own = np.array(supports[part])
        rows, level = search.influence.on_supports[own], search.at_level[own]
        change = OVERSHOOT * search.linear(rows)
        rough = (rows * (search.rough(rows) - search.level)).sum(axis=1) / WORTH_A_LOOK
        low = np.where(search.influence.one_way[own], 0.0, level - change)
        found[part] = np.transpose([low, level + np.minimum(change, rough)])
    return found


def _loads(search: Search, states: Floats, supports: Indexes) -> Floats:
    """One support's load in each state. Unless it is none, a state not yet at rest is solved."""
    forces, influence = search.forces(states), search.influence
    one_way, near = influence.one_way, search.reach * (1 + 1e-9) + 1e-12
    slack = one_way & (np.abs(forces) <= search.dust)
    within = (states >= -near) & ((states <= near) | slack) | ~influence.matters
    rests = (within & ((forces >= -search.dust) | ~one_way)).all(axis=1)
    found = np.where(slack, 0.0, forces)[np.arange(len(states)), supports]
    for i in np.flatnonzero(~rests & (found != 0)):
        found[i] = search.state(states[i]).reactions[supports[i]]
    return np.asarray(found)


def overloads(
    search: Search, groups: Sequence[Group], done: set[int]
) -> Iterator[tuple[int, Floats]]:
    """States in which a group carries or holds down more than its limit, each with its subject.

    Subjects that are `done` by then are left out.
    """
    influence = search.influence
    pulls = [
        (group, sense)
        for group in groups
        for sense in ((1,) if influence.one_way[group.supports].all() else (1, -1))
        if influence.matters[group.supports].any()
    ]
    for part in batches(len(pulls), _AT_ONCE):
        own, senses = [each for each, _ in pulls[part]], np.array([s for _, s in pulls[part]])
        rows = np.array([influence.on_supports[each.supports].sum(axis=0) for each in own])
        stiffness = [abs(row[each.supports].sum()) for row, each in zip(rows, own, strict=True)]
        level = senses * [search.at_level[each.supports].sum() for each in own]
        goals, limit = rows * senses[:, None], np.array([each.limit_kn for each in own])
        linear = search.linear(goals)
        doubted = level + search.bound(linear, np.sqrt(stiffness)) > limit
        if search.is_large:
            doubted &= level + OVERSHOOT * linear > limit
        stages = [search.likely, search.rough] if search.is_large and limit.all() else []
        for find in (*stages, search.highest):
            open_ = np.flatnonzero(doubted & np.array([each.subject not in done for each in own]))
            states = find(goals[open_])
            kn = level[open_] + (goals[open_] * (states - search.level)).sum(axis=1)
            for i in np.argsort(-kn, kind="stable"):
                if kn[i] > limit[open_[i]] and own[open_[i]].subject not in done:
                    yield own[open_[i]].subject, states[i]
            if find == search.rough:
                doubted[open_] = kn > WORTH_A_LOOK * limit[open_]
