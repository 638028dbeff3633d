"""A load case of a standing structure: its weight as it is, and the weather from every side."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.sampled_curves import SampledCurves
from rigcheck.analysis.solver import State
from rigcheck.engine.loading.case import Case, Member
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.standing.ballast import Failure, Foot, Need, Standing
from rigcheck.engine.loading.standing.fine_frame import FineFrame
from rigcheck.engine.loading.standing.sway import Buckled, Sway
from rigcheck.engine.loading.standing.weather import Way, Weather
from rigcheck.plan.model import PointLoad, SpreadLoad


class Stage:
    """The structure with some loads up, solved once for all weathers. `frames` is shared."""

    def __init__(self, still: Case, frames: dict[bytes, FineFrame]) -> None:
        self.still, self._frames = still, frames
        self._sways: dict[Combination, Sway] = {}

    def _frame(self, slack: Flags) -> FineFrame:
        key = slack.tobytes()
        if key not in self._frames:
            self._frames[key] = FineFrame(self.still.model, slack)
        return self._frames[key]

    def sway(self, bar: int) -> Sway:
        """Under the design load of a truss's product. The structure must rest under that."""
        still = self.still
        combination = still.model.combinations[bar][0]
        if combination not in self._sways:
            assert still.members
            solved = still.members[bar].solved
            raised = None if still.raised is None else still.raised * combination.self_weight
            fine = self._frame(solved.state.slack)
            self._sways[combination] = Sway(fine, combination, solved.kn, still.present, raised)
        return self._sways[combination]

    @cached_property
    def standings(self) -> list[Standing]:
        """A drop that is slack now may be taut while the rig goes up, so both are tried."""
        still, static = self.still, self.still.static
        slack = static.slack if isinstance(static, State) else np.zeros(0, dtype=bool)
        frames = dict.fromkeys(self._frame(each) for each in (slack, slack & False))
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
    """

    weather: Weather | None
    storm: Weather | None
    _frames: dict[bytes, FineFrame] = field(default_factory=dict)
    _stages: dict[bytes, Stage] = field(default_factory=dict)

    @classmethod
    def on(cls, model: Model, present: Floats, dynamic: Floats) -> "StandingCase":
        weather, storm_ms = Weather.of(model.plan), model.plan.storm_ms
        storm = Weather(storm_ms, is_storm=True) if weather.outdoors and storm_ms else None
        return cls(model, present, dynamic, weather=weather, storm=storm)

    def with_parts(self, present: Floats) -> "StandingCase":
        return replace(self, present=present, _loadings={}, _stages={})

    def out_of_level(self, raised: Floats) -> "StandingCase":
        return replace(self, raised=raised, _stages={})

    def only_in(self, weather: Weather) -> "StandingCase":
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
    def members(self) -> "list[Member] | None":
        if not self.stage(struck=self.weather is None).still.members:
            return None
        return [StandingMember(self.exposed, bar) for bar in range(len(self.model.trusses))]

    @cached_property
    def sways(self) -> list[Sway]:
        bars = self.model.structure.standing
        return list(dict.fromkeys(each.stage.sway(bar) for each in self.exposed for bar in bars))

    def needs(self, support: int) -> dict[Failure, Need]:
        """The most that a base needs against each way of failing. Nothing, if it cannot stand."""
        found: dict[Failure, Need] = {}
        for each in () if any(sway.buckles for sway in self.sways) else self.exposed:
            for foot in each.feet(support):
                for failure, need in foot.needs(each.weather).items():
                    found[failure] = max(found.get(failure, need), need, key=lambda one: one.kg)
        return found


class StandingMember(Member):
    """One truss in every design case. `solved` is its vertical load alone, to first order."""

    def __init__(self, exposed: list[Exposed], bar: int) -> None:
        members = exposed[0].stage.still.members
        assert members
        super().__init__(members[bar].solved, bar)
        self._exposed = exposed

    @cached_property
    def _samples(self) -> tuple[Floats, list[Way]]:
        each = [stage.sway(self.bar).forces(self.bar, weather) for stage, weather in self._exposed]
        ways = [way for _, own in each for way in own]
        return np.concatenate([samples for samples, _ in each], axis=3), ways

    @cached_property
    def curves(self) -> SampledCurves:
        mesh = self._exposed[0].stage.sway(self.bar).fine.mesh
        part = slice(mesh.first_segment[self.bar], mesh.first_segment[self.bar + 1])
        start, length = mesh.segment_start[part], mesh.segment_length[part]
        return SampledCurves.through(start, length, self._samples[0])

    @property
    def cases(self) -> int:
        return len(self._samples[1])

    def when(self, segment: int) -> str:
        way = self._samples[1][segment % self.cases]
        hangs = self.bar not in self.model.structure.standing
        return "" if hangs and not self._exposed[0].weather.outdoors else f", with {way.words}"

    @property
    def buckled(self) -> list[Buckled]:
        return [stage.sway(self.bar).buckled(weather) for stage, weather in self._exposed]

    def across_kn(self) -> list[float]:
        found = []
        for stage, weather in self._exposed:
            assert stage.still.members
            weights = stage.still.members[self.bar].solved.hanger_kn(self.bar)
            found.append(stage.sway(self.bar).across_kn(self.bar, weights, weather))
        return [max(each) for each in zip(*found, strict=True)]
