"""Plans on a product that has only a load table. The limits are read off the table by hand."""

import pytest

import rigcheck
from rigcheck.engine.evaluate import evaluate
from rigcheck.products.truss import Nodes
from tests.catalog.loadtable.builders import IMPERIAL, METRIC
from tests.rigs import with_product, worst


@pytest.fixture
def own(cli, tmp_path):
    """Adds a table as the product `Own`, and gives a function that checks one truss of it."""

    def add(table, weight="5.8 kg/m"):
        path = tmp_path / "table.csv"
        path.write_text(table)
        added = cli("catalog", "add-table", "Own", path, "--weight", weight, "--source", "Example")
        assert added.code == 0, added.text
        return plan

    def plan(length, *loads, supports=None, **more):
        held = [{"at": at, "type": "clamp", "wll": 5000} for at in supports or (0, length)]
        truss = {"name": "T", "product": "Own", "length": length, "supports": held}
        return rigcheck.check({"trusses": [truss | {"loads": list(loads)}], **more})

    return add


def point(at, kg):
    return {"at": at, "weight": kg, "seat": "node"}


def spread(length, kg_per_m):
    return {"from": 0, "to": length, "weight": f"{kg_per_m} kg/m"}


def said(result, status):
    return " ".join(check.message for check in result.checks if check.status == status)


@pytest.mark.parametrize(
    ("count", "printed_kg"), [(1, 551), (2, 397), (3, 264), (4, 217), (0, 137.9)]
)
def test_a_printed_load_passes_and_one_percent_more_fails(count, printed_kg, own):
    plan = own(METRIC)
    places = [8 * n / (count + 1) for n in range(1, count + 1)]
    for share, verdict in ((1, "pass"), (1.01, "fail")):
        kg = printed_kg * share
        assert plan(8, point(places, kg) if count else spread(8, kg)).verdict == verdict


def test_a_bending_limit_alone_would_allow_too_much_on_a_short_span(own):
    """16 m proves 1149 kg m, which 1130 kg at the centre of 4 m stays under. 1042 kg is printed."""
    assert own(METRIC)(4, point(2, 1130)).verdict == "fail"


def test_a_local_limit_holds_anywhere_on_the_span_and_splitting_a_load_gains_nothing(own):
    plan = own(IMPERIAL, "5 lb/ft")
    assert plan("10 ft", point("4 ft", "1490 lb")).verdict == "pass"
    assert plan("10 ft", point("4 ft", "1600 lb")).verdict == "fail"
    assert plan("10 ft", point([1.4, 1.6], "800 lb")).verdict == "fail"
    assert plan("10 ft", point([1.0, 2.0], "800 lb")).verdict == "pass"


def test_moments_are_interpolated_and_not_loads(own):
    """At 5 m the loads average 885 kg. The moments, 1042 and 1093.5 kg m, give 854 kg."""
    plan = own(METRIC)
    assert plan(5, point(2.5, 845)).verdict == "pass"
    assert plan(5, point(2.5, 860)).verdict == "fail"


def test_a_bay_longer_than_the_table_is_unverified(own):
    plan = own(METRIC)
    assert plan(17, point(8, 10)).verdict == "unverified"
    assert plan(17, point(8, 10), supports=(0, 9, 17)).verdict == "warn"


@pytest.mark.parametrize("supports", [(0, 6), (0, 4, 8)], ids=["arm", "continuous"])
def test_arms_and_continuous_runs_use_the_envelope_with_a_warning(supports, own):
    plan = own(METRIC)
    light = plan(8, point(7, 100), supports=supports)
    assert light.verdict == "warn"
    assert "covers single spans" in said(light, "warn")


def test_an_arm_is_held_to_the_envelope(own):
    """600 kg on 2 m is 1200 kg m, and no cell proves more than 1165 kg m."""
    assert own(METRIC)(8, point(8, 600), supports=(0, 6)).verdict == "fail"


def test_an_arm_on_a_ladder_that_buckles_does_not_pass(own):
    """F42's cells. Its report allows 0.73 kNm over 5 m, and this arm puts 1.5 kNm into the bay."""
    plan = own("span m,centre kg\n2,541\n4,70\n5,33", "2.5 kg/m")
    assert plan(6, point(6, 100), supports=(0, 5)).verdict == "unverified"


def test_mixed_loads_cannot_each_use_their_whole_column(own):
    assert own(METRIC)(8, point(4, 300), spread(8, 75)).verdict == "fail"


def test_with_no_stiffness_sag_is_judged_on_the_least_that_the_truss_could_have(own):
    """12.2 kNm on 7.44 kg/m needs a depth of 0.136 m, so EI >= 70e6 x 12.2 x 0.136 / 250e3 = 465.

    At that, 100 kg and the truss's own weight sag 6 m by 12 mm, and 13 m by 155 mm.
    """
    plan = own(IMPERIAL, "5 lb/ft")
    assert plan(6, point(3, 100)).verdict == "pass"
    assert plan(6, point(3, 100), deflection_limit=400).verdict == "pass"
    assert plan(6, point(3, 100), deflection_limit=600).verdict == "unverified"
    assert "least that it could have" in said(plan(13, point(6.5, 100)), "warn")


