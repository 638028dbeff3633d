"""One way in which a structure is loaded, and the states of rest that follow."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from rigcheck.analysis.frame import Floats, Unsolved
from rigcheck.analysis.solver import Loading, State, Tipping
from rigcheck.common.units import GRAVITY, kg_of
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.member import Member, Sagging, Solved
from rigcheck.engine.loading.model import Model

STATIC = Combination(1.0, 1.0, GRAVITY)
_MOST_ROUNDS = 200


@dataclass(frozen=True, eq=False)
class Case:
    """`present` scales each part, `dynamic` each truss's load, and `raised` lifts each support."""

    model: Model
    present: Floats
    dynamic: Floats
    raised: Floats | None = None
    _loadings: dict[bytes, Loading] = field(default_factory=dict)

    @classmethod
    def as_planned(cls, model: Model) -> "Case":
        dynamic = model.dynamic_factors(model.plan.dynamic_factor)
        present, heights = np.ones(len(model.parts)), [s.raised_m for _, s in model.supports]
        raised = np.array(heights) if any(heights) else None
        if model.structure.standing:
            from rigcheck.engine.loading.standing.case import StandingCase  # which is a Case

            return StandingCase.on(model, present, dynamic, raised)
        return cls(model, present, dynamic, raised)

    def with_parts(self, present: Floats) -> "Case":
        return replace(self, present=present, _loadings={})

    def on_model(self, model: Model) -> "Case":
        """The same load, on the same structure with other stiffnesses."""
        return replace(self, model=model, _loadings={})

    def still(self) -> "Case":
        return replace(self, dynamic=np.ones(len(self.dynamic)))

    def out_of_level(self, raised: Floats) -> "Case":
        return replace(self, raised=raised)

    def loading(self, kn: Floats) -> Loading:
        key = kn.tobytes()
        if key not in self._loadings:
            self._loadings[key] = self.model.solver.load(kn)
        return self._loadings[key]

    def settle(self, kn: Floats, raised: Floats | None) -> State | Tipping:
        """A level pull follows from its support's load, and on a raked truss changes that load."""
        state = self.loading(kn).settle(raised)
        for _ in range(_MOST_ROUNDS):
            if not self.model.pulls or isinstance(state, Tipping):
                return state
            last, kn = kn, kn.copy()
            for support, slant, share in self.model.pulls:
                kn[slant.action] = share * state.reactions[support]
            if np.abs(kn - last).max() <= 1e-9 * state.loading.size:
                return state
            state = self.model.solver.load(kn).settle(raised)
        raise Unsolved("the pulls of the supports that are not plumb do not settle")

    @cached_property
    def static_kn(self) -> Floats:
        return self.model.kn(STATIC) * self.present

    @cached_property
    def static(self) -> State | Tipping:
        return self.settle(self.static_kn, self.raised)

    @cached_property
    def held(self) -> list[LoadedSupport]:
        model, static = self.model, self.static
        loads: list[float | None] = [None] * len(model.supports)
        dynamic = loads
        if isinstance(static, State):
            loads = [kg_of(kn) for kn in static.reactions.tolist()]
            forces = static.reactions * self.dynamic[0]
            if self.dynamic.min() != self.dynamic.max():
                kn = self.static_kn * self.dynamic[model.part_lift]
                shaken = self.settle(kn, self.raised)
                worst = static.reactions * self.dynamic.max()
                forces = shaken.reactions if isinstance(shaken, State) else worst
            dynamic = [kg_of(kn) for kn in forces.tolist()]
        rows = zip(model.supports, loads, dynamic, strict=True)
        return [
            LoadedSupport(model, bar, support, load, more) for (bar, support), load, more in rows
        ]

    @cached_property
    def members(self) -> "list[Member] | None":
        """Each truss under its own product's design load, or None if that load tips the rig."""
        model, solved = self.model, {}
        for combination in dict.fromkeys(each for each, _ in model.combinations):
            kn = model.kn(combination) * self.present * self.dynamic[model.part_lift]
            # Being out of level is a lasting action, so it is factored as self-weight is.
            raised = None if self.raised is None else self.raised * combination.self_weight
            state = self.settle(kn, raised)
            if isinstance(state, Tipping):
                return None
            solved[combination] = Solved(model, state, kn)
        return [Member(solved[each], bar) for bar, (each, _) in enumerate(model.combinations)]

    @cached_property
    def sagging(self) -> "list[Sagging]":
        """Each truss at rest, with a kg as heavy as its product takes it. Empty if the rig tips."""
        model, static = self.model, self.static
        if isinstance(static, Tipping):
            return []
        at_rest, solved = Solved(model, static, self.static_kn), {}
        weights = [truss.product.basis.newtons_per_kg for truss in model.trusses]
        for newtons in set(weights):
            solved[newtons] = at_rest, newtons / GRAVITY
            if model.is_force.any():
                kn = model.kn(Combination(1.0, 1.0, newtons)) * self.present
                state = self.settle(kn, self.raised)
                if isinstance(state, State):
                    solved[newtons] = Solved(model, state, kn), 1.0
        return [Sagging(solved[n][0], bar, solved[n][1]) for bar, n in enumerate(weights)]
