"""A truss pinned partway along another loads its chord as a point load does."""

from dataclasses import replace

import pytest

from rigcheck import InputError
from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.reader import read_plan
from tests import rigs
from tests.rigs import load, loose, of_rule, plan, truss, worst

OWN = 1.35 * 0.06


def flagged(result):
    """The pin has no rating, which is another rule's matter."""
    return {rule: status for rule, status in rigs.flagged(result).items() if rule != "joint"}


def tee(kg, at=1, *loads, held=(0, 4), product="F34", place=None, **joint):
    """`kg` hangs in the middle of a 4 m truss, one end of which is pinned to T."""
    cross = truss([4], (4,), load(2, kg), name="B", start=[at, 0, 0], heading=90)
    pin = {"name": "Pin", "connects": {"T": place or at, "B": 0}, "type": "pinned"} | joint
    main = truss([2, 2], held, *loads, product=product)
    return plan(main, cross, joints=[pin], dynamic_factor=1)


def test_the_force_is_the_end_reaction_of_the_pinned_truss(check):
    force = 1.5 * 2 / 2 + OWN * 2
    chord = (force * 0.75 + OWN * 1.5) / 0.48
    expected = (chord / 35.71) ** 1.3 + force * 59 / 6 / 42.85
    assert worst(check(tee(200)), "node", "T").utilisation == pytest.approx(expected)


def test_a_load_in_the_same_place_counts_once(check):
    force = 1.5 * 2 / 2 + OWN * 2 + 1.5 * 0.5
    chord = (force * 0.75 + OWN * 1.5) / 0.48
    expected = (chord / 35.71) ** 1.3 + force * 59 / 6 / 42.85
    found = worst(check(tee(200, 1, loose(1, 50))), "node", "T")
    assert found.utilisation == pytest.approx(expected)


@pytest.mark.parametrize(
    ("kg", "joint", "expected"),
    [
        (100, {}, {}),
        (100, {"seat": "chord"}, {}),
        (600, {}, {"node": "warn"}),
        (600, {"seat": "chord"}, {"node": "fail"}),
        (600, {"seat": "node"}, {}),
    ],
)
def test_what_each_seat_gets(check, kg, joint, expected):
    assert flagged(check(tee(kg, **joint))) == expected


def test_a_position_on_a_node_is_a_promise(check):
    assert flagged(check(tee(600, place="node 3"))) == {}


def test_a_product_that_allows_nodes_only(check):
    assert flagged(check(tee(10, product="KV4-290", seat="chord"))) == {"node": "fail"}


def test_a_pin_at_a_support_or_an_end_is_no_load_on_the_chord(check):
    for rig in (tee(600, held=(1, 4)), tee(600, 0, place="0 m")):
        assert not of_rule(check(rig), "node", "T")


def test_a_support_does_not_excuse_a_pin_that_is_said_to_be_between_nodes(check):
    rig = tee(100, held=(1, 4), product="KV4-290", seat="chord")
    assert flagged(check(rig)) == {"node": "fail"}


def test_a_support_does_not_excuse_a_pin_that_is_off_the_exact_nodes(catalog):
    read = read_plan(tee(600, held=(1, 4)), catalog)
    main, cross = read.trusses
    nodes = replace(main.product.nodes, exact=((2.0, (0.0, 0.5, 1.5, 2.0)),))
    main = replace(main, product=replace(main.product, nodes=nodes))
    found = of_rule(evaluate(replace(read, trusses=(main, cross))), "node", "T")
    assert any(c.status == "fail" and "Pin" in c.message for c in found)


def test_a_pin_on_a_supported_coupler_does_not_warn(check):
    assert flagged(check(tee(20, 2, held=(0, 2, 4)))) == {}


@pytest.mark.parametrize(("at", "warns"), [(2, True), (2.05, True), (2.06, False)])
def test_a_pin_on_a_coupler_warns(check, at, warns):
    assert flagged(check(tee(20, at))) == ({"load-on-coupler": "warn"} if warns else {})


def test_a_rigid_joint_has_no_seat(check):
    with pytest.raises(InputError, match="is for a pinned joint"):
        check(tee(10, type="rigid", seat="node"))
