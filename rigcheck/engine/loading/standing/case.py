"""A load case of a standing structure: its weight as it is, and the weather from every side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.sampled_curves import SampledCurves
from rigcheck.analysis.solver import State
from rigcheck.common.units import GRAVITY
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.member import Member
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.standing.weather import Way, Weather
from rigcheck.plan.model import PointLoad, SpreadLoad
from rigcheck.products.sizes import design_margin

if TYPE_CHECKING:  # and imported late, so that a flown rig does not wait for them
    from rigcheck.engine.loading.standing.ballast import Foot, Need, Standing
    from rigcheck.engine.loading.standing.fine_frame import FineFrame
    from rigcheck.engine.loading.standing.sway import Buckled, Sway


class Stage:
    """The structure with some loads up, solved once for all weathers. `frames` is shared."""

    def __init__(self, still: Case, frames: dict[tuple[Model, bytes], FineFrame]) -> None:
        self.still, self._frames = still, frames
        self._sways: dict[tuple[Combination, float], Sway] = {}

    def _frame(self, model: Model, slack: Flags) -> FineFrame:
        from rigcheck.engine.loading.standing.fine_frame import FineFrame

        key = model, slack.tobytes()
        if key not in self._frames:
            self._frames[key] = FineFrame(model, slack)
        return self._frames[key]

    def sway(self, bar: int) -> Sway:
        """Under the design load of a truss's product. The structure must rest under that."""
        from rigcheck.engine.loading.standing.sway import Sway

        still = self.still
        combination = still.model.combinations[bar][0]
        key = combination, design_margin(still.model.trusses[bar].product)
        if key not in self._sways:
            assert still.members
            solved = still.members[bar].solved
            raised = None if still.raised is None else still.raised * combination.self_weight
            fine = self._frame(still.model, solved.state.slack)
            self._sways[key] = Sway(fine, *key, solved.kn, still.present, raised)
        return self._sways[key]

    @cached_property
    def standings(self) -> list[Standing]:
        """A drop that is slack now may be taut while the rig goes up, so both are tried.

        So are both bounds of a stiffness that is not known.
        """
        from rigcheck.engine.loading.standing.ballast import Standing

        still, static = self.still, self.still.static
        slack = static.slack if isinstance(static, State) else np.zeros(len(still.held), dtype=bool)
        models = still.model, still.model.stiffest or still.model
        frames = dict.fromkeys(self._frame(m, s) for m in models for s in (slack, slack & False))
        return [Standing(fine, still.present, still.dynamic) for fine in frames]


class Exposed(NamedTuple):
    """A stage in one weather."""

    stage: Stage
    weather: Weather

    def feet(self, support: int) -> list[Foot]:
        return [standing.foot(support, self.weather) for standing in self.stage.standings]


