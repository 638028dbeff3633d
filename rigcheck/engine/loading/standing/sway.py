"""The design cases of a standing structure: its factored weight, leaning and blown each way."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Floats
from rigcheck.analysis.second_order import SecondOrder
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.standing.fine_frame import FineFrame
from rigcheck.engine.loading.standing.weather import Cause, Way, Weather

_TOWERS_PUSHED_SINGLY = 4
_NO_FORCE = 1e-7


class Buckled(NamedTuple):
    """For each way, the lowest buckling factor, and each truss's largest compression in kN.

    Both are at `margin` times the design load.
    """

    ways: list[Way]
    factors: Floats
    compression_kn: Floats
    margin: float


class Sway:
    """One vertical design load, factorised once for every direction and every weather.

    Allowable loads hide their safety factor, and sway does not grow in step with load: so it sways
    and buckles as under `margin` times the load.

    `present` scales the area of each part, and `raised` lifts each support. A structure that
    `buckles` under its weight has no second-order state, and is given first-order forces.
    """

    def __init__(
        self,
        fine: FineFrame,
        combination: Combination,
        margin: float,
        kn: Floats,
        present: Floats,
        raised: Floats | None,
    ) -> None:
        self.fine, self._payload, self.margin = fine, combination.payload, margin
        self._present = fine.on_lots(present) / fine.placed.extent
        weights, gaps = fine.downward(kn), np.zeros((fine.stiffness.size, 3))
        if raised is not None:
            gaps[fine.stiffness.restraint_places, 0] = raised
        unknowns, inside = fine.first_order.respond(weights, gaps[:, :1])
        plain, above = fine.stress(weights, inside)
        stress = plain._replace(tilting=plain.tilting + above).times(self.margin)
        self._tilting = stress.tilting[:, None]
        lowest, self.buckling_factor = fine.slopes.buckling_factors(
            np.repeat(stress.axial[..., None], 2, axis=2),
            np.array([stress.tilting, plain.tilting * self.margin]).T,
        ).tolist()
        self.buckles: bool = lowest <= 1 + 1e-6
        self._solver = fine.first_order if self.buckles else SecondOrder(fine.slopes, stress)

        freed = fine.freed(unknowns)
        self.spreads = freed is None
        """Whether it would collapse if its feet slid."""
        self._freed = freed if freed is not None and np.abs(freed).max() > _NO_FORCE else None
        lean = -fine.rules.lean.value * weights[:, 2:] * np.eye(2)
        found = self._solver.respond(np.concatenate([weights, fine.sideways(lean)], axis=2), gaps)[
            1
        ]
        self._leaning = found[..., :1] + found[..., 1:] @ fine.directions
        self._winds: dict[tuple[bool, bool], tuple[Floats, Floats]] = {}
        self._rounds: dict[tuple[str, str, bool], list[Way]] = {}
        self._buckled: dict[Weather, Buckled] = {}

    def _wind(self, weather: Weather) -> tuple[Floats, Floats]:
        """The forces on the lots and in the frame in each direction, for a scale of 1."""
        key = weather.outdoors, weather.large
        if key not in self._winds:
            level = self.fine.wind(weather) * self._present[:, None, None] * self._payload
            forces = self.fine.sideways(level, bending=weather.outdoors)
            self._winds[key] = forces, self._solver.respond(forces)[1]
        return self._winds[key]

    @cached_property
    def _pushed(self) -> Floats:
        """The forces of 1 kN on each tower, along x and y: (6, 3, segments, towers, 2)."""
        lots, count = self.fine.pushes, len(self.fine.placed.action)
        found = np.empty((*self._leaning.shape[:3], len(lots), 2))
        for batch in np.array_split(np.arange(len(lots)), 1 + len(lots) // 16):
            forces = np.zeros((count, 3, len(batch), 2))
            forces[lots[batch], :2, np.arange(len(batch))] = self._payload * np.eye(2)
            inside = self._solver.respond(forces.reshape(count, 3, -1))[1]
            found[..., batch, :] = inside.reshape(*inside.shape[:3], -1, 2)
        return found

    def _ways(self, weather: Weather, towers: list[str], freed: bool = False) -> list[Way]:
        blown = self._round(weather.cause, "", freed)
        return blown + [way for tower in towers for way in self._round("push", tower, freed)]

    def _round(self, cause: Cause, tower: str, freed: bool) -> list[Way]:
        key = cause, tower, freed
        if key not in self._rounds:
            degrees = self.fine.directions_deg.tolist()
            self._rounds[key] = [Way(cause, each, tower, freed) for each in degrees]
        return self._rounds[key]

    def forces(self, bar: int, weather: Weather) -> tuple[Floats, list[Way]]:
        """The forces in a truss, (6, 3, segments, cases), and what those cases are."""
        mesh = self.fine.mesh
        part = slice(mesh.first_segment[bar], mesh.first_segment[bar + 1])
        leaning = self._leaning[:, :, part]
        cases = [leaning + weather.scale(self.fine.rules) * self._wind(weather)[1][:, :, part]]
        towers, others = list[str](), np.zeros(1)
        if weather.push_kn:
            towers, pushed, others = self._pushes(part, weather.push_kn)
            cases += [leaning + each @ self.fine.directions for each in pushed]
            cases += [leaning] * (len(towers) - len(pushed))
        ways, samples = self._ways(weather, towers), np.concatenate(cases, axis=3)
        states = [samples]
        if self._freed is not None:
            ways += self._ways(weather, towers, freed=True)
            states.append(samples + self._freed[:, :, part, None])
        for state in states if "" in towers else ():
            last = state[..., -leaning.shape[3] :]
            last += np.copysign(others, last)
        return np.concatenate(states, axis=3), ways

    def _pushes(self, part: slice, push_kn: float) -> tuple[list[str], list[Floats], Floats]:
        """The towers whose push a truss feels most, with the forces of each.

        Any others count as one tower with no name, which gives the most that any of them adds
        to each force. So the work grows in step with the size of the structure.
        """
        fine, pushed = self.fine, self._pushed[:, :, part] * push_kn
        sizes = np.hypot(pushed[..., 0], pushed[..., 1])
        felt = sizes.max(axis=(1, 2)).sum(axis=0)
        order = np.argsort(-felt.round(9), kind="stable")
        near, far = order[:_TOWERS_PUSHED_SINGLY], order[_TOWERS_PUSHED_SINGLY:]
        names = [fine.model.trusses[fine.model.supports[fine.bases[i]][0]].name for i in near]
        others = sizes[..., far].max(axis=3, initial=0.0, keepdims=True)
        return names + [""] * bool(far.size), [pushed[..., i, :] for i in near], others

    def buckled(self, weather: Weather) -> Buckled:
        """A segment takes the more compressed of its states as solved, freed, and pushed."""
        if weather not in self._buckled:
            fine, mesh, leaning = self.fine, self.fine.mesh, self._leaning[0, ::2]
            cases = [leaning + weather.scale(fine.rules) * self._wind(weather)[1][0, ::2]]
            if weather.push_kn:
                worst = np.linalg.norm(self._pushed[0, ::2], axis=3).max(axis=2, keepdims=True)
                cases.append(leaning - weather.push_kn * worst)
            axial = np.concatenate(cases, axis=2)
            if self._freed is not None:
                axial += np.minimum(self._freed[0, ::2, :, None], 0.0)
            axial *= self.margin * fine.stands[mesh.element_bar[mesh.segment_element], None]
            self._buckled[weather] = Buckled(
                self._ways(weather, [""] * (len(cases) - 1)),
                fine.slopes.buckling_factors(axial, self._tilting),
                np.maximum.reduceat(-axial.min(axis=0), mesh.first_segment[:-1]),
                self.margin,
            )
        return self._buckled[weather]

    def across_kn(self, bar: int, weights_kn: list[float], weather: Weather) -> list[float]:
        """The most that each of a truss's hangers presses across its chords, in any direction."""
        fine, wind = self.fine, self._wind(weather)[0]
        blown = np.zeros((len(weights_kn), *wind.shape[1:]))
        for i, hanger in enumerate(fine.model.hangers[bar]):
            if hanger.part is not None:
                blown[i] += wind[fine.lot_of[hanger.part]]
            if hanger.drop is not None and (lot := fine.upper_end(hanger.drop)) is not None:
                blown[i] += wind[lot]
        lean = fine.rules.lean.value * fine.directions * fine.stands[bar]
        leaning = np.concatenate([lean, -np.ones((1, lean.shape[1]))])
        forces = weather.scale(fine.rules) * blown + np.multiply.outer(weights_kn, leaning)
        along = np.array(fine.mesh.frame.bars[bar].axis) @ forces
        across = ((forces**2).sum(axis=1) - along**2).max(axis=1)
        return list(np.sqrt(np.maximum(across, 0.0)).tolist())
