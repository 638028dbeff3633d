"""An engineer can follow each check by hand: its printed numbers give its printed result."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest

from rigcheck.analysis.curves import Forces
from rigcheck.engine.rules import shear, torsion
from tests import random_rigs
from tests.rigs import bar, box, case_of, load, loose, plan, truss, worst

UNITS = re.compile(r" (?:kg m|kNm|kN|kg|mm|m|in a leg)\b")
FIXED = [{"at": 0, "type": "fixed"}]


def leaning(product, rake, side):
    """A raked truss with an arm to one side, which gives it all six forces, of either sign."""
    tip = [2 * math.cos(math.radians(rake)), 0, 2 * math.sin(math.radians(rake))]
    arm = truss([1], (), load(1, 20), name="Arm", start=tip, heading=90 * side)
    joint = {"connects": {"T": 2, "Arm": 0}, "moment_limit": "3 kNm"}
    return plan(truss(2, FIXED, loose(1, 10), product=product, rake=rake), arm, joints=[joint])


BRIDLED = {"bridle": {"anchors": [[-3, 0, 6], [2, 0, 6]], "apex_height": 2, "wll": 900}}
FLAT = {"bridle": {"anchors": [[-6, 0, 4], [6, 0, 4]], "apex_height": 2, "wll": 900}}
ROOF = {"at": 0, "weight": 30, "point_limit": 900}
RIGS = [
    *(leaning(p, rake, side) for p in ("F34", "F31") for rake in (30, -30) for side in (1, -1)),
    *(random_rigs.frame(seed) for seed in range(3)),
    bar([2, 2], (0, 4), loose(1, 30), product="F42", deflection_limit=200),
    bar(2, FIXED, load(2, 20), product="F42", bracing=1),
    bar([3, 3], (0, 6), load(2, 300), product="KV4-290"),
    bar(7, (0, 5), load(7, 100), load(1, 20), counterweights=[load(0, 60)]),
    bar(6, (ROOF | BRIDLED, 6), load(2, 200), settings={"dynamic_factor": 1.3}),
    bar(6, (ROOF, 3, 6), load(2, 200), settings={"level_tolerance": "5 mm"}),
    bar(6, (ROOF | FLAT, 6), load(2, 200)),
    box(6, 4, load(2, 100), joint={"moment_limit": "2 kNm"}),
]


def value(text):
    """The value of plain arithmetic, or None if it holds a symbol."""
    text = UNITS.sub("", text).replace(" x ", " * ").replace("^", "**")
    return eval(text) if re.fullmatch(r"[-+*/(). 0-9]+", text) else None


@pytest.mark.parametrize("rig", RIGS)
def test_the_numbers_add_up(check, rig):
    steps = 0
    for found in check(rig).checks:
        for step in found.working:
            values = [v for v in map(value, step.split(" = ")[-2:]) if v is not None]
            if len(values) == 2:
                steps += 1
                # The printed figures are rounded, the smallest to 0.01 kN.
                assert values[0] == pytest.approx(values[1], rel=0.01, abs=0.011), step
        if found.utilisation is not None and found.rule != "counterweight":
            assert found.working[-1].endswith(f" = {found.utilisation:.3f}"), found
    assert steps > 3


@pytest.mark.parametrize("product", ["F34", "F31"])
def test_the_sign_of_a_force_changes_nothing(check, product):
    """Up or down, and left or right, the forces have the same sizes."""

    def uses(rake, side):
        checks = check(leaning(product, rake, side)).checks
        return sorted((c.rule, c.subject, c.status, round(c.utilisation or 0, 6)) for c in checks)

    assert uses(30, 1) == uses(30, -1) == uses(-30, 1) == uses(-30, -1)


@pytest.mark.parametrize(("factor", "said"), [(1, False), (1.3, True)])
def test_a_figure_with_the_dynamic_factor_says_so(check, factor, said):
    held = (ROOF | BRIDLED, {"at": 6, "type": "rope"})
    checks = check(bar(6, held, settings={"dynamic_factor": factor})).checks
    shaken = {(c.rule, c.subject) for c in checks if "with the dynamic factor" in c.message}
    assert shaken == (
        {("bridle", "H1"), ("roof-point", "H1"), ("support", "H2")} if said else set()
    )


@pytest.mark.parametrize(
    ("held", "at", "words", "advice"),
    [
        ((0, 2), 1, "top one buckles sideways over 1.50 m", "as `bracing`."),
        (FIXED, 2, "bottom one buckles sideways over 4.00 m", "`braced_chords: both`"),
    ],
)
def test_a_ladder_says_which_chord_buckles(check, held, at, words, advice):
    checks = check(bar(2, held, load(at, 1500), product="F42", bracing=1.5)).checks
    found = next(c for c in checks if c.rule == "chord")
    assert words in found.message
    assert advice in found.hint


@pytest.mark.parametrize(("rake", "said"), [(30, True), (-30, True), (0, False)])
def test_a_tube_shows_its_axial_force_only_if_it_has_one(check, rake, said):
    found = worst(check(bar([1], FIXED, load(1, 20), product="F31", rake=rake)), "chord")
    assert ("axial / N_Rd" in found.working[0]) == said


def test_a_static_roof_point_shows_no_factor(check):
    (step,) = worst(check(bar(6, (ROOF, 6), load(3, 200))), "roof-point").working
    assert "(118.0 + 30.0) / 900.0 kg" in step


@pytest.mark.parametrize(("sideways_kn", "governs"), [(2, False), (100, True)])
def test_the_shear_that_is_shown_is_the_one_that_governs(catalog, sideways_kn, governs):
    (member,) = case_of(catalog, bar(4, (0, 4), product="BBT-1200x800")).members
    first = Forces(*np.array([[0], [20], [0], [sideways_kn], [0], [1.0]]))
    member.curves = replace(member.curves, first=first, load_across=np.zeros(1))
    (sheared,), (twisted,) = shear.check(member), torsion.check(member)
    shown = f"{sideways_kn if governs else 20:.2f}"
    assert ("sideways" in sheared.message) == governs
    assert f"= {shown} /" in sheared.working[0]
    assert f"({shown} kN + " in twisted.working[0]
