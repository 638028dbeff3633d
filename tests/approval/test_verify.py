"""`verify` exits 0 only for the rig that was signed, while its approval stands and it passes."""

import shutil
from dataclasses import replace

import pytest

from rigcheck.approval import verification
from rigcheck.approval.standing import stamp_for
from rigcheck.engine.results import Check
from rigcheck.store.database import open_database
from tests.approval.stories import PLAN, add_fixture, approve, change, revoke

LIGHTS = "Position,Name,At,Weight (kg)\nLX1,Strobe,1,9\nFloor,Hazer,0,15\n"


@pytest.fixture
def lights(plan):
    plan.write_text(f"{PLAN}schedule: lights.csv\nignore: [Floor]\n")
    path = plan.with_name("lights.csv")
    path.write_text(LIGHTS)
    return path


def refused(cli, plan, *options):
    done = cli("verify", plan, *options)
    assert (done.code, done.text[:12]) == (1, "NOT APPROVED")
    return done.text


def test_a_copy_under_another_name_is_still_approved(cli, plan, tmp_path):
    approve(cli, plan)
    assert cli("verify", shutil.copy(plan, tmp_path / "copy.yaml")).code == 0


def test_a_lighter_rig_is_not_the_one_that_was_signed(cli, plan):
    approve(cli, plan)
    change(plan, "      - {name: Spot, at: 4.5, weight: 32}\n", "")
    assert "Spot on LX1: 32 kg removed" in refused(cli, plan)


def test_an_approval_for_one_venue_does_not_hold_in_the_next(cli, plan):
    approve(cli, plan)
    change(plan, "Town hall", "Corn exchange")
    assert 'venue "Town hall" is now "Corn exchange"' in refused(cli, plan)


def test_a_changed_copy_is_held_against_the_approval_of_its_show(cli, plan, tmp_path):
    approve(cli, plan)
    (tmp_path / "copy.yaml").write_text(PLAN.replace("at: 4.5", "at: 4"))
    found = cli("verify", tmp_path / "copy.yaml", "--json")
    assert (found.code, found.json["approved"]) == (1, False)
    assert found.json["changes"] == ["Spot on LX1: moved from 4.5 m to 4 m"]


def test_a_change_in_a_schedule_voids_it(cli, plan, lights):
    approve(cli, plan)
    lights.write_bytes(LIGHTS.replace("\n", "\r\n").replace(",15", ",18").encode())
    assert cli("verify", plan).code == 0  # the hazer stands on the floor
    lights.write_text(LIGHTS.replace(",9", ",12"))
    assert "Strobe on LX1: 9 kg is now 12 kg" in refused(cli, plan)
    lights.write_text(LIGHTS.replace("Floor", "LX1"))
    assert "Hazer on LX1: 15 kg added" in refused(cli, plan)


def test_a_plan_that_cannot_be_read_is_never_approved(cli, plan, lights):
    approve(cli, plan)
    lights.unlink()
    assert cli("verify", plan).code == 2


def test_a_new_revision_voids_it_even_if_it_is_then_undone(cli, on_both, plan, tmp_path):
    add_fixture(cli, tmp_path, 32)
    change(plan, "weight: 32", "item: Example spot")
    approve(cli, plan)
    assert "Approval 1" not in add_fixture(cli, tmp_path, 5, "Example strobe").text
    assert cli("verify", plan).code == 0
    assert "Approval 1 (Autumn tour, Town hall)" in add_fixture(cli, tmp_path, 38).text
    text = refused(cli, plan)
    assert "Example spot in the catalog: revision 1 is now revision 2" in text
    assert "Spot on LX1: 32 kg is now 38 kg" in text
    add_fixture(cli, tmp_path, 32)
    assert "revision 1 is now revision 3" in refused(cli, plan)


def test_a_retired_product_that_is_restored_needs_a_new_approval(cli, plan):
    approve(cli, plan)
    cli("catalog", "retire", "F34", "--reason", "Under inspection")
    assert refused(cli, plan).startswith("NOT APPROVED F34 has been retired: Under inspection")
    cli("catalog", "restore", "F34")
    refused(cli, plan)
    approve(cli, plan)
    assert cli("verify", plan).code == 0


def test_it_holds_through_its_last_day(cli, on_both, plan, travel):
    approve(cli, plan, "--until", "today")
    assert cli("verify", plan).code == 0
    travel(1)
    assert "expired" in refused(cli, plan)
    assert "expired" in refused(cli, plan, "--approval", 1)


def test_each_of_two_approvals_must_be_revoked(cli, on_both, plan):
    approve(cli, plan)
    approve(cli, plan)
    assert "still approved: approval 1" in revoke(cli, 2).text
    still = cli("verify", plan)
    assert still.code == 0
    assert "Approval 2 of this same plan has since been revoked" in still.text
    refused(cli, plan, "--approval", 2)
    revoke(cli, 1)
    assert "A hoist is faulty" in refused(cli, plan)
    approve(cli, plan)
    assert cli("verify", plan, "--json").json["remarks"] == []


