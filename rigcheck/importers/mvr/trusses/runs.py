"""Merges the pieces that lie in line into trusses."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import networkx as nx
import numpy as np

from rigcheck.importers.draft import STEEPEST_DEG
from rigcheck.importers.mvr.space import Array, lengths, norm, tidy
from rigcheck.importers.mvr.trusses.pieces import SPIGOTS_M, USUAL_SECTION_M, Piece

_PLUMB_DEG = 89.95
_IN_LINE = math.cos(math.radians(1.5))
_OFF_LINE_M = 0.05
_WIDEST_GAP_M = 0.06
_SAME_SECTION_M = 0.06


@dataclass(eq=False)
class Run:
    """Pieces in line, in order from `start` to `end`.

    `lengths` are those of the plan's pieces, which include any `legs`: the lengths by which it
    was run on into corner blocks at its start and its end. One that the user typed, and the
    drawing lacks, has no `pieces`.
    """

    pieces: list[Piece]
    start: Array
    end: Array
    lengths: list[float]
    name: str = ""
    legs: list[float] = field(default_factory=lambda: [0.0, 0.0])

    @property
    def length(self) -> float:
        return tidy(sum(self.lengths), 4)

    @property
    def direction(self) -> Array:
        return (self.end - self.start) / norm(self.end - self.start)

    @property
    def heading(self) -> float:
        """Of a plumb truss, it is the way that its faces look, from -45 to 45 degrees."""
        if abs(self.rake) < 90:
            return tidy(math.degrees(math.atan2(self.direction[1], self.direction[0])))
        face = self.pieces[0].axes[1] if self.pieces else np.array([1.0, 0.0])
        return tidy((tidy(math.degrees(math.atan2(face[1], face[0])), 1) + 45) % 90 - 45)

    @property
    def rake(self) -> float:
        rake = tidy(math.degrees(math.atan2(self.direction[2], norm(self.direction[:2]))))
        return math.copysign(90.0, rake) if abs(rake) > _PLUMB_DEG else rake

    @property
    def upright(self) -> bool:
        return abs(self.rake) > STEEPEST_DEG

    @property
    def foot(self) -> Array:
        return min(self.start, self.end, key=lambda end: end[2])

    @property
    def top(self) -> Array:
        return max(self.start, self.end, key=lambda end: end[2])

    @property
    def measured(self) -> bool:
        return all(piece.shape != "unmeasured" for piece in self.pieces)

    @property
    def section(self) -> float:
        return max((piece.section for piece in self.pieces), default=USUAL_SECTION_M)

    @property
    def product(self) -> str | None:
        """The catalog product, if every piece is named as it."""
        products = {piece.product for piece in self.pieces}
        return products.pop() if len(products) == 1 else None

    def along(self, point: Array) -> float:
        """How far along it a point is, with the gaps between its pieces closed up."""
        scale = self.length / norm(self.end - self.start)
        return float((point - self.start) @ self.direction) * scale

    def at(self, point: Array) -> float:
        return min(max(tidy(self.along(point)), 0.0), self.length)

    def under(self, point: Array) -> float:
        """The position that is plumb with a point, which on a raked truss is not the nearest."""
        if self.upright:
            return self.at(point)
        flat = self.direction[:2]
        along = float((point - self.start)[:2] @ flat) / max(float(flat @ flat), 1e-9)
        return self.at(self.point(along))

    def point(self, at: float) -> Array:
        """Where a position lies in the plan."""
        return self.start + self.direction * at

    def run_on_to(self, point: Array) -> None:
        """Lengthen its nearer end to come level with a point, by one more piece."""
        if (past := tidy(float((point - self.end) @ self.direction))) > 0.01:
            self.end, self.legs[1] = self.end + self.direction * past, past
            self.lengths.append(past)
        elif (before := tidy(float((self.start - point) @ self.direction))) > 0.01:
            self.start, self.legs[0] = self.start - self.direction * before, before
            self.lengths.insert(0, before)


def unmeasured_run(piece: Piece) -> Run:
    """A truss of which only the origin and the direction are known."""
    return Run([piece], piece.centre, piece.centre + piece.axes[0], [1.0])


def without_copies(pieces: list[Piece]) -> tuple[list[Piece], list[Piece]]:
    """The pieces, and those that lie exactly where an earlier one does."""
    places: dict[tuple[float, ...], Piece] = {}
    copies = []
    for piece in pieces:
        first, last = sorted(tuple(np.round(end, 2) + 0.0) for end in piece.ends)
        if places.setdefault((*first, *last), piece) is not piece:
            copies.append(piece)
    return list(places.values()), copies


def merge(pieces: list[Piece]) -> list[Run]:
    """Runs from downstage to upstage, then from left to right."""
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(range(len(pieces)))
    graph.add_edges_from(couplings(pieces))
    groups = [[pieces[n] for n in sorted(group)] for group in nx.connected_components(graph)]
    runs = [run for group in groups for run in _straight_runs(group)]
    return sorted(runs, key=lambda run: tuple(np.round(run.start + run.end, 1)[[1, 0, 2]]))


def couplings(pieces: list[Piece]) -> list[tuple[int, int]]:
    """The pairs of pieces that meet end to end. No end is coupled twice."""
    centres = np.array([piece.centre for piece in pieces])
    axes = np.array([piece.axes[0] for piece in pieces])
    halves = np.array([piece.length / 2 for piece in pieces])
    pairs = []
    taken: set[tuple[int, bool]] = set()
    for n, piece in enumerate(pieces):
        offsets = centres[:n] - centres[n]
        along = offsets @ axes[n]
        gaps = np.abs(along) - halves[:n] - halves[n]
        meet = (gaps >= -SPIGOTS_M) & (gaps <= _WIDEST_GAP_M)
        meet &= np.abs(axes[:n] @ axes[n]) >= _IN_LINE
        meet &= lengths(offsets - along[:, None] * axes[n]) <= _OFF_LINE_M
        for other in map(int, np.flatnonzero(meet)[:8]):
            ends = {(n, along[other] > 0), (other, offsets[other] @ axes[other] < 0)}
            if not ends & taken and _alike(piece, pieces[other]):
                pairs.append((other, n))
                taken |= ends
    return pairs


def _alike(one: Piece, other: Piece) -> bool:
    if one.product and other.product:
        return one.product == other.product
    both_drawn = one.anchored and other.anchored
    return not both_drawn or abs(one.section - other.section) <= _SAME_SECTION_M


def _straight_runs(pieces: list[Piece]) -> list[Run]:
    """One run, unless small kinks add up to a curve: then each piece is a truss of its own."""
    run = _run(pieces)
    bends = (norm(np.cross(piece.centre - run.start, run.direction)) for piece in pieces)
    return [run] if max(bends) <= 2 * _OFF_LINE_M else [_run([piece]) for piece in pieces]


def _run(pieces: list[Piece]) -> Run:
    """It points toward +x, or toward +y if it lies along y. An upright points up."""
    axis = pieces[0].axes[0]
    is_steep = abs(axis[2]) > math.sin(math.radians(STEEPEST_DEG))
    axis = axis * next(
        np.sign(part) for part in (axis[2:] if is_steep else axis) if abs(part) > 0.02
    )
    pieces = sorted(pieces, key=lambda piece: float(piece.centre @ axis))
    sizes = [piece.length for piece in pieces]
    for n, (piece, following) in enumerate(pairwise(pieces)):
        overlap = (piece.length + following.length) / 2 - (following.centre - piece.centre) @ axis
        if not piece.named and 0.005 < overlap < piece.length / 2:
            sizes[n] -= overlap  # its connectors, inside the next piece
    trims = [piece.length - size for piece, size in zip(pieces, sizes, strict=True)][:-1]
    spare = 0.0
    if not pieces[-1].named and len(trims) > 1 and max(trims) - min(trims) < 0.002:
        spare = min(trims[0], sizes[-1] / 2)  # the last piece has connectors too
        sizes[-1] -= spare
    start = pieces[0].centre - axis * pieces[0].length / 2
    end = pieces[-1].centre + axis * (pieces[-1].length / 2 - spare)
    return Run(pieces, start, end, [_nominal(size) for size in sizes])


def _nominal(length: float) -> float:
    """To the mm, or to a tenth of one for a length in whole inches."""
    inches = round(length / 0.0254) * 0.0254
    return (
        tidy(inches, 4)
        if abs(length - inches) < min(2e-5, abs(length - tidy(length)))
        else tidy(length)
    )
