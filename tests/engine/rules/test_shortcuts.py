"""The quick ways to an answer give what the slow ways do, on seeded rigs near their limits."""

import random
from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from rigcheck.analysis.curves import Forces
from rigcheck.engine import load_cases
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import blocking
from rigcheck.engine.rules import chord, coupler, shear, torsion
from rigcheck.plan.reader import read_plan
from tests import random_rigs
from tests.rigs import bar, case_of, load, loose, of_rule, plan, spread, truss, with_product

FIXED = [{"at": 0, "type": "fixed"}]


@pytest.mark.parametrize(
    "rig",
    [
        bar(4, (0, 4), load(2, 90), product="F42"),
        bar([3], (0, 3), load(1.5, 90), product="F31"),
        bar([40], (0, 40), load(20, 4000), product="BBT-800x800"),
        bar([2], (0, 2), load(0.1, 1200)),
        bar(4, (0, 4), load(2, 950)),
        bar(4, (0, 4), loose(2, 300, seat="chord")),
        bar(2, FIXED, load(2, 1), product="F42", rake=50),
        *(random_rigs.frame(seed) for seed in range(4)),
    ],
)
def test_skipping_a_truss_with_room_hides_no_failure(catalog, rig):
    planned = case_of(catalog, rig)
    for scale in (0.5, 1, 2, 4):
        case = planned.with_parts(np.where(planned.model.is_self_weight, 1, scale))
        slow = blocking(load_cases.inspect(case.members))
        assert [each for member in case.members for each in load_cases.broken_in(member)] == slow


def test_nor_one_in_torsion_alone(catalog):
    arm = truss(0.5, (), load(0.5, 380), name="Arm", start=[0.2, 0, 0], heading=90)
    rig = plan(truss(0.2, FIXED), arm, joints=[{"connects": {"T": 0.2, "Arm": 0}}])
    assert "torsion" in {check.rule for check in load_cases.broken(case_of(catalog, rig))}


@pytest.mark.parametrize("product", ["F34", "F31"])
@pytest.mark.parametrize("rake", [0, 50])
def test_a_peak_is_at_least_what_a_fine_sampling_finds(catalog, product, rake):
    rig = bar(3, (0, 3), spread(0, 3, 40), product=product, rake=rake)
    (member,) = case_of(catalog, rig).members
    strength, curves = member.product.strength, member.curves
    forces = curves.at(np.linspace(0, 1, 20001)[:, None] * curves.length)
    if product == "F34":
        sampled = chord.chord_kn(strength, forces) / strength.chord_kn
    else:
        sampled = chord.beam_use(strength, strength.moment_knm, forces)
    (found,) = chord.check(member)
    assert found.utilisation == pytest.approx(sampled.max(), rel=1e-7)


@pytest.mark.parametrize("product", ["F34", "BBT-1200x800", "F31"])
def test_no_measure_depends_on_the_sign_of_a_force(catalog, product):
    strength, sizes = catalog.truss(product).strength, np.array([3.0, 2, 1, 2.5, 0.5, 0.2])
    measures = [partial(rule.use, strength) for rule in (shear, coupler)]
    if product != "F31":
        measures.append(partial(torsion.use, strength))
    for flipped in np.where(np.eye(6), -sizes, sizes):
        for measure in measures:
            assert measure(Forces(*flipped)) == measure(Forces(*sizes))


def test_sideways_shear_has_its_own_limit_and_its_share_of_torsion(catalog):
    strength = catalog.truss("BBT-1200x800").strength
    forces = Forces(*np.array([0, 10, 0, 100, 0, 11.2]))
    assert shear.use(strength, forces) == pytest.approx(100 / 173.08)
    assert torsion.use(strength, forces) == pytest.approx(110 / 173.08)


@pytest.mark.parametrize("seed", range(20))
def test_the_dynamic_warning_comes_exactly_when_1_2_fails(check, seed):
    rig = random_rigs.line(seed, most_hoists=2)
    room = check(rig, advice=False).utilisation
    scale = random.Random(seed).uniform(0.7, 1) / room
    for each in rig["trusses"][0]["loads"][:-1]:
        each["weight"] *= scale**0.9
    result, shaken = check(rig), check(rig | {"dynamic_factor": 1.2})
    assert bool(of_rule(result, "dynamic")) == (result.passes and not shaken.passes)


@pytest.mark.parametrize("seed", range(8))
def test_leaving_out_segments_that_cannot_win_hides_no_peak(catalog, seed):
    for member in case_of(catalog, random_rigs.frame(seed)).members or ():
        measure, curves = partial(coupler.use, member.product.strength), member.curves
        sampled = measure(curves.at(np.linspace(0, 1, 2001)[:, None] * curves.length))
        assert curves.highest(measure).values.max() == pytest.approx(sampled.max(), rel=1e-6)


def test_a_peak_between_key_offsets_is_found(catalog):
    """On a short span under a spread load, shear puts the worst coupler well off the centre."""
    (member,) = case_of(catalog, bar(3, (0, 3), spread(0, 3, 500))).members
    measure, curves = partial(coupler.use, member.product.strength), member.curves
    sampled = measure(curves.at(np.linspace(0, 1, 20001)[:, None] * curves.length)).max()
    assert sampled > 1.02 * measure(curves.key_forces).max()
    assert curves.highest(measure).values.max() == pytest.approx(sampled, rel=1e-7)


@pytest.mark.parametrize(("is_round", "share"), [(True, 5), (False, 3)])
def test_only_a_round_tube_adds_its_sideways_forces(catalog, is_round, share):
    strength = replace(catalog.truss("F31").strength, round=is_round)
    forces = Forces(*np.array([0, 3, 0.3, 4, 0.4, 0]))
    assert shear.use(strength, forces) == pytest.approx(share / 7.6)
    assert coupler.use(strength, forces) == pytest.approx(share / 10 / 0.4285)


def test_the_dynamic_warning_looks_past_a_truss_that_already_moves(check):
    drops = [{"at": 0, "hung_from": {"T": 0}}, {"at": 4}]
    moving = truss(4, drops, name="Sub", start=[0, 0, -1], heading=90, moves=True)
    result = check(plan(moving, truss(8, (0, 8), load(4, 420))))
    assert (result.exit_code, len(of_rule(result, "dynamic"))) == (0, 1)


def test_the_dynamic_warning_allows_for_a_steeper_coupler_curve(catalog):
    """M is 1.5 x 2 kN x 2 m + 0.65 kNm, so (13.85 / 16 kN)² is 75%, and 108% with 1.2."""
    read = read_plan(plan(truss(8, (0, 8), load(4, 200))), catalog)
    strength = read.trusses[0].product.strength
    steep = replace(strength.coupler, chord_kn=16, exponent=2, moment_knm=None)
    result = evaluate(with_product(read, strength=replace(strength, coupler=steep)))
    (found,) = of_rule(result, "dynamic")
    assert found.utilisation == pytest.approx((1.2 * 6.648 / 0.48 / 16) ** 2)
