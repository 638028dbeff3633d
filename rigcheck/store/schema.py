"""The catalog's tables. A column has the name of the attribute that it stores.

Rows are only ever added: a change to an entry is a new revision with a full set of rows. A column
that a later migration added allows NULL, which stands for the attribute's default.
"""

from typing import Any

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    DateTime,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)
from sqlalchemy.schema import SchemaItem

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
    }
)

_Items = list[SchemaItem]


def _checked(kind: Any, condition: str, names: str) -> _Items:
    """A column and its check for each word of `names`. A `?` after one allows NULL."""
    items: _Items = []
    for word in names.split():
        name = word.removesuffix("?")
        items.append(Column(name, kind, nullable=word != name))
        items.append(CheckConstraint(f"{name} {condition}", name=name))
    return items


def _positive(names: str) -> _Items:
    return _checked(Double, "> 0", names)


def _not_negative(names: str) -> _Items:
    return _checked(Double, ">= 0", names)


def _filled(names: str) -> _Items:
    return _checked(Text, "<> ''", names)


def _one_of(name: str, *words: str) -> _Items:
    return _checked(Text, f"IN ({', '.join(map(repr, words))})", name)


def _plain(kind: Any, names: str) -> _Items:
    return [Column(word.removesuffix("?"), kind, nullable="?" in word) for word in names.split()]


def _key(name: str) -> Column[int]:
    return Column(name, Integer, primary_key=True, autoincrement=False)


def _part(name: str, parent: Table, *items: SchemaItem) -> Table:
    """A table whose rows belong to one revision, through `parent`."""
    link = ForeignKeyConstraint(["revision_id"], [next(iter(parent.primary_key))])
    return Table(name, metadata, _key("revision_id"), link, *items)


def _list(name: str, parent: Table, *items: SchemaItem) -> Table:
    return _part(name, parent, _key("position"), *items)


shipments = Table(
    "catalog_shipment",
    metadata,
    _key("id"),
    *_filled("digest version"),
    *_plain(DateTime(timezone=True), "applied_at"),
)
entries = Table("catalog_entry", metadata, _key("id"), *_filled("key"), UniqueConstraint("key"))
revisions = Table(
    "catalog_revision",
    metadata,
    _key("id"),
    Column("entry_id", Integer, ForeignKey(entries.c.id), nullable=False),
    *_checked(Integer, "> 0", "number"),
    *_one_of("kind", "truss", "hoist", "hardware", "fixture", "rules"),
    *_filled("name source retired? changed_by"),
    *_plain(Text, "reference maker description reason"),
    *_plain(Boolean, "shipped"),
    *_plain(DateTime(timezone=True), "changed_at"),
    *_checked(Integer, "> 0", "pinned_revision?"),
    *_filled("pinned_digest? shipped_digest?"),
    UniqueConstraint("entry_id", "number"),
)
keys = _part(
    "catalog_key",
    revisions,
    Column("key", Text, primary_key=True, index=True),
    *_plain(Boolean, "implied"),
)
aliases = _list("catalog_alias", revisions, *_filled("alias"))
conditions = _list("catalog_condition", revisions, *_filled("wording"))
derived = _list("catalog_derived", revisions, *_filled("figure method"))

trusses = _part(
    "truss",
    revisions,
    *_one_of("origin", "report", "load-table", "components"),
    *_positive("span_sag_limit? arm_sag_limit? longest_piece_m?"),
    *_plain(Boolean, "level_only? any_piece_length?"),
    *_plain(Text, "certainty?"),
    *_not_negative("weight_kg_per_m coupler_clearance_m?"),
)
bases = _part(
    "truss_basis",
    trusses,
    *_filled("name"),
    *_positive("self_weight_factor payload_factor newtons_per_kg en13814_payload_factor?"),
)
stiffnesses = _part(
    "truss_stiffness",
    trusses,
    *_positive("iy_cm4? iz_cm4? it_cm4? area_cm2? e_mpa g_mpa bending_factor"),
)
lattices = _part(
    "truss_lattice",
    trusses,
    *_checked(Integer, "> 0", "chords chords_per_side"),
    *_positive("depth_m chord_kn shear_kn width_m? shear_sideways_kn? torsion_lever_m?"),
)
couplers = _part(
    "truss_coupler",
    lattices,
    *_positive("chord_kn exponent moment_knm?"),
    *_not_negative("lever_m load_offset_m"),
)
bucklings = _part(
    "truss_buckling",
    lattices,
    *_positive("chord_i_cm4 material_factor unbraced_span_m? braced_span_m?"),
    *_positive("closest_bracing_m?"),
    *_not_negative("imperfection plateau"),
)
beams = _part(
    "truss_beam",
    trusses,
    *_positive("moment_knm coupler_moment_knm shear_kn axial_kn? diameter_m?"),
    *_not_negative("imperfection? plateau?"),
    *_plain(Boolean, "round joints_rated?"),
)
table_strengths = _part(
    "truss_table_strength",
    trusses,
    *_positive("depth_m? width_m? bracing_m?"),
    *_one_of("shape?", "box", "triangle", "ladder", "tube"),
    *_checked(Integer, "IN (2, 4)", "braced_faces?"),
)
nodes = _part(
    "truss_nodes",
    trusses,
    *_positive("pitch_m chord_kn? chord_moment_knm?"),
    *_not_negative("first_m"),
)
exact_nodes = _list("truss_exact_node", nodes, *_positive("piece_m"), *_not_negative("at_m"))
pieces = _list("truss_piece", trusses, *_positive("length_m"))
near_couplers = _part("truss_near_coupler", trusses, *_positive("distance_m factor"))
cautions = _list(
    "truss_caution",
    trusses,
    *_one_of("force", "moment", "shear", "shear_sideways"),
    *_positive("above"),
    *_filled("reason"),
)
printed_tables = _list(
    "truss_table",
    trusses,
    *_one_of("system", "span", "cantilever"),
    *_plain(Boolean, "couplers"),
    *_positive("bracing_m? deflection_limit?"),
    *_filled("criterion"),
)
printed_cells = Table(
    "truss_cell",
    metadata,
    _key("revision_id"),
    _key("table_position"),
    _key("position"),
    *_one_of("pattern", "udl", "centre", "thirds", "quarters", "fifths", "end"),
    *_positive("span_m"),
    *_not_negative("load_kg resolution_kg deflection_mm?"),
    *_plain(Text, "differs"),
    ForeignKeyConstraint(["revision_id", "table_position"], list(printed_tables.primary_key)),
)

hoists = _part("hoist", revisions, *_positive("weight_kg? chain_kg_per_m?"))
hoist_ratings = _list("hoist_rating", hoists, *_plain(Text, "hoist_class"), *_positive("wll_kg"))
hardware = _part(
    "hardware",
    revisions,
    *_positive("weight_kg? wll_kg? moment_limit_knm? length_m? width_m?"),
    *_plain(Boolean, "rated_over_people"),
)
fixtures = _part("fixture", revisions, *_positive("weight_kg?"), *_not_negative("area_m2?"))

figures = _list("rule_figure", revisions, *_filled("name source"), *_not_negative("value"))
hoist_classes = _list(
    "rule_hoist_class", revisions, *_filled("name source"), *_plain(Boolean, "holds_alone moves")
)
