"""Approvals, what they store, their revocations, and the hash chain over them."""

from collections.abc import Sequence

import sqlalchemy as sa
from alembic import op
from sqlalchemy.schema import SchemaItem

from rigcheck.store.guards import append_only, refuse_replace

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    _approvals()
    _parts()
    _history()


def _create(
    table: str,
    key: list[str],
    *items: SchemaItem,
    checks: Sequence[str] = (),
    unique: Sequence[list[str]] = (),
) -> None:
    op.create_table(
        table,
        *items,
        sa.PrimaryKeyConstraint(*key, name=f"pk_{table}"),
        *(sa.CheckConstraint(check, name=f"ck_{table}_{check.split()[0]}") for check in checks),
        *(sa.UniqueConstraint(*columns, name=f"uq_{table}_{columns[0]}") for columns in unique),
    )
    append_only(op.get_bind(), table)
    refuse_replace(op.get_bind(), table, [key, *unique])


def _integers(names: str) -> list[sa.Column[int]]:
    return [
        sa.Column(name, sa.Integer, autoincrement=False, nullable=False) for name in names.split()
    ]


def _texts(names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names.split()]


def _link(table: str, column: str = "approval_id", to: str = "approval.id") -> SchemaItem:
    return sa.ForeignKeyConstraint([column], [to], name=f"fk_{table}_{column}")


def _approvals() -> None:
    _create(
        "approval_content",
        ["sha256"],
        *_texts("sha256"),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    _create(
        "approval",
        ["id"],
        *_integers("id"),
        *_texts("fingerprint show venue title_key path_key approved_by approved_at"),
        sa.Column("until", sa.Text),
        *_texts("note verdict version form_sha256 result_sha256"),
        _link("approval", "form_sha256", "approval_content.sha256"),
        _link("approval", "result_sha256", "approval_content.sha256"),
        checks=("approved_by <> ''", "verdict IN ('pass', 'warn')"),
    )
    for column in ("fingerprint", "title_key", "path_key"):
        op.create_index(f"ix_approval_{column}", "approval", [column, "id"])


def _parts() -> None:
    _create(
        "approval_file",
        ["approval_id", "position"],
        *_integers("approval_id position"),
        *_texts("name path sha256"),
        _link("approval_file"),
        _link("approval_file", "sha256", "approval_content.sha256"),
    )
    _create(
        "approval_entry",
        ["approval_id", "entry_id"],
        *_integers("approval_id entry_id revision"),
        *_texts("name digest"),
        _link("approval_entry"),
        sa.ForeignKeyConstraint(
            ["entry_id", "revision"],
            ["catalog_revision.entry_id", "catalog_revision.number"],
            name="fk_approval_entry_entry_id",
        ),
    )
    op.create_index("ix_approval_entry_entry_id", "approval_entry", ["entry_id"])
    _create(
        "approval_acceptance",
        ["approval_id", "rule"],
        *_integers("approval_id"),
        *_texts("rule reason"),
        _link("approval_acceptance"),
        checks=("reason <> ''",),
    )


def _history() -> None:
    _create(
        "approval_revocation",
        ["approval_id"],
        *_integers("approval_id"),
        *_texts("revoked_by revoked_at reason"),
        _link("approval_revocation"),
        checks=("revoked_by <> ''", "reason <> ''"),
    )
    _create(
        "approval_event",
        ["id"],
        *_integers("id approval_id"),
        *_texts("kind previous_hash hash"),
        _link("approval_event"),
        unique=(["approval_id", "kind"], ["previous_hash"]),
        checks=("kind IN ('approval', 'revocation')",),
    )
