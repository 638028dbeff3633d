"""Finds where trusses meet: at corner blocks, end to end, or one over another."""

from itertools import combinations

import numpy as np

from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.layout import Corner
from rigcheck.importers.mvr.space import Array, lengths, nearest_on, norm
from rigcheck.importers.mvr.trusses.axes import Axes
from rigcheck.importers.mvr.trusses.pieces import Piece
from rigcheck.importers.mvr.trusses.runs import Run

JOINT_GAP_M = 0.495
"""A plan's joint spans at most 0.5 m, and its figures are rounded."""
MOST_CROSSINGS = 500
_TOUCH_M = 0.13
_SAME_LEVEL_M = 0.15
_STACKED_M = 0.6
_NEARLY_PARALLEL = 0.17


def at_block(block: Piece, axes: Axes, hoists: Array) -> Corner | None:
    """The trusses that end at a block, and the tower that passes through it if it is a sleeve.

    Where their ends are too far apart for a joint, or a hoist holds the block itself, they are
    run on to its centre. That keeps the spans true and the couplers where they are.
    """
    meeting: dict[Run, Array] = {}
    for tips in (axes.starts, axes.ends):
        outside = np.abs((tips - block.centre) @ block.axes.T) - block.size / 2
        for n in np.flatnonzero(outside.max(axis=1) <= _TOUCH_M)[:6]:
            run = axes.runs[n]
            if norm(tips[n] - block.centre) < norm(
                meeting.get(run, block.centre + 9) - block.centre
            ):
                meeting[run] = tips[n]
    if (tower := _through(block, axes)) and meeting.keys() - {tower}:
        return _sleeve(block, tower, [run for run in axes.runs if run in meeting.keys() - {tower}])
    if len(meeting) < 2:
        return None
    centre = _meeting_point(meeting, block.centre)
    over = hoists[lengths((hoists - centre)[:, :2]) <= block.section / 2]
    runs = sorted(meeting, key=lambda run: (run.upright, axes.runs.index(run)))
    if any(min(norm((end - h)[:2]) for end in meeting.values()) > 0.05 for h in over):
        runs[0].run_on_to(centre)
    if not _within_a_joint(_ends(runs, centre)):
        for run in runs:
            run.run_on_to(centre)
    ends = _ends(runs, centre)
    return Corner(ends, block) if _within_a_joint(ends) else None


def _through(block: Piece, axes: Axes) -> Run | None:
    """The upright that runs past the middle of a block, inside it."""
    inside = lengths(axes.nearest(block.centre) - block.centre) <= min(block.size) / 4
    passes = (axes.runs[n] for n in np.flatnonzero(inside))
    is_named = naming.says(naming.SLEEVE, block.thing)
    for run in (run for run in passes if run.upright):
        if is_named or _TOUCH_M < run.along(block.centre) < run.length - _TOUCH_M:
            return run
    return None


def _sleeve(block: Piece, tower: Run, runs: list[Run]) -> Corner | None:
    ends = _ends(runs, block.centre)
    on_tower = tower.point(tower.at(_meeting_point(ends | {tower: tower.start}, block.centre)))
    if not _within_a_joint(ends | {tower: on_tower}):
        for run in runs:
            run.run_on_to(on_tower)
    ends = _ends(runs, on_tower) | {tower: on_tower}
    return Corner(ends, block, "sleeve") if _within_a_joint(ends) else None


def _ends(runs: list[Run], centre: Array) -> dict[Run, Array]:
    return {run: min((run.start, run.end), key=lambda end: norm(end - centre)) for run in runs}


def _within_a_joint(ends: dict[Run, Array]) -> bool:
    placed = [run.point(run.at(end)) for run, end in ends.items()]
    return all(norm(one - other) <= JOINT_GAP_M for one, other in combinations(placed, 2))


