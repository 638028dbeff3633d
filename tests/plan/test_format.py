"""Everything that the plan format shows is read, with the meaning that it is given."""

import json

import pytest
import yaml

from rigcheck.common.units import Weight
from rigcheck.plan.comparing.canonical import canonical_form
from rigcheck.plan.model import Place
from rigcheck.plan.reader import read_plan, read_plan_files
from tests.plan.reading import one_truss

SHOW = """\
format: 1
show: Autumn tour
venue: Town hall
units: metric
code: en13814
dynamic_factor: 1.2
deflection_limit: 100
trusses:
  - name: LX1
    product: F34
    pieces: [3, 3, 2]
    deflection_limit: L/200
    supports:
      - {name: H1, at: 0.5, wll: 500}
      - {name: H2, at: 7.5, wll: 500 kg, weight: 32, point_limit: 750}
    loads:
      - {name: Spot, at: [1.5, 2.5, 5.5], weight: 32}
      - {name: Speaker, at: 4, weight: 1.2 kN, seat: node}
      - {name: Cable, from: 0, to: 8, weight: 3 kg/m}
    counterweights:
      - {at: 0.5, weight: 40}
"""

WHOLE_RIG = """\
over_people: true
level_tolerance: 10 mm
trusses:
  - name: SL
    product: F34
    length: 6
    start: [0, 0, 8]
    heading: 90
    rake: -5
    supports:
      - {name: D1, at: 1, type: rope, hung_from: {Mother: 3.5}}
      - name: H3
        at: 5
        class: D8+
        bridle: {anchors: [[-2, 5, 14], [3, 5, 14]], apex_height: 11, wll: 1000}
  - {name: DS, product: F42, length: 4, bracing: 1.5}
  - {name: Mother, product: F44, length: 8}
joints:
  - {name: C1, connects: {DS: 0, SL: 0}, type: pinned, weight: 10}
  - {connects: {mother: end, ds: centre}, moment_limit: 12 kNm}
"""


def test_the_settings(read):
    plan = read(SHOW)
    assert (plan.show, plan.venue, plan.code) == ("Autumn tour", "Town hall", "en13814")
    assert (plan.dynamic_factor, plan.deflection_limit) == (1.2, 100)
    assert plan.trusses[0].deflection_limit == 200


def test_the_defaults(read):
    plan = read(one_truss(size="length: 8"))
    assert (plan.units, plan.code, plan.dynamic_factor) == ("metric", "eurocode", None)
    assert (plan.over_people, plan.level_tolerance_m, plan.unknowns) == (False, None, ())
    assert (plan.trusses[0].pieces_m, plan.trusses[0].start) == (None, (0, 0, 0))


def test_a_truss_and_all_that_is_on_it(read):
    (truss,) = read(SHOW).trusses
    assert (truss.product.name, truss.length_m, truss.couplers_m) == ("F34", 8, (3, 6))
    assert [(s.name, s.at_m, s.wll_kg, s.weight, s.point_limit_kg) for s in truss.supports] == [
        ("H1", 0.5, 500, None, None),
        ("H2", 7.5, 500, Weight(32), 750),
    ]
    *spots, speaker = truss.point_loads
    assert [(s.at_m, s.weight.kg) for s in spots] == [(1.5, 32), (2.5, 32), (5.5, 32)]
    assert (speaker.weight.kn(10), speaker.seat) == (pytest.approx(1.2), "node")
    assert [(c.from_m, c.to_m, c.weight_per_m.kg) for c in truss.spread_loads] == [(0, 8, 3)]
    assert [(c.at_m, c.weight.kg) for c in truss.counterweights] == [(0.5, 40)]
    assert [part.location.line for part in (truss, truss.supports[1], speaker)] == [9, 15, 18]


def test_a_whole_rig(read):
    plan = read(WHOLE_RIG)
    side, down, _ = plan.trusses
    drop, hoist = side.supports
    assert (plan.over_people, plan.level_tolerance_m, down.bracing_m) == (True, 0.01, 1.5)
    assert (side.start, side.heading_deg, side.rake_deg) == ((0, 0, 8), 90, -5)
    assert (drop.type, drop.hung_from, hoist.hoist_class) == ("rope", Place("Mother", 3.5), "D8+")
    assert hoist.bridle.anchors == ((-2, 5, 14), (3, 5, 14))
    assert (hoist.bridle.apex_height_m, hoist.bridle.wll_kg) == (11, 1000)
    corner, tee = plan.joints
    assert (corner.name, corner.type, corner.weight.kg) == ("C1", "pinned", 10)
    assert (tee.name, tee.type, tee.moment_limit_knm) == ("DS/Mother", "rigid", 12)
    assert tee.connects == (Place("Mother", 8), Place("DS", 2))


