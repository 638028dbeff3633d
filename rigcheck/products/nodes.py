"""Where the nodes of a truss are, given its pieces."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rigcheck.products.truss import Nodes, TrussProduct

SAME_PIECE_M = 0.005
"""Piece lengths this close are one length, so that feet and inches can name a metric piece."""


class Node(NamedTuple):
    at_m: float
    exact: bool


def node_positions(product: TrussProduct, pieces_m: Sequence[float] | None) -> tuple[Node, ...]:
    """The nodes along a truss, node 1 first. There are none without `pieces_m`."""
    if product.nodes is None or pieces_m is None:
        return ()
    found: list[Node] = []
    start = 0.0
    for length in pieces_m:
        listed = exact_nodes(product.nodes, length)
        places = _estimate(product.nodes, length) if listed is None else listed
        found += [Node(start + at, listed is not None) for at in places]
        start += length
    return tuple(found)


def exact_nodes(nodes: Nodes, piece_m: float) -> tuple[float, ...] | None:
    """The nodes that the catalog lists for a piece of this length, if it does."""
    return next((at for length, at in nodes.exact if abs(length - piece_m) <= SAME_PIECE_M), None)


def _estimate(nodes: Nodes, piece_m: float) -> tuple[float, ...]:
    inner = piece_m - 2 * nodes.first_m
    if inner <= 1e-9:
        return (piece_m / 2,)
    panels = max(1, math.ceil(inner / nodes.pitch_m - 1e-9))
    return tuple(nodes.first_m + inner * i / panels for i in range(panels + 1))
