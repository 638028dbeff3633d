"""What a check of a plan gives: findings, loads and a verdict, as frozen data."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from rigcheck.common.errors import NOWHERE, Location
from rigcheck.plan.model import Plan, Point
from rigcheck.products.nodes import Node

Status = Literal["pass", "warn", "unverified", "fail"]

SEVERITY: dict[Status, int] = {"pass": 0, "warn": 1, "unverified": 2, "fail": 3}
EXIT_CODES: dict[Status, int] = {"pass": 0, "warn": 0, "fail": 1, "unverified": 3}


@dataclass(frozen=True, slots=True, kw_only=True)
class Check:
    """One rule applied to one thing.

    `subject` names a truss, support or joint, and `truss` the truss that `at_m` runs along.
    `message` gives the figure against the limit, `source` whose limit it is, and `hint` what to
    do. `working` is the formula with its numbers put in, a line a step. An `advisory` limit can
    warn but never fail, and does not count toward the plan's utilisation.
    """

    rule: str
    status: Status
    subject: str
    message: str
    source: str
    utilisation: float | None = None
    truss: str | None = None
    at_m: float | None = None
    hint: str = ""
    working: tuple[str, ...] = ()
    advisory: bool = False
    location: Location = NOWHERE


@dataclass(frozen=True, slots=True, kw_only=True)
class Leg:
    """A bridle leg, its angle from vertical, and the static pull on its anchor.

    The forces are None for a rig that tips, and negative where the leg would have to push.
    """

    anchor: Point
    length_m: float
    angle_deg: float
    tension_kg: float | None
    vertical_kg: float | None
    horizontal_kg: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class BaseResult:
    """What a base has and needs. A figure is None where it is unknown or cannot be worked out.

    `size_m` is along `heading_deg`, then across it. `floor_kg` is the static load with the plate
    and its ballast. `holds` says which moments it holds. The ballast that it needs is set by
    `rule`, with `action` toward `direction_deg`, from +x toward +y.
    """

    size_m: tuple[float, float] | None
    heading_deg: float
    weight_kg: float | None
    ballast_kg: float | None
    floor_kg: float | None
    ballast_required_kg: float | None
    holds: Literal["all", "line", "nothing"]
    rule: str = ""
    direction_deg: float | None = None
    action: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class SupportResult:
    """The static load on a support; None where the rig tips, negative where it holds down.

    `roof_kg` adds the support's own weight; for a drop it is what the truss above carries.
    `roof_dynamic_kg` is the same with the dynamic factor. `limit_kg` is the WLL after any
    reduction, and `utilisation` the worst of the support's checks. `load_range_kg` is None where
    levelling was not worked out. `cell_range_kg` is what a hoist's load cell may read.
    A point has no `truss` or `at_m`.
    """

    name: str
    truss: str | None
    at_m: float | None
    type: str
    position: Point
    load_kg: float | None
    roof_kg: float | None
    roof_dynamic_kg: float | None = None
    slack: bool = False
    counterweight_required_kg: float = 0.0
    limit_kg: float | None = None
    point_limit_kg: float | None = None
    utilisation: float | None = None
    hung_from: str | None = None
    load_range_kg: tuple[float, float] | None = None
    cell_range_kg: tuple[float, float] | None = None
    moment_knm: float | None = None
    legs: tuple[Leg, ...] = ()
    base: BaseResult | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Anchor:
    """A place on the roof, and the static pull of all that hangs from it, own weights included.

    The roof's height is known only for a bridle: otherwise `position` is where the truss is hung.
    The forces are None if a rig on it tips. `limit_kg` is the lowest `point_limit` there.
    """

    position: Point
    supports: tuple[str, ...]
    vertical_kg: float | None
    horizontal_kg: float | None
    limit_kg: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Diagrams:
    """Values along a truss, for drawing. A position repeats where shear jumps.

    Shear and moment are design values, sagging positive. Deflection is static, downward
    positive, and None if the stiffness is unknown. Every peak is among the positions.
    `utilisation` is the worst of chord and shear, and of the coupler where it may be anywhere.
    """

    at_m: tuple[float, ...]
    shear_kn: tuple[float, ...]
    moment_knm: tuple[float, ...]
    deflection_mm: tuple[float, ...] | None
    utilisation: tuple[float, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class TrussResult:
    """A truss's peaks; None where the rig tips. `diagrams` is worked out when it is called."""

    name: str
    product: str
    length_m: float
    couplers_m: tuple[float, ...]
    nodes: tuple[Node, ...]
    start: Point
    end: Point
    self_weight_kg: float
    payload_kg: float
    combination: str
    moment_max_knm: float | None
    shear_max_kn: float | None
    deflection_max_mm: float | None
    chord_max_kn: float | None = None
    diagrams: Callable[[], Diagrams] | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class HangingOrder:
    """An order in which some trusses pass at every step. It is reversed to take them down."""

    trusses: tuple[str, ...]
    steps: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class LostSupport:
    """The rig at rest without one hoist, and the support that then carries the most.

    `verdict` is what the rig would get as it then hangs, and `reason` its governing finding.
    """

    name: str
    stays_up: bool
    verdict: Status
    reason: str = ""
    worst_support: str | None = None
    worst_load_kg: float | None = None
    loads_kg: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Result:
    """A checked plan. `checks` come worst first; `notes` say what was assumed or left out.

    `buckling_factor` is the lowest of any standing structure. Outdoors, the limits are the highest
    gusts at which the plan passes, complete and struck: None while it is unverified.
    """

    plan: Plan = field(repr=False)
    supports: tuple[SupportResult, ...]
    trusses: tuple[TrussResult, ...]
    checks: tuple[Check, ...]
    total_kg: float
    anchors: tuple[Anchor, ...] = ()
    hanging_orders: tuple[HangingOrder, ...] = ()
    notes: tuple[str, ...] = ()
    lost_supports: tuple[LostSupport, ...] | None = None
    buckling_factor: float | None = None
    wind_limit_ms: float | None = None
    storm_limit_ms: float | None = None

    @property
    def bases(self) -> tuple[SupportResult, ...]:
        return tuple(support for support in self.supports if support.base)

    @property
    def verdict(self) -> Status:
        return max((check.status for check in self.checks), key=SEVERITY.__getitem__)

    @property
    def passes(self) -> bool:
        return self.exit_code == 0

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    @property
    def utilisation(self) -> float | None:
        """The highest utilisation of any limit that can fail the plan."""
        return highest_utilisation(self.checks)

    @property
    def findings(self) -> tuple[Check, ...]:
        """The checks that did not simply pass."""
        return tuple(check for check in self.checks if check.status != "pass")


def blocking(checks: Iterable[Check]) -> list[Check]:
    """The checks that keep a plan from passing."""
    return [check for check in checks if EXIT_CODES[check.status]]


def highest_utilisation(checks: Iterable[Check]) -> float | None:
    binding = (c.utilisation for c in checks if not c.advisory and c.utilisation is not None)
    return max(binding, default=None)


def worst_first(checks: Iterable[Check]) -> tuple[Check, ...]:
    return tuple(sorted(checks, key=lambda c: (-SEVERITY[c.status], -(c.utilisation or 0.0))))


def governing(checks: Iterable[Check]) -> Check | None:
    """The check that decides: the worst failure or gap, or else the nearest binding limit."""

    def rank(check: Check) -> tuple[int, float]:
        blocks = SEVERITY[check.status] if EXIT_CODES[check.status] else 0
        return blocks, -1.0 if check.advisory else round(check.utilisation or 0.0, 9)

    return max(checks, key=rank, default=None)