@pytest.mark.parametrize("text", [SHOW, WHOLE_RIG], ids=["show", "whole rig"])
def test_json_and_a_mapping_mean_the_same(read, text):
    meant, data = canonical_form(read(text)), yaml.safe_load(text)
    for spelt in (json.dumps(data, indent="\t"), json.dumps(data, separators=(",", ":"))):
        assert canonical_form(read(spelt)) == meant
    from_mapping = read_plan(data, read.catalog)
    assert canonical_form(from_mapping) == meant
    assert canonical_form(read_plan_files(from_mapping.files, read.catalog)) == meant


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: text.replace("\n", " \t\n\n"),
        lambda text: text.replace(": ", ":\t"),
        lambda text: text.replace("weight", "Weight").replace("kg", "KG").replace("F34", "f34"),
        lambda text: text.replace("Bühne", "“Bühne”"),
        lambda text: f"---\n{text}...\n",
    ],
)
def test_however_it_is_saved(read, save):
    text = SHOW.replace("Town hall", "Bühne")
    assert canonical_form(read(save(text))) == canonical_form(read(text))


def test_bare_imperial_numbers_are_feet_and_pounds(read):
    lines = ("supports: [{at: 10, wll: 1000}]", "loads: [{at: 12'6\", weight: 70}]")
    (truss,) = read(one_truss(*lines, size="length: 20", top="units: imperial")).trusses
    (support,), (load,) = truss.supports, truss.point_loads
    assert (truss.length_m, support.at_m, load.at_m) == pytest.approx((6.096, 3.048, 3.81))
    assert (support.wll_kg, load.weight.kg) == pytest.approx((453.59237, 31.7514659))


@pytest.mark.parametrize(
    ("at", "metres"),
    [
        ("centre", [4]),
        ("Center", [4]),
        ("[start, end]", [0, 8]),
        ("250 mm", [0.25]),
        ("2,5 m", [2.5]),
        ("2,5", [2.5]),
        ("[2,5]", [2, 5]),
        ("[1,2,3]", [1, 2, 3]),
        ("[4, 4]", [4, 4]),
        ("26'3\"", [8]),  # 8 m to the nearest inch is 1 mm past the end
    ],
)
def test_positions(read, at, metres):
    (truss,) = read(one_truss("loads:", f"  - at: {at}", "    weight: 10")).trusses
    assert [load.at_m for load in truss.point_loads] == metres


def test_a_node_as_a_position_promises_a_node(read):
    (load,) = read(one_truss("loads: [{at: node 1, weight: 10}]")).trusses[0].point_loads
    assert (load.at_m, load.seat) == (pytest.approx(0.07), "node")  # F34: 7 cm from coupler to node


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ("from: 2, to: 8, weight: 24 kg", (2, 8, 4)),
        ("weight: 3 kg/m", (0, 8, 3)),
        ("from: start, to: centre, weight: 10 lb/ft", (0, 4, 14.8816394)),
    ],
)
def test_spread_loads(read, load, expected):
    (spread,) = read(one_truss(f"loads: [{{{load}}}]")).trusses[0].spread_loads
    assert (spread.from_m, spread.to_m, spread.weight_per_m.kg) == pytest.approx(expected)


@pytest.mark.parametrize("name", ["NO", "1", "010", "1:30", "off", "1e3", "1.50", "2024-01-02"])
def test_a_name_stays_as_it_is_typed(read, name):
    assert read(one_truss().replace("LX1", name)).trusses[0].name == name


@pytest.mark.parametrize("kind", ["hoist", "rope", "stand", "clamp", "fixed"])
def test_support_types(read, kind):
    plan = read(one_truss(f"supports: [{{at: 1, type: {kind}, stiffness: 10 kN/mm}}]"))
    (support,) = plan.trusses[0].supports
    assert (support.type, support.stiffness_kn_per_m) == (kind, 10_000)


def test_unnamed_supports_are_counted_along_the_truss(read):
    plan = read(one_truss("supports: [{at: 7}, {at: 1}, {at: 4, name: LX1 H1}]"))
    assert [s.name for s in plan.trusses[0].supports] == ["LX1 H3", "LX1 H1 (2)", "LX1 H1"]


def test_what_is_unknown_is_never_zero(read):
    plan = read(
        one_truss(
            "supports: [{name: H1, at: 1, wll: unknown, weight: unknown}]",
            "loads: [{at: 1, weight: unknown}, {from: 0, to: 1, weight: TBC}]",
            top="unresolved: [Ask the venue, LX1: no hoists yet]",
        )
    )
    (truss,) = plan.trusses
    assert truss.point_loads[0].weight == truss.spread_loads[0].weight_per_m == Weight(None)
    assert truss.supports[0].weight == Weight(None)
    assert [unknown.message for unknown in plan.unknowns] == [
        "Ask the venue",
        "LX1: no hoists yet",
        "The WLL of H1 is unknown.",
    ]


def test_anchors_and_merges_copy_a_truss(read):
    first, second = read(
        "trusses:\n"
        "  - &lx {name: A, product: F34, length: 6, loads: [{at: 1, weight: 20}]}\n"
        "  - {<<: *lx, name: B, length: 4}\n"
    ).trusses
    assert [(t.name, t.length_m, len(t.point_loads)) for t in (first, second)] == [
        ("A", 6, 1),
        ("B", 4, 1),
    ]
