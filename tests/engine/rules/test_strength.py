"""Chords, shear and couplers. Each expected figure is worked by hand from the product's report."""

import pytest

from tests.rigs import bar, flagged, load, of_rule, plan, spread, truss, worst

OWN = 1.35 * 0.06
"""The design self-weight of F34, in kN/m."""
FIXED = [{"at": 0, "type": "fixed"}]


def f34_coupler(moment, shear):
    return (moment / 0.48 / 35.71) ** 1.3 + shear * 7.0 / 4 / 42.85


def use(result, rule):
    return max(each.utilisation or 0 for each in of_rule(result, rule))


def test_each_piece_and_coupler_of_a_span(check):
    result = check(bar([3, 3, 2], (0, 8), load(4, 300)))
    reaction = 4.5 / 2 + OWN * 4

    def moment(x):
        return reaction * x - OWN * x**2 / 2

    def by_place(rule):
        return {each.at_m: each.utilisation for each in of_rule(result, rule)}

    chords = {3: moment(3), 4: moment(4), 6: moment(2)}
    assert by_place("chord") == pytest.approx({x: m / 0.48 / 35.71 for x, m in chords.items()})
    shears = {0: reaction, 6: reaction - 2 * OWN, 8: reaction}
    assert by_place("shear") == pytest.approx({x: v / 15.2 for x, v in shears.items()})
    couplers = {x: f34_coupler(moment(y), reaction - OWN * y) for x, y in ((3, 3), (6, 2))}
    assert by_place("coupler") == pytest.approx(couplers)
    assert result.verdict == "pass"
    assert "17202" in worst(result, "coupler").source


@pytest.mark.parametrize("mirror", [False, True])
def test_a_coupler_over_a_support_takes_the_worse_side(check, mirror):
    pieces, held, at = ([1, 5], (1, 6), 0) if mirror else ([5, 1], (0, 5), 6)
    result = check(bar(pieces, [{"at": x, "type": "clamp"} for x in held], load(at, 400)))
    assert use(result, "coupler") == pytest.approx(f34_coupler(6 + OWN / 2, 6 + OWN))


def test_real_couplers_let_a_short_span_carry_more(check):
    assert flagged(check(bar(4, (0, 4), load(2, 1000)))) == {"coupler": "fail"}
    assert check(bar([0.5, 3, 0.5], (0, 4), load(2, 1000))).verdict == "pass"


def test_the_worst_place_under_an_even_load_is_off_centre(check):
    q = 1.5 * 2 + OWN
    sections = (n / 1000 for n in range(3001))
    most = max(f34_coupler(q * x * (6 - x) / 2, q * (3 - x)) for x in sections)
    found = worst(check(bar(6, (0, 6), spread(0, 6, 200))), "coupler")
    assert found.utilisation == pytest.approx(most, rel=1e-6)
    assert abs(found.at_m - 3) > 0.1


def test_a_fixed_end_is_a_coupler_and_a_free_end_is_not(check):
    (root,) = of_rule(check(bar([2], FIXED, load(2, 200))), "coupler")
    assert root.at_m == 0
    assert root.utilisation == pytest.approx(f34_coupler(6 + OWN * 2, 3 + OWN * 2))
    assert not of_rule(check(bar([2], (0, 2), load(1, 200))), "coupler")


@pytest.mark.parametrize(
    ("product", "code", "own", "payload"),
    [
        ("F34", "eurocode", 1.35 * 0.06, 1.5),
        ("F34", "en13814", 1.35 * 0.06, 1.35),
        ("F34", "bs", 1.35 * 0.06, 1.5 / 0.85),
        ("F34", "ansi", 1.35 * 0.06, 1.5 / 0.85),
        ("KV4-290", "eurocode", 0.0981 * 0.9, 0.981),
        ("KV4-290", "en13814", 0.0981 * 0.9, 0.981),
        ("KV4-290", "ansi", 0.0981 * 0.9, 0.981 / 0.85),
        ("BBT-800x800", "en13814", 1.35 * 1.05, 1.5),
    ],
)
def test_the_four_codes(check, product, code, own, payload):
    result = check(bar(8, (0, 8), load(4, 100), product=product, settings={"code": code}))
    assert result.trusses[0].moment_max_knm == pytest.approx(own * 8 + payload * 2)
    refused = code == "en13814" and product != "F34"
    assert any("EN 13814" in note for note in result.notes) == refused


