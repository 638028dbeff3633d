"""Which changes `fix` chooses."""

import json
from dataclasses import replace

import pytest

from rigcheck.advice.fix.fixes import advise
from rigcheck.plan.reader import read_plan
from tests.advice.rigs import CLEAR, arm, coupler_in_the_middle, load, sagging, span


def kinds(fix):
    return [change.kind for change in fix.changes]


def of_kind(found, kind):
    return next(fix for fix in found if kinds(fix)[-1] == kind)


def test_a_reordering_alone(fixes):
    found = fixes(coupler_in_the_middle())
    assert kinds(found[0]) == ["reorder"]
    truss = found[0].result.plan.trusses[0]
    assert sorted(truss.pieces_m) == [2, 2, 3, 3]
    assert 5 not in truss.couplers_m
    assert [kinds(fix) for fix in found[1:]] == [["move"], ["add"], ["product"]]


def test_a_counterweight_alone(fixes):
    best = fixes(arm())[0]
    assert kinds(best) == ["counterweight"]
    (weight,) = best.result.plan.trusses[0].counterweights
    assert (weight.at_m, weight.weight.kg) == (0, 90)


def test_a_counterweight_tops_up_what_is_there_in_whole_pounds(fixes):
    plan = span(load(21, 301), pieces=(21,), at=(0, 15), counterweights=[{"at": 0, "weight": 100}])
    (change,) = fixes({"units": "imperial"} | plan)[0].changes
    assert change.new.weight.kg == pytest.approx(81 * 0.45359237)  # 1.5 x 301 x 6 / 15 = 180.6


def test_a_counterweight_is_kept_off_a_coupler(fixes):
    plan = span(load(9, 150), pieces=(1, 1, 1, 1, 1, 1, 1, 1, 1), at=(1, 7))
    (change,) = fixes(plan)[0].changes
    assert (change.kind, change.new.at_m) == ("counterweight", 0.94)


def test_many_pieces_are_reordered_with_few_moved(fixes):
    pieces = (3, 2, 1, 0.5) * 4
    plan = span(load(13, 20, locked=True), pieces=pieces, at=(0, 9, 17, 26))
    (change,) = fixes(plan)[0].changes
    assert sum(a != b for a, b in zip(pieces, change.after.pieces_m, strict=True)) == 2


def test_a_load_is_shifted_off_a_coupler_with_its_clamp(fixes):
    plan = span(load([1, 3.02], 30), pieces=(3, 3), settings={"allowances": {"clamp": 2}})
    best = fixes(plan)[0]
    assert kinds(best) == ["shift"]
    assert sorted(p.at_m for p in best.result.plan.trusses[0].point_loads) == [1, 1, 3.06, 3.06]


@pytest.mark.parametrize("at", [2.8, 3.0])
def test_a_load_between_nodes_really_moves_to_one(fixes, at):
    """The nodes of a 6 m piece are estimated at 0.07 + n x 0.586 m, so one is at 3.0 m."""
    (change,) = fixes(span(load(at, 400, seat="chord")))[0].changes
    assert change.new.seat == "node"
    assert abs(change.new.at_m - at) > 0.05
    assert (change.new.at_m - 0.07) / 0.586 == pytest.approx(
        round((change.new.at_m - 0.07) / 0.586)
    )


def test_with_no_pieces_no_node_is_promised(fixes):
    plan = span(load(2.8, 400, seat="chord"))
    plan["trusses"][0]["length"] = plan["trusses"][0].pop("pieces")[0]
    for fix in fixes(plan):
        (truss,) = fix.result.plan.trusses
        assert (truss.point_loads[0].seat, truss.pieces_m) == ("chord", None)


def test_a_hoist_moves_no_further_than_it_must(fixes):
    """H1 carries (300 x (x - 2) + 36 x (x - 3)) / x with H2 at x: 200 kg at x = 5.206 m."""
    plan = span(load(2, 300), hoist={"wll": 200})
    plan["trusses"][0]["supports"][0]["locked"] = True
    best = fixes(plan)[0]
    assert [(c.kind, c.new.name, c.new.at_m) for c in best.changes] == [("move", "H2", 5.2)]
    assert best.needs[0].startswith("H2 needs a roof point, for 136.2 kg")


def test_an_added_hoist_is_rated_like_the_others(fixes):
    rating = {"wll": 1000, "point_limit": 900, "weight": 30, "class": "D8", "secondary": True}
    plan = sagging(hoist=rating, settings={"over_people": True})
    first, *_, added = of_kind(fixes(plan), "add").result.plan.trusses[0].supports
    assert len({first.name, added.name}) == 2
    assert replace(added, name="H1", at_m=first.at_m, location=first.location) == first


def test_an_added_hoist_gets_a_wll_and_a_point_limit_from_its_neighbours(fixes):
    plan = sagging(hoist={"type": "clamp", "wll": 900, "point_limit": 1000})
    added = of_kind(fixes(plan), "add").changes[-1].new
    assert (added.type, added.wll_kg, added.point_limit_kg) == ("hoist", 900, 1000)


def test_a_ladder_gets_the_widest_bracing_that_does(fixes):
    """M = 1.5 x 6 / 4 + 0.15 = 2.40 kNm, so N = 6.86 kN. The report allows 5.55 kN at 3 m, and
    the formula 7.8 kN at 2.5 m."""
    plan = span(load(3, 100), pieces=(2, 2, 2), product="F42")
    truss = of_kind(fixes(plan), "brace").result.plan.trusses[0]
    assert (truss.bracing_m, truss.braced_chords) == (2.5, "top")


