"""Finds which one-way restraints go slack.

With every restraint in contact, their forces are `locked`. Opening gaps g changes them by S g.
The answer has g >= 0, forces >= 0 and never both above zero: the least of a convex energy.
"""

from collections.abc import Callable

import numpy as np

from rigcheck.analysis.frame import Flags, Floats, Indexes, Unsolved

_GUESSES = 12
_WORTH_GUESSING = 8


class Unbounded(Exception):
    """The restraints cannot hold the load: `gaps` open without end."""

    def __init__(self, gaps: Floats) -> None:
        self.gaps = gaps


class Contact:
    """`rows` gives rows of the symmetric S. `rigid_gaps` spans the gaps that bend nothing."""

    def __init__(self, rows: Callable[[Indexes], Floats], rigid_gaps: Floats) -> None:
        self._rows = rows
        self._rigid: Floats = np.linalg.qr(rigid_gaps)[0] if rigid_gaps.size else rigid_gaps

    def gaps(self, locked: Floats, tolerance: float, guess: Flags | None = None) -> Floats:
        if not locked.size or locked.min() >= -tolerance:
            return np.zeros(len(locked))
        if len(locked) > _WORTH_GUESSING:
            slack = locked < -tolerance if guess is None else guess
            found = self._by_guessing(locked, tolerance, slack)
            if found is not None:
                return found
        return self._by_active_set(locked, tolerance)

    def _mechanism(self, slack: Indexes) -> Floats | None:
        """Gaps at `slack` alone that bend nothing, if there are any."""
        if not self._rigid.size:
            return None
        part = self._rigid[slack]
        shares, modes = np.linalg.eigh(part.T @ part)
        return part @ modes[:, -1] if shares[-1] > 1 - 1e-13 else None

    def _by_guessing(self, locked: Floats, tolerance: float, guess: Flags) -> Floats | None:
        """Swap every wrong restraint at once. It is quick on a large rig, but may not settle."""
        for _ in range(_GUESSES):
            slack = np.flatnonzero(guess)
            if self._mechanism(slack) is not None:
                return None
            rows, gaps = self._rows(slack), np.zeros(len(locked))
            gaps[slack] = np.linalg.solve(rows[:, slack], -locked[slack])
            wrong = np.where(guess, gaps < 0, locked + gaps[slack] @ rows < -tolerance)
            if not wrong.any():
                return gaps
            guess = guess ^ wrong
        return None

    def _by_active_set(self, locked: Floats, tolerance: float) -> Floats:
        """Release the restraint that pulls most, and take back any whose gap closes meanwhile.

        Each release lowers the energy, so no set of slack restraints comes twice, and it ends
        (principal pivoting, after Cottle and Dantzig, 1968).
        """
        gaps, forces = np.zeros(len(locked)), locked.copy()
        slack = np.zeros(0, dtype=np.intp)
        for _ in range(100 * len(locked) + 100):
            pulling = int(forces.argmin())
            if forces[pulling] >= -tolerance:
                return gaps
            slack = self._release(pulling, slack, gaps, float(forces[pulling]))
            forces = locked + gaps[slack] @ self._rows(slack)
            forces[slack] = 0.0
        raise Unsolved("the slack supports did not settle")

    def _release(self, pulling: int, slack: Indexes, gaps: Floats, force: float) -> Indexes:
        """Open one gap until its force is zero. Updates `gaps`, and returns the new slack set."""
        while True:
            opening = np.append(slack, pulling)
            direction, stiffness = self._direction(opening)
            to_zero = -force / stiffness if stiffness > 0 else np.inf
            closing = np.flatnonzero(direction < -1e-9)
            to_close = gaps[opening[closing]] / -direction[closing]
            step = min(to_zero, to_close.min(initial=np.inf))
            if step == np.inf:
                endless = np.zeros(len(gaps))
                endless[opening] = direction
                raise Unbounded(endless)
            gaps[opening] += step * direction
            if step == to_zero:
                return opening
            force += step * stiffness
            closed = closing[to_close.argmin()]
            gaps[slack[closed]] = 0.0
            slack = np.delete(slack, closed)

    def _direction(self, opening: Indexes) -> tuple[Floats, float]:
        """How the gaps move as the last opens by 1 and the others stay idle, and its force."""
        mechanism = self._mechanism(opening)
        if mechanism is not None:
            return mechanism / mechanism[-1], 0.0
        block = self._rows(opening)[:, opening]
        direction = np.append(np.linalg.solve(block[:-1, :-1], -block[:-1, -1]), 1.0)
        return direction, float(block[-1] @ direction)
