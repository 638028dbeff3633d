"""A rope or hoist below a standing frame, which the wind pulls aside."""

import math
from collections.abc import Iterator

import numpy as np

from rigcheck.analysis.frame import Floats
from rigcheck.common.units import kg_of
from rigcheck.engine.loading.loaded_support import LoadedSupport, loaded_points
from rigcheck.engine.loading.standing.case import Exposed, StandingCase
from rigcheck.engine.loading.standing.weather import Way
from rigcheck.engine.results import Check, blocking
from rigcheck.engine.rule import CLEAR, Cases, Outcomes, Rule, on_support
from rigcheck.engine.rules import support

RULE = Rule(
    "swing",
    "Outdoors, the tension in each drop that the wind pulls aside, against its WLL.",
    """A truss or a point that hangs from a standing frame swings until its drops hold the wind.
With V the load on a drop, and H its share of the wind in the worst direction, with no factors:

    sqrt(V^2 + H^2) <= WLL

V and the WLL are as for `support`. This is derived. How far it swings is not limited.""",
)

_HINT = "Use one with a higher WLL, or turn less area to the wind."


@RULE.looks_at(StandingCase, Cases.EVERY)
def check(case: StandingCase) -> Outcomes:
    if case.has_drops or case.model.structure.points:
        for each in (each for each in case.exposed if each.weather.outdoors):
            yield from _drops(each)
    yield CLEAR


def _drops(exposed: Exposed) -> Iterator[Check]:
    (stage, weather), still = exposed, exposed.stage.still
    model, fine = still.model, stage.standings[0].fine
    present = fine.on_lots(still.present) / fine.placed.extent
    blown = fine.wind(weather) * present[:, None, None] * weather.scale(fine.rules)
    drops = list(zip((still.held[i] for i in fine.hanging), fine.passed_up(blown), strict=True))
    for number, held in enumerate(loaded_points(model)):
        parts = [i for i, part in enumerate(model.parts) if part.point == number]
        share = float(model.kg[parts] @ still.present[parts]) / (held.load_kg or 1.0)
        drops.append((_scaled(held, share), blown[fine.lot_of[parts]].sum(axis=0)))
    for held, kn in drops:
        sizes: Floats = np.linalg.norm(kn, axis=0)
        way = Way(weather.cause, float(fine.directions_deg[sizes.round(9).argmax()]))
        if sizes.max() > 1e-6 and not blocking(support.check(held)):
            yield from _aslant(held, kg_of(float(sizes.max())), way)


def _scaled(held: LoadedSupport, share: float) -> LoadedSupport:
    load_kg, dynamic_kg = (share * (kg or 0.0) for kg in (held.load_kg, held.dynamic_kg))
    return held._replace(load_kg=load_kg, dynamic_kg=dynamic_kg)


def _aslant(held: LoadedSupport, wind_kg: float, way: Way) -> Iterator[Check]:
    load_kg, dynamic_kg = (math.hypot(kg or 0.0, wind_kg) for kg in (held.load_kg, held.dynamic_kg))
    degrees = math.degrees(math.atan2(wind_kg, held.load_kg or 0.0))
    for found in support.check(held._replace(load_kg=load_kg, dynamic_kg=dynamic_kg)):
        message = f"Swung {degrees:.0f} degrees by {way.words}, {found.message}"
        use = found.utilisation or 0.0
        yield RULE.limit(use, on_support(held), message, found.source, _HINT, found.working)
