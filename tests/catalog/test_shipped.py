"""The shipped figures, as they come out of the database, against their reports."""

import csv
from dataclasses import replace

import pytest

from rigcheck.common.errors import InputError
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database
from rigcheck.store.files.reader import read_catalog_file
from rigcheck.store.shipment import shipped_entries
from tests.catalog.entries import ROOT

LATTICES = ("F33", "F33PL", "F34", "F34P", "F34PL", "F44", "F44P", "F42")
CHORD_KN = (35.71, 36.45, 35.71, 52.45, 50.22, 35.71, 52.45, 35.71)
CHORD_KNM = (0.4285, 0.4465, 0.4285, 0.6163, 0.5649, 0.4285, 0.6163, 0.4285)
FIRST_NODE_M = (0.07, 0.052, 0.07, 0.07, 0.052, 0.0675, 0.0675, 0.0675)
GLOBAL_TRUSS = {
    "strength.chords": (3, 3, 4, 4, 4, 4, 4, 2),
    "strength.chords_per_side": (1, 1, 2, 2, 2, 2, 2, 1),
    "strength.depth_m": (0.208, 0.208, 0.24, 0.24, 0.24, 0.35, 0.35, 0.35),
    "strength.width_m": (0.24, 0.24, 0.24, 0.24, 0.24, 0.35, 0.35, None),
    "strength.chord_kn": CHORD_KN,
    "strength.shear_kn": (7.60, 6.49, 15.20, 15.20, 12.98, 28.46, 28.46, 12.51),
    "strength.coupler.chord_kn": CHORD_KN,
    "strength.coupler.exponent": (1.3,) * 8,
    "strength.coupler.moment_knm": CHORD_KNM,
    "strength.coupler.lever_m": FIRST_NODE_M,
    "strength.coupler.load_offset_m": (0,) * 7 + (0.08,),
    "stiffness.iy_cm4": (895.98, 915.76, 1771.98, 2600.6, 2486.03, 3729.32, 5475.44, 1864.66),
    "stiffness.iz_cm4": (894.69, 914.45, 1771.98, 2600.6, 2486.03, 3729.32, 5475.44, 17.40),
    "stiffness.it_cm4": (140, 140, 410.85, 410.85, 350.69, 1636.06, 1636.06, None),
    "weight_kg_per_m": (4.5, 4.5, 6, 7, 6, 6.5, 7.5, 2.5),
    "nodes.pitch_m": (0.59, 0.50, 0.59, 0.59, 0.50, 0.83, 0.83, 1.02),
    "nodes.first_m": FIRST_NODE_M,
    "nodes.chord_kn": CHORD_KN,
    "nodes.chord_moment_knm": CHORD_KNM,
    "coupler_clearance_m": (0.05,) * 8,
    "span_sag_limit": (100,) * 8,
    "arm_sag_limit": (100,) * 8,
    "piece_lengths_m": ((),) * 7 + (tuple(n / 2 for n in range(1, 11)),),
}
BBTS = ("BBT-800x800", "BBT-1200x800", "BBT-1400x800")
BBT = {
    "strength.depth_m": (0.72, 1.12, 1.32),
    "strength.width_m": (0.72,) * 3,
    "strength.chord_kn": (586.3,) * 3,
    "strength.shear_kn": (164.03, 182.46, 182.56),
    "strength.shear_sideways_kn": (173.08,) * 3,
    "strength.coupler.chord_kn": (913.31,) * 3,
    "strength.coupler.exponent": (1.3,) * 3,
    "strength.coupler.moment_knm": (19.22,) * 3,
    "strength.coupler.lever_m": (0.075,) * 3,
    "stiffness.iy_cm4": (239_031.84, 573_470.24, 795_217.44),
    "stiffness.iz_cm4": (239_031.84,) * 3,
    "stiffness.bending_factor": (0.85,) * 3,
    "weight_kg_per_m": (105, 110, 115),
    "nodes.pitch_m": (0.91, 1.74, 1.70),
    "nodes.only": (True,) * 3,
    "coupler_clearance_m": (None,) * 3,
    "span_sag_limit": (100,) * 3,
}
OTHERS = {
    "F31": {
        "strength.moment_knm": 0.9448,
        "strength.coupler_moment_knm": 0.4285,
        "strength.shear_kn": 7.6,
        "stiffness.iy_cm4": 8.70,
        "weight_kg_per_m": 1.5,
        "nodes": None,
        "piece_lengths_m": (0.5, 1, 1.5, 2, 2.5, 3),
    },
    "F42": {
        "strength.buckling.chord_i_cm4": 8.701,
        "strength.buckling.unbraced_span_m": 5,
        "strength.buckling.braced_span_m": 10,
    },
    "KV4-290": {
        "strength.chord_kn": 21.71,
        "strength.depth_m": 0.24,
        "strength.shear_kn": 12.78,
        "stiffness.iy_cm4": 1772,
        "weight_kg_per_m": 9,
        "nodes.pitch_m": 0.48,
        "nodes.only": True,
        "near_coupler.distance_m": 0.24,
        "near_coupler.factor": 0.95,
        "span_sag_limit": 150,
    },
}


