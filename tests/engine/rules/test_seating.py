"""Where point loads hang: off the couplers, and on or between nodes."""

from dataclasses import replace

import pytest

from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.reader import read_plan
from rigcheck.products.truss import Nodes
from tests.rigs import bar, flagged, load, loose, of_rule, plan, spread, truss, with_product, worst

OWN = 1.35 * 0.06


@pytest.mark.parametrize(("at", "fails"), [(3, True), (2.95, True), (3.05, True), (3.051, False)])
def test_no_load_within_50_mm_of_a_coupler(check, at, fails):
    result = check(bar([3, 3], (0, 6), load(at, 10)))
    assert flagged(result) == ({"load-on-coupler": "fail"} if fails else {})


@pytest.mark.parametrize(("at", "advice"), [(3.02, "40 mm or more, to 3.06"), (2.99, "to 2.94 m")])
def test_it_says_how_far_to_move_the_load(check, at, advice):
    assert advice in worst(check(bar([3, 3], (0, 6), load(at, 10))), "load-on-coupler").hint


def test_a_support_may_be_on_a_coupler_but_not_a_counterweight(check):
    assert check(bar([1, 5], (1, 6), load(4, 30))).verdict == "pass"
    result = check(bar([3, 3], (0, 6), counterweights=[load(3, 10)]))
    assert flagged(result) == {"load-on-coupler": "fail"}


def test_a_fixed_end_takes_no_load(check):
    result = check(bar(2, [{"at": 2, "type": "fixed"}], load(2, 10)))
    assert "to 1.94 m" in worst(result, "load-on-coupler").hint


def hung(at, kg, **drop):
    held = [{"at": 0, "type": "rope", "hung_from": {"T": at}} | drop, {"at": 4, "type": "rope"}]
    below = truss(4, held, load(0, kg), name="Sub", start=[at, 0, -1], heading=90)
    return plan(truss([2, 2], (0, 4)), below, dynamic_factor=1)


def test_a_drop_is_a_point_load(check):
    assert flagged(check(hung(2, 10))) == {"load-on-coupler": "fail"}
    assert flagged(check(hung(1, 400))) == {"node": "warn"}
    assert flagged(check(hung(1, 400, seat="chord"))) == {"node": "fail"}
    assert flagged(check(hung(1, 400, seat="node"))) == {}


def test_a_drop_brings_its_own_weight_and_the_truss_below(check):
    force = 1.5 * (1 + 0.2) + OWN * 2
    chord = (force * 0.75 + OWN * 1.5) / 0.48
    expected = (chord / 35.71) ** 1.3 + force * 59 / 6 / 42.85
    assert worst(check(hung(1, 100, weight=20)), "node", "T").utilisation == pytest.approx(expected)


def test_the_check_between_nodes(check):
    found = worst(check(bar(4, (0, 4), loose(2, 100))), "node")
    chord = (1.5 + OWN * 2) / 0.48
    assert found.utilisation == pytest.approx((chord / 35.71) ** 1.3 + 1.5 * 59 / 6 / 42.85)
    assert found.status == "pass"
    assert "rigcheck's own" in found.source


@pytest.mark.parametrize(
    ("product", "kg", "statuses"),
    [
        ("F34", 100, (None, None, None)),
        ("F34", 300, (None, "warn", "fail")),
        ("KV4-290", 10, (None, "warn", "fail")),
        ("BBT-800x800", 10, (None, "warn", "fail")),
    ],
)
def test_what_each_seat_gets(check, product, kg, statuses):
    for seat, status in zip(({"seat": "node"}, {}, {"seat": "chord"}), statuses, strict=True):
        result = check(bar([4], (0, 4), loose(2, kg, **seat), product=product))
        assert flagged(result) == ({"node": status} if status else {})


def test_an_estimate_names_the_nearest_node_and_never_fails(check):
    """A 3 m piece has 2.86 m between its outer nodes, so five panels of 0.572 m."""
    result = check(bar([3], (0, 3), loose(1.3, 400)))
    assert "node 3 at about 1.21 m" in worst(result, "node").hint
    assert result.exit_code == 0
    assert result.utilisation < 1


