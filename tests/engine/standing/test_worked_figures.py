"""Figures that were worked out apart from rigcheck."""

import json
import math
from dataclasses import replace

import pytest

from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.reader import read_plan
from rigcheck.products.truss import BeamStrength, Stiffness
from tests.rigs import DATA, with_product, worst
from tests.standing_rigs import ballast_kg, lamp, totem

CASES = [json.loads(line) for line in (DATA / "ground.jsonl").read_text().splitlines()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["plan"]["show"])
def test_totems_goalposts_and_four_tower_frames(check, case):
    """Worked with elements of 0.25 m, and one design case of each agrees with OpenSees."""
    result, expect = check(case["plan"], advice=False), case["expect"]
    loads = {each.name: each.load_kg for each in result.bases}
    chords = {truss.name: truss.chord_max_kn for truss in result.trusses}
    assert loads == pytest.approx(expect["load_kg"], abs=0.05)
    assert ballast_kg(result) == pytest.approx(expect["ballast_required_kg"], abs=0.1)
    assert chords == pytest.approx(expect["chord_max_kn"], rel=0.005)
    assert result.buckling_factor == pytest.approx(expect["buckling_factor"], rel=0.005)


@pytest.mark.parametrize(
    ("friction", "more", "kg", "rule"),
    [
        (0.6, {}, 23.7, "overturning"),
        (0.6, {"push": "0.5 kN"}, 116, "overturning"),
        (0.6, {"wind": 15}, 39.3, "overturning"),
        (0.2, {"wind": 15}, 57.3, "sliding"),
        (None, {"wind": 15}, 57.3, "sliding"),
    ],
)
def test_what_a_3_m_totem_and_its_ballast_must_weigh(check, friction, more, kg, rule):
    rig = totem(3, lamp(3, 30), foot={"weight": 0, "friction": friction}, **more)
    (found,) = check(rig).bases
    assert found.base.ballast_required_kg == pytest.approx(kg, abs=0.5 if kg > 100 else 0.05)
    assert found.base.rule == rule


def test_a_6_m_tower_buckles_at_85_kn_and_resists_62_2(catalog):
    """1000 kg on top is 15 kN in design. By hand, lambda is 1.3595 and chi 0.43579."""
    read = with_product(read_plan(totem(6, lamp(6, 1000)), catalog), weight_kg_per_m=0.0)
    result = evaluate(read, advice=False)
    assert 15 * result.buckling_factor == pytest.approx(85.0, abs=0.05)
    assert 15 / worst(result, "buckling").utilisation == pytest.approx(62.25, abs=0.01)


def test_the_pa_tower_has_5_74_knm_at_its_base(catalog):
    """With no factors, lean or sway, and the truss at 0.25 m² a metre."""
    rig = totem(6, lamp(6, "5 kN", 1.5, offset=[0.5, 0, 0]), wind="0.20 kN/m2")
    read = read_plan(rig, catalog)
    product, rules = read.trusses[0].product, read.rules
    rules = replace(
        rules,
        lean=replace(rules.lean, value=0.0),
        truss_area_factor=replace(rules.truss_area_factor, value=0.25 / 0.24),
    )
    stiff = with_product(
        replace(read, rules=rules),
        basis=replace(product.basis, self_weight_factor=1.0, payload_factor=1.0),
        stiffness=replace(product.stiffness, e_mpa=7e9),
    )
    assert evaluate(stiff).trusses[0].moment_max_knm == pytest.approx(5.74, abs=0.005)


STEEL = 4.0, 210_000, 235, {"imperfection": 0.49, "plateau": 0.2}
ALUMINIUM = 4.47, 70_000, 255, {}


@pytest.mark.parametrize(
    ("tube", "length", "safe_kn"),
    [
        *((STEEL, *each) for each in ((1, 58.6), (2, 29.1), (3, 15.2), (4, 9.1))),
        *((ALUMINIUM, *each) for each in ((2, 14.4), (3, 6.6), (4, 3.8))),
    ],
)
def test_the_safe_load_of_a_pinned_scaffold_tube(catalog, tube, length, safe_kn):
    """From scaffold tables, to 1.5%. A mast buckles as a pinned strut of twice its height does."""
    wall, e_mpa, yield_mpa, curve = tube
    inner = 48.3 - 2 * wall
    area_cm2, i_cm4 = math.pi * (48.3**2 - inner**2) / 400, math.pi * (48.3**4 - inner**4) / 64e4
    read = with_product(
        read_plan(totem(length / 2, lamp(length / 2, "1 kN"), product="F31"), catalog),
        weight_kg_per_m=0.0,
        stiffness=Stiffness(
            iy_cm4=i_cm4, iz_cm4=i_cm4, it_cm4=i_cm4, area_cm2=area_cm2, e_mpa=e_mpa
        ),
        strength=BeamStrength(
            moment_knm=1,
            coupler_moment_knm=1,
            shear_kn=10,
            axial_kn=area_cm2 * yield_mpa / 10 / 1.1,
            round=True,
            **curve,
        ),
    )
    use = worst(evaluate(read, advice=False), "buckling").utilisation
    assert 1 / use == pytest.approx(safe_kn, rel=0.015)
