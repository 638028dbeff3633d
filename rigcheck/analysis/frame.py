"""What the solver is given. One bar is the simplest frame."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]
Vector = tuple[float, float, float]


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

    Results are cut at each of `marks`, so that a peak can be sought on either side of it.
    """

    start: Vector
    axis: Vector
    left: Vector
    length: float
    section: Section
    marks: tuple[float, ...] = ()

    def point(self, at: float) -> Vector:
        (x, y, z), (dx, dy, dz) = self.start, self.axis
        return x + at * dx, y + at * dy, z + at * dz


@dataclass(frozen=True, slots=True)
class Restraint:
    """Holds a spot vertically, from the ground or from `anchor` on another bar.

    A `one_way` restraint can only push the spot up. A `built_in` one holds all six motions.
    `compliance` is in m/kN.
    """

    spot: Spot
    one_way: bool = True
    built_in: bool = False
    compliance: float = 0.0
    anchor: Spot | None = None


@dataclass(frozen=True, slots=True)
class Link:
    """Joins spots through rigid arms, each from its spot to the link's centre or pin."""

    spots: tuple[Spot, ...]
    arms: tuple[Vector, ...]
    rigid: bool = True


class Action(NamedTuple):
    """A downward unit load: 1 kN if `start` equals `end`, else 1 kN/m along the bar.

    With `link`, it acts at that link's centre instead. A load case is a factor for each action.
    """

    bar: int
    start: float
    end: float
    link: int | None = None


@dataclass(frozen=True, slots=True)
class Frame:
    bars: tuple[Bar, ...]
    restraints: tuple[Restraint, ...]
    actions: tuple[Action, ...] = ()
    links: tuple[Link, ...] = ()

    @property
    def motions(self) -> list[int]:
        """Which of (x, y, z, and the turns about them) vertical loads can cause.

        Level bars joined at their own height neither stretch nor bend sideways, which halves
        the unknowns.
        """
        slopes = [bar.axis[2] for bar in self.bars]
        steps = [arm[2] for link in self.links for arm in link.arms]
        return [2, 3, 4] if max(map(abs, slopes + steps)) < 1e-9 else [0, 1, 2, 3, 4, 5]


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
