"""What bases hold, what sleeves and drops pass on, and frames that cannot stand."""

import math

import pytest

from tests.rigs import case_of, flagged, of_rule, worst
from tests.standing_rigs import (
    ballast_kg,
    banner,
    four_towers,
    frame,
    goalpost,
    hang,
    lamp,
    named,
    totem,
    tower,
)

HEAVY = {"ballast": 5000, "moment_limit": "100 kNm"}
SLEEVE, PIN = {"type": "sleeve"}, {"type": "pinned"}


def holds(result):
    return {each.base.holds for each in result.bases}


def in_a_row(aside):
    return frame([(0, 0), (4, aside), (8, 0)], [(1, 2), (2, 3)], 3)


@pytest.mark.parametrize(
    ("rig", "held"),
    [
        (totem(3), "all"),
        (goalpost(6, 4), "line"),
        (goalpost(6, 4, joint=PIN), "all"),
        (goalpost(6, 4, joint=SLEEVE), "all"),
        (goalpost(6, 4, foot={"held": True}), "all"),
        (in_a_row(0.9), "line"),
        (in_a_row(1.1), "nothing"),
        (four_towers(6, 4, 4), "nothing"),
        (four_towers(6, 4, 4, joint=SLEEVE), "all"),
    ],
)
def test_a_base_holds_only_what_the_frame_cannot_stand_without(check, rig, held):
    result = check(rig, advice=False)
    assert holds(result) == {held}
    assert bool(of_rule(result, "overturning")) == (held != "nothing")


def test_an_ordinary_totem_passes_without_noise(check):
    result = check(totem(3, lamp(3, 30), foot={"ballast": 20}))
    (base,) = result.bases
    assert (result.verdict, base.load_kg, base.base.floor_kg) == (
        "pass",
        *map(pytest.approx, (48, 143)),
    )
    assert (base.roof_kg, result.anchors, result.wind_limit_ms) == (None, (), None)


def test_a_finding_names_the_base_the_direction_and_the_ballast(check):
    """The lamp is toward +y: 1.3 x 100 kg x 1 m over half a metre, less its own 130 kg."""
    result = check(totem(2, lamp(2, 100, 0, offset=[0, 1, 0]), foot={"weight": 20, "ballast": 50}))
    found, needs = worst(result, "overturning"), result.bases[0].base
    assert (found.status, found.subject, needs.direction_deg) == ("fail", "T base", 90)
    # Lean adds 1.3 x 2 x (100 x 2 + 12) / 50, and the truss's 0.072 kN at 1 m adds 1.2 x 2 x 7.34.
    assert needs.ballast_required_kg == pytest.approx(130 + 11.0 + 17.6 - 12 - 20, rel=0.01)
    shown = f"{math.ceil(needs.ballast_required_kg * 10) / 10:g} kg of ballast"
    assert all(words in found.message for words in ("T base", "toward +y", shown, "It has 50 kg"))


def test_a_base_is_longer_along_its_heading(check):
    rig = totem(3, lamp(3, 30), foot={"size": [2, 0.5]})
    assert check(rig).bases[0].base.direction_deg == 90
    rig["trusses"][0]["heading"] = 90
    assert check(rig).bases[0].base.direction_deg == 180


def test_a_tower_may_be_drawn_from_the_top_down(check):
    upward, downward = (totem(3, lamp(at, 80), push="0.5 kN") for at in (3, 0))
    downward["trusses"][0] |= {"rake": -90, "start": [0, 0, 3]}
    downward["trusses"][0]["supports"][0]["at"] = 3
    assert ballast_kg(check(downward)) == pytest.approx(ballast_kg(check(upward)))


def test_a_counterweight_helps_and_a_load_that_may_not_be_hung_does_not(check):
    rig = totem(3, lamp(3, 30), foot={"weight": 0})
    bare = ballast_kg(check(rig))["T base"]
    low = {"at": 0, "weight": 10, "area": 0}
    rig["trusses"][0]["loads"].append(low)
    assert ballast_kg(check(rig))["T base"] == pytest.approx(bare)
    rig["trusses"][0]["counterweights"] = [low]
    assert ballast_kg(check(rig))["T base"] == pytest.approx(bare - 10)


