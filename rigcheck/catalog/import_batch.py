"""What the readers of an import gather."""

from dataclasses import dataclass, field
from typing import NamedTuple

from rigcheck.common.errors import Problem
from rigcheck.common.units import UnitSystem
from rigcheck.store.files.reader import Located


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """`source`, `maker` and `units` are for files that do not state their own."""

    source: str = ""
    maker: str = ""
    units: UnitSystem | None = None
    sheet: str | None = None
    columns: tuple[str, ...] = ()
    skip_conflicts: bool = False
    force: bool = False
    dry_run: bool = False
    by: str | None = None
    reason: str = ""


class Skipped(NamedTuple):
    """An item that was left out, and the place and weight in kg of each of its copies."""

    name: str
    reason: str
    copies: list[tuple[str, float | None]]

    def __str__(self) -> str:
        copies = (
            f"{place}: {'no weight' if kg is None else f'{kg:g} kg'}" for place, kg in self.copies
        )
        return f"Skipped {self.name} ({'; '.join(copies)}). {self.reason}"


@dataclass
class Batch:
    """`whole` entries replace what is stored. `listed` items give a name, a weight and ratings.

    `file_sources` holds the sources that only name the file, as none was given.
    """

    whole: list[Located] = field(default_factory=list)
    listed: list[Located] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    file_sources: set[str] = field(default_factory=set)

    def source(self, given: str, fallback: str) -> str:
        if not given:
            self.file_sources.add(fallback)
        return given or fallback
