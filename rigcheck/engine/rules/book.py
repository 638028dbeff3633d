"""The one list of rules. The engine, the manual and `explain` follow from it."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from rigcheck.engine.rule import Inspection, Rule

FILES = (
    "chord",
    "shear",
    "coupler",
    "torsion",
    "node",
    "table_envelope",
    "load_table",
    "published_limits",
    "upright",
    "buckling",
    "bearing",
    "load_on_coupler",
    "scope",
    "deflection",
    "stability",
    "ballast",
    "base",
    "frame",
    "swing",
    "offset",
    "anchor",
    "support",
    "roof_point",
    "slack",
    "hoist_class",
    "bridle",
    "angled_hang",
    "lone_point",
    "joint",
    "joint_force",
    "records",
    # These look at a `Review`, so each sees the findings of all before it.
    "level",
    "bases_out_of_level",
    "stiffness",
    "joint_rating",
    "dynamic",
    "hoist_weight",
    "near_coupler",
    "wind",
    "push",
    "hanging_order",
)


def _declared() -> Iterator[object]:
    for name in FILES:
        yield from vars(import_module(f"{__package__}.{name}")).values()


RULES = {each.name: each for each in _declared() if isinstance(each, Rule)}
INSPECTIONS: tuple[Inspection[Any], ...] = tuple(
    dict.fromkeys(each for each in _declared() if isinstance(each, Inspection))
)
