"""What frames bring: axial force, torsion, joints, and the limits of what can be judged."""

import json
import math
from dataclasses import replace

import pytest

from rigcheck.common.errors import InputError
from rigcheck.engine.evaluate import Memo, evaluate
from rigcheck.plan.reader import read_plan
from rigcheck.products.truss import Stiffness
from tests.rigs import bar, box, flagged, load, loads_kg, of_rule, plan, truss, worst

OWN = 1.35 * 0.06


def test_a_raked_truss_gets_axial_force(check):
    """At the load, 30 degrees off level: M = W L cos / 4 and the axial force is W sin / 2."""
    result = check(bar(8, (0, 8), load(4, 200), rake=30))
    moment = (3 * 2 + OWN * 8) * math.cos(math.pi / 6)
    assert loads_kg(result) == pytest.approx([124, 124])
    assert worst(result, "chord").utilisation == pytest.approx((moment / 0.48 + 0.75 / 4) / 35.71)


def test_a_raked_tube_adds_its_axial_force(check):
    result = check(bar([1], (0, 1), load(0.5, 50), rake=30, product="F31"))
    moment = (0.75 / 4 + 1.35 * 0.015 / 8) * math.cos(math.pi / 6)
    assert worst(result, "chord").utilisation == pytest.approx(moment / 0.9448 + 0.1875 / 35.71)


def crank(product="F34", kg=100, **joint):
    """A built-in 2 m truss with a 1 m arm square to its tip, which twists it."""
    main = truss([2], [{"at": 0, "type": "fixed"}], product=product)
    arm = truss([1], (), load(1, kg), name="Arm", start=[2, 0, 0], heading=90)
    return plan(main, arm, joints=[{"name": "J", "connects": {"T": 2, "Arm": 0}} | joint])


TWIST, SHEAR = 1.5 + OWN / 2, 1.5 + OWN * 3


def test_torsion_adds_to_the_shear_of_the_faces(check):
    result = check(crank())
    found = worst(result, "torsion", "T")
    assert found.utilisation == pytest.approx((SHEAR + TWIST / 0.24) / 15.2)
    assert "derived" in found.source
    assert not of_rule(result, "torsion", "Arm")
    assert flagged(check(crank(kg=200)))["torsion"] == "fail"


def test_torsion_enters_the_coupler(check):
    moment, faces = (1.5 + OWN) * 2 + OWN * 2, math.hypot(SHEAR + TWIST / 0.24, TWIST / 0.24)
    expected = (moment / 0.48 / 35.71) ** 1.3 + faces * 7 / 4 / 42.85
    result = check(crank())
    assert worst(result, "coupler", "T").utilisation == pytest.approx(expected)
    assert [each.at_m for each in of_rule(result, "coupler", "Arm")] == [0]


@pytest.mark.parametrize("product", ["F42", "F31"])
def test_a_product_with_no_data_for_torsion_is_unverified(check, product):
    result = check(crank(product, kg=1))
    assert (result.verdict, flagged(result)["torsion"]) == ("unverified", "unverified")


def test_a_ladder_in_a_pinned_frame_is_not_twisted(check):
    assert check(box(4, 3, load(2, 30), product="F42", joint={"type": "pinned"})).verdict == "pass"


def bent_sideways(product):
    """`crank` on a rake, where part of the arm's moment bends the truss sideways."""
    rig = crank(product, kg=10)
    rig["trusses"][0]["rake"] = 45
    rig["trusses"][1]["start"] = [math.sqrt(2), 0, math.sqrt(2)]
    return rig


def test_sideways_bending_adds_to_the_chords(check):
    half, force = math.sqrt(0.5), 0.15 + OWN
    bending = (force * 2 + OWN * 2) * half + (0.15 + OWN / 2) * half
    expected = (bending / 0.48 + (force + OWN * 2) * half / 4) / 35.71
    assert worst(check(bent_sideways("F34")), "chord", "T").utilisation == pytest.approx(expected)
    assert "sideways bending" in worst(check(bent_sideways("F42")), "chord", "T").message


