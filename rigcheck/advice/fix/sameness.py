"""Whether a plan that was written and read again is the plan that was meant."""

from dataclasses import fields, is_dataclass

from rigcheck.plan.model import Plan
from rigcheck.products.entry import Entry

_NOT_THE_RIG = ("location", "files", "notes", "schedules")
_IN_ANY_ORDER = ("point_loads", "counterweights")


def same_rig(one: Plan, other: Plan) -> bool:
    """Every name, weight, limit, setting and position, to a millionth."""
    return _plain(one) == _plain(other)


def _plain(value: object) -> object:
    if isinstance(value, Entry):
        return value.name, value.revision
    if isinstance(value, float):
        return round(value + 1.234e-8, 6)  # so that no round figure lies where rounding turns
    if isinstance(value, tuple):
        return tuple(map(_plain, value))
    if not is_dataclass(value):
        return value
    found = {}
    for name in (field.name for field in fields(value) if field.name not in _NOT_THE_RIG):
        part = getattr(value, name)
        if name in _IN_ANY_ORDER:
            found[name] = _plain(tuple(sorted(repr(_plain(load)) for load in part)))
        else:
            found[name] = _plain(part)
    return found
