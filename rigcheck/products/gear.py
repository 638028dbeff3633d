"""Catalog entries other than truss: hoists, hardware, fixtures and the rigging rules."""

from dataclasses import dataclass

from rigcheck.products.entry import Entry


@dataclass(frozen=True, kw_only=True)
class Hoist(Entry):
    """A chain hoist. `wll_kg` pairs each class that it is rated in with its WLL in that class."""

    wll_kg: tuple[tuple[str, float], ...]
    weight_kg: float | None = None
    chain_kg_per_m: float | None = None


@dataclass(frozen=True, kw_only=True)
class Hardware(Entry):
    """A sling, clamp, stand, corner block or base plate.

    `moment_limit_knm` is a design resistance. A base's `length_m` and `width_m` are between the
    lines that it would tip about.
    """

    weight_kg: float | None = None
    wll_kg: float | None = None
    moment_limit_knm: float | None = None
    rated_over_people: bool = False
    length_m: float | None = None
    width_m: float | None = None

    @property
    def size_m(self) -> tuple[float, float] | None:
        return (self.length_m, self.width_m) if self.length_m and self.width_m else None


@dataclass(frozen=True, kw_only=True)
class Fixture(Entry):
    """Anything that is hung as a load. A weight of None is unknown. The wind meets `area_m2`."""

    weight_kg: float | None = None
    area_m2: float | None = None


Item = Hoist | Hardware | Fixture


@dataclass(frozen=True)
class Figure:
    """A number and whose it is."""

    value: float
    source: str


@dataclass(frozen=True, kw_only=True)
class HoistClass:
    """What a class of hoist may do over people."""

    name: str
    holds_alone: bool
    moves: bool
    source: str


_OWN = "rigcheck's own"
_ARTICLES = "the articles Statik in der Veranstaltungstechnik, 2015"
_FAIRS = "a trade-fair rule, after Expo Engineering report 2022-0282"
_FAIRS_SLOPED = f"{_FAIRS}; the slope above it is rigcheck's own"
_AIR = "the usual figure for air, which makes q = v^2 / 1600"
_SIGNBOARD = "a signboard, second-hand from the Windlast calculator"
_EN_13814 = "EN 13814, second-hand from the Windlast calculator"
_STEEL_ON_CONCRETE = "steel on concrete or soil, second-hand from the Windlast calculator"


@dataclass(frozen=True, kw_only=True)
class RiggingRules(Entry):
    """The figures that belong to no product.

    A default is what a revision or a file that lacks the figure is taken to say. Stored hashes
    rest on it, so correct a figure in the shipped file, and never here.
    """

    over_people_wll_factor: Figure
    moving_load_factor: Figure
    bridle_included_angle_deg: Figure
    bridle_leg_angle_deg: Figure
    level_tolerance_m: Figure
    repeated_use_factor: Figure
    overturning_self_weight_factor: Figure
    overturning_payload_factor: Figure
    holding_factor: Figure
    hoist_classes: tuple[HoistClass, ...]

    # A hoist of unknown weight is tried at the larger of this and a share of its WLL.
    trial_hoist_weight_kg: Figure = Figure(40, _OWN)
    trial_hoist_weight_share: Figure = Figure(0.12, _OWN)
    unrated_joint_share: Figure = Figure(0.05, _OWN)

    # The longest piece, and the longest span for its depth, where a product's source is silent.
    longest_piece_m: Figure = Figure(5, _OWN)
    span_to_depth: Figure = Figure(75, _OWN)

    # What acts on a structure that stands on the floor. Indoors the pressure falls as 1 / z
    # above its height, down to the least.
    lean: Figure = Figure(0.02, _ARTICLES)
    indoor_pressure_kn_m2: Figure = Figure(0.125, _FAIRS)
    indoor_pressure_height_m: Figure = Figure(4, _FAIRS_SLOPED)
    indoor_pressure_least_kn_m2: Figure = Figure(0.0625, _FAIRS)
    air_density_kg_m3: Figure = Figure(1.25, _AIR)
    truss_area_factor: Figure = Figure(1.2, _OWN)
    load_drag: Figure = Figure(1.3, _ARTICLES)
    panel_drag: Figure = Figure(1.8, _SIGNBOARD)
    push_kn: Figure = Figure(0.5, _OWN)
    push_height_m: Figure = Figure(1, _OWN)

    # Indoors, a point load with no area takes this x kg^(2/3) m2. A heavy one is tried larger.
    assumed_area_factor: Figure = Figure(0.025, _OWN)
    trial_area_m2: Figure = Figure(2, _OWN)
    trial_area_above_kg: Figure = Figure(30, _OWN)

    # Stability on the floor. A `holding` factor is for a weight that helps.
    standing_self_weight_factor: Figure = Figure(1.1, _EN_13814)
    standing_self_weight_holding_factor: Figure = Figure(1.0, _EN_13814)
    standing_payload_factor: Figure = Figure(1.3, _EN_13814)
    standing_payload_holding_factor: Figure = Figure(0.9, _OWN)
    standing_lean_factor: Figure = Figure(1.3, _EN_13814)
    standing_wind_factor: Figure = Figure(1.2, _EN_13814)
    friction: Figure = Figure(0.2, _STEEL_ON_CONCRETE)
    twist_radius_share: Figure = Figure(0.38, _OWN)

    # Above either, a base that holds a moment needs a rating.
    unrated_base_payload_kg: Figure = Figure(50, _OWN)
    unrated_base_moment_share: Figure = Figure(0.05, _OWN)
