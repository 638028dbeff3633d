"""Load-table products beyond a single level span. The limits are worked from the tables by hand."""

import pytest

import rigcheck
from tests.catalog.loadtable.builders import IMPERIAL, METRIC
from tests.rigs import bar, box, flagged, load, loose, of_rule, plan, spread, truss, worst
from tests.standing_rigs import lamp, totem

CORNER = {"moment_limit": "20 kNm"}
HOIST = {"wll": 1000, "weight": 50}
SIZED = ("--shape", "box", "--depth", "0.24", "--width", "0.24")
BRACED = (
    "Ladder (top chord held sideways every metre)\nSpan (m),UDL (kg/m),Centre point load (kg)\n"
    "4,242.8,619.9\n5,193.7,516.7\n6,161,442.2\n7,124.6,385.6\n8,95.4,341.1"
)


@pytest.fixture
def own(cli, tmp_path):
    """Adds a table as the product `Own`, and gives a function that checks a plan."""

    def add(*options, table=METRIC, weight="5.8 kg/m"):
        (path := tmp_path / "table.csv").write_text(table)
        added = cli(
            "catalog", "add-table", "Own", path, "--weight", weight, "--source", "X", *options
        )
        assert added.code == 0, added.text
        return rigcheck.check

    return add


def hoisted(rig):
    for each in rig["trusses"]:
        each["supports"] = [support | HOIST for support in each["supports"]]
    return rig | {"dynamic_factor": 1.2}


def everyday(product):
    lamps = [loose(at, 25) for at in (0.3, 1.7, 2.6, 4.4, 5.2, 7.6)]
    line = {"product": product}
    return {
        "overhangs": plan(truss([3, 2, 3], (1.5, 6.5), *lamps, **line)),
        "three hoists": plan(truss([3, 3, 3, 3], (0.5, 6, 11.5), *lamps, **line)),
        "raked": plan(truss([3, 2, 3], (0.5, 7.5), *lamps, rake=20, **line)),
        "uneven grid": box(8, 6, *lamps[:4], loose(1, 60), joint=CORNER, **line),
    }


@pytest.mark.parametrize("product", ["H30V", "H40V", "H30D", "H40R", "MD 20.5x20.5 Plated"])
@pytest.mark.parametrize("name", everyday(""))
def test_light_everyday_rigs_pass_with_no_warning(name, product, check):
    assert flagged(check(hoisted(everyday(product)[name]))) == {}


@pytest.mark.parametrize(("kg", "status"), [(270, None), (320, "warn"), (380, "fail")])
def test_an_arm_on_a_box_warns_above_four_fifths(kg, status, check):
    """With 3 kN of shear, H30V proves about 14.6 kNm. These give 11.1, 13.1 and 15.4 kNm."""
    result = check(bar(4, [{"at": 0, "type": "fixed"}], load(4, kg), product="H30V"))
    assert result.verdict == (status or "pass")


def test_axial_force_adds_to_the_moment(check):
    """At 30 degrees, half of the 500 kg at the tip runs along the arm: 2.45 kN x 0.239 m / 2."""
    arm = bar(2, [{"at": 0, "type": "fixed"}], load(2, 500), product="H30V", rake=-30)
    kg_m = (500 * 2 + 6.3 * 2) * 3**0.5 / 2 + (500 + 12.6) / 2 * 0.239 / 2
    assert f"M_eq = {kg_m * 9.81e-3:.3f} kNm" in worst(check(arm), "chord").working[0]


def twisted(kg):
    """A stub of 1 m, with `kg` at its tip, sticks out sideways from the end of a built-in arm."""
    arm = truss(1, [{"at": 0, "type": "fixed"}], name="Arm", product="Own")
    stub = truss(1, (), load(1, kg), name="Stub", product="Own", start=[1, 0, 0], heading=90)
    return plan(arm, stub, joints=[{"connects": {"Arm": 1, "Stub": 0}} | CORNER])


@pytest.mark.parametrize(
    ("faces", "kg", "verdict"),
    [
        ("4", 80, "pass"),
        ("2", 5, "pass"),
        ("2", 7, "fail"),
        (None, 5, "pass"),
        (None, 7, "unverified"),
    ],
)
def test_a_box_with_open_faces_takes_a_25th_of_the_shear(faces, kg, verdict, own):
    """The table's 8.83 kN gives 0.353 kN x 0.24 m = 8.6 kg m, and the stub itself takes 2.9."""
    check = own(*SIZED, *(("--braced-faces", faces) if faces else ()))
    assert check(twisted(kg)).verdict == verdict


