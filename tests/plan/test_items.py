"""Gear that a plan takes from the catalog, or from its own `fixtures`."""

import pytest

from tests.plan.reading import one_truss


@pytest.mark.parametrize(
    ("load", "kg"),
    [
        ("item: example spot", 32),
        ("item: Example Spot, weight: 35", 35),
        ("item: Example Wash", None),
        ("fixture: Example Spot", 32),
        ("fixture: par 64", 4),
        ("fixture: Example Wash", 21),
        ("fixture: Blinder", None),
        ("fixture: Never heard of", None),
    ],
)
def test_a_loads_weight(read, load, kg):
    top = "fixtures: {PAR64: 4, Example Wash: 21, Blinder: unknown}"
    plan = read(one_truss(f"loads: [{{at: 1, {load}}}]", top=top))
    assert plan.trusses[0].point_loads[0].weight.kg == kg


def test_a_weight_under_the_catalogs_is_noted(read):
    plan = read(one_truss("loads: [{at: 1, item: Example Spot, weight: 3.2}]"))
    assert plan.notes == ("Example Spot is taken as 3.2 kg; the catalog gives 32 kg.",)


@pytest.mark.parametrize(
    ("support", "wll_kg", "weight_kg"),
    [
        ("item: Example Hoist, class: D8, chain: 20", 1000, 46),
        ("item: Example Hoist, class: d8 plus, chain: 0", 500, 30),
        ("item: Example Hoist", 500, None),
        ("item: Example Hoist, class: D8, wll: 2000, weight: 50", 1000, 50),
        ("item: Example Hoist, class: D8, wll: 250", 250, None),
        ("item: Example Sling, type: rope", 2000, 1.5),
    ],
)
def test_a_supports_rating_is_the_lowest_that_applies(read, support, wll_kg, weight_kg):
    (found,) = read(one_truss(f"supports: [{{at: 1, {support}}}]")).trusses[0].supports
    assert (found.wll_kg, found.weight.kg) == (wll_kg, weight_kg)


def test_a_joint_takes_its_weight_and_rating_from_its_item(read):
    other = "  - {name: SL, product: F34, length: 4}\n"
    joints = "joints: [{connects: {LX1: 0, SL: 0}, item: Example Corner, moment_limit: 20 kNm}]"
    (joint,) = read(one_truss(top=other + joints)).joints
    assert (joint.weight.kg, joint.moment_limit_knm) == (11, 9)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("loads: [{at: 1, item: Example Spto}]", "Did you mean `Example Spot`"),
        ("loads: [{at: 1, item: Example Spot, fixture: PAR}]", "both `item` and `fixture`"),
        ("supports: [{at: 1, item: Example Spot}]", "is a fixture, not a support"),
        ("supports: [{at: 1, item: Example Hoist, type: stand}]", "is a hoist, but"),
        ("supports: [{at: 1, item: Example Hoist, class: C1}]", "not rated in class C1"),
        ("supports: [{at: 1, chain: 20}]", "needs a catalog hoist"),
    ],
)
def test_gear_in_the_wrong_place(read, line, says):
    assert says in str(read.problem(one_truss(line)))
