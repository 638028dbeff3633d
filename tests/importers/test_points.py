"""Hoists that hold no truss, and ropes that are not plumb."""

import pytest

from tests.importers.drawings import FAULTS, Drawing, array, bar, wall


def test_a_lone_hoist_and_its_array_are_a_point(imported):
    show = imported(array(bar()).add("Support", "PA L", (-4, 0, 9)))
    assert show.plan["points"] == [
        {
            "name": "PA L",
            "position": [-4, 0, 9],
            "wll": "unknown",
            "weight": "unknown",
            "loads": [{"fixture": "Cabinet", "qty": 4}],
        }
    ]
    assert (show.plan["fixtures"]["Cabinet"], show.unresolved) == ("unknown", "")
    assert show.tally("supports")["used"] == 1


def test_an_array_beside_a_truss_stays_on_its_own_hoist(imported):
    show = imported(array(bar(), x=4, y=0.8, top=6).hoists(4, y=0.8, z=8))
    assert (len(show.loads()), show.plan["points"][0]["loads"][0]["qty"]) == (2, 4)


def test_two_hoists_on_one_array_have_shares_that_are_unknown(imported):
    show = imported(array(bar()).hoists(-4.3, -3.7, z=9))
    share = [{"name": "Share of 4 x Cabinet", "weight": "unknown"}]
    assert [point["loads"] for point in show.plan["points"]] == [share] * 2


@pytest.mark.parametrize("z", [5.4, 4.6])
def test_a_hoist_under_a_truss_hangs_from_it_and_does_not_hold_it(imported, z):
    show = imported(array(bar(), x=6, top=4.2).hoists(6, z=z))
    assert (show.truss["supports"], show.plan["points"][0]["hung_from"]) == ([], {"T1": 6})
    assert "is hung from it" in show.unresolved


def test_a_hoist_does_not_carry_what_stands_under_it(imported):
    show = imported(array(bar(), top=1.4).hoists(-4, z=9))
    assert ("points" in show.plan, "over no truss" in show.unresolved) == (False, True)


def test_ropes_that_are_not_plumb_get_an_anchor_at_their_angle(imported):
    show = imported(FAULTS / "files" / "rope-offset.mvr")
    assert [(one["type"], one["anchor"]) for one in show.truss["supports"]] == [
        ("rope", [-2.5, 0, 7.732]),
        ("rope", [10.5, 0, 7.732]),
    ]


def rated(show):
    return show.edit("wll: unknown", "wll: 1000").path


def test_an_imported_point_is_checked(imported, cli):
    """Four cabinets of 150 kg on a hoist of 1000 kg."""
    show = imported(array(Drawing()).hoists(-4, z=9))
    assert cli("plan", show.path).code == 3
    show.edit("Cabinet: unknown", "Cabinet: 150").edit("weight: unknown", "weight: 55")
    outcome = cli("plan", rated(show), "--json")
    (point,) = outcome.json["supports"]
    assert (outcome.code, point["load_kg"], point["truss"]) == (0, 600, None)


def test_a_point_under_a_truss_loads_it(imported, cli):
    """48 kg of truss, 40 kg of spots, 200 kg of cabinets and a hoist of 30 kg."""
    show = imported(array(bar(), x=5, top=4.2).hoists(5, z=5.2).hoists(0, 8))
    show.edit("Cabinet: unknown", "Cabinet: 50").edit("weight: unknown", "weight: 30")
    supports = cli("plan", rated(show), "--json").json["supports"]
    assert sum(one["load_kg"] for one in supports if one["truss"]) == pytest.approx(318, abs=0.1)


def test_ropes_at_60_degrees_have_twice_the_tension(imported, cli):
    """Each holds half of 48 kg of truss and 200 kg in its middle."""
    show = imported(FAULTS / "files" / "rope-offset.mvr")
    supports = cli("plan", rated(show), "--json").json["supports"]
    assert [one["legs"][0]["tension_kg"] for one in supports] == pytest.approx([248, 248], abs=0.1)


def test_a_hoist_by_the_edge_of_a_wall_does_not_quietly_take_it_off_its_truss(imported):
    assert "Check which they hang from" in imported(wall(bar(), 8, 4, x=5).hoists(8.8)).unresolved
