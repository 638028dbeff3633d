"""Figures for standing structures, pipes and load tables; and how fingerprints name a revision."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_POSITIVE = (sa.Double, "> 0")
_NOT_NEGATIVE = (sa.Double, ">= 0")
_FLAG = (sa.Boolean, "")

_COLUMNS: dict[str, dict[str, tuple[Any, str]]] = {
    "catalog_revision": {
        "pinned_revision": (sa.Integer, "> 0"),
        "shipped_digest": (sa.Text, "<> ''"),
        "pinned_digest": (sa.Text, "<> ''"),
    },
    "truss": {
        "longest_piece_m": _POSITIVE,
        "any_piece_length": _FLAG,
        "level_only": _FLAG,
        "certainty": (sa.Text, ""),
    },
    "truss_buckling": {"closest_bracing_m": _POSITIVE},
    "truss_beam": {
        "diameter_m": _POSITIVE,
        "joints_rated": _FLAG,
        "imperfection": _NOT_NEGATIVE,
        "plateau": _NOT_NEGATIVE,
    },
    "truss_table_strength": {
        "width_m": _POSITIVE,
        "shape": (sa.Text, "IN ('box', 'triangle', 'ladder', 'tube')"),
        "braced_faces": (sa.Integer, "IN (2, 4)"),
        "bracing_m": _POSITIVE,
    },
    "hardware": {"length_m": _POSITIVE, "width_m": _POSITIVE},
    "fixture": {"area_m2": _NOT_NEGATIVE},
}


def upgrade() -> None:
    """Every column allows NULL, so no stored row is touched."""
    for table, columns in _COLUMNS.items():
        for name, (kind, condition) in columns.items():
            sql = f"ALTER TABLE {table} ADD COLUMN {name} {kind().compile(op.get_bind().dialect)}"
            check = f" CONSTRAINT ck_{table}_{name} CHECK ({name} {condition})"
            op.execute(sql + check * bool(condition))