def test_sag_follows_from_the_printed_deflections(own):
    (truss,) = own(METRIC)(10, point(5, 431)).trusses
    assert truss.deflection_max_mm == pytest.approx(79.6, rel=0.01)


def test_a_cell_that_is_far_too_high_is_not_relied_on(own):
    assert own(METRIC.replace(",551,", ",5510,"))(8, point(4, 570)).verdict == "fail"


SIMPLE = (
    "Span (m),UDL (kg/m),Centre point (kg),Third points (kg each)\n4,500,1000,750\n8,125,500,375\n"
)


def caps(result):
    return {
        c.working[0].rsplit(" ", 3)[-3]: c
        for c in result.checks
        if c.rule == "load-table" and c.working
    }


def test_each_kind_of_load_meets_its_own_cap_and_a_mix_meets_them_together(own):
    check = own(SIMPLE)
    assert set(caps(check(8, point(4, 250)))) == {"kg"}
    assert set(caps(check(8, spread(8, 50)))) == {"kg/m"}
    mixed = caps(check(8, point(4, 250), spread(8, 75)))
    assert mixed["m"].utilisation == pytest.approx(0.5 + 0.6)
    assert mixed["m"].at_m == 4
    assert "m" not in caps(check(8, point(2, 250), spread(8, 75), supports=(0, 4, 8)))
    assert caps(check(9, point(5, 250), supports=(1, 9)))["kg"].at_m == 5


def test_the_envelope_holds_for_either_sign_and_shows_its_edge(own):
    check = own(SIMPLE)
    left, right = (
        next(c for c in check(6, point(at, 300), supports=held).checks if c.rule == "chord")
        for at, held in ((0, (1, 6)), (6, (0, 5)))
    )
    assert left.utilisation == pytest.approx(right.utilisation)
    assert left.working == right.working
    moment = (300 + 2.9) * 9.81e-3
    assert f"({moment:.3f} kNm" in left.working[0]
    assert f"({moment / left.utilisation:.3f} kNm" in left.working[0]


def test_a_table_with_no_centre_column_warns_above_its_heaviest_point(own):
    check = own("Span (m),Third points (kg each)\n4,750\n8,375\n")
    assert "no point load as heavy" not in said(check(4, point(1, 750)), "warn")
    assert "no point load as heavy" in said(check(4, point(1, 751)), "warn")


def test_a_load_between_nodes_is_unverified(own):
    check = own(SIMPLE)
    assert "between nodes" in said(check(4, point(2, 10) | {"seat": "chord"}), "unverified")
    assert any(
        "nodes of Own are not known" in note for note in check(4, {"at": 2, "weight": 10}).notes
    )


def test_a_table_of_another_basis_allows_its_printed_loads(cli, tmp_path):
    (tmp_path / "table.csv").write_text(SIMPLE)
    options = ("--weight", "5.8", "--source", "Example", "--basis", "limit-state")
    assert cli("catalog", "add-table", "Own", tmp_path / "table.csv", *options).code == 0
    (row,) = cli("table", "Own", "--spans", "8", "--pattern", "centre", "--json").json["rows"]
    assert row["load_kg"] == pytest.approx(500)


def test_between_nodes_the_share_of_the_table_stands_for_the_chord_force(own):
    """Over 8 m, the table proves 1000 kg m beside the truss's own, and the plan has 200."""
    nodes = Nodes(pitch_m=0.6, first_m=0.1, chord_kn=30, chord_moment_knm=0.5)
    result = evaluate(with_product(own(SIMPLE)(8, {"at": 4, "weight": 100}).plan, nodes=nodes))
    share = (200 + 5.8 * 8**2 / 8) / (1000 + 5.8 * 8**2 / 8)
    assert worst(result, "node").utilisation == pytest.approx(share**1.3 + 0.981 * 0.6 / 6 / 0.5)


@pytest.mark.parametrize(("arm", "kg"), [(5, 20), (0.5, 400)])
def test_that_share_counts_on_either_arm(own, arm, kg):
    """One load hangs between nodes at the root, and the tip's gives it moment or shear."""
    nodes = Nodes(pitch_m=0.6, first_m=0.1, chord_kn=30, chord_moment_knm=0.5)
    plan, uses = own(SIMPLE), []
    for tip, root, held in ((0, arm, (arm + 0.1, 8)), (8, 8 - arm, (0, 7.9 - arm))):
        read = plan(8, point(tip, kg), {"at": root, "weight": 1}, supports=held).plan
        uses.append(worst(evaluate(with_product(read, nodes=nodes)), "node").utilisation)
    assert uses[0] == pytest.approx(uses[1])
    assert uses[0] > (kg * arm / 1046.4) ** 1.3


def test_an_arm_over_half_the_longest_span_is_past_the_table(own):
    plan = own(SIMPLE)
    assert "half of a longer span" not in said(plan(12, supports=(0, 8)), "warn")
    assert "half of a longer span" in said(plan(12.1, supports=(0, 8)), "warn")


def test_spreading_a_load_a_little_further_does_not_lift_its_local_limit(own):
    """The table allows 1500 lb on one point, and 4000 lb over all of 10 ft."""
    plan = own(IMPERIAL, "5 lb/ft")
    for length in (0.5, 0.51, 0.6):
        patch = {"from": 1.2, "to": 1.2 + length, "weight": "1900 lb"}
        assert plan("10 ft", patch).verdict == "fail"
