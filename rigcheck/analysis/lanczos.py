"""The highest eigenvalue of many problems G x = μ K x that share K, by Lanczos' method."""

from collections.abc import Callable

import numpy as np

from rigcheck.analysis.frame import Floats

_SETTLED = 1e-7
_MOST_STEPS = 120
_STEPS_BETWEEN_LOOKS = 4
_GOLDEN = 0.6180339887498949


def highest_eigenvalues(
    times_g: Callable[[Floats], Floats], over_k: Callable[[Floats], Floats], shape: tuple[int, int]
) -> Floats:
    """Both functions take a column for each problem. K is positive definite; G need not be.

    Each step costs one solve with K's factors, and the estimate rises to the answer from below.
    """
    size, count = shape
    # An even start would miss the lopsided modes of a symmetric frame.
    ragged = (np.arange(1, size + 1) ** 2 * _GOLDEN) % 1 - 0.5
    force, before = times_g(np.repeat(ragged[:, None], count, axis=1)), np.zeros(shape)
    matrix = np.zeros((count, _MOST_STEPS + 1, _MOST_STEPS + 1))
    found: Floats = np.zeros(count)
    scale: Floats = np.zeros(count)
    for step in range(_MOST_STEPS):
        motion = over_k(force)
        norm = np.sqrt(np.maximum((motion * force).sum(axis=0), 0.0))
        # A problem with few modes runs out of them, and is then done.
        norm[norm <= 1e-7 * scale] = 0.0
        shrink = np.divide(1.0, norm, np.zeros(count), where=norm > 0)
        motion, force = motion * shrink, force * shrink
        following = times_g(motion)
        matrix[:, step, step] = own = (motion * following).sum(axis=0)
        if step:
            matrix[:, step, step - 1] = norm
        scale = np.maximum(scale, np.abs(own))
        force, before = following - own * force - norm * before, force
        if (step + 1) % _STEPS_BETWEEN_LOOKS == 0:
            last, found = (
                found,
                np.asarray(np.linalg.eigvalsh(matrix[:, : step + 1, : step + 1])[:, -1], float),
            )
            if (found - last <= _SETTLED * scale).all() and step > _STEPS_BETWEEN_LOOKS:
                break
    return found
