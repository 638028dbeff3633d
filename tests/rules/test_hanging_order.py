"""Rigs that pass complete, but not at every stage of being hung."""

import copy
import re

import pytest

from tests.rigs import bar, boom, flagged, load, of_rule, plan, spread, truss, worst

RELIEVED = bar(
    12, (2, 10), load(0, 200, name="Left"), load(12, 200, name="Right"), load(6, 660, name="Centre")
)


def test_the_arms_relieve_the_span(check):
    result = check(RELIEVED)
    assert result.exit_code == 0
    messages = " ".join(each.message for each in of_rule(result, "hanging-order"))
    assert "Without Left and Right, the coupler check of T is at 145%" in messages
    (order,) = result.hanging_orders
    assert order.steps == (
        "Hang Left at 0.00 m and Right at 12.00 m together.",
        "Hang Centre at 6.00 m.",
    )


def test_an_arm_relieves_the_far_support(check):
    """H1 carries 12.6 + 160 kg, less 6 kg while the tip hangs."""
    result = check(bar(7, ({"at": 0, "wll": 170}, 5), load(7, 15, name="Tip"), load(1, 200)))
    assert flagged(result) == {"hanging-order": "warn"}
    assert result.hanging_orders[0].steps[0] == "Hang Tip at 7.00 m."


@pytest.mark.parametrize(
    "rig",
    [
        RELIEVED,
        boom(100, load(1, 25, name="A"), load(2, 10, name="B"), ballast=[load(0, 42, name="Sand")]),
        bar(12, (3, 9), *(load(at, 60, name=f"L{n}") for n, at in enumerate((0, 1, 5, 11, 12)))),
    ],
)
def test_every_step_of_an_order_passes(check, rig):
    (order,) = check(rig).hanging_orders
    hung = set()
    for step in (part for text in order.steps for part in text.split(", then ")):
        hung |= set(re.findall(r"(\w+) at ", step))
        partial = copy.deepcopy(rig)
        (own,) = partial["trusses"]
        for key in ("loads", "counterweights"):
            own[key] = [each for each in own.get(key, ()) if each["name"] in hung]
        assert check(partial).exit_code == 0, step
    assert own["loads"] == rig["trusses"][0]["loads"]


def test_many_loads_go_up_by_zone(check):
    inner = load([round(0.05 * n, 2) for n in range(1, 71)], 2)
    assert check(boom(100, inner)).hanging_orders[0].steps == (
        "Hang all inner loads of T at once.",
        "Hang all overhanging loads of T at once.",
    )


CLAMPS = [{"at": at, "type": "clamp"} for at in (2, 10)]


def test_counterweights_on_the_arms_relieve_the_span_too(check):
    rig = bar(12, CLAMPS, load(6, 660, name="Centre"), counterweights=[load([0, 12], 200)])
    result = check(rig)
    assert "is at 145%" in worst(result, "hanging-order").message
    assert result.hanging_orders[0].steps[0].endswith("then Centre at 6.00 m.")


@pytest.mark.parametrize("link", ["drop", "pin"])
def test_so_do_trusses_that_the_arms_carry(check, link):
    trusses, joints = [truss(12, CLAMPS, load(6, 660, name="Centre"))], []
    for name, at in (("L", 0), ("R", 12)):
        held = [{"at": 2, "type": "rope"}]
        if link == "drop":
            held.append({"at": 0, "type": "rope", "hung_from": {"T": at}})
        else:
            joints.append({"connects": {"T": at, name: 0}, "type": "pinned"})
        start = [at, 0, -1 if link == "drop" else 0]
        trusses.append(truss(2, held, load(0.1, 210), name=name, start=start, heading=90))
    result = check(plan(*trusses, joints=joints))
    assert flagged(result) == {"hanging-order": "warn"}
    assert result.hanging_orders[0].steps[-1].endswith("Centre at 6.00 m on T.")


def test_both_arms_of_one_truss_come_off_together_in_a_larger_rig(check):
    """With only one tip off, the centre load still passes."""
    rig = bar(12, CLAMPS, load([0, 12], 300, name="Tip"), load(6, 540, name="Centre"))
    drops = [{"at": at, "type": "rope", "hung_from": {"T": 2 + at}} for at in (0, 8)]
    rig["trusses"].append(truss(8, drops, name="Sub", start=[2, 0, -1]))
    assert "Without Tip," in worst(check(rig), "hanging-order").message


def test_a_truss_below_that_holds_the_rig_down_is_a_step(check):
    drops = [{"at": at, "type": "rope", "hung_from": {"T": at + 0.5}} for at in (0, 4)]
    below = truss([4], drops, load(2, 1, name="Lamp"), name="S", product="F44P", start=[0.5, 0, -2])
    result = check(plan(truss([4, 4], (0, 6), load(8, 58, name="Tip")), below))
    assert result.hanging_orders[0].steps == (
        "Hang the bare S, then Lamp at 2.00 m on S.",
        "Hang Tip at 8.00 m on T.",
    )


def test_a_truss_that_tips_bare_gets_its_counterweight_before_it_is_lifted(check):
    """It stays unverified at every step, which is no reason to give no order."""
    rig = bar(
        7,
        (0, 3),
        load(7, 10, name="Tip"),
        load(1, 50, name="In"),
        counterweights=[load(0, 12, name="Sand")],
    )
    assert check(rig).hanging_orders[0].steps == (
        "Hang Sand at 0.00 m before the truss is lifted.",
        "Hang In at 1.00 m.",
        "Hang Tip at 7.00 m.",
    )


def test_a_long_order_is_cut_short_in_the_hint(check):
    tips = load([6.7, 6.8, 6.9, 7], 25)
    assert "gives the rest" in worst(check(bar(7, (0, 5), tips, load(1, 99))), "hanging-order").hint
    assert "in reverse" in worst(check(boom(100, load(1, 99))), "hanging-order").hint


def test_a_spread_load_that_reaches_onto_an_arm_goes_up_late(check):
    rig = bar(7, (0, 5), spread(4, 7, 50), load(1, 99))
    assert check(rig).hanging_orders[0].steps == ("Hang Load at 1.00 m.", "Hang Run.")
