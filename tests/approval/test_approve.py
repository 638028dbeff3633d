"""What `approve` stores, and what it refuses."""

import builtins
import os
import subprocess
import sys

import pytest

from rigcheck.approval import prompt
from rigcheck.approval.signing import Signature, pair_reasons
from rigcheck.approval.signing import approve as sign
from rigcheck.common.errors import InputError
from rigcheck.common.version import __version__
from rigcheck.store.database import open_database
from tests.approval.stories import BY, approve, change, row_counts, without_wll
from tests.report.plans import AWKWARD


def nothing_stored():
    return set(row_counts().values()) == {0}


def test_it_stores_who_when_the_revisions_the_version_and_the_result(cli, on_both, plan):
    checked = cli("plan", plan, "--json").json
    approve(cli, plan, "--note", "Walked with the venue", "--until", "2999-01-31")
    shown = cli("approvals", "show", 1, "--json").json
    stored = shown["approval"]
    assert (stored["by"], stored["note"]) == ("Head rigger", "Walked with the venue")
    assert (stored["until"], stored["version"]) == ("2999-01-31", __version__)
    assert stored["at"].endswith("+00:00")
    revisions = {entry["name"]: entry["revision"] for entry in stored["catalog"]}
    assert revisions == {"F34": 1, "Rigging rules": 1}
    assert shown["result"] == checked
    assert shown["differences"] == []


@pytest.mark.parametrize(
    ("weight", "code", "rule"), [("3200", 1, "support"), ("unknown", 3, "unknown")]
)
def test_no_acceptance_lets_a_failed_or_unverified_plan_through(cli, plan, weight, code, rule):
    change(plan, "weight: 32", f"weight: {weight}")
    rules = {check["rule"] for check in cli("plan", plan, "--json").json["checks"]}
    done = cli("approve", plan, *BY, "--accept", ",".join(rules), "--reason", "It will do")
    assert done.code == code
    assert done.text.startswith("NOT APPROVED")
    assert rule in done.text
    assert nothing_stored()
    assert cli("verify", plan).code == 1


def test_a_warning_needs_its_rule_accepted_with_a_reason(cli, plan):
    plan.write_text(without_wll())
    refused = cli("approve", plan, *BY)
    assert refused.code == 1
    assert "--accept support" in refused.text
    assert cli("approve", plan, *BY, "--accept", "deflection", "--reason", "Hidden").code == 1
    assert cli("approve", plan, *BY, "--accept", "support").code == 2
    assert cli("approve", plan, *BY, "--accept", "support", "--reason", " ").code == 2
    assert cli("approve", plan, *BY, "--reason", "House hoists").code == 2
    assert nothing_stored()
    approve(cli, plan, "--accept", "support", "--reason", "House hoists")
    accepted = cli("verify", plan, "--json").json["approval"]["accepted"]
    assert accepted == [{"rule": "support", "reason": "House hoists"}]


def test_a_warning_that_nobody_saw_cannot_be_accepted_ahead(cli, plan):
    done = cli("approve", plan, *BY, "--accept", "slack", "--reason", "In case")
    assert "no such warning: slack" in done.text
    assert cli("verify", plan, "--json").json["approval"]["accepted"] == []


@pytest.mark.parametrize(
    ("rules", "reasons", "paired"),
    [
        (["node", "slack"], ["A"], {"node": "A", "slack": "A"}),
        (["node", "slack"], ["A", "B"], {"node": "A", "slack": "B"}),
        (["node,slack"], ["A", "B"], {"node": "A", "slack": "B"}),
        (["Roof_Point"], [], {"roof-point": ""}),
    ],
)
def test_reasons_pair_with_rules(rules, reasons, paired):
    assert pair_reasons(rules, reasons) == paired


def test_reasons_that_do_not_pair_are_refused():
    with pytest.raises(InputError, match="2 reasons given for 3"):
        pair_reasons(["a", "b", "c"], ["A", "B"])


@pytest.mark.parametrize(
    ("answers", "code"), [(["y", "House hoists"], 0), (["y", ""], 1), ([""], 1), ([], 1)]
)
def test_a_terminal_asks_about_each_warning(cli, plan, monkeypatch, answers, code):
    waiting = list(answers)

    def answer(_question):
        if not waiting:
            raise EOFError
        return waiting.pop(0)

    monkeypatch.setattr(prompt, "can_ask", lambda: True)
    monkeypatch.setattr(builtins, "input", answer)
    plan.write_text(without_wll())
    done = cli("approve", plan, *BY)
    assert (done.code, waiting) == (code, [])
    assert done.text.startswith("WARN support")
    assert nothing_stored() == bool(code)


@pytest.mark.parametrize(
    "options",
    [("--by", ""), ("--by", " \u200b"), (*BY, "--until", "yesterday"), (*BY, "--until", "")],
)
def test_bad_options_store_nothing(cli, plan, options):
    assert cli("approve", plan, *options).code == 2
    assert nothing_stored()


def test_a_product_that_changes_during_the_prompt_stops_the_approval(cli, plan, check):
    result = check(plan)
    cli("catalog", "retire", "F34", "--reason", "Cracked welds")
    with open_database() as database, pytest.raises(InputError, match="F34 changed"):
        sign(database, result, Signature(by="Head rigger"))
    assert nothing_stored()


def test_what_is_stored_is_what_was_checked_though_the_file_changes(cli, plan, check):
    result = check(plan)
    change(plan, "weight: 32", "weight: 38")
    with open_database() as database:
        sign(database, result, Signature(by="Head rigger"))
    assert cli("verify", plan).code == 1
    assert cli("approvals", "show", 1, "--json").json["differences"] == []


def test_names_stay_text(cli, on_both, plan):
    names = [" ".join(AWKWARD), "'; DROP TABLE approval; --", "100%_:x"]
    for name in names:
        assert name in cli("approve", plan, "--by", name, "--note", name).text
    assert [a["by"] for a in cli("approvals", "list", "--json").json["approvals"]] == names
    assert "[red]" in cli("approvals", "list").out
    assert "\x1b" not in cli("approve", plan, "--by", "A\x1b[2J", "--note", "\0\udcff").out
    assert cli("approvals", "audit").code == 0


@pytest.mark.parametrize("flags", [(), ("--json",)])
def test_an_approval_that_cannot_be_shown_is_still_said_to_be_stored(cli, plan, flags):
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "rigcheck", "approve", plan, *BY, *flags]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, text=True, check=False)
    os.close(writer)
    assert (done.returncode, done.stderr[:20]) == (0, "Approval 1 is stored")
    assert cli("verify", plan).code == 0
