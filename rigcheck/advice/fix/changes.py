"""What differs between a plan and its fixed form, and what that costs the crew."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeVar, get_args

from rigcheck.plan.model import Plan, PointLoad, Support, Truss

Kind = Literal["reorder", "shift", "counterweight", "ballast", "move", "add", "brace", "product"]
KINDS: tuple[Kind, ...] = get_args(Kind)
"""Cheapest for the crew first."""
BASE_WORK = dict(zip(KINDS, (0.5, 0.5, 1.0, 1.0, 1.5, 8.0, 8.0, 8.0), strict=True))
"""The work of a change of each kind, before its size is added: a metre for a move."""

Part = TypeVar("Part", PointLoad, Support)


@dataclass(frozen=True, slots=True)
class Change:
    """`before` and `after` are the whole truss. `old` and `new` are the part, if it is of one.

    Parts keep their order in a fixed plan, and what is added comes last.
    """

    kind: Kind
    before: Truss
    after: Truss
    old: PointLoad | Support | None = None
    new: PointLoad | Support | None = None

    @property
    def work(self) -> float:
        """Ranks fixes whose dearest change is of one kind. It is a judgement, with no unit."""
        size = abs(self.new.at_m - self.old.at_m) if self.old and self.new else 0.0
        if self.kind == "reorder":
            pairs = zip(self.before.pieces_m or (), self.after.pieces_m or (), strict=True)
            size = sum(old != new for old, new in pairs) / 10
        elif self.kind == "counterweight" and isinstance(self.new, PointLoad):
            size = (self.new.weight.kg or 0.0) / 50
        elif self.kind == "ballast":
            size = (ballast_kg(self.new) - ballast_kg(self.old)) / 50
        elif self.kind == "brace":
            size = (1 + (self.after.braced_chords == "both")) / (self.after.bracing_m or 1.0)
        elif self.kind == "product":
            size = self.after.product.weight_kg_per_m
        return BASE_WORK[self.kind] + size


def ballast_kg(part: object) -> float:
    return (part.base.ballast.kg or 0.0) if isinstance(part, Support) and part.base else 0.0


def changes_between(before: Plan, after: Plan) -> list[Change]:
    pairs = zip(before.trusses, after.trusses, strict=True)
    found = [change for old, new in pairs if old is not new for change in _of_truss(old, new)]
    return sorted(found, key=lambda change: KINDS.index(change.kind))


def price(changes: Sequence[Change]) -> tuple[int, float]:
    """The dearest kind decides, and then the work of them all."""
    dearest = max((KINDS.index(change.kind) for change in changes), default=-1)
    return dearest, round(sum(change.work for change in changes), 6)


def _of_truss(before: Truss, after: Truss) -> Iterator[Change]:
    if before.pieces_m != after.pieces_m:
        yield Change("reorder", before, after)
    for old, new in (
        *zip(before.point_loads, after.point_loads, strict=True),
        *zip(before.counterweights, after.counterweights, strict=False),
    ):
        if old.at_m != new.at_m and old.location.path:  # a clamp allowance only follows its load
            yield Change("shift", before, after, old, new)
    for weight in after.counterweights[len(before.counterweights) :]:
        yield Change("counterweight", before, after, new=weight)
    for was, now in zip(before.supports, after.supports, strict=False):
        if was.at_m != now.at_m:
            yield Change("move", before, after, was, now)
        if was.base != now.base:
            yield Change("ballast", before, after, was, now)
    for support in after.supports[len(before.supports) :]:
        yield Change("add", before, after, new=support)
    if (before.bracing_m, before.braced_chords) != (after.bracing_m, after.braced_chords):
        yield Change("brace", before, after)
    if before.product.name != after.product.name:
        yield Change("product", before, after)


def with_trusses(plan: Plan, *trusses: Truss) -> Plan:
    changed = {truss.name: truss for truss in trusses}
    return replace(plan, trusses=tuple(changed.get(t.name, t) for t in plan.trusses))


def swapped(parts: tuple[Part, ...], old: object, new: Part | None) -> tuple[Part, ...]:
    """`parts` with `new` in place of `old`, or without `old`."""
    return tuple(kept for part in parts if (kept := new if part is old else part))