def test_an_older_plan_of_the_show_is_told_of_the_newer(cli, plan):
    approve(cli, plan)
    change(plan, "weight: 32", "weight: 38")
    approve(cli, plan)
    assert cli("verify", plan, "--json").json["remarks"] == []
    plan.write_text(PLAN)
    found = cli("verify", plan, "--json").json
    assert (found["approved"], found["approval"]["id"]) == (True, 1)
    assert "is later, and is of a different plan" in found["remarks"][0]
    assert "38 kg is now 32 kg" in refused(cli, plan, "--approval", 2)


@pytest.mark.parametrize(
    ("status", "cause"), [("fail", "fails"), ("unverified", "unverified"), ("warn", "accepted")]
)
def test_a_finding_that_a_later_version_makes_voids_it(cli, plan, check, status, cause):
    approve(cli, plan)
    result = check(plan)
    new = Check(rule="new", status=status, subject="LX1", message="Found.", source="")
    later = replace(result, checks=(new, *result.checks))
    with open_database() as database:
        assert verification.verify(database, result).valid
        assert stamp_for(database, result.plan, result)
        (reason,) = verification.verify(database, later).reasons
        assert stamp_for(database, later.plan, later) is None
    assert cause in reason


def test_an_accepted_rule_covers_only_the_warnings_that_were_seen(cli, plan, check):
    change(plan, "at: 0.5, wll: 500", "at: 0.5")
    approve(cli, plan, "--accept", "support", "--reason", "A house hoist")
    result = check(plan)
    (warning,) = result.findings
    passing = [each for each in result.checks if each is not warning]

    def verified(*checks):
        with open_database() as database:
            return verification.verify(database, replace(result, checks=(*checks, *passing)))

    added = replace(warning, status="pass", utilisation=0.99)
    assert verified(replace(warning, message="Other words."), added).valid
    assert verified().remarks == ("No longer found: support on H1 (warn).",)
    second = verified(warning, replace(warning, subject="H2", message="Found."))
    assert (second.valid, second.changes) == (False, ("New finding: support on H2 (warn): Found.",))


def test_other_loads_from_a_later_version_are_pointed_out(cli, plan, check, monkeypatch):
    approve(cli, plan)
    monkeypatch.setattr(verification, "__version__", "99")
    result = check(plan)
    h1, h2 = result.supports
    with open_database() as database:
        found = verification.verify(
            database, replace(result, supports=(h1, replace(h2, load_kg=60)))
        )
    assert "Give the venue a new report" in found.remarks[0]
    assert [load.message for load in found.loads] == ["H2 goes from 55.6 to 60 kg"]


def test_every_line_fits_80_columns(cli, plan):
    change(plan, "Autumn tour", "An autumn tour with a very long name " * 3)
    outputs = [cli("approve", plan, "--by", "Head rigger " * 9, "--note", "Seen. " * 30)]
    change(plan, "weight: 32", "weight: 3200")
    outputs += [cli("verify", plan), revoke(cli, 1), cli("approvals", "show", 1)]
    outputs += [cli("approvals", "list"), cli("approvals", "audit")]
    assert [line for done in outputs for line in done.out.splitlines() if len(line) > 80] == []


def test_the_title_block_voids_nothing_but_is_reprinted_as_signed(cli, plan, tmp_path):
    plan.write_text(f"client: Example Events\n{PLAN}")
    approve(cli, plan)
    assert cli("verify", plan, "--json").json["remarks"] == []
    change(plan, "client: Example Events", "client: Another\nnotes: Add the banner")
    done = cli("verify", plan)
    assert (done.code, "The rig is as signed" in done.text) == (0, True)
    assert 'Client, as signed: "Example Events". Notes, as signed: none.' in done.text
    for name in ("edited.html", "edited.dxf"):
        cli("plan", plan, "--for", "crew", "--report", tmp_path / name)
        text = (tmp_path / name).read_text("utf-8").replace("\\P", " ")
        assert "has been edited since" in text
    assert "edits are not approved" in cli("weigh", plan, "--load", "H1=50").text
    cli("approvals", "show", 1, "--report", tmp_path / "signed.html")
    signed = (tmp_path / "signed.html").read_text("utf-8")
    assert ("Example Events" in signed, "edited since" in signed) == (True, False)
    approve(cli, plan)
    assert cli("verify", plan, "--json").json["remarks"] == []


def test_load_cells_are_part_of_what_was_signed(cli, plan, check):
    change(plan, "at: 0.5, wll: 500}", "at: 0.5, wll: 100}\n      - {name: H3, at: 3.5, wll: 100}")
    plan.write_text(f"load_cells: true\n{plan.read_text()}")
    approve(cli, plan)
    result = check(plan)
    first, *others = result.supports
    low, high = first.cell_range_kg
    narrower = replace(first, cell_range_kg=(low, (low + high) / 2))
    with open_database() as database:
        found = verification.verify(database, replace(result, supports=(narrower, *others)))
    assert found.changes == ("The range that the load cell of H1 may read is narrower.",)
    change(plan, "load_cells: true\n", "")
    assert "Plan: load cells on is now off" in refused(cli, plan)
    change(plan, "product: F34", "product: F34\n    load_cells: true")
    assert "Truss LX1: load cells was not set, and is now on" in refused(cli, plan)