def test_a_sleeve_hangs_its_header_from_the_top_of_the_tower(check, catalog):
    rig = goalpost(8, 4, lamp(4, 400, 0), joint=SLEEVE, foot=HEAVY)
    tower_1, _, header = case_of(catalog, rig).members
    # 1.5 x 4 kN and 1.35 x 0.06 kN/m on a simple span, and half of that down the whole tower.
    assert header.curves.largest.moment == pytest.approx(12 + 0.648, rel=1e-3)
    top = tower_1.curves.section(*tower_1.curves.sides(5)[0])
    assert (top.axial, top.moment) == pytest.approx((-3.324, 0), abs=0.01)
    assert check(rig).verdict == "pass"


def test_a_sleeve_block_may_stand_the_header_off_its_tower(check):
    rig = goalpost(6, 4, lamp(3, 200), joint=SLEEVE, foot=HEAVY)
    named(rig, "H12")["start"] = [0, 0.4, 4]
    result = check(rig)
    assert result.verdict == "pass"
    # Half of 1.5 x 2 kN and of 1.35 x 0.36 kN, 0.4 m out.
    assert worst(result, "base").utilisation * 100 > 0.4 * 1.743


def test_a_truss_that_hangs_passes_its_lean_and_its_wind_up_its_drops(check):
    """So a load midway on it asks as much as two halves at the upper ends do, however low it is."""
    more = {"wind": 15, "foot": {"weight": 0}}
    bare = ballast_kg(check(hang(goalpost(6, 4, **more), 1, 4, 2)))
    below = ballast_kg(check(hang(goalpost(6, 4, **more), 1, 4, 2, lamp(2, 20, 2))))
    above = ballast_kg(check(hang(goalpost(6, 4, lamp([1, 5], 10, 1), **more), 1, 4, 2)))
    assert below == pytest.approx(above, rel=1e-3)
    assert below["T1 base"] > bare["T1 base"] + 100


def test_outdoors_the_wind_bends_a_truss_that_hangs(catalog):
    """1.5 x 0.25 kN/m² on 1.3 x 2 m² midway, and on 0.288 m² a metre, over 4 m."""
    sub = case_of(catalog, hang(goalpost(6, 4, wind=20), 1, 4, 1, lamp(2, 20, 2))).members[-1]
    assert sub.curves.largest.moment_sideways == pytest.approx(0.975 + 0.216, rel=1e-3)


def test_hoists_under_a_frame_are_checked_as_any_are(check):
    rig = hang(goalpost(6, 4, foot=HEAVY), 1, 4, 1, lamp(1, 200), kind="hoist")
    named(rig, "Sub")["supports"][0] |= {"wll": 150, "weight": 20}
    named(rig, "Sub")["supports"][1]["weight"] = 20
    result = check(rig)
    assert flagged(result) == {"support": "fail"}
    assert sum(each.load_kg for each in result.bases) == pytest.approx(6 * 18 + 200 + 40)


def test_three_hoists_under_a_frame_are_tried_out_of_level(check):
    rig = hang(goalpost(6, 4, foot=HEAVY), 1, 4, 1, lamp([1, 3], 100), kind="hoist")
    drops = named(rig, "Sub")["supports"]
    drops.append(drops[0] | {"name": "D3", "at": 2, "hung_from": {"H12": 3}, "wll": 150})
    assert check(rig).passes
    assert flagged(check(rig | {"level_tolerance": "10 mm"}))["level"] == "fail"


def ell(kg, **more):
    return frame([(0, 0), (6, 0), (0, 6)], [(1, 2), (1, 3)], 5, lamp(3, kg), **more)


def test_an_l_that_is_too_weak_on_hinges_is_tried_with_its_bases_held(check):
    light, heavy = (check(ell(100, wind=wind, storm=0, foot=HEAVY)) for wind in (10, 30))
    assert (holds(light), holds(heavy), heavy.verdict) == ({"nothing"}, {"all"}, "pass")
    assert any("too weak on hinged bases" in note for note in heavy.notes)
    assert light.wind_limit_ms == heavy.wind_limit_ms > 30
    assert holds(check(ell(3000, foot=HEAVY))) == {"nothing"}


def test_wind_alone_buckles_a_brace(check):
    """A tube from the top of one tower to the foot of the other is all that stops the sway."""

    def braced(wind):
        rig = goalpost(4, 3, joint=PIN, wind=wind, foot=HEAVY)
        named(rig, "T1")["loads"].append(lamp(3, 1, 12))
        rake = -math.degrees(math.atan2(3, 4))
        brace = {"name": "Brace", "product": "F31", "length": 5, "start": [0, 0, 3], "rake": rake}
        rig["trusses"].append(brace)
        rig["joints"][0]["connects"]["Brace"] = 0
        rig["joints"].append({"connects": {"T2": 0, "Brace": 5}, "type": "pinned"})
        return check(rig, advice=False)

    calm, windy = braced(0), braced(16)
    found = worst(windy, "buckling", "Brace")
    assert (calm.passes, found.status) == (True, "fail")
    assert "toward +x" in found.message
    assert windy.buckling_factor == calm.buckling_factor > 10


