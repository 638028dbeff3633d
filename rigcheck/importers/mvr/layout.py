"""A rig as found in a drawing, and what became of each object."""

from dataclasses import dataclass, field
from typing import Literal

from rigcheck.importers.mvr.pieces import Piece
from rigcheck.importers.mvr.runs import Run
from rigcheck.importers.mvr.scene import Scene, Thing
from rigcheck.importers.mvr.space import Array

Reason = Literal[
    "tower",
    "curved",
    "ground",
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

    `doubts` say why its place on the truss needs a second look.
    """

    thing: Thing
    run: Run
    point: Array
    upper: Run | None = None
    doubts: list[str] = field(default_factory=list)

    @property
    def at(self) -> float:
        return self.run.at(self.point)


@dataclass(eq=False)
class Corner:
    """Where trusses meet, each at its own point. `block` is None if none is drawn."""

    ends: dict[Run, Array]
    block: Piece | None = None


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
    left_out: list[LeftOut] = field(default_factory=list)
    scenery: list[Thing] = field(default_factory=list)
    crossings: list[tuple[Run, Run, Array]] = field(default_factory=list)
    origins: str = ""
    replaced: list[Run] = field(default_factory=list)

    @property
    def measured_runs(self) -> list[Run]:
        return [run for run in self.runs if run.measured]
