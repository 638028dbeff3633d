"""What pushes a standing structure sideways, and the area that each part turns to it."""

import math
from typing import Literal, NamedTuple

from rigcheck.engine.loading.parts import Part
from rigcheck.plan.model import Joint, Plan, PointLoad, SpreadLoad, Truss
from rigcheck.products.gear import RiggingRules
from rigcheck.products.sizes import sizes_of
from rigcheck.products.truss import BeamStrength, TableStrength, TrussProduct

DIRECTIONS = 16

Cause = Literal["wind", "storm", "indoor load", "push"]


class Weather(NamedTuple):
    """`gust_ms` is None indoors. `large` tries each heavy load of unknown area at a large one."""

    gust_ms: float | None = None
    push_kn: float = 0.0
    large: bool = False
    is_storm: bool = False

    @classmethod
    def of(cls, plan: Plan) -> "Weather":
        gust_ms = (plan.wind_ms or 0.0) if plan.site == "outdoor" else None
        return cls(gust_ms, plan.push_kn or 0.0)

    @property
    def outdoors(self) -> bool:
        return self.gust_ms is not None

    @property
    def cause(self) -> Cause:
        return "storm" if self.is_storm else "wind" if self.outdoors else "indoor load"

    def scale(self, rules: RiggingRules) -> float:
        """What a unit wind is multiplied by: the pressure in kN/m², or 1 indoors."""
        if self.gust_ms is None:
            return 1.0
        return rules.air_density_kg_m3.value * self.gust_ms**2 / 2000


class Way(NamedTuple):
    """One way of being pushed sideways. `tower` is where a push is, and `freed` lets feet slide."""

    cause: Cause
    direction_deg: float
    tower: str = ""
    freed: bool = False

    @property
    def words(self) -> str:
        """Such as `the wind toward +y`."""
        axes = {0.0: "+x", 90.0: "+y", 180.0: "-x", 270.0: "-y"}
        degrees = round(self.direction_deg, 1) % 360
        toward = axes.get(degrees, f"{degrees:g} degrees")
        what = f"the {self.cause}"
        if self.cause == "push":
            what = f"a push on {self.tower}" if self.tower else "a push"
        return f"{what} toward {toward}{' and the feet free to slide' * self.freed}"


class Areas(NamedTuple):
    """In m², or m²/m along a spread part, with any drag factor.

    `round` is the same from every side, `lattice` is seen square to the truss's axis, and `flat`
    square to its side.
    """

    round: float = 0.0
    lattice: float = 0.0
    flat: float = 0.0


def breadth_m(product: TrussProduct) -> float | None:
    """The larger of a truss's depth and width, or a tube's diameter. None if it is not known.

    For a load table that lacks them, it is the most that they could be.
    """
    strength, known = product.strength, product.stiffness
    if isinstance(strength, TableStrength):
        sizes, is_flat = sizes_of(product), strength.shape in ("ladder", "tube")
        return sizes.depth_m.most if is_flat else max(sizes.depth_m.most, sizes.width_m.most)
    if not isinstance(strength, BeamStrength):
        return max(strength.depth_m or 0.0, strength.width_m or 0.0) or None
    if strength.diameter_m or not (strength.round and known.iy_cm4 and known.area_cm2):
        return strength.diameter_m
    # From A = pi (D² - d²) / 4 and I / A = (D² + d²) / 16.
    return math.sqrt(8 * known.iy_cm4 / known.area_cm2 + 2 * known.area_cm2 / math.pi) / 100


def lacks_area(part: Part) -> bool:
    """Whether it is a load whose area the plan should give, and does not."""
    load = part.owner
    if not isinstance(load, PointLoad | SpreadLoad) or part.kind != "payload":
        return False
    has_panel = isinstance(load, SpreadLoad) and load.panel_m is not None
    return load.area_m2 is None and not has_panel and not load.is_allowance


def may_be_large(part: Part, rules: RiggingRules) -> bool:
    is_heavy = (part.weight.kg or 0.0) > rules.trial_area_above_kg.value
    return is_heavy and isinstance(part.owner, PointLoad) and lacks_area(part)


def areas_of(part: Part, weather: Weather, rules: RiggingRules) -> Areas:
    owner = part.owner
    drag = rules.load_drag.value if weather.outdoors else 1.0
    if isinstance(owner, Truss):
        return Areas(lattice=rules.truss_area_factor.value * (breadth_m(owner.product) or 0.0))
    if isinstance(owner, SpreadLoad):
        flat = (owner.panel_m or 0.0) * (rules.panel_drag.value if weather.outdoors else 1.0)
        return Areas(drag * (owner.area_m2 or 0.0) / (owner.to_m - owner.from_m), flat=flat)
    if isinstance(owner, Joint) or (isinstance(owner, PointLoad) and owner.is_allowance):
        return Areas()
    if isinstance(owner, PointLoad) and owner.area_m2 is not None:
        return Areas(drag * owner.area_m2)
    area_m2 = rules.assumed_area_factor.value * (part.weight.kg or 0.0) ** (2 / 3)
    if weather.large and may_be_large(part, rules):
        area_m2 = max(area_m2, rules.trial_area_m2.value)
    return Areas(drag * area_m2)
