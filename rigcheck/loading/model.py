"""One structure, ready to be solved for any load case."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.pivots import Pivot, pivots
from rigcheck.analysis.solver import Solver
from rigcheck.loading.combination import Combination, combination_of
from rigcheck.loading.framing import frame_of
from rigcheck.loading.lifting import lifting_of, reach
from rigcheck.loading.parts import parts_of
from rigcheck.plan.model import Joint, Plan, PointLoad, SpreadLoad, Support
from rigcheck.products.nodes import Node, node_positions
from rigcheck.rig.graph import Structure
from rigcheck.units import GRAVITY, Display

LIKE_A_POINT_M = 0.5
"""A spread load up to this long is held to the limits of a point load too (rigcheck's own)."""


class Hanger(NamedTuple):
    """A point load on a truss: a load, a counterweight, or a drop to a truss below.

    Its force is that of the action `part` plus that of the restraint `drop`.
    """

    at_m: float
    owner: PointLoad | Support
    part: int | None
    drop: int | None = None


class Model:
    """Trusses are the frame's bars, `supports` its restraints and `parts` its actions, in order.

    `stiff` takes the high stand-in for each stiffness that the catalog lacks.
    """

    def __init__(self, structure: Structure, plan: Plan, *, stiff: bool = False) -> None:
        self.structure, self.plan, self.trusses = structure, plan, structure.trusses
        self.show, self._stiff = Display(plan.units), stiff
        self.index = {truss.name: i for i, truss in enumerate(self.trusses)}
        self.supports = [(i, s) for i, truss in enumerate(self.trusses) for s in truss.supports]
        self.parts = parts = parts_of(structure, self.index)
        self.lifting = lifting_of(structure, self.index)
        self.kg: Floats = np.array([part.weight.kg or 0.0 for part in parts])
        self.is_force = np.array([part.weight.is_force for part in parts])
        self.is_self_weight = np.array([part.kind == "self-weight" for part in parts])
        self.part_bar = np.array([part.action.bar for part in parts], dtype=np.intp)
        self.hangers = self._hangers()
        self.combinations = [
            combination_of(truss, plan, (hanger.at_m for hanger in hangers))
            for truss, hangers in zip(self.trusses, self.hangers, strict=True)
        ]

    @cached_property
    def solver(self) -> Solver:
        return Solver(frame_of(self.structure, self.index, self.parts, self._stiff))

    @cached_property
    def pivots(self) -> list[Pivot]:
        return pivots(self.solver.mechanisms)

    @cached_property
    def nodes(self) -> list[tuple[Node, ...]]:
        return [node_positions(truss.product, truss.pieces_m) for truss in self.trusses]

    @cached_property
    def joined(self) -> list[list[tuple[float, Joint]]]:
        """For each truss, its joints and where on it they are."""
        found: list[list[tuple[float, Joint]]] = [[] for _ in self.trusses]
        for joint in self.structure.joints:
            for place in joint.connects:
                found[self.index[place.truss]].append((place.at_m, joint))
        return found

    @cached_property
    def pins(self) -> list[list[tuple[float, Joint]]]:
        """For each truss, the pinned joints partway along it, which bear on its chords."""
        return [
            [(at, j) for at, j in joined if j.type == "pinned" and 0 < at < truss.length_m]
            for truss, joined in zip(self.trusses, self.joined, strict=True)
        ]

    @cached_property
    def hoists(self) -> list[int]:
        return [i for i, (_, support) in enumerate(self.supports) if support.type == "hoist"]

    @cached_property
    def stiffness_known(self) -> bool:
        return all(truss.product.stiffness.ei_knm2 for truss in self.trusses)

    @cached_property
    def patches(self) -> list[list[int]]:
        """For each truss, the parts of spread loads so short that they act as point loads."""
        found: list[list[int]] = [[] for _ in self.trusses]
        for i, (action, weight, _, owner, _) in enumerate(self.parts):
            if isinstance(owner, SpreadLoad) and weight.kg != 0:
                extent_m = owner.to_m - owner.from_m
                if extent_m <= LIKE_A_POINT_M + 1e-9 < self.trusses[action.bar].length_m:
                    found[action.bar].append(i)
        return found

    def parts_on(self, bars: Collection[int]) -> Flags:
        chosen = np.zeros(len(self.trusses), dtype=bool)
        chosen[list(bars)] = True
        return chosen[self.part_bar]

    def hanging_below(self, bar: int) -> frozenset[int]:
        """A truss, with all that is joined to it or hangs from those."""
        return reach([bar], self.lifting.downward)

    def dynamic_factors(self, stated: float | None) -> Floats:
        """The factor on the weight of each truss and of all that is on it."""
        factors = np.ones(len(self.trusses))
        factors[list(self.lifting.hoisted)] = stated or 1.0
        factors[list(self.lifting.moving)] = max(
            stated or 1.0, self.plan.rules.moving_load_factor.value
        )
        return factors

    def kn(self, combination: Combination) -> Floats:
        """The force of each part."""
        newtons = np.where(self.is_force, GRAVITY, combination.newtons_per_kg)
        factors = np.where(self.is_self_weight, combination.self_weight, combination.payload)
        return np.asarray(self.kg * newtons * factors / 1000)

    def _hangers(self) -> list[list[Hanger]]:
        found: list[list[Hanger]] = [[] for _ in self.trusses]
        own_weights = {}
        for i, part in enumerate(self.parts):
            if isinstance(part.owner, PointLoad) and part.weight.kg != 0:
                found[part.action.bar].append(Hanger(part.action.start, part.owner, i))
            elif isinstance(part.owner, Support):
                own_weights[part.owner.name] = i
        for i, (_, support) in enumerate(self.supports):
            if above := support.hung_from:
                hanger = Hanger(above.at_m, support, own_weights.get(support.name), i)
                found[self.index[above.truss]].append(hanger)
        return [sorted(hangers, key=lambda hanger: hanger.at_m) for hangers in found]
