"""What every catalog entry has."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Pin(NamedTuple):
    """How a fingerprint names a catalog revision."""

    revision: int
    digest: str


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One immutable revision of something in the catalog.

    `source` is a short citation that fits in a finding, and `reference` the full one. `derived`
    pairs the dotted name of each figure that the source does not state with how it was found.
    `revision` is 0 until the entry is stored; `retired` is the reason, if it is out of use.
    The store sets `shipped_pin` on a revision that rigcheck brought, with the hash of what it
    stated then. No changed copy inherits it.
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
    shipped_pin: tuple[Pin, str] | None = field(default=None, init=False, compare=False, repr=False)
