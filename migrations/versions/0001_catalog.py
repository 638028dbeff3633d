"""The catalog: entries, their revisions, and the figures of each kind."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.schema import SchemaItem

from rigcheck.store.guards import append_only, refuse_replace

revision = "0001"
down_revision = None


def upgrade() -> None:
    _entries()
    _trusses()
    _gear()


def _create(table: str, key: list[str], *items: SchemaItem, checks: tuple[str, ...] = ()) -> None:
    """An append-only table. Each check is named after the column that it starts with."""
    named = [sa.CheckConstraint(check, name=f"ck_{table}_{check.split()[0]}") for check in checks]
    op.create_table(table, *items, sa.PrimaryKeyConstraint(*key, name=f"pk_{table}"), *named)
    append_only(op.get_bind(), table)
    unique = [item.columns.keys() for item in items if isinstance(item, sa.UniqueConstraint)]
    refuse_replace(op.get_bind(), table, [key, *unique])


def _entries() -> None:
    _create(
        "catalog_entry",
        ["id"],
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.UniqueConstraint("key", name="uq_catalog_entry_key"),
        checks=("key <> ''",),
    )
    _create(
        "catalog_shipment",
        ["id"],
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("applied_at", sa.DateTime(timezone=True), nullable=False),
        checks=("digest <> ''", "version <> ''"),
    )
    _create(
        "catalog_revision",
        ["id"],
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("entry_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("retired", sa.Text()),
        sa.Column("changed_by", sa.Text(), nullable=False),
        sa.Column("reference", sa.Text(), nullable=False),
        sa.Column("maker", sa.Text(), nullable=False),
        sa.Column("description", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("shipped", sa.Boolean(), nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["entry_id"], ["catalog_entry.id"], name="fk_catalog_revision_entry_id"
        ),
        sa.UniqueConstraint("entry_id", "number", name="uq_catalog_revision_entry_id"),
        checks=(
            "changed_by <> ''",
            "kind IN ('truss', 'hoist', 'hardware', 'fixture', 'rules')",
            "name <> ''",
            "retired <> ''",
            "source <> ''",
            "number > 0",
        ),
    )
    _create(
        "catalog_alias",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("alias", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_catalog_alias_revision_id"
        ),
        checks=("alias <> ''",),
    )
    _create(
        "catalog_condition",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("wording", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_catalog_condition_revision_id"
        ),
        checks=("wording <> ''",),
    )
    _create(
        "catalog_derived",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("figure", sa.Text(), nullable=False),
        sa.Column("method", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_catalog_derived_revision_id"
        ),
        checks=("figure <> ''", "method <> ''"),
    )
    _create(
        "catalog_key",
        ["revision_id", "key"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("implied", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_catalog_key_revision_id"
        ),
    )
    op.create_index("ix_catalog_key_key", "catalog_key", ["key"], unique=False)


def _trusses() -> None:
    _create(
        "truss",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("span_sag_limit", sa.Double()),
        sa.Column("arm_sag_limit", sa.Double()),
        sa.Column("weight_kg_per_m", sa.Double(), nullable=False),
        sa.Column("coupler_clearance_m", sa.Double()),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_truss_revision_id"
        ),
        checks=(
            "origin IN ('report', 'load-table', 'components')",
            "arm_sag_limit > 0",
            "coupler_clearance_m >= 0",
            "span_sag_limit > 0",
            "weight_kg_per_m >= 0",
        ),
    )
    _create(
        "truss_basis",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("self_weight_factor", sa.Double(), nullable=False),
        sa.Column("payload_factor", sa.Double(), nullable=False),
        sa.Column("newtons_per_kg", sa.Double(), nullable=False),
        sa.Column("en13814_payload_factor", sa.Double()),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_basis_revision_id"
        ),
        checks=(
            "name <> ''",
            "en13814_payload_factor > 0",
            "newtons_per_kg > 0",
            "payload_factor > 0",
            "self_weight_factor > 0",
        ),
    )
    _create(
        "truss_beam",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("moment_knm", sa.Double(), nullable=False),
        sa.Column("coupler_moment_knm", sa.Double(), nullable=False),
        sa.Column("shear_kn", sa.Double(), nullable=False),
        sa.Column("axial_kn", sa.Double()),
        sa.Column("round", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_beam_revision_id"
        ),
        checks=("axial_kn > 0", "coupler_moment_knm > 0", "moment_knm > 0", "shear_kn > 0"),
    )
    _create(
        "truss_caution",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("force", sa.Text(), nullable=False),
        sa.Column("above", sa.Double(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_caution_revision_id"
        ),
        checks=("force IN ('moment', 'shear', 'shear_sideways')", "reason <> ''", "above > 0"),
    )
    _create(
        "truss_lattice",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("chords", sa.Integer(), nullable=False),
        sa.Column("chords_per_side", sa.Integer(), nullable=False),
        sa.Column("depth_m", sa.Double(), nullable=False),
        sa.Column("chord_kn", sa.Double(), nullable=False),
        sa.Column("shear_kn", sa.Double(), nullable=False),
        sa.Column("width_m", sa.Double()),
        sa.Column("shear_sideways_kn", sa.Double()),
        sa.Column("torsion_lever_m", sa.Double()),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_lattice_revision_id"
        ),
        checks=(
            "chord_kn > 0",
            "chords > 0",
            "chords_per_side > 0",
            "depth_m > 0",
            "shear_kn > 0",
            "shear_sideways_kn > 0",
            "torsion_lever_m > 0",
            "width_m > 0",
        ),
    )
    _create(
        "truss_near_coupler",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("distance_m", sa.Double(), nullable=False),
        sa.Column("factor", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_near_coupler_revision_id"
        ),
        checks=("distance_m > 0", "factor > 0"),
    )
    _create(
        "truss_nodes",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("pitch_m", sa.Double(), nullable=False),
        sa.Column("chord_kn", sa.Double()),
        sa.Column("chord_moment_knm", sa.Double()),
        sa.Column("first_m", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_nodes_revision_id"
        ),
        checks=("chord_kn > 0", "chord_moment_knm > 0", "first_m >= 0", "pitch_m > 0"),
    )
    _create(
        "truss_piece",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("length_m", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_piece_revision_id"
        ),
        checks=("length_m > 0",),
    )
    _create(
        "truss_stiffness",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("iy_cm4", sa.Double()),
        sa.Column("iz_cm4", sa.Double()),
        sa.Column("it_cm4", sa.Double()),
        sa.Column("area_cm2", sa.Double()),
        sa.Column("e_mpa", sa.Double(), nullable=False),
        sa.Column("g_mpa", sa.Double(), nullable=False),
        sa.Column("bending_factor", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_stiffness_revision_id"
        ),
        checks=(
            "area_cm2 > 0",
            "bending_factor > 0",
            "e_mpa > 0",
            "g_mpa > 0",
            "it_cm4 > 0",
            "iy_cm4 > 0",
            "iz_cm4 > 0",
        ),
    )
    _create(
        "truss_table",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("system", sa.Text(), nullable=False),
        sa.Column("couplers", sa.Boolean(), nullable=False),
        sa.Column("bracing_m", sa.Double()),
        sa.Column("deflection_limit", sa.Double()),
        sa.Column("criterion", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_table_revision_id"
        ),
        checks=(
            "criterion <> ''",
            "system IN ('span', 'cantilever')",
            "bracing_m > 0",
            "deflection_limit > 0",
        ),
    )
    _create(
        "truss_table_strength",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("depth_m", sa.Double()),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss.revision_id"], name="fk_truss_table_strength_revision_id"
        ),
        checks=("depth_m > 0",),
    )
    _create(
        "truss_buckling",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("chord_i_cm4", sa.Double(), nullable=False),
        sa.Column("material_factor", sa.Double(), nullable=False),
        sa.Column("unbraced_span_m", sa.Double()),
        sa.Column("braced_span_m", sa.Double()),
        sa.Column("imperfection", sa.Double(), nullable=False),
        sa.Column("plateau", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss_lattice.revision_id"], name="fk_truss_buckling_revision_id"
        ),
        checks=(
            "braced_span_m > 0",
            "chord_i_cm4 > 0",
            "imperfection >= 0",
            "material_factor > 0",
            "plateau >= 0",
            "unbraced_span_m > 0",
        ),
    )
    _create(
        "truss_cell",
        ["revision_id", "table_position", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("table_position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("pattern", sa.Text(), nullable=False),
        sa.Column("span_m", sa.Double(), nullable=False),
        sa.Column("load_kg", sa.Double(), nullable=False),
        sa.Column("resolution_kg", sa.Double(), nullable=False),
        sa.Column("deflection_mm", sa.Double()),
        sa.Column("differs", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id", "table_position"],
            ["truss_table.revision_id", "truss_table.position"],
            name="fk_truss_cell_revision_id",
        ),
        checks=(
            "pattern IN ('udl', 'centre', 'thirds', 'quarters', 'fifths', 'end')",
            "deflection_mm >= 0",
            "load_kg >= 0",
            "resolution_kg >= 0",
            "span_m > 0",
        ),
    )
    _create(
        "truss_coupler",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("chord_kn", sa.Double(), nullable=False),
        sa.Column("exponent", sa.Double(), nullable=False),
        sa.Column("moment_knm", sa.Double()),
        sa.Column("lever_m", sa.Double(), nullable=False),
        sa.Column("load_offset_m", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss_lattice.revision_id"], name="fk_truss_coupler_revision_id"
        ),
        checks=(
            "chord_kn > 0",
            "exponent > 0",
            "lever_m >= 0",
            "load_offset_m >= 0",
            "moment_knm > 0",
        ),
    )
    _create(
        "truss_exact_node",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_m", sa.Double(), nullable=False),
        sa.Column("at_m", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["truss_nodes.revision_id"], name="fk_truss_exact_node_revision_id"
        ),
        checks=("at_m >= 0", "piece_m > 0"),
    )


def _gear() -> None:
    _create(
        "fixture",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("weight_kg", sa.Double()),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_fixture_revision_id"
        ),
        checks=("weight_kg > 0",),
    )
    _create(
        "hardware",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("weight_kg", sa.Double()),
        sa.Column("wll_kg", sa.Double()),
        sa.Column("moment_limit_knm", sa.Double()),
        sa.Column("rated_over_people", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_hardware_revision_id"
        ),
        checks=("moment_limit_knm > 0", "weight_kg > 0", "wll_kg > 0"),
    )
    _create(
        "hoist",
        ["revision_id"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("weight_kg", sa.Double()),
        sa.Column("chain_kg_per_m", sa.Double()),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_hoist_revision_id"
        ),
        checks=("chain_kg_per_m > 0", "weight_kg > 0"),
    )
    _create(
        "rule_figure",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("value", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_rule_figure_revision_id"
        ),
        checks=("name <> ''", "source <> ''", "value >= 0"),
    )
    _create(
        "rule_hoist_class",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("holds_alone", sa.Boolean(), nullable=False),
        sa.Column("moves", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["catalog_revision.id"], name="fk_rule_hoist_class_revision_id"
        ),
        checks=("name <> ''", "source <> ''"),
    )
    _create(
        "hoist_rating",
        ["revision_id", "position"],
        sa.Column("revision_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("hoist_class", sa.Text(), nullable=False),
        sa.Column("wll_kg", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["revision_id"], ["hoist.revision_id"], name="fk_hoist_rating_revision_id"
        ),
        checks=("wll_kg > 0",),
    )
