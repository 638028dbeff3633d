"""Turns an entry into the rows of one revision, and those rows back into the entry."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields
from itertools import groupby
from typing import Any, TypeVar

from sqlalchemy import Table

from rigcheck.products import gear, truss
from rigcheck.products.entry import Entry
from rigcheck.products.names import implied_keys, name_key
from rigcheck.store import schema

Row = dict[str, Any]
Rows = Iterator[tuple[Table, Row]]
Parts = Mapping[Table, list[Row]]
"""One revision's rows in each table, in order. A table with none gives an empty list."""

_T = TypeVar("_T")

_TABLES: dict[type, Table] = {
    truss.TrussProduct: schema.trusses,
    truss.Basis: schema.bases,
    truss.Stiffness: schema.stiffnesses,
    truss.LatticeStrength: schema.lattices,
    truss.CouplerStrength: schema.couplers,
    truss.Buckling: schema.bucklings,
    truss.BeamStrength: schema.beams,
    truss.TableStrength: schema.table_strengths,
    truss.Nodes: schema.nodes,
    truss.NearCoupler: schema.near_couplers,
    truss.Caution: schema.cautions,
    truss.PrintedTable: schema.printed_tables,
    truss.PrintedCell: schema.printed_cells,
    gear.Hoist: schema.hoists,
    gear.Hardware: schema.hardware,
    gear.Fixture: schema.fixtures,
    gear.Figure: schema.figures,
    gear.HoistClass: schema.hoist_classes,
}
_FIELDS = {cls: [f.name for f in fields(cls) if f.init] for cls in (*_TABLES, gear.RiggingRules)}
_COMMON = (schema.aliases, schema.conditions, schema.derived)
PART_TABLES = {
    "truss": (*_COMMON, *(t for t in schema.metadata.tables.values() if t.name[:5] == "truss")),
    "hoist": (*_COMMON, schema.hoists, schema.hoist_ratings),
    "hardware": (*_COMMON, schema.hardware),
    "fixture": (*_COMMON, schema.fixtures),
    "rules": (*_COMMON, schema.figures, schema.hoist_classes),
}
"""The tables to read for each kind of entry."""


def columns_of(thing: Any, table: Table) -> Row:
    """The attributes of a dataclass that `table` has columns for."""
    return {name: value for name, value in vars(thing).items() if name in table.c}


def rows_of(entry: Entry) -> Rows:
    """Every row below the revision's own, less its `revision_id`."""
    stated = {name_key(name) for name in (entry.name, *entry.aliases)}
    for key in sorted(stated | implied_keys(entry.name, entry.maker)):
        yield schema.keys, {"key": key, "implied": key not in stated}
    yield from _tuples(schema.aliases, zip(entry.aliases))
    yield from _tuples(schema.conditions, zip(entry.conditions))
    yield from _tuples(schema.derived, entry.derived)
    if isinstance(entry, gear.RiggingRules):
        figures = [pair for pair in vars(entry).items() if isinstance(pair[1], gear.Figure)]
        for position, (name, figure) in enumerate(figures):
            yield from _record(figure, position=position, name=name)
        yield from _records(entry.hoist_classes)
        return
    yield from _record(entry)
    if isinstance(entry, gear.Hoist):
        yield from _tuples(schema.hoist_ratings, entry.wll_kg)
    elif isinstance(entry, truss.TrussProduct):
        yield from _truss_rows(entry)


def _truss_rows(product: truss.TrussProduct) -> Rows:
    strength = product.strength
    for part in (product.basis, product.stiffness, strength, product.nodes, product.near_coupler):
        yield from _record(part)
    if isinstance(strength, truss.LatticeStrength):
        yield from _record(strength.coupler)
        yield from _record(strength.buckling)
    if product.nodes:
        places = [(piece, at) for piece, listed in product.nodes.exact for at in listed]
        yield from _tuples(schema.exact_nodes, places)
    yield from _tuples(schema.pieces, zip(product.piece_lengths_m))
    yield from _records(product.cautions)
    yield from _records(product.tables)
    for position, printed in enumerate(product.tables):
        yield from _records(printed.cells, table_position=position)


