"""What changes a plan's fingerprint, what does not, and the words for each change."""

import copy
from dataclasses import fields, make_dataclass, replace

import pytest
import yaml

from rigcheck.approval.fingerprint import fingerprint
from rigcheck.common.units import Display
from rigcheck.plan.comparing.canonical import KEYS, LEFT_OUT, canonical_form, keys_of, serialise
from rigcheck.plan.comparing.changes import describe_changes, describe_loads
from rigcheck.plan.reader import read_plan
from rigcheck.products.pins import entry_digest
from tests.approval.stories import PLAN, as_data

RIG = yaml.safe_load("""
show: Autumn tour
venue: Town hall
trusses:
  - name: DS
    product: F34
    pieces: [3, 3, 2]
    start: [0, 0, 8]
    supports:
      - {name: H1, at: 0.5, wll: 500, weight: 30, point_limit: 750, class: D8+}
      - name: H2
        at: 7.5
        wll: 500
        bridle: {anchors: [[5, 0, 14], [9, 0, 14]], apex_height: 11, wll: 1000}
    loads:
      - {name: Spot, at: 4.5, weight: 32}
      - {name: Wash, at: [1.5, 2.5], weight: 20}
      - {name: Cable, from: 0, to: 8, weight: 3 kg/m}
    counterweights:
      - {at: 0.2, weight: 40}
  - name: SL
    product: F34
    length: 4
    start: [0, 0, 8]
    heading: 90
    supports: [{name: H3, at: 3.5}]
  - name: Low
    product: F31
    length: 3
    start: [2, 0, 5]
    supports:
      - {name: D1, at: 0, type: rope, hung_from: {DS: 2}}
      - {name: D2, at: 3, type: rope, hung_from: {DS: 5}}
joints:
  - {name: C1, connects: {DS: 0, SL: 0}, weight: 10}
""")

DS, SL, LOW = ("trusses", 0), ("trusses", 1), ("trusses", 2)
H1, H2 = (*DS, "supports", 0), (*DS, "supports", 1)
SPOT, WASH, CABLE = ((*DS, "loads", n) for n in range(3))
C1 = ("joints", 0)