def test_a_tower_that_buckles_under_its_weight_is_given_no_ballast(check):
    result = check(totem(4, lamp(4, 100), product="F31", foot=HEAVY))
    assert "cannot stand" in worst(result, "buckling").message
    assert (result.verdict, ballast_kg(result)) == ("fail", {"T base": None})
    assert result.buckling_factor < 1


def test_a_load_above_the_top_makes_a_tower_buckle_sooner(check):
    """On a rigid post as high as the mast, kL tan kL = 1 gives kL = 0.8603 in place of pi / 2."""
    plain, raised = (
        worst(check(totem(2, lamp(2, 2000, 0, offset=[0, 0, z])), advice=False), "buckling")
        for z in (0, 2)
    )
    critical = [float(each.working[0].split()[-2]) for each in (plain, raised)]
    assert critical[1] / critical[0] == pytest.approx((0.8603 / (math.pi / 2)) ** 2, rel=0.01)


def with_post(rake, joint):
    rig = totem(3, foot=HEAVY)
    post = {"name": "Post", "product": "F34", "length": 2, "start": [0.3, 0, 3], "rake": rake}
    rig["trusses"].append(post)
    return rig | {"joints": [{"connects": {"T": 3, "Post": 0}, "moment_limit": "9 kNm"} | joint]}


def test_a_frame_that_cannot_stand_never_passes(check):
    falling = check(with_post(90, PIN))
    assert falling.verdict == "fail"
    assert flagged(check(with_post(0, PIN)))["tipping"] == "fail"
    assert not check(with_post(-90, PIN)).passes
    assert [check(with_post(rake, {})).verdict for rake in (90, 0, -90)] == ["pass"] * 3


def test_a_post_on_a_pin_is_said_to_fall_over(check):
    rig = with_post(90, PIN)
    named(rig, "Post")["start"] = [0, 0, 3]
    assert "cannot stand: nothing keeps Post from falling" in worst(check(rig), "frame").message


def test_an_arch_that_needs_its_feet_to_stay_put_fails(check):
    rafter = {"product": "F34", "length": 5, "rake": math.degrees(math.asin(0.6))}
    trusses = [
        *(tower(name, 3, at=(x, 0, 0), foot=HEAVY) for name, x in (("A", 0), ("B", 8))),
        rafter | {"name": "L", "start": [0, 0, 3]},
        rafter | {"name": "R", "start": [8, 0, 3], "heading": 180},
    ]
    ends = {"A": 3, "L": 0}, {"B": 3, "R": 0}, {"L": 5, "R": 5}
    joints = [{"connects": each} | PIN for each in ends]
    assert check({"site": "indoor", "trusses": trusses, "joints": joints}).verdict == "fail"


def test_a_frame_that_is_also_hung_from_the_roof_is_unverified(check):
    rig = goalpost(6, 4, foot=HEAVY)
    named(rig, "H12")["supports"] = [{"at": 3, "wll": 500}]
    assert flagged(check(rig))["frame"] == "unverified"


def test_a_ladder_that_stands_up_is_unverified(check):
    assert "ladder" in worst(check(totem(2, product="F42", foot=HEAVY)), "buckling").message


@pytest.mark.parametrize(
    ("height", "kg", "area", "status"), [(2, 50, 0, None), (2, 51, 0, "warn"), (3, 30, 2, "warn")]
)
def test_an_unrated_base_warns_above_50_kg_or_5_percent(check, height, kg, area, status):
    """5% of F34 is 0.86 kNm. 2 m² at 3 m gives 1.5 x 0.75 kNm."""
    rig = totem(height, lamp(height, kg, area), foot={"ballast": 500})
    assert flagged(check(rig)).get("base") == status


def test_a_base_is_held_to_its_rating(check):
    """1.5 x 0.125 kN/m² on 2 m² at 3 m, and on 0.864 m² at 1.5 m, and 0.034 kNm of lean."""
    rig = totem(3, lamp(3, 30, 2), foot={"ballast": 500, "moment_limit": "1 kNm"})
    assert worst(check(rig), "base").utilisation == pytest.approx(1.402, rel=0.005)


