"""A plan as an import would write it: plain data in m and kg. None is unknown."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

Spot = tuple[str, float]
"""A truss's name, and a position on it."""

STEEPEST_DEG = 60.0
"""A steeper truss is a tower or a drop, which carries its load along itself."""
SAME_PLACE_M = 0.003
"""Positions are written to the mm, and may be rounded more than once."""


@dataclass(kw_only=True)
class DraftSupport:
    """`tag` stands for its UUID in the drawing. `size` is a base's.

    `bridle` is its apex, and then its anchors.
    """

    name: str
    at: float
    type: str = "hoist"
    weight_kg: float | None = None
    hung_from: Spot | None = None
    anchor: list[float] | None = None
    bridle: list[list[float]] | None = None
    size: list[float] | None = None
    tag: str = ""
    note: str = ""


@dataclass(kw_only=True)
class DraftLoad:
    """A load that needs more than its place: `qty` of a type spread `to` a second, or one that is
    `offset` from the axis. `panel` is a spread load's height, on its `side` of the truss.
    """

    kind: str
    at: float
    to: float | None = None
    qty: int = 1
    offset: list[float] | None = None
    panel: float | None = None
    side: str = "below"


class Sort(NamedTuple):
    """All that a load is, but for its place. `span` is the length of a spread one."""

    kind: str
    span: float | None = None
    qty: int = 1
    offset: tuple[float, ...] = ()
    panel: float | None = None
    side: str = "below"

    @property
    def outline(self) -> "Sort":
        """Its type and length alone, by which a load that the user typed is known as the same."""
        return Sort(self.kind, self.span)

    def at(self, place: float) -> DraftLoad:
        return DraftLoad(
            kind=self.kind,
            at=place,
            to=None if self.span is None else place + self.span,
            qty=self.qty,
            offset=list(self.offset) or None,
            panel=self.panel,
            side=self.side,
        )


@dataclass(kw_only=True)
class DraftPoint:
    """A support that holds no truss. `loads` counts each type; of `shares`, it has a part."""

    name: str
    position: list[float]
    type: str = "hoist"
    weight_kg: float | None = None
    hung_from: Spot | None = None
    loads: dict[str, int] = field(default_factory=dict)
    shares: list[str] = field(default_factory=list)
    tag: str = ""
    note: str = ""


@dataclass(kw_only=True)
class DraftTruss:
    """`loads` holds the places of each fixture type, and `notes` a comment for each key.

    `make` sums up what kind of truss is drawn, `drawn_product` is the catalog's name for it, and
    `tags` stand for its pieces' UUIDs. One that is `own` is not in the drawing: the user typed it.
    `fitted` are its other loads, and `is_pipe` is None if the drawing does not show its section.
    """

    name: str
    product: str | None = None
    pieces: list[float] | None = None
    length: float | None = None
    start: list[float] | None = None
    heading: float = 0.0
    rake: float = 0.0
    supports: list[DraftSupport] = field(default_factory=list)
    loads: dict[str, list[float]] = field(default_factory=dict)
    fitted: list[DraftLoad] = field(default_factory=list)
    notes: dict[str, str] = field(default_factory=dict)
    is_pipe: bool | None = None
    make: str = ""
    drawn_product: str | None = None
    tags: list[str] = field(default_factory=list)
    own: bool = False

    @property
    def places(self) -> dict[Sort, list[float]]:
        """Of all its loads."""
        found = {Sort(kind): list(places) for kind, places in self.loads.items()}
        for load in self.fitted:
            span = None if load.to is None else round(load.to - load.at, 3)
            sort = Sort(load.kind, span, load.qty, tuple(load.offset or ()), load.panel, load.side)
            found.setdefault(sort, []).append(load.at)
        return found

    @property
    def upright(self) -> bool:
        return abs(self.rake) > STEEPEST_DEG

    @property
    def direction(self) -> tuple[float, float, float]:
        heading, rake = math.radians(self.heading), math.radians(self.rake)
        level = math.cos(rake)
        return math.cos(heading) * level, math.sin(heading) * level, math.sin(rake)


@dataclass(kw_only=True)
class DraftJoint:
    """`block` names the corner block that is drawn there, if one is."""

    name: str
    connects: dict[str, float]
    type: str = "rigid"
    block: str = ""
    weight_kg: float | None = None


@dataclass(kw_only=True)
class Draft:
    """`fixtures` holds each type's weight, and `fixture_notes` a comment on it. `sizes` are those
    of the types that are known only by their mesh.

    `left_out` lists the objects that are not in the plan, and `unresolved` what keeps it from
    passing besides its `unknown` values.
    """

    fixtures: dict[str, float | None] = field(default_factory=dict)
    fixture_notes: dict[str, str] = field(default_factory=dict)
    sizes: dict[str, str] = field(default_factory=dict)
    trusses: list[DraftTruss] = field(default_factory=list)
    joints: list[DraftJoint] = field(default_factory=list)
    points: list[DraftPoint] = field(default_factory=list)
    unresolved: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)

    @property
    def stands(self) -> bool:
        return any(one.type == "base" for truss in self.trusses for one in truss.supports)


def unused_name(stem: str, taken: set[str]) -> str:
    """The first of `H1`, `H2`, ... that is free. `taken` is in lower case, and gains it."""
    number = 1
    while f"{stem}{number}".casefold() in taken:
        number += 1
    taken.add(f"{stem}{number}".casefold())
    return f"{stem}{number}"