@pytest.mark.parametrize(("limit", "status"), [(1.55, "pass"), (1.53, "fail")])
def test_a_rigid_joint_against_its_rating(check, limit, status):
    found = worst(check(crank(moment_limit=f"{limit} kNm")), "joint")
    assert (found.status, found.utilisation) == (status, pytest.approx(TWIST / limit))


def test_joints_with_no_rating_get_one_warning(check):
    assert "1.55 kNm" in worst(check(crank()), "joint").message
    assert [each.rule for each in check(box(6, 17, product="F34P")).findings] == ["joint"]
    assert check(box(6, 4, load(2, 50))).verdict == "pass"
    assert check(box(6, 4, load(2, 50), joint={"type": "pinned"})).verdict == "pass"


def test_a_joints_weight_is_self_weight_at_its_centre(check):
    rig = crank(kg=0, weight=10)
    rig["trusses"][1]["start"] = [2.4, 0, 0]
    moment = 0.135 * 2.2 + OWN * 2.4 + OWN * 2
    assert check(rig).trusses[0].moment_max_knm == pytest.approx(moment)
    assert flagged(check(crank(weight="unknown")))["unknown"] == "unverified"


@pytest.mark.parametrize(
    ("rake", "verdict"), [(90, "unverified"), (61, "unverified"), (-61, "pass"), (60, "pass")]
)
def test_truss_that_stands_up_on_no_base_is_unverified(check, rake, verdict):
    assert check(bar(3, [{"at": 0, "type": "fixed"}], load(3, 50), rake=rake)).verdict == verdict


def test_a_goalpost_never_passes(check):
    legs = [
        truss(4, [{"at": 0, "type": "stand"}], name=n, start=[x, 0, 0], rake=90)
        for n, x in (("A", 0), ("B", 6))
    ]
    joints = [{"connects": {"T": x, name: 4}} for name, x in (("A", 0), ("B", 6))]
    result = check(plan(*legs, truss(6, (), load(3, 100), start=[0, 0, 4]), joints=joints))
    assert flagged(result)["upright"] == "unverified"
    assert loads_kg(result) == pytest.approx([92, 92])


@pytest.mark.parametrize(("kg", "status"), [(120, None), (130, "unverified")])
def test_a_strut_is_unverified_past_a_tenth_of_its_euler_load(check, kg, status):
    """F42 has 12.18 kNm² sideways: over 3.5 m, 9.8 kN. The push is half the load times sin 30°."""
    rig = bar(3.5, (0, 3.5), load(0.01, kg), rake=30, product="F42")
    assert flagged(check(rig)).get("upright") == status


def test_each_product_of_a_mixed_rig_reads_its_own_basis(check):
    held = [{"at": 0, "type": "rope", "hung_from": {"T": 4}}, {"at": 4, "type": "rope"}]
    below = truss(4, held, load(2, 100), name="Sub", start=[4, 0, -1], heading=90)
    upper, lower = check(plan(truss(8, (0, 8), product="KV4-290"), below)).trusses
    assert upper.moment_max_knm == pytest.approx((62 * 2 + 9 * 8) * 9.81e-3)
    assert lower.moment_max_knm == pytest.approx(1.5 + OWN * 2)


def test_trusses_that_only_overlap_do_not_act_on_each_other(check):
    result = check(plan(truss(6, (0, 6), load(3, 100), name="A"), truss(6, (0, 6), name="B")))
    assert loads_kg(result) == pytest.approx([68, 68, 18, 18])


def test_trusses_that_nothing_holds_are_named(check):
    pair = truss(3, (), name="A"), truss(3, (), name="B", heading=90)
    result = check(plan(truss(4, (0, 4)), *pair, joints=[{"connects": {"A": 0, "B": 0}}]))
    assert (result.findings[0].status, result.findings[0].message) == (
        "fail",
        "Nothing holds A and B up.",
    )
    assert loads_kg(result) == pytest.approx([12, 12])