@pytest.mark.parametrize(("gap", "fails"), [(0, True), (0.3, True), (0.59, True), (0.6, False)])
def test_splitting_a_load_within_a_pitch_gains_nothing(check, gap, fails):
    halves = loose([1.5, 1.5 + gap], 150, seat="chord")
    found = of_rule(check(bar(4, (0, 4), halves)), "node")
    assert [each.status for each in found] == (["fail", "fail"] if fails else ["pass"])


def test_a_load_on_a_node_does_not_add_to_its_neighbour(check):
    assert check(bar(4, (0, 4), load(2, 300), loose(2.2, 50, seat="chord"))).verdict == "pass"


def test_a_product_that_allows_nodes_only_warns_once(check):
    result = check(bar([3, 3], (0, 6), loose([1, 2, 4], 20), product="KV4-290"))
    assert [each.status for each in of_rule(result, "node")] == ["warn"]


@pytest.fixture
def with_exact_nodes(catalog):
    """Checks a plan as if its product listed the nodes of a 4 m piece."""

    def run(source):
        read = read_plan(source, catalog)
        nodes = replace(read.trusses[0].product.nodes, exact=((4.0, (0.1, 1.0, 2.0, 3.0, 3.9)),))
        return evaluate(with_product(read, nodes=nodes))

    return run


@pytest.mark.parametrize(
    ("hanging", "fails"),
    [
        (loose(2.05, 300), False),
        (loose(2.06, 300), True),
        (load(2.5, 300), True),
        (loose(2.5, 50), False),
    ],
)
def test_exact_nodes_decide(with_exact_nodes, hanging, fails):
    result = with_exact_nodes(bar([4], (0.1, 3.9), hanging))
    assert flagged(result) == ({"node": "fail"} if fails else {})


def test_a_piece_without_exact_nodes_is_still_estimated(with_exact_nodes):
    assert flagged(with_exact_nodes(bar([4, 2], (0.1, 6), loose(5, 400)))) == {"node": "warn"}


def test_a_support_is_checked_where_nodes_are_exact(with_exact_nodes):
    result = with_exact_nodes(bar([4], (0.5, 3.9), load(1, 500)))
    assert [(each.at_m, each.status) for each in of_rule(result, "node")] == [(0.5, "fail")]


def test_a_splice_between_two_trusses_is_a_coupler(check):
    halves = truss([3], (0,), load(3, 10), name="A"), truss([3], (3,), name="B", start=[3, 0, 0])
    rig = plan(*halves, joints=[{"connects": {"A": 3, "B": 0}, "moment_limit": "9 kNm"}])
    assert flagged(check(rig)) == {"load-on-coupler": "fail"}


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        (2.96, 3.04, {"load-on-coupler": "fail", "node": "warn"}),
        (2.9, 3.1, {"load-on-coupler": "warn", "node": "warn"}),
        (2.5, 2.96, {"load-on-coupler": "warn", "node": "warn"}),
        (3.04, 3.5, {"load-on-coupler": "warn", "node": "warn"}),
        (1.7, 1.72, {"node": "warn"}),
        (2.7, 3.3, {"node": "warn"}),
        (2, 4, {}),
    ],
)
def test_a_short_spread_load_counts_as_a_point(check, start, end, expected):
    rig = bar([3, 3], (0, 6), {"from": start, "to": end, "weight": "400 kg"})
    assert flagged(check(rig)) == expected


def test_it_is_checked_at_its_middle_with_its_whole_weight(check):
    rig = bar([4], (0, 4), {"from": 1.99, "to": 2.01, "weight": "100 kg"})
    found, point = (worst(check(each), "node") for each in (rig, bar([4], (0, 4), loose(2, 100))))
    assert (found.at_m, found.utilisation) == pytest.approx((2, point.utilisation), rel=1e-3)


def test_a_load_clear_of_the_couplers_is_on_record(check):
    assert worst(check(bar([3, 3], (0, 6), load(1, 10))), "load-on-coupler").status == "pass"


