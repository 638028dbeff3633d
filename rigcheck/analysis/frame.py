"""What the solver is given. One bar is the simplest frame."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]
Vector = tuple[float, float, float]

DOWN: Vector = (0.0, 0.0, -1.0)
NO_ARM: Vector = (0.0, 0.0, 0.0)


class Unsolved(ArithmeticError):
    """Rounding has spoilt a result, so none is given."""


class Section(NamedTuple):
    """Stiffnesses in kNm², and `ea` in kN."""

    ei: float
    ei_sideways: float
    gj: float
    ea: float


class Spot(NamedTuple):
    """A distance along a bar."""

    bar: int
    at: float


@dataclass(frozen=True, slots=True)
class Bar:
    """A straight bar. `axis` and the level `left` are unit vectors at right angles.

    Results are cut at each of `marks`, so that a peak can be sought on either side of it. The bar
    gets a node at each of `stations`, as it must if it is to buckle between its joints.
    """

    start: Vector
    axis: Vector
    left: Vector
    length: float
    section: Section
    marks: tuple[float, ...] = ()
    stations: tuple[float, ...] = ()

    def point(self, at: float) -> Vector:
        (x, y, z), (dx, dy, dz) = self.start, self.axis
        return x + at * dx, y + at * dy, z + at * dz

    @property
    def up(self) -> Vector:
        a, b = self.axis, self.left
        return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@dataclass(frozen=True, slots=True)
class Restraint:
    """Holds a spot vertically, from the ground or from `anchor` on another bar.

    A `one_way` restraint can only push the spot up. A `built_in` one holds all six motions. One
    with a `footing` holds the spot sideways too, and against turning about each of those axes.
    `compliance` is in m/kN.
    """

    spot: Spot
    one_way: bool = True
    built_in: bool = False
    compliance: float = 0.0
    anchor: Spot | None = None
    footing: tuple[Vector, ...] | None = None

    @property
    def foothold(self) -> Floats:
        """A row for each motion that its footing holds: along x and y, then about its axes."""
        turns = [(0.0, 0.0, 0.0, *axis) for axis in self.footing or ()]
        return np.array([*_SAME[:2], *turns])


@dataclass(frozen=True, slots=True)
class Link:
    """Joins spots through rigid arms, each from its spot to the link's centre or pin."""

    spots: tuple[Spot, ...]
    arms: tuple[Vector, ...]
    rigid: bool = True


class Sleeve(NamedTuple):
    """The tip of `arm` slides on a bar at the tip of `guide_arm`, and hangs from that bar's `top`.

    It passes forces across that bar at `guide`, the force along it at `top`, and no moment.
    """

    spot: Spot
    arm: Vector
    guide: Spot
    guide_arm: Vector
    top: Spot


class Action(NamedTuple):
    """A downward unit load: 1 kN if `start` equals `end`, else 1 kN/m along the bar.

    With `link`, it acts at that link's centre instead. A load case is a factor for each action.
    """

    bar: int
    start: float
    end: float
    link: int | None = None


class Slant(NamedTuple):
    """Makes an action act along `direction` in place of downward, at the tip of `arm`."""

    action: int
    direction: Vector = DOWN
    arm: Vector = NO_ARM


@dataclass(frozen=True, slots=True)
class Frame:
    bars: tuple[Bar, ...]
    restraints: tuple[Restraint, ...]
    actions: tuple[Action, ...] = ()
    links: tuple[Link, ...] = ()
    slants: tuple[Slant, ...] = ()
    sleeves: tuple[Sleeve, ...] = ()

    @property
    def motions(self) -> list[int]:
        """Which of (x, y, z, and the turns about them) the loads can cause.

        Under vertical loads, level bars joined at their own height neither stretch nor bend
        sideways, which halves the unknowns.
        """
        slopes = [bar.axis[2] for bar in self.bars]
        steps = [arm[2] for link in self.links for arm in link.arms]
        steps += [part for slant in self.slants for part in slant.direction[:2]]
        return [2, 3, 4] if max(map(abs, slopes + steps)) < 1e-9 else [0, 1, 2, 3, 4, 5]

    def sleeve_ends(self, sleeve: Sleeve) -> tuple[list[Spot], list[Vector], Floats]:
        """Three spots and their arms, and three rows that hold their shifts: (spot, row, shift)."""
        bar = self.bars[sleeve.guide.bar]
        rows = np.array([bar.left, bar.up, bar.axis])
        x, y, z = (rows[:2].T @ rows[:2] @ sleeve.guide_arm).tolist()
        across = np.array([[1.0], [1.0], [0.0]])
        return (
            [sleeve.spot, sleeve.guide, sleeve.top],
            [sleeve.arm, sleeve.guide_arm, (x, y, z)],
            np.array([rows, -rows * across, rows * (across - 1)]),
        )


def _levers() -> Floats:
    """What each coordinate of an arm adds to its matrix, flattened."""
    levers = np.zeros((3, 6, 6))
    levers[range(3), [1, 2, 0], [5, 3, 4]] = 1.0
    levers[range(3), [2, 0, 1], [4, 5, 3]] = -1.0
    return levers.reshape(3, 36)


_LEVERS, _SAME = _levers(), np.eye(6)


def carry(arms: Floats) -> Floats:
    """For each arm, the 6 x 6 matrix from a rigid body's motion to that of the arm's tip."""
    return np.asarray((arms @ _LEVERS).reshape(-1, 6, 6) + _SAME)


def summed(index: Indexes, values: Floats, count: int) -> Floats:
    """`count` rows, each the sum of the rows of `values` that `index` sends to it."""
    shape = values.shape[index.ndim :]
    width = int(np.prod(shape))
    flat = index.reshape(-1, 1) * width + np.arange(width)
    found = np.bincount(flat.ravel(), values.ravel(), count * width)
    return found.astype(np.float64, copy=False).reshape(count, *shape)


def merged(count: int, groups: list[list[int]]) -> Indexes:
    """A label from 0 up for each of `count` things, shared by all that a chain of groups joins."""
    leader = list(range(count))

    def find(i: int) -> int:
        while leader[i] != i:
            leader[i] = leader[leader[i]]
            i = leader[i]
        return i

    for first, *others in groups:
        for other in others:
            leader[find(other)] = find(first)
    labels: dict[int, int] = {}
    return np.array([labels.setdefault(find(i), len(labels)) for i in range(count)])