def _meeting_point(ends: dict[Run, Array], guess: Array) -> Array:
    """The point nearest to all the axes; for trusses in line, the one nearest to `guess`."""
    across = [np.eye(3) - np.outer(run.direction, run.direction) for run in ends]
    pull = sum(matrix @ (end - guess) for matrix, end in zip(across, ends.values(), strict=True))
    found: Array = guess + np.linalg.pinv(np.sum(across, axis=0), rcond=0.01) @ pull
    return found


def without_blocks(runs: list[Run], known: list[Corner]) -> list[Corner]:
    """Corners and tees at which the drawing shows no block."""
    axes = Axes(runs)
    joined = {frozenset(pair) for corner in known for pair in combinations(corner.ends, 2)}
    found: list[Corner] = []
    for run in runs:
        for end in (run.start, run.end):
            nearest = axes.nearest(end)
            gaps = lengths(nearest - end)
            near = [n for n in np.argsort(gaps, kind="stable")[:6] if gaps[n] <= JOINT_GAP_M]
            ends = {run: end}
            for other, point in ((runs[n], nearest[n]) for n in near):
                fresh = other is not run and all(frozenset((other, r)) not in joined for r in ends)
                if (
                    fresh
                    and _butts(run, end, other, point)
                    and _within_a_joint(ends | {other: point})
                ):
                    ends[other] = point
            if len(ends) > 1:
                found.append(Corner(ends))
                joined.update(map(frozenset, combinations(ends, 2)))
    return found


def _butts(run: Run, end: Array, other: Run, point: Array) -> bool:
    """Whether a truss ends against another, and does not pass over, beside or through it."""
    gap = point - end
    outward = run.direction * (1 if end is run.end else -1)
    if norm(np.cross(run.direction, other.direction)) < _NEARLY_PARALLEL:
        inward = (other.start + other.end) / 2 - point
        at_its_end = min(norm(point - other.start), norm(point - other.end)) < _TOUCH_M
        return bool(
            at_its_end and inward @ outward > 0 and norm(np.cross(gap, outward)) <= _TOUCH_M
        )
    square = np.cross(run.direction, other.direction)
    level = abs(gap @ square) / norm(square) <= _SAME_LEVEL_M
    return bool(level and gap @ outward >= -run.section / 2 - 0.01)


def crossings(runs: list[Run], joined: set[frozenset[Run]]) -> list[tuple[Run, Run, Array]]:
    """Trusses that cross so closely that one may rest on, or be clamped to, the other."""
    uprights, runs = [run for run in runs if run.upright], [run for run in runs if not run.upright]
    axes, found = Axes(runs), []
    for upright in uprights:
        beside = axes.plumb((upright.start + upright.end) / 2)
        gaps = lengths(nearest_on(upright.start, upright.end, beside) - beside) - axes.halves
        for m in np.flatnonzero(gaps <= upright.section / 2 + _STACKED_M / 2)[:6]:
            if frozenset((upright, runs[m])) not in joined:
                found.append((runs[m], upright, beside[m]))
    for n, run in enumerate(runs):
        span, others, offsets = axes.spans[n], axes.spans[:n], axes.starts[:n] - run.start
        turn = _turn(span, others)
        turn[np.abs(turn) < 1e-6] = np.nan
        here, there = _turn(offsets, others) / turn, _turn(offsets, span) / turn
        for m in np.flatnonzero((np.abs(here - 0.5) <= 0.52) & (np.abs(there - 0.5) <= 0.52)):
            point = run.start + here[m] * span
            above = point[2] - (axes.starts[m] + there[m] * others[m])[2]
            close = abs(above) <= axes.halves[n] + axes.halves[m] + _STACKED_M
            if close and frozenset((run, runs[m])) not in joined:
                found.append((run, runs[m], point) if above > 0 else (runs[m], run, point))
        if len(found) > MOST_CROSSINGS:
            break
    return found


def _turn(one: Array, other: Array) -> Array:
    return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]