@pytest.mark.parametrize("faces", [("--braced-faces", "2"), ()])
def test_such_a_box_attracts_no_twist_from_its_neighbours(faces, own):
    grid = box(10, 4, load(3, 300), product="Own", joint=CORNER)
    assert flagged(own(*SIZED, *faces)(grid)) == {}


def test_with_no_size_a_small_force_passes_and_a_large_one_is_unverified(own):
    check = own()
    assert check(bar(8, (0, 8), load(4, 300), product="Own", rake=2)).verdict == "pass"
    assert check(bar(14, (0, 14), load(7, 150), product="Own", rake=5)).verdict == "pass"
    assert check(bar(14, (0, 14), load(7, 250), product="Own", rake=55)).verdict == "unverified"
    result = check(twisted(80))
    assert result.verdict == "unverified"
    assert "--shape" in worst(result, "chord").hint


def test_a_table_that_assumes_bracing_needs_it_in_the_plan(own, cli):
    check = own("--shape", "ladder", "--bracing", "1 m", table=BRACED, weight="3")

    def found(size=6, held=(0, 6), **more):
        rig = bar(size, held, load(3, 100), product="Own", **more)
        return {c.status for c in of_rule(check(rig), "load-table") if "braced" in c.message}

    assert found() == found(bracing=1.5) == {"unverified"}
    assert found(bracing=1) == found(bracing=0.5) == found(6.4, bracing=1) == set()
    assert found(8, bracing=1) == {"unverified"}
    assert found(8, bracing=1, braced_chords="both") == set()
    (row,) = cli("table", "Own", "--spans", "6", "--pattern", "centre", "--json").json["rows"]
    assert row["load_kg"] == pytest.approx(442.2)


def test_a_ladder_whose_table_does_not_buckle_may_assume_bracing(own):
    check = own("--shape", "ladder", table=BRACED.partition("\n")[2], weight="3")
    assert "may assume bracing" in worst(check(bar(6, (0, 6), product="Own")), "load-table").message


def test_with_no_stiffness_levelling_is_tried_with_the_most(own):
    """With its neighbours low, the middle hoist may take all of the 12 m: 570 kg."""
    check = own("--shape", "box", table=IMPERIAL, weight="5 lb/ft")
    for wll, found in ((1000, {}), (500, {"level": "warn"})):
        held = [{"at": at, "wll": wll, "weight": 50} for at in (2, 6, 10)]
        assert flagged(check(bar(12, held, spread(0, 12, 40), product="Own"))) == found


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--shape", "round"), "box, triangle, ladder or tube"),
        (("--shape", "box", "--braced-faces", "3"), "2 or 4"),
        (("--braced-faces", "4"), "is for a box"),
        (("--shape", "ladder", "--width", "0.3"), "has no --width"),
        (("--width", "290"), "No truss has"),
    ],
)
def test_sizes_that_cannot_be_are_refused(options, cause, cli, tmp_path):
    (path := tmp_path / "table.csv").write_text(METRIC)
    refused = cli("catalog", "add-table", "Own", path, "--weight", "6", "--source", "X", *options)
    assert (refused.code, cause in refused.text) == (2, True)


@pytest.mark.parametrize(("wll", "found"), [(1000, {}), (200, {"stiffness": "warn"})])
def test_a_frame_is_tried_out_of_level_with_the_most_stiffness_in_torsion(wll, found, check):
    """Each hoist has 146 kg. A 20 mm warp of 3 x 3 m moves 4 GJ w / 27 m3: 12 kg, or 105 kg."""
    grid = box(3, 3, product="H30V", joint=CORNER)
    for each in grid["trusses"]:
        each["loads"] = [spread(0, 3, 42.4)]
        each["supports"] = [support | HOIST | {"wll": wll} for support in each["supports"]]
    assert flagged(check(grid)) == found


@pytest.mark.parametrize("shape", [(), ("--shape", "ladder")])
def test_what_may_be_a_ladder_does_not_stand(shape, own):
    rig = totem(2, lamp(2, 5), product="Own", foot={"ballast": 400, "moment_limit": "20 kNm"})
    assert worst(own(*shape)(rig), "buckling").status == "unverified"
