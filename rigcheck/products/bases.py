"""The design bases that a user's own product can be given by name."""

from rigcheck.common.units import GRAVITY
from rigcheck.products.truss import Basis

BASES = {
    "allowable-load": Basis(
        name="allowable loads as printed",
        self_weight_factor=1.0,
        payload_factor=1.0,
        newtons_per_kg=GRAVITY,
    ),
    "limit-state": Basis(
        name="limit state (EN 1990, EN 1999-1-1)",
        self_weight_factor=1.35,
        payload_factor=1.5,
        newtons_per_kg=10.0,
    ),
    "permissible-stress": Basis(
        name="permissible stress (DIN 4113)",
        self_weight_factor=1.0,
        payload_factor=1.0,
        newtons_per_kg=GRAVITY,
    ),
}

OTHER_NAMES = {
    "eurocode": "limit-state",
    "en1999": "limit-state",
    "din4113": "permissible-stress",
    "permissible": "permissible-stress",
    "allowable": "allowable-load",
    "asd": "allowable-load",
}
"""What else users call them."""
