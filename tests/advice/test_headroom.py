import json
from pathlib import Path

import pytest

from rigcheck.advice.headroom import for_reports
from rigcheck.advice.headroom import request as headroom_request
from tests.advice.rigs import CLEAR, F34_KNM, arm, load, span

SHOW = Path(__file__).parents[2] / "examples" / "show.yaml"
LEFT_KNM = F34_KNM - 1.35 * 0.06 * 6**2 / 8
"""What the bare 6 m span leaves for payload."""


def just_under(expected):
    """The search stops within 0.02% below the limit."""
    return pytest.approx(expected * (1 - 1e-4), rel=1.001e-4)


@pytest.fixture
def headroom(cli, saved):
    return lambda plan, *args: cli("headroom", saved(json.dumps(plan)), *args)


@pytest.mark.parametrize(
    ("plan", "at", "kg", "rule"),
    [
        (span(pieces=CLEAR), 3, LEFT_KNM * 4 / 6 / 0.015, "chord"),
        (span(), 0.2, (15.2 - 0.081 * 3) * 6 / 5.8 / 0.015, "shear"),
        (span(hoist={"wll": 250}), 3, (250 - 18) * 2, "support"),
        (span(hoist={"wll": 500}, settings={"over_people": False}), 0, 500 - 18, "support"),
        (
            span(
                pieces=CLEAR,
                hoist={"point_limit": 400, "weight": 30},
                settings={"dynamic_factor": 1.2},
            ),
            3,
            ((400 - 30) / 1.2 - 18) * 2,
            "roof-point",
        ),
        # 1.1 x 12 + 1.5 x 2 P = 0.9 x 75 kg m
        (span(pieces=(7,), at=(0, 5)), 7, (67.5 - 13.2) / 3, "counterweight"),
        # P L^3 / 48 EI + 5 w L^4 / 384 EI = L / 400, with EI = 1240.386 kNm2
        (
            span(deflection_limit=400),
            3,
            (0.015 * 1240.386 - 5 * 0.06 * 6**4 / 384) * 48 / 6**3 * 100,
            "deflection",
        ),
    ],
)
def test_each_rule_stops_the_load_where_a_hand_calculation_does(headroom, plan, at, kg, rule):
    answer = headroom(plan, "--at", at, "--json")
    assert answer.code == 0
    assert answer.json["extra_kg"] == just_under(kg)
    assert answer.json["governs"] == rule


def test_spread_load_and_payload_factor(headroom):
    answer = headroom(span(load(3, 100), pieces=CLEAR), "--json").json
    assert answer["payload_factor"] == just_under(LEFT_KNM * 4 / 6 / 1.5)
    spread_kg = (LEFT_KNM - 1.5 * 6 / 4) * 8 / 6**2 / 0.015
    assert answer["trusses"][0]["extra_kg_per_m"] == just_under(spread_kg)
    assert answer["payload_governs"] == answer["trusses"][0]["spread_governs"] == "chord"


def test_the_counterweight_does_not_grow_with_the_payload(headroom):
    plan = arm(counterweights=[{"at": 0, "weight": 135}])
    answer = headroom(plan, "--json").json
    assert answer["payload_factor"] == just_under(135 / 90)
    assert answer["payload_governs"] == "counterweight"


def test_load_on_a_back_span_helps_first_and_the_range_starts_from_zero(headroom):
    plan = arm(counterweights=[{"at": 0, "weight": 90}], hoist={"wll": 500})
    answer = headroom(plan, "--at", 2.5, "--json").json
    front_kg = (42 * 3.5 + 150 * 7) / 5
    assert answer["extra_kg"] == just_under((500 - front_kg) * 2)
    assert (answer["governs"], answer["subject"]) == ("support", "H2")


def test_nothing_fits_on_a_failing_plan_even_where_more_load_would_cure_it(headroom, check):
    assert check(span(load(7, 150), load(2, 200), pieces=(3, 4), at=(0, 5))).passes
    answer = headroom(arm(), "--at", 2, "--json")
    assert (answer.code, answer.json["extra_kg"], answer.json["governs"]) == (1, 0, "counterweight")
    assert "Nothing more fits" in headroom(arm()).text


def test_an_unknown_weight_leaves_the_headroom_unknown(headroom):
    plan = span(load(2, "unknown"))
    answer = headroom(plan, "--at", 3, "--json")
    assert (answer.code, answer.json["extra_kg"], answer.json["governs"]) == (3, None, "unknown")
    assert "not known" in headroom(plan).text


def test_nothing_fits_on_a_coupler(headroom):
    answer = headroom(span(pieces=(3, 3)), "--at", 3.04, "--json").json
    assert (answer["extra_kg"], answer["governs"]) == (0, "load-on-coupler")