def test_a_load_in_kn_enters_as_typed_and_weighs_by_9_81(check):
    result = check(bar(8, (0, 8), load(4, "2 kN")))
    assert result.trusses[0].moment_max_knm == pytest.approx(OWN * 8 + 1.5 * 2 * 2)
    assert result.supports[0].load_kg == pytest.approx(24 + 1000 / 9.81)
    ei = 70e6 * 1771.98e-8
    sag = 2 * 8**3 / (48 * ei) + 5 * 0.06 * 8**4 / (384 * ei)
    assert result.trusses[0].deflection_max_mm == pytest.approx(1000 * sag)


def test_a_counterweight_is_payload(check):
    result = check(bar(8, (0, 8), counterweights=[load(4, 100)]))
    assert result.trusses[0].moment_max_knm == pytest.approx(OWN * 8 + 1.5 * 2)


def test_a_tube_is_weaker_at_a_coupler(check):
    own = 1.35 * 0.015
    result = check(bar([1.5, 0.5], (0, 2), load(1, 100), product="F31"))
    assert use(result, "chord") == pytest.approx((1.5 / 2 + own / 2) / 0.9448)
    assert use(result, "coupler") == pytest.approx((0.75 * 0.5 + own * 0.375) / 0.4285)
    assert use(result, "shear") == pytest.approx((0.75 + own) / 7.6)
    assert not of_rule(result, "node")


