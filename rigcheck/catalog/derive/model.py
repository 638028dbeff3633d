"""A truss as its components. Sizes of parts are in mm and strengths in N/mm2."""

import math
from dataclasses import dataclass
from typing import Literal

Method = Literal["limit-state", "permissible-stress"]


@dataclass(frozen=True, kw_only=True)
class Material:
    """An aluminium alloy. The permissible stresses are DIN 4113's; None is not known."""

    name: str
    f_o: float
    f_u_haz: float | None = None
    e: float = 70_000.0
    g: float = 27_000.0
    permissible: float | None = None
    permissible_beside_weld: float | None = None
    permissible_in_weld: float | None = None
    thickest_wall_mm: float = math.inf


EN_AW_6082_T6 = Material(
    name="EN AW-6082 T6",
    f_o=250.0,
    f_u_haz=185.0,
    permissible=145.0,
    permissible_beside_weld=80.0,
    permissible_in_weld=72.0,
    thickest_wall_mm=5.0,
)
"""As Global Truss report 17202 and the Sweettruss KV4-290 report take it."""


@dataclass(frozen=True)
class Tube:
    diameter_mm: float
    wall_mm: float

    @property
    def area_mm2(self) -> float:
        return math.pi * (self.diameter_mm - self.wall_mm) * self.wall_mm

    @property
    def inertia_mm4(self) -> float:
        bore = self.diameter_mm - 2 * self.wall_mm
        return math.pi * (self.diameter_mm**4 - bore**4) / 64

    @property
    def mid_radius_mm(self) -> float:
        return (self.diameter_mm - self.wall_mm) / 2


@dataclass(frozen=True)
class Profile:
    """Any other section, by its area and its smaller second moment."""

    area_mm2: float
    inertia_mm4: float


@dataclass(frozen=True, kw_only=True)
class Pin:
    name: str
    area_mm2: float
    f_ub: float
    planes: int


@dataclass(frozen=True, kw_only=True)
class Bearing:
    """A pin in a hole, `end_mm` from the end of its plate and `edge_mm` from the side."""

    name: str
    f_u: float
    pin_mm: float
    hole_mm: float
    thickness_mm: float
    end_mm: float
    edge_mm: float
    walls: int


@dataclass(frozen=True, kw_only=True)
class Stated:
    """A resistance from a report or a test, in kN or kNm. It can only lower a result."""

    name: str
    value: float
    source: str


Part = Pin | Bearing | Stated


@dataclass(frozen=True, kw_only=True)
class Member:
    """A chord or a diagonal, with the `parts` that its force passes through at each end.

    `axial` and `bending` are stated for the member itself, at its ends.
    """

    section: Tube | Profile
    material: Material
    welded: bool = True
    buckling_length_m: float | None = None
    angle_deg: float = 90.0
    parts: tuple[Part, ...] = ()
    axial: Stated | None = None
    bending: Stated | None = None


@dataclass(frozen=True, kw_only=True)
class Lattice:
    """Chords and their diagonals. Depth and width are between the chords' axes."""

    chords: int
    depth_m: float
    width_m: float | None
    first_node_m: float
    diagonal: Member
    horizontal_diagonal: Member | None = None
    shear_factor: float | None = None
    nodes_only: bool = False

    @property
    def per_side(self) -> int:
        """Chords in the weaker flange, which is also the number of upright faces that count."""
        return 2 if self.chords == 4 else 1

    @property
    def face_m(self) -> float:
        """The height of a side, which leans in a triangle."""
        return math.hypot(self.depth_m, (self.width_m or 0.0) / 2 if self.chords == 3 else 0.0)

    @property
    def pitch_m(self) -> float:
        return 2 * self.face_m / math.tan(math.radians(self.diagonal.angle_deg))


@dataclass(frozen=True, kw_only=True)
class Design:
    """Everything that `catalog derive` reads. A single tube has no `lattice`."""

    name: str
    source: str
    method: Method
    weight_kg_per_m: float
    chord: Member
    lattice: Lattice | None
    maker: str = ""
    description: str = ""
    shear: Stated | None = None
    bending_factor: float = 1.0
    sag_limit: float | None = None
    piece_lengths_m: tuple[float, ...] = ()
