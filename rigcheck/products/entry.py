"""What every catalog entry has."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One immutable revision of something in the catalog.

    `source` is a short citation that fits in a finding, and `reference` the full one. `derived`
    pairs the dotted name of each figure that the source does not state with how it was found.
    `revision` is 0 until the entry is stored; `retired` is the reason, if it is out of use.
    """

    name: str
    source: str
    reference: str = ""
    maker: str = ""
    description: str = ""
    aliases: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    derived: tuple[tuple[str, str], ...] = ()
    revision: int = 0
    retired: str | None = None