def reported(catalog):
    return [product for product in catalog.trusses() if product.origin == "report"]


def figure(thing, path):
    for name in path.split("."):
        thing = getattr(thing, name)
    return thing


@pytest.mark.parametrize(("names", "figures"), [(LATTICES, GLOBAL_TRUSS), (BBTS, BBT)])
def test_a_family(names, figures, catalog):
    products = [catalog.truss(name) for name in names]
    assert {path: tuple(figure(p, path) for p in products) for path in figures} == figures


@pytest.mark.parametrize("name", OTHERS)
def test_a_single_product(name, catalog):
    assert {path: figure(catalog.truss(name), path) for path in OTHERS[name]} == OTHERS[name]


def test_each_product_has_its_basis_conditions_and_tables(catalog):
    assert {p.name for p in reported(catalog)} == {*LATTICES, *BBTS, "F31", "KV4-290"}
    for product in reported(catalog):
        basis = product.basis
        factors = (basis.self_weight_factor, basis.payload_factor, basis.newtons_per_kg)
        assert factors == ((1, 1, 9.81) if product.name == "KV4-290" else (1.35, 1.5, 10))
        assert basis.en13814_payload_factor == (1.35 if product.name[0] == "F" else None)
        assert product.conditions
        assert product.tables


def test_the_stored_cells_are_those_that_the_reports_print(catalog):
    def figure_in(text):
        return float(text) if text else None

    def conditions(t):
        return t.system, t.couplers, t.bracing_m, t.deflection_limit, t.criterion

    stored = {
        (p.name, *conditions(t), cell.pattern, cell.span_m): cell
        for p in reported(catalog)
        for t in p.tables
        for cell in t.cells
    }
    text = (ROOT / "tests" / "data" / "load-tables.csv").read_text()
    for row in csv.DictReader(text.splitlines()):
        limits = figure_in(row["bracing_m"]), figure_in(row["deflection_limit"])
        table = (row["system"], row["couplers"] == "anywhere", *limits, row["criterion"])
        cell = stored.pop((row["product"], *table, row["pattern"], float(row["span_m"])))
        kg = float(row["load"]) * (100 if row["unit"].startswith("kN") else 1)
        sag_mm = 10 * float(row["deflection_cm"] or 0)
        assert (cell.load_kg, cell.deflection_mm or 0) == pytest.approx((kg, sag_mm)), row
        assert bool(cell.differs) == bool(row["differs"]), row
    assert not stored


def test_doubts_about_the_reports_are_stored(catalog):
    cautions = {p.name: {c.force: c.above for c in p.cautions} for p in catalog.trusses()}
    assert {name: found for name, found in cautions.items() if found} == {
        "KV4-290": {"moment": 9.78, "shear": 11.5},
        "BBT-800x800": {"shear_sideways": 137},
        "BBT-1200x800": {"shear": 168.5, "shear_sideways": 137},
        "BBT-1400x800": {"shear": 179.5, "shear_sideways": 137},
    }


def test_figures_that_no_report_states_are_marked_as_derived(catalog):
    marked = {(p.name, path) for p in catalog.trusses() for path, _ in p.derived}
    assert marked >= {
        *((name, "nodes.pitch_m") for name in (*LATTICES, *BBTS)),
        *((name, "stiffness.bending_factor") for name in BBTS),
        ("F42", "strength.buckling"),
        ("F31", "strength.shear_kn"),
        ("KV4-290", "nodes.first_m"),
    }


def test_the_database_gives_back_exactly_what_the_files_say(db):
    with open_database(db) as database:
        stored = StoredCatalog(database)
        for entry in shipped_entries():
            assert stored.find(entry.name) == replace(entry, revision=1)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (
            "[span m, udl kg/m, sag mm, centre kN]",
            "[udl kg/m, span m, sag mm, centre kN]",
            "the span",
        ),
        ("centre kN", "centre m", "cannot be `centre m`"),
        ("[8, 125, 56, 4.9]", "[8, 125, 56]", "4 figures"),
        ("[8, 125, 56, 4.9]", "[4, 125, 56, 4.9]", "repeated"),
        ("", "", None),
    ],
)
def test_a_table_given_as_rows(old, new, cause, tmp_path):
    text = (
        "trusses:\n- {name: T, source: X, weight: 6 kg/m, basis: limit-state,\n"
        "   strength: {type: load-table},\n"
        "   tables: [{columns: [span m, udl kg/m, sag mm, centre kN],\n"
        "   rows: [[4, 500, 14, 9.8], [8, 125, 56, 4.9]]}]}"
    )
    (path := tmp_path / "truss.yaml").write_text(text.replace(old, new))
    if cause:
        with pytest.raises(InputError, match=cause):
            read_catalog_file(path)
    else:
        udl, centre = read_catalog_file(path)[0].entry.tables[0].cells[2:]
        assert (udl.span_m, udl.load_kg, udl.deflection_mm) == (8, 125, 56)
        assert (centre.load_kg, centre.resolution_kg) == pytest.approx((490, 10))
