"""The approvals' tables. Rows are only ever added, each under an event of the hash chain.

Times and dates are ISO 8601 text, in UTC, so that both databases give back exactly what was hashed.
"""

from sqlalchemy import (
    CheckConstraint,
    Column,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
    UniqueConstraint,
)

from rigcheck.store.schema import metadata, revisions


def _texts(names: str) -> list[Column[str]]:
    return [Column(name, Text, nullable=False) for name in names.split()]


def _key(name: str, *links: ForeignKey) -> Column[int]:
    return Column(name, Integer, *links, primary_key=True, autoincrement=False)


def _filled(name: str) -> CheckConstraint:
    return CheckConstraint(f"{name} <> ''", name=name)


def _content(name: str) -> Column[str]:
    return Column(name, Text, ForeignKey("approval_content.sha256"), nullable=False)


def _approval_id() -> Column[int]:
    return _key("approval_id", ForeignKey("approval.id"))


contents = Table(
    "approval_content",
    metadata,
    Column("sha256", Text, primary_key=True),
    Column("content", LargeBinary, nullable=False),
)
approvals = Table(
    "approval",
    metadata,
    _key("id"),
    *_texts("fingerprint show venue title_key path_key approved_by approved_at"),
    Column("until", Text),
    *_texts("note verdict version"),
    _content("form_sha256"),
    _content("result_sha256"),
    _filled("approved_by"),
    CheckConstraint("verdict IN ('pass', 'warn')", name="verdict"),
    Index(None, "fingerprint", "id"),
    Index(None, "title_key", "id"),
    Index(None, "path_key", "id"),
)
files = Table(
    "approval_file",
    metadata,
    _approval_id(),
    _key("position"),
    *_texts("name path"),
    _content("sha256"),
)
uses = Table(
    "approval_entry",
    metadata,
    _approval_id(),
    _key("entry_id"),
    Column("revision", Integer, nullable=False),
    *_texts("name digest"),
    ForeignKeyConstraint(["entry_id", "revision"], [revisions.c.entry_id, revisions.c.number]),
    Index(None, "entry_id"),
)
acceptances = Table(
    "approval_acceptance",
    metadata,
    _approval_id(),
    Column("rule", Text, primary_key=True),
    *_texts("reason"),
    _filled("reason"),
)
revocations = Table(
    "approval_revocation",
    metadata,
    _approval_id(),
    *_texts("revoked_by revoked_at reason"),
    _filled("revoked_by"),
    _filled("reason"),
)
events = Table(
    "approval_event",
    metadata,
    _key("id"),
    Column("approval_id", Integer, ForeignKey("approval.id"), nullable=False),
    *_texts("kind previous_hash hash"),
    CheckConstraint("kind IN ('approval', 'revocation')", name="kind"),
    UniqueConstraint("approval_id", "kind"),
    UniqueConstraint("previous_hash"),  # the chain cannot fork
)

TABLES = (contents, approvals, files, uses, acceptances, revocations, events)
