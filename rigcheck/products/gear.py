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
    """A sling, clamp, stand or corner block. `moment_limit_knm` is a design resistance."""

    weight_kg: float | None = None
    wll_kg: float | None = None
    moment_limit_knm: float | None = None
    rated_over_people: bool = False


@dataclass(frozen=True, kw_only=True)
class Fixture(Entry):
    """Anything that is hung as a load. A weight of None is unknown."""

    weight_kg: float | None = None


Item = Hoist | Hardware | Fixture


@dataclass(frozen=True, kw_only=True)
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


@dataclass(frozen=True, kw_only=True)
class RiggingRules(Entry):
    """The figures that belong to no product."""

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