CHANGES = [
    ((), "show", "Spring tour", 'show "Autumn tour" is now "Spring tour"'),
    ((), "venue", "Arena", 'venue "Town hall" is now "Arena"'),
    ((), "code", "ansi", "code eurocode is now ansi"),
    ((), "dynamic_factor", 1.2, "dynamic factor was not set, and is now 1.2"),
    ((), "deflection_limit", 200, "deflection limit was not set, and is now L/200"),
    ((), "over_people", True, "over people off is now on"),
    ((), "level_tolerance", "0 mm", "level tolerance was not set, and is now 0 mm"),
    ((), "unresolved", ["Ask the venue"], "Not settled: Ask the venue"),
    ((), "allowances", {"clamp": 1}, "Clamp for Wash on DS: 1 kg added (at 1.5 m and 2.5 m)"),
    (DS, "product", "F44", "Truss DS: product F34 is now F44"),
    (DS, "pieces", [2, 3, 3], "piece order 3 + 3 + 2 m is now 2 + 3 + 3 m"),
    (DS, "deflection_limit", 150, "is now L/150"),
    (DS, "moves", True, "moving off is now on"),
    (DS, "counterweights", [], "Counterweight on DS: 40 kg removed (at 0.2 m)"),
    (SL, "length", 4.5, "length 4 m is now 4.5 m"),
    (SL, "heading", 270, "heading 90 degrees is now 270 degrees"),
    (SL, "rake", 5, "rake 0 degrees is now 5 degrees"),
    (SL, "start", [0, 0.1, 8], "start (0, 0, 8) m is now (0, 0.1, 8) m"),
    (SL, "supports", [], "Support H3 on SL: removed (at 3.5 m)"),
    (LOW, "name", "Lower", 'name "Low" is now "Lower"'),
    (LOW, "bracing", 1.5, "bracing was not set, and is now 1.5 m"),
    (H1, "at", 0.6, "Support H1 on DS: moved from 0.5 m to 0.6 m"),
    (H1, "type", "hoist", None),
    (H1, "wll", 1000, "WLL 500 kg is now 1000 kg"),
    (H1, "wll", None, "WLL 500 kg is no longer set"),
    (H1, "weight", 35, "own weight 30 kg is now 35 kg"),
    (H1, "weight", "unknown", "own weight 30 kg is now unknown weight"),
    (H1, "point_limit", 900, "roof point limit 750 kg is now 900 kg"),
    (H1, "stiffness", "5000 kN/m", "is now 5000 kN/m"),
    (H1, "class", "C1", "class D8+ is now C1"),
    (H1, "secondary", True, "secondary off is now on"),
    (H1, "rated_over_people", True, "rated over people off is now on"),
    (H1, "locked", True, None),
    (H2, "type", "rope", "type hoist is now rope"),
    ((*H2, "bridle"), "apex_height", 12, "apex at 12 m"),
    ((*H2, "bridle"), "wll", 2000, "WLL 2000 kg"),
    ((*H2, "bridle"), "anchors", [[4, 0, 14], [9, 0, 14]], "(4, 0, 14) m"),
    ((*H2, "bridle"), "anchors", [[9, 0, 14], [5, 0, 14]], None),
    ((*LOW, "supports", 0), "hung_from", {"DS": 2.1}, "DS at 2 m is now DS at 2.1 m"),
    ((*LOW, "supports", 0), "seat", "node", "seat was not set, and is now node"),
    (SPOT, "weight", 38, "Spot on DS: 32 kg is now 38 kg"),
    (SPOT, "weight", 31, "Spot on DS: 32 kg is now 31 kg"),
    (SPOT, "weight", 32.0001, "32 kg is now 32.0001 kg"),
    (SPOT, "weight", "32 lb", "32 kg is now 14.5 kg"),
    (SPOT, "weight", "0.31392 kN", "32 kg is now 0.31 kN"),
    (SPOT, "weight", "0.032 t", None),
    (SPOT, "at", 4.5001, "moved from 4.5 m to 4.5001 m"),
    (SPOT, "at", "4500 mm", None),
    (SPOT, "at", [4.5, 4.5], "Spot on DS: 32 kg added (at 4.5 m)"),
    (SPOT, "seat", "chord", "is now chord"),
    (SPOT, "name", "Profile", 'name "Spot" is now "Profile"'),
    (WASH, "weight", 25, "Wash on DS: 20 kg is now 25 kg (at 1.5 m and 2.5 m)"),
    (WASH, "at", [1.5], "Wash on DS: 20 kg removed (at 2.5 m)"),
    (WASH, "at", [2.5, 1.5], None),
    (CABLE, "weight", "4 kg/m", "Cable on DS: 3 kg/m is now 4 kg/m"),
    (CABLE, "weight", "24 kg", None),
    (CABLE, "from", 1, "start 0 m is now 1 m"),
    (CABLE, "to", 7, "end 8 m is now 7 m"),
    (C1, "type", "pinned", "Joint C1: type rigid is now pinned"),
    (C1, "weight", None, "own weight 10 kg is now 0 kg"),
    (C1, "moment_limit", "12 kNm", "is now 12 kNm"),
    (C1, "connects", {"DS": 0.1, "SL": 0}, "is now DS at 0.1 m and SL at 0 m"),
    (C1, "connects", {"SL": 0, "DS": 0}, None),
    ((), "joints", [], "Joint C1 is gone"),
]
"""Where, which key, its new value, and what `verify` must say. None means that nothing changed."""


def edited(where, key, value):
    part = rig = copy.deepcopy(RIG)
    for step in where:
        part = part[step]
    part[key] = value
    if value is None:
        del part[key]
    return rig


def said(old, new, units="metric"):
    return describe_changes(canonical_form(old), canonical_form(new), Display(units))


@pytest.mark.parametrize(("where", "key", "value", "words"), CHANGES)
def test_each_key_changes_the_fingerprint_only_with_the_rig(catalog, where, key, value, words):
    old, new = read_plan(RIG, catalog), read_plan(edited(where, key, value), catalog)
    assert (fingerprint(old) == fingerprint(new)) == (words is None)
    lines = said(old, new)
    assert any(words in line for line in lines) if words else lines == []


def test_a_field_that_the_model_gains_counts_only_where_it_is_used(catalog, monkeypatch):
    plan = read_plan(as_data(), catalog)
    later = make_dataclass("Later", [("snow", float, 0.0)], bases=(type(plan),), frozen=True)
    monkeypatch.setitem(KEYS, later, keys_of(type(plan)))
    values = {field.name: getattr(plan, field.name) for field in fields(plan)}
    monkeypatch.setitem(LEFT_OUT, later, LEFT_OUT[type(plan)])
    assert fingerprint(later(**values)) == fingerprint(plan)
    assert fingerprint(later(**values, snow=0.5)) != fingerprint(plan)


