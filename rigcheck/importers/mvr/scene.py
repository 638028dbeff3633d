"""What a drawing holds, with every object placed in the drawing's own coordinates."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from rigcheck.importers.mvr.device import Hold
from rigcheck.importers.mvr.space import NO_POINTS, Array, moved
from rigcheck.inputs.gdtf import Gdtf


@dataclass(frozen=True, eq=False)
class Body:
    """One mesh or symbol of an object. `matrix` takes its points to the drawing."""

    name: str
    local_points: Array
    matrix: Array
    is_symbol: bool = False

    @property
    def points(self) -> Array:
        return moved(self.local_points, self.matrix)


@dataclass(eq=False, kw_only=True)
class Thing:
    """An object in a drawing.

    `node` is its MVR node type, such as `Fixture`. `spec` names its GDTF file, and `device` is
    that file's content if it could be read. `number` is its fixture ID or unit number. `group`
    is the name of the innermost named group that holds it. `size_m`, `holds` and a light's
    `height_m` come from its GDTF, and `function` is a Support's own account of what it does.
    `faults` say what could not be read of its size or place.
    """

    node: str
    uuid: str
    name: str
    matrix: Array
    bodies: list[Body] = field(default_factory=list)
    spec: str = ""
    device: Gdtf | None = None
    number: str = ""
    position: str = ""
    layer: str = ""
    group: str = ""
    classing: str = ""
    parent: "Thing | None" = None
    is_parent: bool = False
    size_m: tuple[float, float, float] | None = None
    height_m: float | None = None
    holds: list[Hold] = field(default_factory=list)
    function: str = ""
    faults: list[str] = field(default_factory=list)

    @property
    def origin(self) -> Array:
        return self.matrix[:3, 3]

    @property
    def kg(self) -> float | None:
        return self.device.weight_kg if self.device else None

    @property
    def points(self) -> Array:
        return np.vstack([NO_POINTS, *(body.points for body in self.bodies)])

    @cached_property
    def box(self) -> tuple[Array, Array]:
        points = self.points
        return (points.min(axis=0), points.max(axis=0)) if len(points) else (self.origin,) * 2

    @property
    def centre(self) -> Array:
        """Where its weight is taken to act. A fixture's mesh may be posed, so its origin counts."""
        return self.origin if self.node == "Fixture" else sum(self.box) / np.full(3, 2.0)

    @property
    def kind(self) -> str:
        return self.device.kind if self.device else ""

    @property
    def type_names(self) -> list[str]:
        """What its GDTF and symbols call it."""
        from_spec = " ".join(self.spec.removesuffix(".gdtf").split("@")[:2])
        names = [self.device.full_name if self.device else "", from_spec]
        names += [body.name for body in self.bodies if body.is_symbol]
        return list(dict.fromkeys(filter(None, names)))

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(filter(None, [self.name, *self.type_names])))

    @property
    def label(self) -> str:
        return next(iter(self.names), f"Unnamed {self.node}")


@dataclass
class Scene:
    """`warnings` tell of the files inside that were missing or could not be read."""

    things: list[Thing]
    provider: str = ""
    warnings: list[str] = field(default_factory=list)
