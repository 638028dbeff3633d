"""The flexural buckling curve of EN 1999-1-1."""

import math


def buckling_curve(slenderness: float, imperfection: float, plateau: float) -> tuple[float, float]:
    """phi, and the factor chi by which a strut's resistance falls."""
    phi = 0.5 * (1 + imperfection * (slenderness - plateau) + slenderness**2)
    return phi, min(1.0, 1 / (phi + math.sqrt(max(0.0, phi**2 - slenderness**2))))