def test_an_arm_of_ladder_is_braced_on_both_chords(fixes):
    plan = span(load(8, 100), load(1, 150), pieces=(4, 4), product="F42", at=(0, 6), bracing=1.5)
    truss = of_kind(fixes(plan), "brace").result.plan.trusses[0]
    assert (truss.bracing_m, truss.braced_chords) == (1.5, "both")


@pytest.mark.parametrize(("kg", "product"), [(900, "F34PL"), (1075, "F44"), (1400, "F44P")])
def test_the_lightest_product_that_is_enough(fixes, kg, product):
    """At the centre of 6 m, F34PL takes 1055 kg, F44 1093 kg and F44P 1611 kg."""
    plan = span(load(3, kg), pieces=CLEAR, hoist={"wll": 2000, "locked": True})
    assert of_kind(fixes(plan), "product").changes[-1].after.product.name == product


def test_no_product_is_chosen_for_lacking_a_rule(fixes):
    """KV4-290 and BBT have no `load-on-coupler` rule."""
    assert fixes(span(load(3, 800, locked=True), pieces=(3, 3), hoist={"wll": 9000})) == ()


def test_a_retired_product_is_replaced(catalog):
    plan = read_plan(span(load(2, 30)), catalog)
    (truss,) = plan.trusses
    retired = replace(truss, product=replace(truss.product, retired="Cracked welds."))
    (fix,) = advise(replace(plan, trusses=(retired,)), catalog).fixes
    assert fix.result.plan.trusses[0].product.name == "F34PL"


def test_changes_are_combined_where_one_is_not_enough(fixes):
    plan = span(load(7.5, 150), load(2.5, 10), pieces=(2.5, 2.5, 2.5), at=(0, 5.5))
    assert kinds(fixes(plan)[0]) == ["shift", "counterweight"]


def test_each_structure_is_mended_and_new_names_differ(fixes):
    plan = sagging(hoist={"wll": 1000, "locked": True})
    other = plan["trusses"][0] | {
        "name": "LX2",
        "supports": [{"at": at, "wll": 1000, "locked": True} for at in (0, 12)],
    }
    plan["trusses"].append(other)
    best = fixes(plan)[0]
    added = [(c.after.name, c.new.name) for c in best.changes if c.kind == "add"]
    assert added == [("LX1", "H5"), ("LX2", "H6")]


def test_a_truss_that_tips_bare_needs_a_support_and_no_counterweight(fixes):
    found = fixes(span(load(1, 20), at=(0, 2.5)))
    assert [kinds(fix) for fix in found] == [["move"], ["add"]]


def test_what_is_locked_stays(fixes):
    plan = span(load(3, 800, locked=True), hoist={"wll": 2000, "locked": True})
    assert [kinds(fix) for fix in fixes(plan)] == [["add"], ["product"]]
    assert fixes(coupler_in_the_middle(locked=True)) == ()


@pytest.mark.parametrize(
    ("plan", "code", "words"),
    [
        (coupler_in_the_middle(locked=True), 1, "What is `locked` was left"),
        (span(load(3, 90_000), hoist={"wll": 250}), 1, "No fix was found"),
        (span(load(3, 900), load(1, "unknown")), 1, "makes up no weight"),
        (span(load(1, "unknown")), 3, "makes up no weight"),
    ],
)
def test_when_nothing_works_it_says_so_and_writes_nothing(cli, saved, tmp_path, plan, code, words):
    outcome = cli("fix", saved(json.dumps(plan)), "-o", tmp_path / "out.yaml")
    assert outcome.code == code
    assert words in outcome.text
    assert not (tmp_path / "out.yaml").exists()


def test_the_list_is_ranked_flags_roof_points_and_fits_the_terminal(cli, saved):
    source = saved(json.dumps(coupler_in_the_middle()))
    outcome = cli("fix", source)
    assert outcome.code == 0
    assert "1. Build LX1 as" in outcome.text
    assert "H3 needs a roof point" in outcome.text
    assert max(map(len, outcome.out.splitlines())) <= 80
    listed = cli("fix", source, "--json").json["fixes"]
    assert [f["changes"][0]["needs_roof_point"] for f in listed] == [False, True, True, False]


def test_with_exact_nodes_loads_and_hoists_go_on_them(catalog):
    """An example product: F34 with a node listed every 0.5 m from 0.25 m."""
    plan = read_plan(span(load(3, 700), at=(0.25, 5.75), hoist={"wll": 2000}), catalog)
    (truss,) = plan.trusses
    places = tuple(0.25 + n / 2 for n in range(12))
    product = replace(truss.product, nodes=replace(truss.product.nodes, exact=((6.0, places),)))
    product = replace(product, piece_lengths_m=(6.0,))

    class Listed:
        def __getattr__(self, name):
            return getattr(catalog, name)

        def truss(self, name):
            return product if name == "F34" else catalog.truss(name)

    found = advise(replace(plan, trusses=(replace(truss, product=product),)), Listed()).fixes
    assert kinds(found[0]) == ["shift"]
    for fix in found:
        (fixed,) = fix.result.plan.trusses
        assert fixed.product is product
        assert {part.at_m for part in fixed.point_loads + fixed.supports} <= set(places)
