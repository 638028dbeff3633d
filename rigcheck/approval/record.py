"""A stored approval as frozen data, and whether it stands."""

from dataclasses import dataclass
from datetime import date, datetime
from pathlib import PureWindowsPath
from typing import Literal

from rigcheck.approval import dates
from rigcheck.common.version import __version__

Standing = Literal["standing", "altered", "revoked", "void", "expired"]

CORRECTED = "A correction in rigcheck changes what was approved."


@dataclass(frozen=True, slots=True)
class StoredFile:
    name: str
    path: str
    sha256: str


@dataclass(frozen=True, slots=True, kw_only=True)
class UsedEntry:
    """A catalog revision under an approval, and where that entry stands today.

    `replaced` is whether a user has changed it since. An upgrade alone does not replace it.
    """

    entry_id: int
    name: str
    revision: int
    digest: str
    current_revision: int
    retired: str | None
    replaced: bool

    @property
    def upgraded(self) -> bool:
        return self.current_revision != self.revision and not self.replaced


@dataclass(frozen=True, slots=True, kw_only=True)
class Revocation:
    by: str
    at: datetime
    reason: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Approval:
    """`accepted` pairs a rule with the reason given. `faults` come from its own hashes.

    `corrections` are what an upgrade has against it, or None if the plan was not checked again.
    """

    id: int
    fingerprint: str
    show: str
    venue: str
    by: str
    at: datetime
    until: date | None
    note: str
    verdict: str
    version: str
    accepted: tuple[tuple[str, str], ...]
    files: tuple[StoredFile, ...]
    entries: tuple[UsedEntry, ...]
    form_sha256: str
    result_sha256: str
    revocation: Revocation | None
    faults: tuple[str, ...]
    corrections: tuple[str, ...] | None = None

    @property
    def predates_upgrade(self) -> bool:
        return self.version != __version__ or any(used.upgraded for used in self.entries)

    @property
    def is_unchecked(self) -> bool:
        """Whether it stands only as far as is known without checking its plan again."""
        return self.corrections is None and self.predates_upgrade and self.status == "standing"

    @property
    def title(self) -> str:
        """Its show and venue or, without them, the name of its file."""
        named = ", ".join(filter(None, [self.show, self.venue]))
        return named or (PureWindowsPath(self.files[0].name).name if self.files else "")

    @property
    def label(self) -> str:
        return f"Approval {self.id} ({self.title}) by {self.by} on {dates.moment(self.at)}"

    @property
    def status(self) -> Standing:
        return next((status for status, _ in self.lapses()), "standing")

    def lapses(self) -> list[tuple[Standing, str]]:
        """Each reason why it no longer stands, the gravest first."""
        found: list[tuple[Standing, str]] = [
            ("altered", f"The record cannot be trusted: {fault}. Run `rigcheck approvals audit`.")
            for fault in self.faults
        ]
        if revoked := self.revocation:
            when = dates.moment(revoked.at)
            found.append(("revoked", f"It was revoked by {revoked.by} on {when}: {revoked.reason}"))
        for used in self.entries:
            if used.retired is not None:
                found.append(("void", f"{used.name} has been retired: {used.retired}"))
            elif used.replaced:
                change = f"revision {used.revision} is now revision {used.current_revision}"
                found.append(("void", f"{used.name} in the catalog: {change}"))
        if self.corrections:
            found.append(("void", f"{CORRECTED} {' '.join(self.corrections)}"))
        if self.until and self.until < dates.today():
            found.append(("expired", f"It expired: it held until the end of {self.until}."))
        return found
