"""Trusses that nothing holds, and the mark on the hoists that are proposed for them."""

import math
from collections.abc import Iterator, Sequence

from rigcheck.advice.fix.changes import Change
from rigcheck.common.words import listing
from rigcheck.engine.rig.geometry import Line
from rigcheck.engine.rig.graph import structures
from rigcheck.plan.model import Plan, Truss

_STEEPEST = math.sin(math.radians(60))
_ON_FLOOR_M = 0.5


def bare_trusses(plan: Plan) -> list[Truss]:
    """Those that nothing holds, and that hoists could. A frame with a foot on the floor stands."""
    found = []
    for structure in structures(plan):
        for assembly in (each for each in structure.assemblies if each[0] in structure.unheld):
            trusses = [structure.trusses[bar] for bar in assembly]
            level = [truss for truss in trusses if abs(Line.of(truss).axis[2]) < _STEEPEST]
            feet = (
                Line.of(t).point(m)[2] for t in trusses if t not in level for m in (0, t.length_m)
            )
            if not any(t.supports for t in trusses) and all(abs(z) > _ON_FLOOR_M for z in feet):
                found += [truss for truss in level if not truss.locked]
    return found


def proposed_entries(plan: Plan, changes: Sequence[Change]) -> Iterator[str]:
    """An `unresolved` entry for each structure that had nothing to hold it."""
    bare = {truss.name for truss in bare_trusses(plan)} if changes else set()
    for structure in structures(plan) if bare else ():
        names = bare.intersection(truss.name for truss in structure.trusses)
        added = [c for c in changes if c.kind == "add" and c.after.name in names]
        if added:
            hoists = listing((change.new.name for change in added if change.new), 8)
            yield (
                f"Proposed: {hoists} on {listing(sorted(names), 6)}. Check that the roof has a "
                "point for each, then delete this entry to accept them."
            )