class TestLadder:
    """Report 14913 gives 27.70, 11.65, 5.55 and 3.20 kN for a chord free over 1, 2, 3 and 4 m."""

    OWN = 1.35 * 0.025

    def limit_kn(self, result, moment):
        return moment / 0.35 / use(result, "chord")

    @pytest.mark.parametrize(("bracing", "kn"), [(None, 3.20), (1, 27.70), (2, 11.65), (6, 3.20)])
    def test_the_top_chord_buckles_between_braces(self, check, bracing, kn):
        more = {"bracing": bracing} if bracing else {}
        result = check(bar(4, (0, 4), load(2, 50), product="F42", **more))
        assert self.limit_kn(result, 0.75 + self.OWN * 2) == pytest.approx(kn, rel=0.002)
        assert result.verdict == "pass"

    @pytest.mark.parametrize(("chords", "kn"), [("top", 3.20), ("both", 27.70)])
    def test_an_arm_is_free_over_twice_its_length(self, check, chords, kn):
        result = check(bar(2, FIXED, load(2, 20), product="F42", bracing=1, braced_chords=chords))
        assert self.limit_kn(result, 0.6 + self.OWN * 2) == pytest.approx(kn, rel=0.002)
        assert flagged(result) == {"chord": "warn"}

    def test_a_slack_support_does_not_shorten_the_bay(self, check):
        held = (0.5, {"at": 2, "type": "rope"}, 3.5)
        result = check(bar(4, held, load(0, 40), load(4, 40), product="F42"))
        assert result.supports[1].slack
        in_span = [each for each in of_rule(result, "chord") if each.utilisation]
        assert 0.35 * 5.55 * in_span[0].utilisation == pytest.approx(0.3 + self.OWN / 8, rel=0.002)

    @pytest.mark.parametrize(
        ("span", "more", "warns"),
        [
            (5, {}, False),
            (5.5, {}, True),
            (10, {"bracing": 1}, False),
            (10.5, {"bracing": 1}, True),
        ],
    )
    def test_it_warns_beyond_the_spans_of_its_report(self, check, span, more, warns):
        result = check(bar(span, (0, span), product="F42", **more))
        assert flagged(result) == ({"chord": "warn"} if warns else {})

    @pytest.mark.parametrize(
        ("held", "at", "warns"),
        [
            ((0.5, 3.5), 2, False),
            ((0.5, 3.5), 0.3, False),
            ((0.6, 4), 2, True),
            ((0, 2, 4), 1, True),
        ],
    )
    def test_it_warns_of_arms_and_continuous_runs(self, check, held, at, warns):
        result = check(bar(4, held, load(at, 3), product="F42"))
        assert (flagged(result).get("chord") == "warn") == warns

    def coupler(self, moment, shear):
        return (moment / 0.35 / 35.71) ** 1.3 + shear * 6.75 / 2 / 42.85

    def test_the_worst_coupler_is_80_mm_from_a_load(self, check):
        found = worst(check(bar(4, (0, 4), load(2, 400), product="F42", bracing=1)), "coupler")
        moment = 3 * 1.92 + self.OWN * 1.92 * 2.08 / 2
        assert found.utilisation == pytest.approx(self.coupler(moment, 3 + self.OWN * 0.08))

    def test_a_row_of_small_loads_hides_no_section(self, check):
        row = load([round(0.1 * n, 1) for n in range(1, 40)], 0.001)
        result = check(bar(4, (0, 4), load(2, 400), row, product="F42", bracing=1))
        assert use(result, "coupler") == pytest.approx(self.coupler(6 + self.OWN * 2, 3), rel=1e-3)

    def test_a_load_by_a_fixed_end_does_not_hide_it(self, check):
        result = check(bar(1, FIXED, load(1, 100), load(0.06, 0.001), product="F42"))
        expected = self.coupler(1.5 + self.OWN / 2, 1.5 + self.OWN)
        assert use(result, "coupler") == pytest.approx(expected, rel=1e-4)


class TestPermissibleStress:
    OWN = 9 * 9.81e-3

    @pytest.mark.parametrize(("at", "factor"), [(2.76, 0.95), (3.24, 0.95), (2.75, 1)])
    def test_a_load_by_a_coupler_lowers_the_payload_by_5_percent(self, check, at, factor):
        result = check(bar([3, 3], (0, 6), load(at, 500), product="KV4-290"))
        moment = (4.905 / factor / 6 + self.OWN / 2) * at * (6 - at)
        assert use(result, "chord") == pytest.approx(moment / 0.48 / 21.71)
        assert not of_rule(result, "load-on-coupler")

    @pytest.mark.parametrize(("moment", "status"), [(9.7, None), (9.9, "warn"), (10.5, "fail")])
    def test_it_warns_where_its_report_is_in_doubt(self, check, moment, status):
        kg = (moment - self.OWN * 2) / 9.81e-3
        assert flagged(check(bar(4, (0, 4), load(2, kg), product="KV4-290"))).get("chord") == status


@pytest.mark.parametrize(("shear", "status"), [(168, None), (169, "warn"), (183, "fail")])
def test_bbt_warns_above_the_shear_that_its_bolt_gives(check, shear, status):
    kg = (shear - 1.35 * 1.1 * 5) * 2 / 1.5 * 100
    assert (
        flagged(check(bar(10, (0, 10), load(5, kg), product="BBT-1200x800"))).get("shear") == status
    )


def test_the_bbt_coupler(check):
    own = 1.35 * 1.05
    result = check(bar([4, 6], (0, 10), load(5, 10_000), product="BBT-800x800"))
    moment, shear = 75 * 4 + own * 12, 75 + own
    expected = (moment / 1.44 / 913.31) ** 1.3 + shear / 4 * 0.075 / 19.22
    assert use(result, "coupler") == pytest.approx(expected)