RESPELT = """\
\ufeff# Sent to the venue on Monday\r
trusses:\r
- loads:\r
  - {weight: 20000 g, at: 250 cm, name: Wash}\r
  - {weight: 32.0, name: "Spot", at: "4,5 m"}   # the new one\r
  - {weight: 20 kg, at: 1.50, name: Wash}\r
  supports:\r
  - {wll: 0.5 t, at: 5500 mm, name: H2, type: hoist}\r
  - {name: H1, at: 0.5, wll: 500}\r
  pieces: [3000 mm, 3 m]\r
  product: f34\r
  name: LX1\r
  heading: 360\r
venue: Town hall\r
format: 1\r
code: eurocode\r
show: 'Autumn tour'\r
"""


def test_comments_order_line_ends_and_spelling_change_nothing(catalog, plan):
    before = fingerprint(read_plan(plan, catalog))
    plan.write_bytes(RESPELT.encode())
    assert fingerprint(read_plan(plan, catalog)) == before


def test_the_same_numbers_in_other_units_are_another_rig(catalog):
    metric, imperial = as_data(), as_data(f"units: imperial\n{PLAN}")
    assert fingerprint(read_plan(metric, catalog)) != fingerprint(read_plan(imperial, catalog))


def test_feet_and_pounds_respelt_are_the_same_rig(catalog):
    def rig(at, weight, **more):
        load = {"name": "Spot", "at": at, "weight": weight}
        truss = {"name": "A", "product": "F34", "length": "20 ft", "loads": [load]}
        return fingerprint(read_plan({"trusses": [truss], **more}, catalog))

    assert rig(12.5, 70, units="imperial") == rig("12'6\"", "70 lb") == rig(3.81, 31.7514659)


def test_a_load_that_changes_truss_is_one_change(catalog):
    moved = copy.deepcopy(RIG)
    moved["trusses"][1]["loads"] = [moved["trusses"][0]["loads"].pop(1)]
    assert said(read_plan(RIG, catalog), read_plan(moved, catalog)) == [
        "Wash on DS: truss DS is now SL (at 1.5 m and 2.5 m)"
    ]


def test_two_loads_that_swap_weights_are_a_change(catalog):
    def rig(first, second):
        loads = [{"at": 1, "weight": first}, {"at": 2, "weight": second}]
        return read_plan(edited(DS, "loads", loads), catalog)

    assert fingerprint(rig(10, 20)) != fingerprint(rig(20, 10))
    assert len(said(rig(10, 20), rig(20, 10))) == 2


def test_a_revision_is_pinned_by_what_it_states_as_well_as_by_its_number(catalog):
    old = read_plan(as_data(), catalog)
    (truss,) = old.trusses
    lighter = replace(truss.product, weight_kg_per_m=5.0)
    new = replace(old, trusses=(replace(truss, product=lighter),))
    assert fingerprint(old) != fingerprint(new)
    assert said(old, new) == ["F34 in the catalog: revision 1 no longer states what it did"]
    assert entry_digest(replace(truss.product, revision=7)) == entry_digest(truss.product)


def test_the_canonical_form_is_a_fixed_format(catalog):
    """Stored fingerprints depend on these very bytes."""
    truss = {"name": "A", "product": "F34", "length": 2, "loads": [{"at": 1, "weight": 5}]}
    form = canonical_form(read_plan({"trusses": [truss]}, catalog))
    assert set(form.pop("catalog")) == {"F34", "Rigging rules"}
    assert serialise(form) == (
        b'{"format":1,"rules":"Rigging rules","trusses":[{"length_m":2.0,"name":"A",'
        b'"point_loads":[{"at_m":1.0,"name":"Load","weight":{"kg":5.0}}],"product":"F34"}]}'
    )


def test_changes_follow_the_plans_units(catalog):
    old, new = (read_plan(edited(SPOT, "weight", f"{lb} lb"), catalog) for lb in (70, 85))
    assert said(old, new, "imperial") == ["Spot on DS: 70 lb is now 85 lb (at 14.764 ft)"]


def test_support_loads_come_largest_change_first_and_without_dust():
    before = {"H1": 100.0, "H2": 310.0, "H3": 50.0, "H4": 80.0}
    after = {"H1": 101.0, "H2": 322.0, "H3": 50.001, "H4": None}
    assert [change.message for change in describe_loads(before, after, Display())] == [
        "H4 goes from 80 kg to no figure",
        "H2 goes from 310 to 322 kg",
        "H1 goes from 100 to 101 kg",
    ]
