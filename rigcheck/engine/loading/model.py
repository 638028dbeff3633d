"""One structure, ready to be solved for any load case."""

from collections.abc import Collection
from functools import cached_property
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.pivots import Pivot, pivots
from rigcheck.analysis.solver import Solver
from rigcheck.common.units import GRAVITY, Display
from rigcheck.engine.loading.combination import Combination, combination_of
from rigcheck.engine.loading.framing import frame_of
from rigcheck.engine.loading.lifting import lifting_of, reach
from rigcheck.engine.loading.parts import parts_of
from rigcheck.engine.loading.pulls import pulls_of
from rigcheck.engine.rig.graph import Piece, Structure
from rigcheck.plan.model import Joint, Plan, PointLoad, SpreadLoad, Support
from rigcheck.products.nodes import SAME_PIECE_M, Node, node_positions

LIKE_A_POINT_M = 0.5
"""A spread load up to this long is held to the limits of a point load too (rigcheck's own)."""


def point_share(run: SpreadLoad, pitch_m: float) -> float:
    """How much of a spread load acts as a point load: all of a short one, and less by degrees."""
    return min(1.0, max(0.0, 1 - (run.to_m - run.from_m - LIKE_A_POINT_M) / (2 * pitch_m)))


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
        self.show, self.stiff = Display(plan.units), stiff
        self.index = {truss.name: i for i, truss in enumerate(self.trusses)}
        self.supports = [(i, s) for i, truss in enumerate(self.trusses) for s in truss.supports]
        self.parts = parts = parts_of(structure, self.index)
        self.lifting = lifting_of(structure, self.index)
        self.kg: Floats = np.array([part.weight.kg or 0.0 for part in parts])
        self.is_force = np.array([part.weight.is_force for part in parts])
        self.is_self_weight = np.array([part.kind == "self-weight" for part in parts])
        self.part_bar = np.array([part.action.bar for part in parts], dtype=np.intp)
        count = len(self.trusses)
        lifts = [part.action.bar if part.point is None else count + part.point for part in parts]
        self.part_lift = np.array(lifts, dtype=np.intp)
        """Which of `dynamic_factors` each part takes."""
        self.pulls = list(pulls_of(structure, parts))
        self.hangers = self._hangers()
        self.combinations = [
            combination_of(
                truss, plan, self.point_places[bar] if truss.product.near_coupler else ()
            )
            for bar, truss in enumerate(self.trusses)
        ]

    @cached_property
    def solver(self) -> Solver:
        return Solver(frame_of(self.structure, self.index, self.parts, self.stiff))

    @cached_property
    def stiffest(self) -> "Model | None":
        """The same with the high stand-ins, if they may share its load in another way."""
        bends = not self.stiffness_known and self.is_mixed
        twists = self.structure.joints and not all(
            t.product.stiffness.gj_knm2 for t in self.trusses
        )
        if not (bends or twists):
            return None
        return self if self.stiff else Model(self.structure, self.plan, stiff=True)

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
    def point_places(self) -> list[list[float]]:
        """For each truss, where loads, drops, pins and short spread loads bear on it."""
        return [
            [
                *(hanger.at_m for hanger in self.hangers[bar]),
                *(at_m for at_m, _ in self.pins[bar]),
                *(at_m for i in self.patches[bar] for at_m in self.parts[i].action[1:3]),
            ]
            for bar in range(len(self.trusses))
        ]

    @cached_property
    def unsure_pieces(self) -> list[list[Piece]]:
        """For each truss, where couplers may be anywhere: a `length`, or too long a piece."""
        usual_m = self.plan.rules.longest_piece_m.value
        return [
            [
                piece
                for piece in pieces
                if piece.number is None
                or piece.to_m - piece.from_m > truss.product.longest_piece(usual_m) + SAME_PIECE_M
            ]
            for truss, pieces in zip(self.trusses, self.structure.pieces, strict=True)
        ]

    @cached_property
    def first_support(self) -> list[int]:
        """Where each truss's supports begin in `supports`, and where the last one's end."""
        return [0, *accumulate(len(truss.supports) for truss in self.trusses)]

    @cached_property
    def runs(self) -> list[list[tuple[int, SpreadLoad]]]:
        """For each truss, the parts of its spread loads."""
        found: list[list[tuple[int, SpreadLoad]]] = [[] for _ in self.trusses]
        for i, part in enumerate(self.parts):
            if isinstance(part.owner, SpreadLoad) and part.weight.kg != 0:
                found[part.action.bar].append((i, part.owner))
        return found

    @cached_property
    def split_loads(self) -> list[list[int]]:
        """The parts of each spread load that is cut at the root of an arm."""
        found: dict[int, list[int]] = {}
        for i, run in chain.from_iterable(self.runs):
            found.setdefault(id(run), []).append(i)
        return [parts for parts in found.values() if parts[1:]]

    @cached_property
    def hoists(self) -> list[int]:
        return [i for i, (_, support) in enumerate(self.supports) if support.type == "hoist"]

    @cached_property
    def stiffness_known(self) -> bool:
        return all(truss.product.stiffness.ei_knm2 for truss in self.trusses)

    @cached_property
    def is_mixed(self) -> bool:
        """Whether it has several products or springs, so that bending stiffness shares the load."""
        springs = any(support.stiffness_kn_per_m for _, support in self.supports)
        return springs or len({truss.product for truss in self.trusses}) > 1

    @cached_property
    def patches(self) -> list[list[int]]:
        """For each truss, the parts of spread loads so short that they act as point loads."""
        return [
            [i for i, run in runs if run.to_m - run.from_m <= LIKE_A_POINT_M + 1e-9 < t.length_m]
            for t, runs in zip(self.trusses, self.runs, strict=True)
        ]

    def parts_on(self, bars: Collection[int]) -> Flags:
        chosen = np.zeros(len(self.trusses), dtype=bool)
        chosen[list(bars)] = True
        return chosen[self.part_bar]

    def hanging_below(self, bar: int) -> frozenset[int]:
        """A truss, with all that is joined to it or hangs from those."""
        return reach([bar], self.lifting.downward)

    def dynamic_factors(self, stated: float | None) -> Floats:
        """The factor on each truss with all that is on it, and then on each point's loads."""
        factors = np.ones(len(self.trusses))
        factors[list(self.lifting.hoisted)] = stated or 1.0
        moving = max(stated or 1.0, self.plan.rules.moving_load_factor.value)
        factors[list(self.lifting.moving)] = moving
        points = []
        for point in self.structure.points:
            above, is_hoist = point.support.hung_from, point.support.type == "hoist"
            own = moving if point.moves else stated if stated and is_hoist else 1.0
            points.append(max(own, factors[self.index[above.truss]] if above else 1.0))
        return np.concatenate([factors, points])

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
