"""Loads that act off a truss's axis, and whether anything holds the truss against their twist."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rigcheck.analysis.frame import NO_ARM, Bar, Frame, Slant, Vector
from rigcheck.analysis.mechanisms import Mechanisms
from rigcheck.engine.loading.parts import Part
from rigcheck.engine.rig.geometry import along, dot
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import PointLoad, SpreadLoad


def with_offsets(frame: Frame, structure: Structure, parts: Sequence[Part]) -> Frame:
    """A truss that is free to roll keeps only the part of each offset that is along it."""
    arms = offsets_of(frame, structure, parts)
    if not arms:
        return frame
    for i in unheld_offsets(Mechanisms(frame), structure, arms, every=True):
        axis = frame.bars[frame.actions[i].bar].axis
        arms[i] = along(NO_ARM, axis, dot(arms[i], axis))
    slants = (Slant(i, arm=arm) for i, arm in arms.items())
    return replace(frame, slants=(*frame.slants, *slants))


def offsets_of(frame: Frame, structure: Structure, parts: Sequence[Part]) -> dict[int, Vector]:
    """Where each part that is off its truss's axis acts, from that axis."""
    found = {}
    for i, (action, _, _, owner, *_) in enumerate(parts):
        if isinstance(owner, PointLoad | SpreadLoad):
            arm = owner.offset_m
            if arm is None and isinstance(owner, SpreadLoad) and owner.panel_m:
                upright = structure.trusses[action.bar].is_upright
                arm = _middle_of_panel(owner, frame.bars[action.bar], upright)
            if arm and any(arm):
                found[i] = arm
    return found


def _middle_of_panel(panel: SpreadLoad, bar: Bar, upright: bool) -> Vector:
    """One below a truss is taken on its axis, which is the safe side. On a tower it is a flag."""
    half_m = (panel.panel_m or 0.0) / 2
    if upright:
        return along(NO_ARM, bar.up, half_m if panel.side == "above" else -half_m)
    return (0.0, 0.0, half_m) if panel.side == "above" else NO_ARM


def unheld_offsets(
    mechanisms: Mechanisms, structure: Structure, arms: dict[int, Vector], *, every: bool = False
) -> list[int]:
    """The parts whose truss is free to roll.

    In a standing structure, a load that hangs straight below the axis may be taken on it, as a
    panel is. Those are listed only with `every`.
    """
    rolls = mechanisms.turning(mechanisms.swinging)[0]
    actions = mechanisms.frame.actions
    return [
        i
        for i, (x, y, z) in arms.items()
        if rolls[actions[i].bar] and (every or not structure.standing or x or y or z > 0)
    ]


def swinging_bars(mechanisms: Mechanisms, structure: Structure) -> list[int]:
    """The trusses of a standing frame that can swing aside, with nothing to hold them."""
    axes = np.array([bar.axis for bar in mechanisms.frame.bars])[:, :, None]
    size_m = max(bar.length for bar in mechanisms.frame.bars)
    swings = np.cross(mechanisms.turns(mechanisms.swinging), axes, axis=1) * size_m
    most = np.abs(swings).max(axis=(1, 2), initial=0.0)
    return [bar for bar in structure.standing if most[bar] > 0.01]