def drop(start, upper=(0, 4)):
    held = [{"at": 0, "type": "rope", "hung_from": {"T": 1}}, 4]
    return plan(truss(4, upper), truss(4, held, name="Sub", start=start))


def gapped(gap):
    rig = crank()
    rig["trusses"][1]["start"] = [2 + gap, 0, 0]
    return rig


@pytest.mark.parametrize(
    ("rig", "words"),
    [
        (gapped(0.51), "gap of 0.51 m between T and Arm"),
        (drop([1.2, 0, -1]), "not vertical"),
        (drop([1, 0, 1]), "upward"),
        (drop([1, 0, -1], ({"at": 1, "hung_from": {"Sub": 0}}, 4)), "loop: Sub and T"),
    ],
)
def test_what_cannot_be_built_is_an_input_error(check, rig, words):
    with pytest.raises(InputError, match=words):
        check(rig)


def test_a_joint_can_bridge_half_a_metre(check):
    assert check(gapped(0.5)).exit_code == 0


class TestUnknownStiffness:
    def check_without(self, catalog, source, name="T"):
        read = read_plan(source, catalog)
        trusses = [
            replace(t, product=replace(t.product, stiffness=Stiffness())) if t.name == name else t
            for t in read.trusses
        ]
        return evaluate(replace(read, trusses=tuple(trusses)))

    def test_sag_is_not_checked(self, catalog):
        result = self.check_without(catalog, bar(8, (0, 8)))
        assert (flagged(result), result.trusses[0].deflection_max_mm) == (
            {"deflection": "warn"},
            None,
        )
        assert self.check_without(catalog, bar(8, (0, 8), deflection_limit=100)).exit_code == 3

    def test_levelling_is_not_checked(self, catalog):
        assert flagged(self.check_without(catalog, bar(8, (0, 4, 8))))["level"] == "warn"
        rig = bar(8, (0, 4, 8), settings={"level_tolerance": "5 mm"})
        assert self.check_without(catalog, rig).exit_code == 3

    def test_it_matters_only_where_statics_cannot_share_the_load(self, catalog):
        rig = drop([1, 0, -1])
        assert "stiffness" not in flagged(self.check_without(catalog, rig))
        rig["trusses"][1]["supports"].append({"at": 2, "type": "rope"})
        assert flagged(self.check_without(catalog, rig))["stiffness"] == "unverified"
        springs = [{"at": at, "type": "rope", "stiffness": "100 kN/m"} for at in (0, 4, 8)]
        assert flagged(self.check_without(catalog, bar(8, springs)))["stiffness"] == "unverified"

    @pytest.mark.parametrize(("knm", "verdict"), [(5, "pass"), (0.5, "unverified")])
    def test_a_frame_must_pass_however_stiff_it_is_in_torsion(self, check, knm, verdict):
        """The long side's ends turn by 0.014 rad. A stiff short side makes 1.7 kNm of that."""
        rig = box(8, 0.5, load(4, 450), product="KV4-290", joint={"moment_limit": f"{knm} kNm"})
        assert check(rig).verdict == verdict


def test_a_memo_solves_again_whatever_changed(catalog):
    memo = Memo()

    def loads(kg, **settings):
        rig = plan(truss(4, (0, 4), load(2, kg), name="A"), truss(4, (0, 4), name="B"), **settings)
        return evaluate(read_plan(rig, catalog), memo=memo)

    first, second = loads(100), loads(200)
    assert loads_kg(second) == pytest.approx([112, 112, 12, 12])
    assert second.trusses[1] is first.trusses[1]
    assert loads(200, dynamic_factor=2).trusses[1].moment_max_knm == pytest.approx(2 * OWN * 2)


