import json
import re
import subprocess
import sys

import rigcheck
from rigcheck.advice.fix import hints, trials
from tests.advice.rigs import arm, coupler_in_the_middle, load, span


def failure(plan, db):
    return next(check for check in rigcheck.check(plan, db=db).checks if check.status == "fail")


def test_the_order_that_a_finding_names_gives_the_figure_that_it_names(filled_database, check):
    hint = failure(coupler_in_the_middle(), filled_database).hint
    order, percent = re.fullmatch(r"Build LX1 as (.*) m to bring it to (\d+)%\..*", hint).groups()
    plan = coupler_in_the_middle()
    plan["trusses"][0]["pieces"] = order.split(" + ")
    result = check(plan)
    assert result.passes
    worst = max(found.utilisation for found in result.checks if found.rule == "coupler")
    assert round(worst * 100) == int(percent)


def test_a_counterweight_and_a_shift_are_named(filled_database, cli, saved):
    hint = failure(arm(), filled_database).hint
    assert hint == "Add a counterweight of 90 kg to LX1 at 0.00 m. Then LX1 passes."
    outcome = cli("plan", saved(json.dumps(span(load(3.02, 30), pieces=(3, 3)))))
    assert outcome.code == 1
    assert "Shift Speaker on LX1 by 40 mm, from 3.02 m to 3.06 m." in outcome.text


def test_with_no_cheap_fix_the_findings_are_those_of_the_rules(filled_database, check):
    plan = span(load(4.8, 600), pieces=(3, 2, 2, 3))
    assert rigcheck.check(plan, db=filled_database).checks == check(plan).checks


def test_an_unknown_weight_never_gets_a_promise_of_passing(filled_database):
    plan = arm()
    plan["trusses"][0]["loads"].append(load(6, "unknown"))
    assert "passes" not in failure(plan, filled_database).hint


def test_the_search_is_bounded_by_count(check, monkeypatch):
    (truss,) = span(load(4.8, 420), load(3, 5), pieces=(3, 2, 2, 3))["trusses"]
    supports = [{"at": 0}, {"at": 10}]
    result = check(
        {"trusses": [truss | {"name": f"T{n}", "supports": supports} for n in range(20)]}
    )
    calls, evaluate = [], trials.evaluate
    monkeypatch.setattr(trials, "evaluate", lambda *a, **k: calls.append(1) or evaluate(*a, **k))
    monkeypatch.setattr(hints, "MOST_EFFORT", 10)
    hints.with_hints(result)
    assert 0 < len(calls) <= 10


def test_a_passing_plan_does_not_even_import_the_search(filled_database):
    code = (
        f"import sys, rigcheck; assert rigcheck.check({span()!r}, db=sys.argv[1]).passes;"
        "assert not [name for name in sys.modules if name.startswith('rigcheck.advice')]"
    )
    assert (
        subprocess.run([sys.executable, "-c", code, filled_database], check=False).returncode == 0
    )
