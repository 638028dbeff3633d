"""What a report can show beside the result. The layers above fill these in."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

Reader = Literal["venue", "crew", "engineer"]
"""Who a paper is for."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ApprovalStamp:
    """An approval of the plan, printed in place of the block to sign.

    `accepted` pairs each rule whose warnings were accepted with the reason given. `until` is the
    last day on which it stands. `void` says why it no longer does (revoked, expired), and is
    empty for one that stands. `retitled` pairs each key of the title block that has been edited
    since with its text as it was signed.
    """

    id: str
    by: str
    at: datetime
    note: str = ""
    until: date | None = None
    accepted: tuple[tuple[str, str], ...] = ()
    void: str = ""
    retitled: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class HeadroomPoint:
    """The one extra point load that fits at a place, and the rule that stops it.

    `extra_kg` is None where it is not known.
    """

    at_m: float
    extra_kg: float | None
    governs: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class HeadroomProfile:
    """What more one truss can take. `points` run from its start to its end.

    `warnings` names the rules that would warn at some of these figures.
    """

    truss: str
    points: tuple[HeadroomPoint, ...]
    spread_kg_per_m: float | None = None
    spread_governs: str = ""
    warnings: tuple[str, ...] = ()
