"""A clamp allowance is a load of its own in the plan, but is shown and judged with its fixture."""

from collections.abc import Iterable, Sequence

from rigcheck.plan.model import Joint, PointLoad, SpreadLoad, Support, Truss


def clamp_name(fixture: str) -> str:
    return f"Clamp for {fixture}"


def is_clamp(part: object) -> bool:
    return isinstance(part, PointLoad) and part.is_allowance


def names_of(parts: Iterable[Truss | PointLoad | SpreadLoad | Support | Joint]) -> list[str]:
    """Each name once. Clamps go without saying, unless there is nothing else."""
    every = list(parts)
    return list(dict.fromkeys(part.name for part in [p for p in every if not is_clamp(p)] or every))


def with_clamps(loads: Sequence[PointLoad]) -> list[tuple[PointLoad, PointLoad | None]]:
    """Each load with its clamp. An allowance that belongs to no one fixture stands alone."""
    allowances: dict[tuple[str, float], list[PointLoad]] = {}
    for load in filter(is_clamp, loads):
        allowances.setdefault((load.name, load.at_m), []).append(load)
    pairs = []
    for load in loads:
        if not load.is_allowance:
            own = allowances.get((clamp_name(load.name), load.at_m))
            pairs.append((load, own.pop(0) if own else None))
    return pairs + [(load, None) for left in allowances.values() for load in left]
