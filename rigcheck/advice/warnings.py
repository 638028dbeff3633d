"""The warnings that a change to a plan brings."""

from collections import Counter
from collections.abc import Iterable

from rigcheck.common.words import listing
from rigcheck.engine.results import Check

_WORSE = 1 + 1e-6
_OF_ALL = ("base", "joint")
"""These give one warning for all that have no rating, under the name of the most loaded."""


def warnings_in(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.status == "warn"]


def brought(before: Iterable[Check], after: Iterable[Check]) -> list[Check]:
    """The warnings that are new, and those that were there and are now further over their limit.

    A warning may move along its truss and change its figures, so each one from `before` stands
    for one of the same rule and subject: the very same if that is still there.
    """
    old, new = warnings_in(before), warnings_in(after)
    same = Counter(map(_key, old)) & Counter(map(_key, new))
    spare, found = _without(old, same), []
    for check in _without(new, same):
        alike = (c for c in spare if _about(c) == _about(check))
        if was := next((c for c in alike if _use(check) <= _use(c) * _WORSE), None):
            spare.remove(was)
        else:
            found.append(check)
    return found


def by_rule(warnings: Iterable[Check]) -> list[tuple[str, Check]]:
    """For each rule, words such as "`level` on H1 and H2", and the worst of its warnings."""
    rules: dict[str, list[Check]] = {}
    for check in sorted(warnings, key=lambda check: -_use(check)):
        rules.setdefault(check.rule, []).append(check)
    return [
        (f"`{rule}` on {listing(sorted({check.subject for check in checks}), 6)}", checks[0])
        for rule, checks in rules.items()
    ]


def _about(check: Check) -> tuple[str, str]:
    is_of_all = check.rule in _OF_ALL and check.utilisation is None
    return check.rule, "" if is_of_all else check.subject


def _key(check: Check) -> tuple[str, str, str]:
    return check.rule, check.subject, check.message


def _use(check: Check) -> float:
    return check.utilisation or 0.0


def _without(checks: list[Check], keys: Counter[tuple[str, str, str]]) -> list[Check]:
    """The rest, with the highest utilisation first."""
    left, rest = keys.copy(), []
    for check in checks:
        left[_key(check)] -= 1
        if left[_key(check)] < 0:
            rest.append(check)
    return sorted(rest, key=lambda check: -_use(check))
