"""Sag and droop, by the textbook formulas for F34: EI = 1240.4 kNm², 0.06 kN/m."""

import pytest

from tests.rigs import bar, flagged, load, of_rule, plan, truss, worst

EI = 70e6 * 1771.98e-8


def sag(span, kn):
    return kn * span**3 / (48 * EI) + 5 * 0.06 * span**4 / (384 * EI)


def test_the_recommended_limit_only_warns(check):
    result = check(bar(16, (0, 16), load(8, 180)))
    assert worst(result, "deflection").utilisation == pytest.approx(sag(16, 1.8) / 0.16)
    assert flagged(result) == {"deflection": "warn"}
    assert result.utilisation < 1


def test_a_limit_in_the_plan_fails_and_a_trusss_own_wins(check):
    strict = {"settings": {"deflection_limit": "L/300"}}
    result = check(bar(10, (0, 10), load(5, 200), **strict))
    assert worst(result, "deflection").utilisation == pytest.approx(sag(10, 2) * 30)
    assert flagged(result) == {"deflection": "fail"}
    assert check(bar(10, (0, 10), load(5, 200), deflection_limit=200, **strict)).verdict == "pass"


def test_a_looser_limit_keeps_the_warning(check):
    result = check(bar(16, (0, 16), load(8, 180), deflection_limit=50))
    assert [each.status for each in of_rule(result, "deflection")] == ["warn", "pass"]


def test_it_is_static_and_unfactored(check):
    result = check(bar(8, (0, 8), load(4, 100), settings={"dynamic_factor": 1.4, "code": "bs"}))
    assert result.trusses[0].deflection_max_mm == pytest.approx(1000 * sag(8, 1))


def test_sag_is_measured_below_the_line_between_supports(check):
    soft = {"at": 8, "stiffness": "20 kN/m"}
    result = check(bar(8, (0, soft), load(4, 100)))
    assert worst(result, "deflection").utilisation == pytest.approx(sag(8, 1) / 0.08)
    assert result.trusses[0].deflection_max_mm >= 1000 * 0.74 / 20


def test_an_arm_droops_below_its_own_support(check):
    """Tip load: P a² (L + a) / 3 EI. Self-weight: q a (4 a² L - L³ + 3 a³) / 24 EI."""
    result = check(bar(7, ({"at": 0, "type": "clamp"}, 5), load(7, 200)))
    droop = 2 * 4 * 7 / (3 * EI) + 0.06 * 2 * (80 - 125 + 24) / (24 * EI)
    found = worst(result, "deflection")
    assert (found.at_m, found.utilisation) == pytest.approx((7, droop / 0.02))


def test_an_arm_that_rises_is_no_finding(check):
    result = check(bar(14, (1, 13), load(7, 280)))
    assert [each.at_m for each in of_rule(result, "deflection")] == pytest.approx([7])


@pytest.mark.parametrize("reverse", [False, True])
def test_a_span_reaches_over_trusses_joined_end_to_end(check, reverse):
    place = {"start": [16, 0, 0], "heading": 180} if reverse else {"start": [6, 0, 0]}
    first = truss(6, (0,), name="A")
    second = truss(10, (0 if reverse else 10,), load(8 if reverse else 2, 180), name="B", **place)
    joint = {"connects": {"A": 6, "B": 10 if reverse else 0}}
    found = worst(check(plan(first, second, joints=[joint])), "deflection")
    assert found.utilisation == pytest.approx(sag(16, 1.8) / 0.16)


def test_a_joint_is_a_support_only_of_the_truss_that_it_holds_up(check):
    main = truss(10, (0, 10), name="Main")
    cross = truss(6, (6,), load(3, 200), name="Cross", start=[5, 0, 0], heading=90)
    result = check(
        plan(main, cross, joints=[{"connects": {"Main": 5, "Cross": 0}, "type": "pinned"}])
    )
    assert worst(result, "deflection", "Cross").utilisation == pytest.approx(sag(6, 2) / 0.06)
    assert worst(result, "deflection", "Main").utilisation == pytest.approx(sag(10, 1.18) / 0.1)


def test_a_propped_span_is_measured_between_its_own_supports_too(check):
    """The two share 6 kN by their flexibilities at the crossing, self-weight allowed for."""
    main = truss(8, (0, 8), load(4, 600), name="A", start=[0, 6, 0])
    prop = truss(12, (0, 12), name="B", start=[4, 0, 0], heading=90)
    joint = {"connects": {"A": 4, "B": 6}, "type": "pinned"}
    result = check(plan(main, prop, joints=[joint], deflection_limit=250))
    lift = (sag(8, 6) - sag(12, 0)) / ((8**3 + 12**3) / (48 * EI))
    found = worst(result, "deflection", "A")
    assert (found.status, found.utilisation) == ("fail", pytest.approx(sag(8, 6 - lift) / 0.032))


@pytest.mark.parametrize("reverse", [False, True])
def test_the_line_between_supports_slopes_across_a_splice(check, reverse):
    """A 16 m span from 1 m to 17 m along the run, with one end on a spring."""
    place = {"start": [17, 0, 0], "heading": 180} if reverse else {"start": [6, 0, 0]}
    soft = {"at": 0 if reverse else 11, "stiffness": "20 kN/m"}
    second = truss(11, [soft], load(8 if reverse else 3, 180), name="B", **place)
    joint = {"connects": {"A": 6, "B": 11 if reverse else 0}}
    found = worst(check(plan(truss(6, (1,), name="A"), second, joints=[joint])), "deflection", "B")
    relief = 0.03 * 16**2 / (16 * EI)
    assert found.utilisation == pytest.approx((sag(16, 1.8) - relief) / 0.16, rel=1e-4)


def test_the_worst_place_in_a_later_bay(check):
    held = ({"at": 0, "type": "clamp"}, 1, 9)
    found = worst(check(bar(9, held, load([2, 3, 5, 7, 8], 50))), "deflection")
    assert 5 < found.at_m < 6


def test_a_sag_just_over_its_limit_never_reads_as_equal(check):
    ratio = 10 / sag(10, 2) * 1.0001
    found = worst(check(bar(10, (0, 10), load(5, 200), deflection_limit=ratio)), "deflection")
    assert "sags 39.9 mm, against a limit of 39.8 mm" in found.message
    found = worst(
        check(bar(10, (0, 10), load(5, 200), deflection_limit=ratio / 1.0002)), "deflection"
    )
    assert "sags 39.9 mm, against a limit of 39.9 mm" in found.message


@pytest.mark.parametrize(("kg", "ratio"), [(200, 404.5), (199.2, 406)])
def test_a_sag_just_over_its_limit_never_reads_as_the_limit(check, kg, ratio):
    assert 19.7 < 8000 / ratio < sag(8, kg / 100) * 1000 < 19.8
    found = worst(check(bar(8, (0, 8), load(4, kg), deflection_limit=ratio)), "deflection")
    assert "sags 19.8 mm, against a limit of 19.7 mm" in found.message
