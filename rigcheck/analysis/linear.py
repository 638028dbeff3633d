"""Factorises one square system, densely while that is quicker than importing scipy."""

from collections.abc import Callable

import numpy as np

from rigcheck.analysis.frame import Floats, Indexes

LARGEST_DENSE = 1200


def factorise(
    rows: Indexes, columns: Indexes, values: Floats, scale: Floats
) -> Callable[[Floats], Floats]:
    """A function that solves the system for a matrix of right-hand columns.

    Entries at one place add up. `scale` evens out the rows and columns, and one step of
    refinement wins back the digits that stiff and soft bars in one frame would cost.
    """
    size = len(scale)
    values = values * scale[rows] * scale[columns]
    if size <= LARGEST_DENSE:
        matrix = np.bincount(rows * size + columns, values, size * size).reshape(size, size)
        apply, invert = matrix.__matmul__, np.linalg.inv(matrix).__matmul__
    else:
        from scipy.sparse import csc_array
        from scipy.sparse.linalg import splu

        sparse = csc_array((values, (rows, columns)), shape=(size, size))
        sparse.eliminate_zeros()
        apply, invert = sparse.__matmul__, splu(sparse).solve  # type: ignore[assignment]

    def solve(right: Floats) -> Floats:
        scaled = right * scale[:, None]
        first = invert(scaled)
        return np.asarray((first + invert(scaled - apply(first))) * scale[:, None])

    return solve
