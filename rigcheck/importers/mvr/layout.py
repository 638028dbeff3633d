"""A rig as found in a drawing, and what became of each object."""

from dataclasses import dataclass, field
from typing import Literal

import networkx as nx

from rigcheck.importers.mvr.scene import Scene, Thing
from rigcheck.importers.mvr.space import Array
from rigcheck.importers.mvr.trusses.axes import REACH_M, Axes
from rigcheck.importers.mvr.trusses.pieces import Piece
from rigcheck.importers.mvr.trusses.runs import Run

Reason = Literal[
    "curved",
    "loose-base",
    "loose-block",
    "copy",
    "on-left-out-truss",
    "floor",
    "no-truss",
    "loose-hoist",
    "near-truss",
    "in-air",
    "no-shape",
    "label",
    "secondary",
]


@dataclass(eq=False)
class Hung:
    """A load or a support at a point of the drawing. `upper` is a truss that it hangs from.

    `doubts` say why its place on the truss needs a second look. `anchor` is the top of a rope that
    is not plumb. A load that is a wall, or one tile of one, `is_sheet`.
    """

    thing: Thing
    run: Run
    point: Array
    upper: Run | None = None
    doubts: list[str] = field(default_factory=list)
    anchor: Array | None = None
    bridle: Array | None = None
    """Its apex, and then its anchors."""
    is_sheet: bool = False

    @property
    def at(self) -> float:
        return self.run.at(self.point)


@dataclass(eq=False)
class Corner:
    """Where trusses meet, each at its own point. `block` is None if none is drawn."""

    ends: dict[Run, Array]
    block: Piece | None = None
    type: Literal["rigid", "sleeve"] = "rigid"


@dataclass(eq=False)
class Base:
    """Under a tower. `thing` is None if no base is drawn, and `size` if it is no rectangle."""

    run: Run
    thing: Thing | None = None
    size: tuple[float, float] | None = None


@dataclass(eq=False)
class LonePoint:
    """A hoist that holds no truss. Of the `shared` loads, other hoists carry a part."""

    hoist: Thing
    point: Array
    upper: Run | None = None
    loads: list[Thing] = field(default_factory=list)
    shared: list[Thing] = field(default_factory=list)


@dataclass(eq=False)
class LeftOut:
    """An object that is not in the plan, with the truss that it may bear on."""

    thing: Thing
    reason: Reason
    point: Array
    near: Run | None = None


@dataclass
class Layout:
    """Every thing of the scene is in one of these lists. `scenery` stands, or is built in.

    `crossings` are trusses that pass close over another, as (upper, lower, where). `origins` says
    where pieces without a mesh were taken to have theirs, if the drawing left that open.
    `replaced` are drawn with no length, and a plan's own truss of the same name stands for each.
    """

    scene: Scene
    runs: list[Run] = field(default_factory=list)
    corners: list[Corner] = field(default_factory=list)
    loads: list[Hung] = field(default_factory=list)
    supports: list[Hung] = field(default_factory=list)
    bases: list[Base] = field(default_factory=list)
    points: list[LonePoint] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    scenery: list[Thing] = field(default_factory=list)
    crossings: list[tuple[Run, Run, Array]] = field(default_factory=list)
    origins: str = ""
    replaced: list[Run] = field(default_factory=list)

    @property
    def measured_runs(self) -> list[Run]:
        return [run for run in self.runs if run.measured]

    @property
    def carried(self) -> list[Thing]:
        """Every load that is in the plan."""
        alone = (thing for point in self.points for thing in (*point.loads, *point.shared))
        return [*(hung.thing for hung in self.loads), *dict.fromkeys(alone)]

    def frames(self) -> list[set[Run]]:
        """The trusses in sets that corners join."""
        graph: nx.Graph[Run] = nx.Graph()
        graph.add_nodes_from(self.runs)
        for corner in self.corners:
            nx.add_path(graph, corner.ends)
        return list(nx.connected_components(graph))

    def standing(self) -> set[Run]:
        towers = {base.run for base in self.bases}
        return {run for frame in self.frames() if frame & towers for run in frame}

    def leave_out(self, thing: Thing, reason: Reason, point: Array, axes: Axes) -> None:
        self.left_out.append(
            LeftOut(thing, reason, point, axes.closest(axes.aside(point), REACH_M))
        )
