"""What the readers of an import gather."""

from dataclasses import dataclass, field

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
    force: bool = False
    dry_run: bool = False
    by: str | None = None
    reason: str = ""


@dataclass
class Batch:
    """`whole` entries replace what is stored. `listed` items give little but a name and a weight.

    `file_sources` holds the sources that only name the file, as none was given.
    """

    whole: list[Located] = field(default_factory=list)
    listed: list[Located] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    file_sources: set[str] = field(default_factory=set)

    def source(self, given: str, fallback: str) -> str:
        if not given:
            self.file_sources.add(fallback)
        return given or fallback