@dataclass(frozen=True, eq=False, kw_only=True)
class StandingCase(Case):
    """Its `members` hold the forces of every direction, in `weather` and then in `storm`.

    The storm finds the `strike` loads taken down. Supports and sag are static, as in any case.
    `shifts_kg` is how much less and more each support may carry, for what the bases must hold.
    """

    weather: Weather | None
    storm: Weather | None
    shifts_kg: Floats | None = None
    _frames: dict[tuple[Model, bytes], FineFrame] = field(default_factory=dict)
    _stages: dict[bytes, Stage] = field(default_factory=dict)

    @classmethod
    def on(
        cls, model: Model, present: Floats, dynamic: Floats, raised: Floats | None
    ) -> StandingCase:
        weather, storm_ms = Weather.of(model.plan), model.plan.storm_ms
        storm = Weather(storm_ms, is_storm=True) if weather.outdoors and storm_ms else None
        return cls(model, present, dynamic, raised, weather=weather, storm=storm)

    def with_parts(self, present: Floats) -> StandingCase:
        return replace(self, present=present, _loadings={}, _stages={})

    def on_model(self, model: Model) -> StandingCase:
        return replace(self, model=model, _loadings={}, _stages={})

    def out_of_level(self, raised: Floats) -> StandingCase:
        return replace(self, raised=raised, _stages={})

    def within(self, ranges_kg: Sequence[tuple[float, float]] | None) -> StandingCase:
        """With the load of each support anywhere in a range. Itself, if that changes nothing."""
        planned = np.array([[held.load_kg or 0.0] for held in self.held])
        shifts_kg = np.array(ranges_kg or planned) - planned
        moves = self.has_drops and np.abs(shifts_kg).max() > 1e-6
        return replace(self, shifts_kg=shifts_kg) if moves else self

    @property
    def has_drops(self) -> bool:
        return any(bar not in self.model.structure.standing for bar, _ in self.model.supports)

    def _ranges_kn(self, stage: Stage) -> Floats | None:
        """Of each support in a stage. None while all that hangs is level."""
        static, model = stage.still.static, self.model
        is_level = self.shifts_kg is None and self.raised is None
        if is_level or not isinstance(static, State) or not self.has_drops:
            return None
        shifts_kg = np.zeros((1, 2)) if self.shifts_kg is None else self.shifts_kg
        least = np.array([[0.0 if each.one_way else -np.inf] for _, each in model.supports])
        return np.asarray(np.maximum(static.reactions[:, None] + shifts_kg * GRAVITY / 1000, least))

    def only_in(self, weather: Weather) -> StandingCase:
        if weather.is_storm:
            return replace(self, weather=None, storm=weather)
        return replace(self, weather=weather, storm=None)

    @cached_property
    def struck(self) -> Flags:
        """The parts that come down before a storm."""
        owners = (part.owner for part in self.model.parts)
        return np.array([isinstance(o, PointLoad | SpreadLoad) and o.strike for o in owners])

    def stage(self, *, struck: bool) -> Stage:
        present = self.present * ~self.struck if struck else self.present
        key = present.tobytes() + self.dynamic.tobytes()
        if key not in self._stages:
            still = Case(self.model, present, self.dynamic, self.raised, self._loadings)
            self._stages[key] = Stage(still, self._frames)
        return self._stages[key]

    @cached_property
    def exposed(self) -> list[Exposed]:
        """Each stage that has a state of rest, in its weather."""
        weathers = filter(None, (self.weather, self.storm))
        found = (Exposed(self.stage(struck=each.is_storm), each) for each in weathers)
        return [each for each in found if each.stage.still.members]

    @cached_property
    def members(self) -> list[Member] | None:
        if not self.stage(struck=self.weather is None).still.members:
            return None
        return [StandingMember(self.exposed, bar) for bar in range(len(self.model.trusses))]

    @property
    def standing_members(self) -> list[StandingMember]:
        """Those that do not hang."""
        members = (self.members[bar] for bar in self.model.structure.standing if self.members)
        return [member for member in members if isinstance(member, StandingMember)]

    @cached_property
    def bases(self) -> list[int]:
        return [i for i, (_, support) in enumerate(self.model.supports) if support.base]

    @cached_property
    def sways(self) -> list[Sway]:
        bars = self.model.structure.standing
        return list(dict.fromkeys(each.stage.sway(bar) for each in self.exposed for bar in bars))

    @cached_property
    def needs(self) -> dict[int, dict[str, Need]]:
        """For each base, the most that each rule asks of it. Nothing, if it cannot stand."""
        found: dict[int, dict[str, Need]] = {support: {} for support in self.bases}
        for each in self._upright():
            ranges_kn = self._ranges_kn(each.stage)
            for support, own in found.items():
                for foot in each.feet(support):
                    for rule, need in foot.needs(each.weather, ranges_kn).items():
                        own[rule] = max(own.get(rule, need), need, key=lambda one: one.kg)
        return found

    def ballast_kg(self) -> list[tuple[LoadedSupport, float]]:
        """Each base that can stand, with the ballast that it needs."""
        return [
            (self.held[i], max(0.0, *(need.kg - self.held[i].own_kg for need in own.values())))
            for i, own in self.needs.items()
            if own
        ]

    def lifting(self, sleeve: int) -> Need | None:
        """The weight that a sleeve lacks, if it is to stay down on its chain."""
        needs = (
            standing.sleeve(sleeve, weather).needs(weather, self._ranges_kn(stage))["uplift"]
            for stage, weather in self._upright()
            for standing in stage.standings
        )
        return max(needs, key=lambda need: need.kg, default=None)

    def pressing_kg(self, support: int) -> float:
        """The most that lean, weather and shifts add to a base's load on the floor."""
        feet = ((foot, each.weather) for each in self._upright() for foot in each.feet(support))
        shift_kg = 0.0 if self.shifts_kg is None else float(self.shifts_kg[support, 1])
        return shift_kg + max((foot.pressing_kg(weather) for foot, weather in feet), default=0.0)

    def _upright(self) -> list[Exposed]:
        falls = not self.members or any(sway.buckles for sway in self.sways)
        return [] if falls else self.exposed

    def buckling_factor(self) -> float | None:
        """On the vertical design load."""
        lowest = min((sway.buckling_factor for sway in self.sways if self.members), default=np.inf)
        return lowest if lowest < np.inf else None