@pytest.mark.parametrize("kind", ["pinned", "corner"])
def test_a_pin_or_a_corner_may_take_a_load(check, kind):
    second = truss([3], (0.5, 3), name="B", start=[3, 0, 0], heading=90 * (kind == "corner"))
    joint = {"connects": {"A": 3, "B": 0}, "type": "pinned" if kind == "pinned" else "rigid"}
    rig = plan(truss([3], (0, 2.5), load(3, 1), name="A"), second, joints=[joint])
    assert "load-on-coupler" not in flagged(check(rig))


def test_the_findings_tell_a_promise_from_a_guess(check):
    result = check(
        bar(
            6,
            (0, 6),
            loose(1, 9),
            loose(1.2, 9),
            loose(4, 9, seat="chord"),
            loose(5, 1, seat="chord"),
        )
    )
    off, unsure = sorted(of_rule(result, "node"), key=lambda each: each.advisory)
    assert (off.at_m, off.advisory, unsure.advisory) == (4, False, True)
    assert "Load loads the chord" in off.message
    assert "Load and the loads beside it would load the chord" in unsure.message
    assert "`seat: node`" in worst(check(bar(4, (0, 4), loose(2, 300))), "node").hint
    assert (
        "`seat: node`" not in worst(check(bar(4, (0, 4), loose(2, 300, seat="chord"))), "node").hint
    )


def test_a_load_of_unknown_weight_must_still_be_on_a_node(check):
    rig = bar(4, (0, 4), loose(2, "unknown", seat="chord"), product="KV4-290")
    assert flagged(check(rig))["node"] == "fail"


def test_a_support_that_holds_down_loads_the_chord_too(with_exact_nodes):
    rig = bar([4], ({"at": 0.5, "type": "clamp"}, 2), load(3.9, 250))
    assert flagged(with_exact_nodes(rig))["node"] == "fail"
    assert "node" not in flagged(
        with_exact_nodes(bar([4], [{"at": 0, "type": "fixed"}], load(1, 500)))
    )


def test_exact_nodes_say_nothing_without_the_pieces(with_exact_nodes):
    assert flagged(with_exact_nodes(bar(4, (0, 4), loose(2.5, 300)))) == {"node": "warn"}


def test_a_beam_with_nodes_has_its_bending_counted_between_them(catalog):
    """M = 1.5 x 0.1 kN x 2 m / 4, and 1.35 x 0.015 kN/m of its own."""
    nodes = Nodes(pitch_m=0.6, first_m=0.1, chord_kn=30, chord_moment_knm=0.5)
    read = read_plan(bar([2], (0, 2), loose(1, 10), product="F31"), catalog)
    found = worst(evaluate(with_product(read, nodes=nodes)), "node")
    moment = 0.075 + 1.35 * 0.015 / 2
    assert found.utilisation == pytest.approx((moment / 0.9448) ** 1.3 + 0.15 * 0.1 / 0.5)


def test_a_clamp_that_pushes_up_loads_the_chord_as_one_that_pulls_down(check):
    """The 2 m arm lifts its far end by 100 kg, and its own weight is balanced."""
    held = [{"at": 0, "type": "clamp", "hung_from": {"T": 0.3}}, {"at": 2, "type": "rope"}]
    lever = truss(4, held, load(4, 100), name="S", start=[0.3, 0, -1], heading=90)
    upper = truss(0.6, [{"at": at, "type": "clamp"} for at in (0, 0.6)])
    result = check(plan(upper, lever))
    assert worst(result, "node", "T").utilisation > 1.5 * 0.5 / 6 / 0.4285


@pytest.mark.parametrize(("half", "status"), [(0.05, "fail"), (0.06, "warn")])
def test_a_spread_load_no_wider_than_a_coupler_fails_on_it(check, half, status):
    result = check(bar([3, 3], (0, 6), spread(3 - half, 3 + half, 50), load(1, 10)))
    assert [each.status for each in of_rule(result, "load-on-coupler")] == [status]


def test_with_no_point_load_nothing_is_said_of_couplers(check):
    assert not of_rule(check(bar([3, 3], (0, 6), spread(0, 6, 5))), "load-on-coupler")