def _record(thing: object, **more: Any) -> Rows:
    if thing is not None:
        table = _TABLES[type(thing)]
        yield table, columns_of(thing, table) | more


def _records(things: Iterable[object], **more: Any) -> Rows:
    for position, thing in enumerate(things):
        yield from _record(thing, position=position, **more)


def _tuples(table: Table, values: Iterable[tuple[Any, ...]]) -> Rows:
    for position, value in enumerate(values):
        yield table, dict(zip(_value_names(table), value, strict=True), position=position)


def _value_names(table: Table) -> list[str]:
    return [column.name for column in table.c if not column.primary_key]


def entry_of(revision: Row, parts: Parts) -> Entry:
    common = revision | {
        "revision": revision["number"],
        "aliases": tuple(row["alias"] for row in parts[schema.aliases]),
        "conditions": tuple(row["wording"] for row in parts[schema.conditions]),
        "derived": tuple((row["figure"], row["method"]) for row in parts[schema.derived]),
    }
    match revision["kind"]:
        case "truss":
            return _truss(common, parts)
        case "hoist":
            ratings = [(row["hoist_class"], row["wll_kg"]) for row in parts[schema.hoist_ratings]]
            return _only(gear.Hoist, parts, **common, wll_kg=tuple(ratings))
        case "hardware":
            return _only(gear.Hardware, parts, **common)
        case "fixture":
            return _only(gear.Fixture, parts, **common)
    figures = {row["name"]: _build(gear.Figure, row) for row in parts[schema.figures]}
    classes = _all(gear.HoistClass, parts)
    return _build(gear.RiggingRules, common | figures | {"hoist_classes": classes})


def _truss(common: Row, parts: Parts) -> truss.TrussProduct:
    coupler, buckling = _maybe(truss.CouplerStrength, parts), _maybe(truss.Buckling, parts)
    exact = groupby(parts[schema.exact_nodes], lambda row: row["piece_m"])
    listed = tuple((piece, tuple(row["at_m"] for row in rows)) for piece, rows in exact)
    return _only(
        truss.TrussProduct,
        parts,
        **common,
        basis=_only(truss.Basis, parts),
        stiffness=_only(truss.Stiffness, parts),
        strength=_maybe(truss.LatticeStrength, parts, coupler=coupler, buckling=buckling)
        or _maybe(truss.BeamStrength, parts)
        or _only(truss.TableStrength, parts),
        nodes=_maybe(truss.Nodes, parts, exact=listed),
        piece_lengths_m=tuple(row["length_m"] for row in parts[schema.pieces]),
        near_coupler=_maybe(truss.NearCoupler, parts),
        cautions=_all(truss.Caution, parts),
        tables=tuple(_printed_table(row, parts) for row in parts[schema.printed_tables]),
    )


def _printed_table(table: Row, parts: Parts) -> truss.PrintedTable:
    rows = [
        row for row in parts[schema.printed_cells] if row["table_position"] == table["position"]
    ]
    cells = tuple(_build(truss.PrintedCell, row) for row in rows)
    return _build(truss.PrintedTable, table | {"cells": cells})


def _build(cls: type[_T], row: Row) -> _T:
    """What a revision was stored without takes its default."""
    return cls(**{name: row[name] for name in _FIELDS[cls] if row.get(name) is not None})


def _all(cls: type[_T], parts: Parts) -> tuple[_T, ...]:
    return tuple(_build(cls, row) for row in parts[_TABLES[cls]])


def _only(cls: type[_T], parts: Parts, /, **more: Any) -> _T:
    (row,) = parts[_TABLES[cls]]
    return _build(cls, row | more)


def _maybe(cls: type[_T], parts: Parts, /, **more: Any) -> _T | None:
    return _only(cls, parts, **more) if parts[_TABLES[cls]] else None
