"""A plan as frozen data: metric, validated, and with every catalog name resolved.

Two parts are equal whichever lines of a file they stand on.
"""

from dataclasses import dataclass, field
from itertools import accumulate
from typing import Literal

from rigcheck.common.errors import NOWHERE, Location
from rigcheck.common.units import UnitSystem, Weight
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Hardware, Item, RiggingRules
from rigcheck.products.truss import TrussProduct

Code = Literal["eurocode", "en13814", "bs", "ansi"]
SupportType = Literal["hoist", "rope", "stand", "clamp", "fixed", "base"]
JointType = Literal["rigid", "pinned", "sleeve"]
Site = Literal["indoor", "outdoor"]
Side = Literal["above", "below"]
Seat = Literal["node", "chord"]
Point = tuple[float, float, float]

NO_WEIGHT = Weight(0.0)
UPRIGHT_DEG = 60.0
"""A truss that is raked by more than this is an upright (rigcheck's own)."""


@dataclass(frozen=True, slots=True, kw_only=True)
class PointLoad:
    """One load at one place. `at: [1, 2]` makes two; `at: node 7` sets `seat` to `node`.

    The wind meets `area_m2`, and both it and the weight act `offset_m` from the truss's axis.
    Both are of all `qty` fixtures together.
    """

    name: str
    at_m: float
    weight: Weight
    qty: int = 1
    seat: Seat | None = None
    area_m2: float | None = None
    offset_m: Point | None = None
    strike: bool = False
    is_allowance: bool = False
    item: Item | None = None
    locked: bool = False
    location: Location = field(default=NOWHERE, compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class SpreadLoad:
    """An even load from one place to a later one, per metre along the truss.

    `area_m2` is of all of it. `panel_m` is the height of a banner or screen, on its `side`.
    """

    name: str
    from_m: float
    to_m: float
    weight_per_m: Weight
    panel_m: float | None = None
    side: Side | None = None
    area_m2: float | None = None
    offset_m: Point | None = None
    strike: bool = False
    is_allowance: bool = False
    item: Item | None = None
    locked: bool = False
    location: Location = field(default=NOWHERE, compare=False)


@dataclass(frozen=True, slots=True)
class Place:
    """A position on a named truss."""

    truss: str
    at_m: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Bridle:
    anchors: tuple[Point, ...]
    apex_height_m: float
    wll_kg: float | None = None
    location: Location = field(default=NOWHERE, compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Base:
    """What a tower stands on. `size_m` is along its heading and across it, or None if unknown."""

    size_m: tuple[float, float] | None
    ballast: Weight = NO_WEIGHT
    friction: float | None = None
    moment_limit_knm: float | None = None
    held: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Support:
    """A support, with what its catalog item gives already filled in.

    `weight` is its own with its chain, or None if the plan states none. `seat` is for the upper
    end of a drop, on the truss that it hangs from. `raised_m` is how far load cells show it to be
    too high; no plan key sets it.
    """

    name: str
    at_m: float
    type: SupportType = "hoist"
    wll_kg: float | None = None
    weight: Weight | None = None
    point_limit_kg: float | None = None
    stiffness_kn_per_m: float | None = None
    hoist_class: str | None = None
    secondary: bool = False
    rated_over_people: bool = False
    hung_from: Place | None = None
    seat: Seat | None = None
    bridle: Bridle | None = None
    anchor: Point | None = None
    base: Base | None = None
    raised_m: float = 0.0
    item: Item | None = None
    locked: bool = False
    location: Location = field(default=NOWHERE, compare=False)

    @property
    def one_way(self) -> bool:
        """Whether it can only hold the truss up."""
        return self.type in ("hoist", "rope", "stand")


@dataclass(frozen=True, slots=True, kw_only=True)
class Truss:
    """A straight truss. `pieces_m` is None when only its length is known."""

    name: str
    product: TrussProduct
    length_m: float
    pieces_m: tuple[float, ...] | None = None
    supports: tuple[Support, ...] = ()
    point_loads: tuple[PointLoad, ...] = ()
    spread_loads: tuple[SpreadLoad, ...] = ()
    counterweights: tuple[PointLoad, ...] = ()
    deflection_limit: float | None = None
    bracing_m: float | None = None
    braced_chords: Literal["top", "both"] = "top"
    start: Point = (0.0, 0.0, 0.0)
    heading_deg: float = 0.0
    rake_deg: float = 0.0
    load_cells: bool | None = None
    moves: bool = False
    locked: bool = False
    location: Location = field(default=NOWHERE, compare=False)

    @property
    def is_upright(self) -> bool:
        return abs(self.rake_deg) > UPRIGHT_DEG + 1e-9

    @property
    def couplers_m(self) -> tuple[float, ...]:
        """Where its pieces meet."""
        return tuple(round(at, 9) for at in accumulate((self.pieces_m or ())[:-1]))


@dataclass(frozen=True, slots=True, kw_only=True)
class LonePoint:
    """Loads on a support of their own. No `at_m` in it means anything."""

    support: Support
    position: Point | None = None
    loads: tuple[PointLoad, ...] = ()
    moves: bool = False

    @property
    def payload_kg(self) -> float:
        """The known weight of its loads."""
        return sum(load.weight.kg or 0.0 for load in self.loads)


@dataclass(frozen=True, slots=True, kw_only=True)
class Joint:
    name: str
    connects: tuple[Place, ...]
    type: JointType = "rigid"
    weight: Weight = NO_WEIGHT
    moment_limit_knm: float | None = None
    wll_kg: float | None = None
    item: Item | None = None
    seat: Seat | None = None
    location: Location = field(default=NOWHERE, compare=False)

    @property
    def limit_kg(self) -> float | None:
        """The lower of its own WLL and its item's."""
        listed = self.item.wll_kg if isinstance(self.item, Hardware) else None
        return min(filter(None, (self.wll_kg, listed)), default=None)


@dataclass(frozen=True, slots=True, kw_only=True)
class ScheduleSummary:
    """What became of the rows of one schedule. The weights are of the rows that have one."""

    file: str
    rows_read: int
    rows_used: int
    rows_ignored: int
    used_kg: float
    ignored_kg: float


@dataclass(frozen=True, slots=True)
class SourceFile:
    """A file that was read: its name as the plan gives it, where it was found, and its bytes."""

    name: str
    path: str
    content: bytes


@dataclass(frozen=True, slots=True, kw_only=True)
class Unknown:
    """Something in the plan or its files that is still to be settled."""

    message: str
    location: Location = field(default=NOWHERE, compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Doubt:
    """A sign that a schedule's rows, as they were read, are not what hangs."""

    message: str
    hint: str
    kind: Literal["unread", "total", "cells", "place"] = "unread"
    location: Location = field(default=NOWHERE, compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class TitleBlock:
    """What the papers say of the job, in the user's own words. No check reads it."""

    date: str = ""
    client: str = ""
    company: str = ""
    prepared_by: str = ""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Plan:
    """A whole show. `files` holds the plan's own file first; `notes` say how it was read.

    `unknowns` keep it unverified. `doubts` are about how its schedules were read.
    """

    trusses: tuple[Truss, ...]
    rules: RiggingRules
    joints: tuple[Joint, ...] = ()
    points: tuple[LonePoint, ...] = ()
    show: str = ""
    venue: str = ""
    title_block: TitleBlock = field(default_factory=TitleBlock)
    units: UnitSystem = "metric"
    code: Code = "eurocode"
    dynamic_factor: float | None = None
    deflection_limit: float | None = None
    over_people: bool = False
    load_cells: bool = False
    level_tolerance_m: float | None = None
    site: Site | None = None
    wind_ms: float | None = None
    storm_ms: float | None = None
    push_kn: float | None = None
    unknowns: tuple[Unknown, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    schedules: tuple[ScheduleSummary, ...] = ()
    notes: tuple[str, ...] = ()
    files: tuple[SourceFile, ...] = ()

    @property
    def supports(self) -> list[Support]:
        """Those of the trusses, and then the points."""
        on_trusses = (support for truss in self.trusses for support in truss.supports)
        return [*on_trusses, *(point.support for point in self.points)]

    def entries(self) -> tuple[Entry, ...]:
        """Each catalog revision that the plan uses, once."""
        used: list[Entry | None] = [truss.product for truss in self.trusses]
        for truss in self.trusses:
            used += [part.item for part in truss.supports]
            used += [part.item for part in truss.point_loads + truss.counterweights]
            used += [part.item for part in truss.spread_loads]
        for point in self.points:
            used += [point.support.item, *(load.item for load in point.loads)]
        used += [joint.item for joint in self.joints]
        return tuple({entry.name: entry for entry in (*used, self.rules) if entry}.values())
