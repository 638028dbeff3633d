"""How today's result of a plan differs from the one that was signed. Both are in their JSON form.

Words play no part, and nor does a passing check that only one of the two has.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from rigcheck.common.units import Display, fixed
from rigcheck.engine.results import SEVERITY
from rigcheck.plan.comparing.changes import describe_loads
from rigcheck.plan.model import TitleBlock

SAME_UTILISATION = 5e-4
"""Half of the tenth of a percent in which a difference is told."""

SAME_LIMIT = 0.01
"""Wind limits and cells' ranges are searched for, and are no closer than this."""

_Checks = list[dict[str, Any]]


def worse_findings(old: Any, new: Any) -> Iterator[str]:
    """The findings that whoever signed never saw: new, graver, or with a higher figure."""
    signed = _by_place(old, findings=True)
    for place, found in _by_place(new, findings=True).items():
        seen = signed.get(place, [])
        if len(found) > len(seen) or _gravest(found) > _gravest(seen):
            known = {check["message"] for check in seen}
            check = next((c for c in found if c["message"] not in known), found[0])
            yield f"New finding: {place} ({check['status']}): {check['message']}"
        elif _figures(seen) and max(_figures(found), default=0) > _highest(seen) + SAME_UTILISATION:
            yield f"Changed finding: {_moved(place, seen, found)}."


def tighter_limits(old: Any, new: Any) -> Iterator[str]:
    """The crew works to the wind limits and the cells' ranges, so its papers must still hold."""
    for name in ("wind", "storm"):
        was, now = (result.get(f"{name}_limit_ms") for result in (old, new))
        if was is not None and now is not None and now < was * (1 - SAME_LIMIT):
            yield f"The {name} limit falls from {fixed(was, 1)} to {fixed(now, 1)} m/s."
    signed = {support["name"]: support.get("cell_range_kg") for support in old["supports"]}
    for support in new["supports"]:
        was, now = signed.get(support["name"]), support.get("cell_range_kg")
        if was and now and max(now[0] - was[0], was[1] - now[1]) > SAME_LIMIT * was[1]:
            yield f"The range that the load cell of {support['name']} may read is narrower."


def retitled(old: Any, block: TitleBlock) -> tuple[tuple[str, str], ...]:
    """Each key of the title block that differs, with its text as signed."""

    def lines(text: str | Sequence[str] | None) -> list[str]:
        return list(filter(None, [text] if isinstance(text, str) else text or ()))

    signed = old.get("title_block", {})
    return tuple(
        (key, "; ".join(lines(signed.get(key))))
        for key, text in asdict(block).items()
        if lines(text) != lines(signed.get(key))
    )


def gone_findings(old: Any, new: Any) -> Iterator[str]:
    today = _by_place(new, findings=True)
    for place, seen in _by_place(old, findings=True).items():
        if place not in today:
            yield f"No longer found: {place} ({seen[0]['status']})"


def changed_figures(old: Any, new: Any, display: Display) -> dict[str, str]:
    """A sentence for each support's load and each check's utilisation that differs, by its name."""
    loads = describe_loads(support_loads(old), support_loads(new), display)
    changed = {load.support: load.message for load in loads}
    today = _by_place(new)
    for place, seen in _by_place(old).items():
        found = today.get(place, [])
        if _figures(seen) and _figures(found):
            nearest = min(abs(figure - _highest(seen)) for figure in _figures(found))
            if nearest > SAME_UTILISATION:
                changed[place] = _moved(place, seen, found)
    return changed


def result_differences(old: Any, new: Any, display: Display) -> Iterator[str]:
    if old["verdict"] != new["verdict"]:
        yield f"The verdict was {old['verdict']}, and is now {new['verdict']}"
    yield from (text for text in worse_findings(old, new) if text.startswith("New"))
    yield from gone_findings(old, new)
    yield from tighter_limits(old, new)
    yield from changed_figures(old, new, display).values()


def support_loads(result: Any) -> dict[str, float | None]:
    return {support["name"]: support["load_kg"] for support in result["supports"]}


def _by_place(result: Any, *, findings: bool = False) -> dict[str, _Checks]:
    grouped: dict[str, _Checks] = defaultdict(list)
    for check in result["checks"]:
        if not (findings and check["status"] == "pass"):
            grouped[f"{check['rule']} on {check['subject']}"].append(check)
    return grouped


def _gravest(checks: _Checks) -> int:
    return max(SEVERITY[check["status"]] for check in checks)


def _figures(checks: _Checks) -> list[float]:
    return [check["utilisation"] for check in checks if check.get("utilisation") is not None]


def _highest(checks: _Checks) -> float:
    return max(_figures(checks))


def _moved(place: str, seen: _Checks, found: _Checks) -> str:
    was, now = (fixed(100 * _highest(checks), 1) for checks in (seen, found))
    return f"{place} goes from {was}% to {now}%"
