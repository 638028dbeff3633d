"""Keeps the structures of the last plan, so that only those that changed are solved again."""

from collections.abc import Iterator
from dataclasses import replace

from rigcheck.common.errors import Location
from rigcheck.common.progress import counted
from rigcheck.engine.rig.graph import Structure, roof_points, structures
from rigcheck.engine.structure_check import StructureResult, judge
from rigcheck.plan.model import Plan


class Memo:
    def __init__(self) -> None:
        self._settings: object = None
        self._known: dict[str, tuple[Structure, StructureResult]] = {}

    def judged(self, plan: Plan, advice: bool) -> list[StructureResult]:
        bare = replace(
            plan,
            show="",
            venue="",
            trusses=(),
            joints=(),
            points=(),
            files=(),
            notes=(),
            schedules=(),
            unknowns=(),
            doubts=(),
        )
        known = self._known if (bare, advice) == self._settings else {}
        found = {}
        for structure in counted("Checking", structures(plan)):
            name = structure.trusses[0].name
            kept = _moved(*known[name], structure) if name in known else None
            found[name] = structure, kept or judge(structure, bare, advice=advice)
        self._settings, self._known = (bare, advice), found
        alone = (judge(point, bare, advice=advice) for point in roof_points(plan))
        return [*(judged for _, judged in found.values()), *alone]


def _moved(old: Structure, judged: StructureResult, new: Structure) -> StructureResult | None:
    """`judged` pointing at the lines that its parts now stand on, or None if they have changed."""
    if old != new:
        return None
    pairs = set(zip(_locations(old), _locations(new), strict=True))
    to = dict(pairs)
    if len(to) < len(pairs):
        return None
    if all(was == now for was, now in pairs):
        return judged
    checks = [replace(c, location=to.get(c.location, c.location)) for c in judged.checks]
    return replace(judged, checks=checks)


def _locations(structure: Structure) -> Iterator[Location]:
    for truss in structure.trusses:
        yield truss.location
        for parts in (truss.supports, truss.point_loads, truss.spread_loads, truss.counterweights):
            yield from (part.location for part in parts)
        yield from (support.bridle.location for support in truss.supports if support.bridle)
    for point in structure.points:
        yield from (point.support.location, *(load.location for load in point.loads))
    yield from (joint.location for joint in structure.joints)