def test_a_memo_follows_lines_that_have_moved(catalog, tmp_path):
    memo, path, text = Memo(), tmp_path / "show.json", json.dumps(crank(kg=900), indent=1)
    results = []
    for blank_lines in (0, 3):
        path.write_text("\n" * blank_lines + text)
        results.append(evaluate(read_plan(path, catalog), memo=memo))
    first, second = ([each.location.line for each in result.checks] for result in results)
    assert second == [line + 3 for line in first]
    assert results[1].trusses[0] is results[0].trusses[0]


def test_both_ends_in_rigid_joints_are_couplers(check):
    rig = box(4, 3)
    rig["trusses"][2] = truss([3], (), name="SR", heading=90)
    assert sorted(each.at_m for each in of_rule(check(rig), "coupler", "SR")) == [0, 3]


def test_a_tee_counts_the_moment_that_runs_through_it(check):
    """The branch hangs on a rope of its own. The tee is rated for the largest side of all."""
    main = truss(4, [{"at": 0, "type": "fixed"}], load(4, 100))
    branch = truss(1, (), load(1, 50), name="B", start=[2, 0, 0], heading=90)
    joint = {"connects": {"T": 2, "B": 0}, "moment_limit": "10 kNm"}
    found = worst(check(plan(main, branch, joints=[joint])), "joint")
    assert found.utilisation == pytest.approx(math.hypot(3 + OWN * 2, 0.75 + OWN / 2) / 10)
    assert found.source == "the plan's moment_limit"


def test_the_warning_counts_the_joints_and_skips_a_level_that_does_not_matter(check):
    single, four = (worst(check(rig), "joint") for rig in (crank(), box(6, 17, product="F34P")))
    assert single.message.startswith("J has no rating")
    assert "out of level" not in single.message + single.working[0]
    assert four.message.startswith("4 rigid joints")
    assert "out of level" in four.working[0]


def test_a_pin_says_what_it_leaves_out(check):
    pinned = {"type": "pinned", "moment_limit": "1 kNm"}
    assert any("limits nothing" in note for note in check(box(6, 4, joint=pinned)).notes)


def test_the_place_of_a_force_with_no_limit_is_where_it_is_largest(check):
    for side in (90, -90):
        rig = crank("F42", kg=5)
        rig["trusses"][0]["supports"] = [{"at": 0.5, "type": "fixed"}]
        rig["trusses"][1]["heading"] = side
        found = worst(check(rig), "torsion")
        assert (found.at_m, found.message[:23]) == (0.5, "T gets 0.12 kNm of tors")


def test_a_tower_is_not_called_a_strut_as_well(check):
    for rake, at in ((80, 0), (-80, 3)):
        rig = bar(3, [{"at": at, "type": "fixed"}], load(3 - at, 900), rake=rake, product="F42")
        assert len(of_rule(check(rig), "upright")) == 1


@pytest.mark.parametrize(("kg", "status"), [(35, None), (45, "unverified")])
def test_an_arm_buckles_over_twice_its_length(check, kg, status):
    """F42 over 2 x 3 m has an Euler load of 3.34 kN. The push is (1.5 P + 0.1 kN) sin 30°."""
    rig = bar(3.1, [{"at": 0.1, "type": "fixed"}], load(3.1, kg), rake=30, product="F42")
    assert flagged(check(rig)).get("upright") == status


@pytest.mark.parametrize(("rake", "verdict"), [(60, "pass"), (60.1, "unverified")])
def test_60_degrees_is_the_steepest_that_is_judged(check, rake, verdict):
    assert check(bar(3, [{"at": 0, "type": "fixed"}], rake=rake)).verdict == verdict


def test_at_60_degrees_a_truss_is_still_checked_as_a_strut(check):
    rig = bar(3.1, [{"at": 0.1, "type": "fixed"}], load(3.1, 45), rake=60, product="F42")
    assert flagged(check(rig))["upright"] == "unverified"
