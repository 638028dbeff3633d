"""`rigcheck table` and `rigcheck explain`. The loads are worked by hand."""

from pathlib import Path

import pytest

from rigcheck.engine.rules.book import RULES
from rigcheck.report.manual import manual_page


def rows(cli, *args):
    outcome = cli("table", *args, "--json")
    assert outcome.code == 0
    return outcome.json["rows"]


def test_spans_that_no_report_prints(cli):
    found = rows(cli, "kv4/290", "--spans", "5.5,1200 cm", "--pattern", "centre")
    expected = [(21.71 * 0.48 / 9.81e-3 - 9 * span**2 / 8) * 4 / span for span in (5.5, 12)]
    assert [row["load_kg"] for row in found] == pytest.approx(expected, rel=1e-5)
    assert [(row["span_m"], row["pattern"], row["governs"]) for row in found] == [
        (5.5, "centre", "chord"),
        (12, "centre", "chord"),
    ]


def test_a_cantilever_has_its_own_patterns(cli):
    even, end = rows(cli, "F34", "--cantilever", "--spans", "0.5")
    assert (even["pattern"], even["governs"], end["pattern"]) == ("udl", "shear", "end")
    assert even["load_kg"] == pytest.approx((15.2 / 0.5 - 0.081) / 0.015, rel=1e-5)


@pytest.mark.parametrize(
    ("options", "knm", "factor"),
    [((), 0.4285, 1.5), (("--no-couplers",), 0.9448, 1.5), (("--code", "en13814"), 0.4285, 1.35)],
)
def test_couplers_and_codes(cli, options, knm, factor):
    (row,) = rows(cli, "F31", "--spans", "2", "--pattern", "centre", *options)
    assert row["load_kg"] == pytest.approx((knm - 1.35 * 0.015 / 2) * 200 / factor, rel=1e-5)


def test_a_deflection_limit(cli):
    (row,) = rows(cli, "F34", "--spans", "15", "--pattern", "udl", "--deflection-limit", "L/200")
    kn_per_m = 0.075 * 384 * 70e6 * 1771.98e-8 / (5 * 15**4)
    assert (row["load_kg"], row["deflection_mm"]) == pytest.approx(
        (kn_per_m * 100 - 6, 75), rel=1e-5
    )
    assert row["governs"] == "deflection"


def test_bracing(cli):
    (row,) = rows(cli, "F42", "--spans", "9", "--pattern", "udl", "--bracing", "2")
    assert row["load_kg"] == pytest.approx((11.65 * 0.35 * 8 / 81 - 0.03375) / 0.015, rel=0.003)


def test_a_truss_that_cannot_carry_itself_allows_nothing(cli):
    assert {row["load_kg"] for row in rows(cli, "F42", "--spans", "12")} == {0}


def test_the_text_rounds_down_and_gives_the_conditions(cli):
    """10.4208 kNm over 8 m allows 495.13 kg, which is 1091.58 lb."""
    outcome = cli(
        "table", "KV4-290", "--spans", "8 m", "--pattern", "centre", "--units", "imperial"
    )
    assert "26.25 1091.5 " in outcome.text
    assert "lowers the allowable payload by 5%" in outcome.text


@pytest.mark.parametrize(
    "options", [(), ("--cantilever",), ("--no-couplers",), ("--units", "imperial")]
)
def test_default_spans_fit_80_columns(cli, options):
    outcome = cli("table", "F31", "--pattern", "udl", *options)
    assert outcome.code == 0
    assert 10 < len(outcome.out.splitlines()) < 40
    assert max(map(len, outcome.out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (("F35",), "Did you mean"),
        (("F34", "--spans", "0"), "at least"),
        (("F34", "--spans", "2,x"), "--spans"),
        (("F34", "--spans", "nan"), "--spans"),
        (("F34", "--spans", "4 kg"), "--spans"),
        (("F34", "--pattern", "end"), "--cantilever"),
        (("F34", "--cantilever", "--pattern", "thirds"), "udl or end"),
        (("F34", "--code", "din"), "eurocode"),
        (("F34", "--deflection-limit", "0"), "at least 1"),
        (("F42", "--bracing", "-1"), "--bracing"),
        (("F31", "--no-couplers", "--spans", "4"), "longest piece"),
    ],
)
def test_bad_options(cli, args, words):
    outcome = cli("table", *args)
    assert outcome.code == 2
    assert words in outcome.text


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_explains_itself(cli, rule):
    outcome = cli("explain", rule.upper())
    assert outcome.out.startswith(f"{rule}: ")
    assert max(map(len, outcome.out.splitlines())) <= 80
    assert rule in cli("explain").out


def test_an_unknown_rule_gets_a_suggestion(cli):
    outcome = cli("explain", "couplers")
    assert outcome.code == 2
    assert "Did you mean" in outcome.text


def test_the_manual_is_made_from_the_rules():
    page = Path(__file__).parents[2] / "docs" / "rules.md"
    assert page.read_text() == manual_page(), (
        "run: python -m rigcheck.report.manual > docs/rules.md"
    )