def test_diagrams_hold_the_peaks(check):
    result = check(bar(6, (0, 6), load(0.39, 1000)))
    drawn, peak = result.trusses[0].diagrams(), 15 * 0.39 * 5.61 / 6 + OWN * 0.39 * 5.61 / 2
    assert max(drawn.moment_knm) == pytest.approx(peak)
    assert (drawn.at_m[0], drawn.at_m[-1]) == pytest.approx((0, 6))
    assert list(drawn.at_m) == sorted(drawn.at_m)
    assert max(drawn.shear_kn) == pytest.approx(15 * 5.61 / 6 + OWN * 3)
    assert max(drawn.utilisation) == pytest.approx(15 * 5.61 / 6 / 15.2 + OWN * 3 / 15.2)


def test_bracing_as_wide_as_the_span_is_no_bracing(check):
    assert "unbraced" in worst(check(bar(7, (0, 7), product="F42", bracing=7)), "chord").message


def test_a_ladders_longest_bay_decides_its_warning(check):
    assert flagged(check(bar(6.5, (0.5, 6.5), product="F42"))) == {"chord": "warn"}


@pytest.mark.parametrize(
    ("places", "kg", "warns"), [([0.4], 60, False), ([0.4, 0.2], 60, True), ([0.2], 20, False)]
)
def test_a_ladders_short_arm_counts_if_loaded_and_over_half_its_limit(check, places, kg, warns):
    """Unbraced over 3.6 m the chord takes 3.9 kN. 60 kg gives 2.5 kN, and 20 kg gives 0.9 kN."""
    result = check(bar(4, (0.4, 4), load(places, 2), load(2.2, kg), product="F42"))
    assert bool(flagged(result)) == warns


@pytest.mark.parametrize(("other", "offset"), [(2.1, 0), (1.9, 0), (2.5, 0.08)])
def test_a_ladders_coupler_can_lie_between_two_close_loads(check, other, offset):
    """The heavy load is at 2 m. Only a neighbour within 160 mm brings the coupler up to it."""
    rig = bar(4, (0, 4), load(2, 400), load(other, 0.001), product="F42", bracing=1)
    found = worst(check(rig), "coupler")
    assert abs(found.at_m - 2) == pytest.approx(offset)


def test_a_drop_or_a_load_of_unknown_weight_hides_no_section_of_a_ladder(check):
    rig = bar(4, (0, 4), spread(0, 4, 200), product="F42", bracing=1)
    plain = worst(check(rig), "coupler")
    rig["trusses"][0]["loads"].append(load(plain.at_m, "unknown"))
    assert worst(check(rig), "coupler").utilisation == pytest.approx(plain.utilisation)


@pytest.mark.parametrize(
    ("at", "kind", "couplers"), [(4, "rigid", [2, 4]), (4, "pinned", [2]), (3, "rigid", [2])]
)
def test_only_an_end_in_a_rigid_joint_is_a_coupler(check, at, kind, couplers):
    side = truss([2], (2,), name="S", start=[at, 0, 0], heading=90)
    joint = {"connects": {"T": at, "S": 0}, "type": kind}
    result = check(plan(truss([2, 2], (0, 4)), side, joints=[joint]))
    assert sorted(each.at_m for each in of_rule(result, "coupler", "T")) == couplers


def test_a_ladders_offset_is_for_loads_and_not_for_drops(check):
    drops = [{"at": 0, "weight": 1, "hung_from": {"T": 1}}, {"at": 2}]
    below = truss(2, drops, load(0, 50), name="S", start=[1, 0, -1], heading=90)
    assert worst(check(plan(truss(3, (0, 3), product="F42"), below)), "coupler", "T").at_m == 1
    loaded = worst(check(bar(3, (0, 3), load(1, 56), product="F42")), "coupler")
    assert abs(loaded.at_m - 1) == pytest.approx(0.08)