class StandingMember(Member):
    """One truss in every design case. `solved` is its vertical load alone, to first order."""

    def __init__(self, exposed: list[Exposed], bar: int) -> None:
        members = exposed[0].stage.still.members
        assert members
        super().__init__(members[bar].solved, bar)
        self._exposed = exposed

    @cached_property
    def _cases(self) -> tuple[SampledCurves, list[Way]]:
        each = [stage.sway(self.bar).forces(self.bar, weather) for stage, weather in self._exposed]
        ways = [way for _, own in each for way in own]
        samples = np.concatenate([samples for samples, _ in each], axis=3)
        mesh = self._exposed[0].stage.sway(self.bar).fine.mesh
        part = slice(mesh.first_segment[self.bar], mesh.first_segment[self.bar + 1])
        start, length = mesh.segment_start[part], mesh.segment_length[part]
        return SampledCurves.through(start, length, samples), ways

    @cached_property
    def curves(self) -> SampledCurves:
        return self._cases[0]

    def when(self, segment: int) -> str:
        way = self._cases[1][segment % self.curves.cases]
        hangs = self.bar not in self.model.structure.standing
        return "" if hangs and not self._exposed[0].weather.outdoors else f", with {way.words}"

    @property
    def buckled(self) -> list[Buckled]:
        return [stage.sway(self.bar).buckled(weather) for stage, weather in self._exposed]

    @property
    def across(self) -> float:
        return round(math.cos(math.radians(self.truss.rake_deg)), 12)

    def joint_force_kn(self, at_m: float) -> float:
        passed = np.linalg.norm(self._passed(at_m), axis=0)
        return max(float(passed.max()), super().joint_force_kn(at_m))

    def pin_across_kn(self, at_m: float) -> float:
        return float(np.hypot(*self._passed(at_m)[1:]).max())

    def _passed(self, at_m: float) -> Floats:
        """The jump in the axial force and both shears at one place: (3, cases)."""
        curves = self.curves
        segments, offsets = map(np.array, zip(*curves.sides(at_m), strict=True))
        forces = curves.at(offsets, segments)
        signs = np.where(offsets < curves.length[segments] / 2, 1.0, -1.0)
        sides = np.array([forces.axial, forces.shear, forces.shear_sideways]) * signs
        return np.asarray(sides.reshape(3, -1, curves.cases).sum(axis=1))

    def across_kn(self) -> list[float]:
        found = []
        for stage, weather in self._exposed:
            assert stage.still.members
            weights = stage.still.members[self.bar].solved.hanger_kn(self.bar)
            found.append(stage.sway(self.bar).across_kn(self.bar, weights, weather))
        return [max(each) for each in zip(*found, strict=True)]