def test_over_a_hoist_with_no_wll_only_the_truss_stops_the_load(headroom):
    answer = headroom(span(hoist={}), "--at", 0, "--json").json
    assert answer["extra_kg"] == just_under((2 * 15.2 - 0.081 * 3) / 0.015)
    assert answer["governs"] == "shear"
    assert "No WLL is given for H1 and H2" in headroom(span(hoist={}), "--at", 0).text


def test_the_allowances_come_on_top_of_the_extra_load(headroom):
    plan = span(hoist={"wll": 250}, settings={"allowances": {"clamp": 4, "cable": "10%"}})
    answer = headroom(plan, "--at", 3, "--json").json
    assert answer["extra_kg"] == just_under(((250 - 18) * 2 - 4) / 1.1)


def test_it_says_when_so_much_must_go_on_a_node(headroom):
    assert headroom(span(), "--at", 3, "--json").json["needs_node"]
    assert not headroom(span(hoist={"wll": 50}), "--at", 3, "--json").json["needs_node"]


def test_imperial_places_and_figures_and_rounding_down(headroom):
    plan = span(pieces=(20,), hoist={"wll": 500}, settings={"units": "imperial"})
    # 20 ft of F34 weigh 80.636 lb, so 919.364 lb fit at the centre.
    text = headroom(plan, "--at", "10").text
    assert any(f"LX1 at 10.00 ft: up to 919.{tenth} lb more" in text for tenth in (1, 2, 3))


def test_the_profile_covers_the_truss_and_fits_the_terminal(cli):
    answer = cli("headroom", SHOW, "--truss", "lx2", "--json").json
    (truss,) = answer["trusses"]
    by_place = {point["at_m"]: point for point in truss["profile"]}
    assert {0, 0.25, 2.94, 3, 3.06, 5.75, 6} <= set(by_place)
    assert by_place[3]["extra_kg"] == 0
    assert max(map(len, cli("headroom", SHOW, "--truss", "LX2").out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (("--at", "3"), "Name one with --truss"),
        (("--truss", "LX9"), "There is no truss `LX9`"),
        (("--truss", "LX1", "--at", "9"), "off the truss"),
        (("--truss", "LX1", "--at", "nan"), "not a position"),
        (("--truss", "LX1", "--at", ""), "no value"),
        (("--truss", "LX1", "--at", "3 kg"), "a length is needed"),
    ],
)
def test_a_bad_question_is_refused(cli, args, words):
    outcome = cli("headroom", SHOW, *args)
    assert outcome.code == 2
    assert words in outcome.text


def test_a_large_rig_is_not_gone_through_unasked(cli, monkeypatch):
    monkeypatch.setattr(headroom_request, "MOST_EFFORT", 1)
    answer = cli("headroom", SHOW, "--json").json
    assert answer["left_out"] == ["LX1", "LX2"]
    assert "Ask for one truss" in " ".join(answer["notes"])


def test_the_report_draws_the_profile_or_says_why_not(cli, saved, tmp_path, monkeypatch):
    report = tmp_path / "report.html"
    cli("plan", saved(json.dumps(arm())), "--report", report)
    assert "Headroom is not drawn, as the plan does not pass" in report.read_text("utf-8")
    monkeypatch.setattr(for_reports, "MOST_EFFORT", 15)
    assert cli("plan", SHOW, "--report", report).code == 0
    assert "The extra load that fits along LX2" in report.read_text("utf-8")
    assert "Headroom is not drawn for LX1" in report.read_text("utf-8")


def test_a_heavier_load_that_would_pass_is_not_given_if_a_lighter_one_fails(headroom, check):
    """A small hoist takes more and more, until the growing load on the arm lifts it slack."""
    loads = [load(4.63, 47), load(11.25, 19), load(7.74, 79)]

    def plan(*extra):
        rig = span(*loads, *extra, pieces=(3, 3, 3, 3), product="KV4-290")
        ratings = {3.5: 1000, 5.5: 1000, 6.5: 100, 7: 1000, 9.5: 100}
        rig["trusses"][0]["supports"] = [{"at": at, "wll": kg} for at, kg in ratings.items()]
        return rig

    assert check(plan(load(1.64, 250)), advice=False).passes
    assert not check(plan(load(1.64, 64)), advice=False).passes
    kg = headroom(plan(), "--at", 1.64, "--json").json["extra_kg"]
    assert 0 < kg < 64
    assert check(plan(load(1.64, kg)), advice=False).passes
    assert not check(plan(load(1.64, kg * 1.02)), advice=False).passes
