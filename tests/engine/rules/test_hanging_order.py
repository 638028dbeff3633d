"""Rigs that pass complete, but not at every stage of being hung."""

import copy
import re

import pytest

from rigcheck.engine import trial
from rigcheck.engine.loading.arms import overhanging
from rigcheck.engine.loading.balance import balances
from rigcheck.engine.searches import hanging_steps
from tests.rigs import bar, boom, case_of, flagged, load, of_rule, plan, spread, truss, worst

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
    assert flagged(result) == {"hanging-order": "warn"} | ({"joint": "warn"} if joints else {})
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


def arms_of(catalog, rig):
    case = case_of(catalog, rig)
    sets = overhanging(case.model, balances(case))
    return {
        "".join(p.owner.name for p, on in zip(case.model.parts, s, strict=True) if on) for s in sets
    }


def test_an_arm_comes_off_with_and_without_its_counterweight(catalog):
    rig = bar(12, CLAMPS, load(0, 9, name="a"), counterweights=[load(1, 9, name="w")])
    assert arms_of(catalog, rig) == {"aw", "a"}


def test_the_arms_of_a_frame_are_what_lies_beyond_its_supports(catalog):
    """B is pinned to T's arm, and C to its span. `d` is on C's own arm."""
    trusses = [
        truss(12, CLAMPS, load(0, 9, name="a"), load(6, 9, name="i")),
        truss(2, CLAMPS[:1], load(1, 9, name="b"), name="B", start=[12, 0, 0], heading=90),
        truss(3, CLAMPS[:1], load(1, 9, name="c"), name="C", start=[6, 0, 0], heading=90),
    ]
    trusses[2]["loads"].append(load(3, 9, name="d"))
    joints = [
        {"connects": {"T": at, name: 0}, "type": "pinned"} for name, at in (("B", 12), ("C", 6))
    ]
    found = arms_of(catalog, plan(*trusses, joints=joints))
    assert {"a", "b", "ab", "d"} <= found
    assert not {"cd", "acd", "bcd"} & found
    assert set().union(*found) in map(set, found)


def test_three_arms_may_go_up_together():
    lots = [
        hanging_steps._Lot(rank, name, []) for name, rank in zip("iabc", (1, 2, 2, 2), strict=True)
    ]
    tried = ["".join(lot.words for lot in group) for group in hanging_steps._options(lots)]
    assert tried == [*"iabc", "cb", "ca", "ci", "ba", "bi", "ai", "abc"]


def test_when_the_search_is_spent_the_rest_goes_up_together(check, monkeypatch):
    monkeypatch.setattr(hanging_steps, "MOST_TRIALS", 1)
    (step,) = check(boom(100, load(1, 99))).hanging_orders[0].steps
    assert step == "Hang Tip at 7.00 m and Load at 1.00 m together."


def test_a_step_that_is_unverified_is_still_checked_for_strength(catalog):
    rig = bar(7, (0, 3), load(1.5, 3000), counterweights=[load(0, 12)])
    words = [trial.in_words(each) for each in trial.obstacles(case_of(catalog, rig))]
    assert any(each.startswith("the tipping check") for each in words)
    assert any(each.startswith("the chord check of T is at") for each in words)


def test_a_check_with_no_figure_is_put_in_words(check):
    unknown = worst(check(bar(4, (0, 4), load(2, "unknown"))), "unknown")
    seated = worst(check(bar([2, 2], (0, 4), load(2, 9))), "load-on-coupler")
    assert trial.in_words(unknown).endswith("is unverified")
    assert trial.in_words(seated) == "the load-on-coupler check of T fails"


def test_a_drop_within_one_frame_makes_it_no_step_of_its_own(check):
    """Sub hangs from T at one end, and rises to a pin on T at the other."""
    drop = {"at": 0, "type": "rope", "hung_from": {"T": 1}}
    below = truss(5, [drop], name="Sub", start=[1, 0, -3], rake=36.8699)
    joint = {"connects": {"T": 5, "Sub": 5}, "type": "pinned"}
    rig = plan(truss(7, (0, 5), load(7, 100), load(2, 99, name="In")), below, joints=[joint])
    (order,) = check(rig).hanging_orders
    assert order.steps == ("Hang In at 2.00 m on T.", "Hang Load at 7.00 m on T.")