def test_the_floor_takes_the_ballast_and_what_the_wind_adds(check):
    def status(limit, **more):
        foot = HEAVY | {"ballast": 400, "point_limit": limit}
        rig = four_towers(4, 4, 4, banner(0, 4, 2, weight="0 kg"), foot=foot, **more)
        return flagged(check(rig, advice=False)).get("base")

    # At rest each has 48 + 75 + 400 kg. 15 m/s on the banner adds 2 kN x 4 m / 4 m over two.
    assert [status(520, wind=0), status(530, wind=0), status(620, wind=15)] == [
        "fail",
        None,
        "fail",
    ]


def test_the_foot_of_a_tower_is_a_coupler(check):
    rig = totem(3, lamp(3, 30), foot=HEAVY)
    rig["trusses"][0]["pieces"] = [3]
    assert [each.at_m for each in of_rule(check(rig), "coupler")] == [0]


def test_only_what_is_across_the_chord_needs_a_node(check):
    rig = totem(4, lamp([1.3, 2], 400, 0, seat="chord"), foot=HEAVY)
    rig["trusses"][0]["pieces"] = [2, 2]
    assert check(rig).verdict == "pass"
    rig["trusses"][0]["loads"] = [lamp(1.3, 5, 12, seat="chord")]
    assert flagged(check(rig | {"site": "outdoor", "wind": "20 m/s"}))["node"] == "fail"


def test_diagrams_show_the_case_that_bends_a_truss_most(check):
    result = check(goalpost(6, 4, lamp(2, 200), wind=15, foot=HEAVY))
    for truss in result.trusses:
        found = truss.diagrams()
        assert max(map(abs, found.moment_knm)) == pytest.approx(truss.moment_max_knm)
        assert list(found.at_m) == sorted(found.at_m)
        chord = worst(result, "chord", truss.name).utilisation
        assert max(found.utilisation) >= chord * 0.999
        assert max(found.deflection_mm) == pytest.approx(truss.deflection_max_mm)


def test_a_tower_of_two_trusses_carries_a_sleeve_from_its_very_top(check):
    whole, spliced = (goalpost(6, 3, lamp(3, 400), joint=SLEEVE, foot=HEAVY) for _ in range(2))
    for name, x in (("T1", 0), ("T2", 6)):
        named(whole, name)["length"] = 7
        top = {"name": f"{name} top", "product": "F34", "length": 3, "start": [x, 0, 4], "rake": 90}
        spliced["trusses"].append(top)
        spliced["joints"].append({"connects": {name: 4, top["name"]: 0}})
    assert check(spliced).buckling_factor == pytest.approx(check(whole).buckling_factor, rel=1e-3)


@pytest.mark.parametrize(("kg", "status"), [(17, None), (21, "fail")])
def test_an_overhang_must_not_lift_the_far_sleeve_off_its_chain(check, kg, status):
    """The 9 m header puts 13.5 kg on it, and the load at the tip takes off 1.3 x half its own."""
    rig = goalpost(6, 3, lamp(9, kg, 0), joint=SLEEVE, foot=HEAVY)
    named(rig, "H12")["length"] = 9
    assert flagged(check(rig)).get("frame") == status


def test_a_corner_that_stands_proud_of_the_tower_sways_as_a_taller_tower_does(check):
    """Out of its plane a goalpost is two masts. With a rigid top e, kL tan kL = L / e."""
    for joint in ({}, PIN):
        rig = goalpost(6, 4, lamp([0, 6], 1000, 0), joint=joint, foot=HEAVY | {"held": True})
        named(rig, "H12")["start"] = [0, 0, 4.4]
        # kL is 1.4289, and each mast has 15 kN, with 0.24 of header and a third of its own 0.32.
        critical_kn = 1240.4 * (1.4289 / 4) ** 2
        assert check(rig).buckling_factor == pytest.approx(critical_kn / 15.34, rel=0.005)


def test_a_boom_with_a_side_arm_is_checked_in_torsion(check):
    """1.5 x 1.3 x 0.1 kN/m² on 1 m² is 0.195 kN, 0.6 m aside and 0.5 m up; the tube adds 0.001."""

    def boom(aside):
        sign = lamp(0.5, 0, 1, offset=[aside, 0, 0])
        return check(totem(0.5, sign, product="F31", wind="0.1 kN/m2", storm=0, foot=HEAVY))

    result = boom(0.6)
    assert result.verdict == "pass"
    use = math.hypot(0.117, 0.0987) / 0.4285
    assert worst(result, "torsion").utilisation == pytest.approx(use, rel=0.005)
    assert flagged(boom(2.2)) == {"torsion": "fail"}
