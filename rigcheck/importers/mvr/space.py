"""Points, matrices and distances, in metres with z up."""

import math
import re
from itertools import product

import numpy as np
from numpy.typing import NDArray

from rigcheck.common.errors import InputError, Location

Array = NDArray[np.float64]

MAX_COORDINATE_M = 1e7
"""Wide enough for a drawing in map coordinates."""
CLOUD_POINTS = 2000

IDENTITY: Array = np.eye(4)
NO_POINTS: Array = np.empty((0, 3))
UP: Array = np.array([0.0, 0.0, 1.0])

_ROW = r"\s*\{([^{}]*)\}\s*,?"
_MATRIX = re.compile(_ROW * 4)
_COMPASS = np.array([d for d in product((-1.0, 0.0, 1.0), repeat=3) if d > (0, 0, 0)])


def parse_matrix(text: str, place: Location) -> Array:
    """An MVR matrix, `{u}{v}{w}{o}` with o in mm. An empty one changes nothing."""
    if not text:
        return IDENTITY
    found = _MATRIX.fullmatch(text) if len(text) < 2000 else None
    try:
        rows = [[float(n) for n in row.split(",")] for row in found.groups()] if found else []
    except ValueError:
        rows = []
    if [len(row) for row in rows] != [3] * 4:
        message = f"The Matrix {text[:80]!r} is not four groups of three numbers."
        raise InputError.one(message, place, "Export the file again.")
    matrix = np.eye(4)
    matrix[:3] = np.array(rows).T
    matrix[:3, 3] /= 1000
    return in_range(matrix, place)


def in_range(values: Array, place: Location) -> Array:
    if not (np.abs(values) <= MAX_COORDINATE_M).all():
        message = "A position or scale is not a number, or is too large to be real."
        raise InputError.one(message, place, "Mend or delete that object, and export again.")
    return values


def moved(points: Array, matrix: Array) -> Array:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def norm(vector: Array) -> float:
    return math.hypot(*vector)


def frame(direction: Array, side: Array | None = None) -> Array:
    """Three square unit axes, as rows: along `direction`, then as near to `side` as may be."""
    along = direction / norm(direction)
    for guess in (side, np.cross(UP, along), IDENTITY[0, :3]):
        if guess is not None and norm(across := guess - (guess @ along) * along) > 1e-6:
            break
    across = across / norm(across)
    return np.array([along, across, np.cross(along, across)])


def principal_axes(points: Array) -> Array:
    """The directions in which points spread, as rows, the widest first."""
    centred = points - points.mean(axis=0)
    return np.linalg.eigh(centred.T @ centred)[1].T[::-1]


def thinned(points: Array) -> Array:
    """About CLOUD_POINTS of the points, with the outermost ones among them."""
    if len(points) <= CLOUD_POINTS:
        return points
    spread = np.random.default_rng(0).integers(len(points), size=CLOUD_POINTS - 32)
    keep = list(spread)
    for direction in (*_COMPASS, *principal_axes(points)):
        reach = points @ direction
        keep += [reach.argmin(), reach.argmax()]
    kept: Array = points[np.unique(keep)]
    return kept


def box_corners(low: Array, high: Array) -> Array:
    return np.array(list(product(*zip(low, high, strict=True))), dtype=np.float64)


def nearest_on(starts: Array, ends: Array, points: Array) -> Array:
    """The nearest point of each segment. Segments and points broadcast against each other."""
    spans = ends - starts
    squares = np.maximum((spans * spans).sum(axis=-1), 1e-18)
    shares = np.clip(((points - starts) * spans).sum(axis=-1) / squares, 0, 1)
    nearest: Array = starts + shares[..., None] * spans
    return nearest


def lengths(vectors: Array) -> Array:
    found: Array = np.sqrt((vectors * vectors).sum(axis=-1))
    return found


def tidy(value: float, digits: int = 3) -> float:
    """Rounded for a plan, and never -0."""
    return round(float(value), digits) + 0.0
