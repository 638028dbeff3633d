"""Listing, showing and revoking approvals, and writing their files again."""

import pytest
from pypdf import PdfReader

from rigcheck.approval.corrections import result_differences
from rigcheck.approval.restore import place_files
from rigcheck.common.units import Display
from rigcheck.plan.model import SourceFile
from tests.approval.stories import PLAN, add_fixture, approve, change, revoke

LIGHTS = b"\xef\xbb\xbfPosition,Name,At,Weight (kg)\r\nLX1,Strobe,1,9\r\n"


def test_the_list_is_filtered_by_show_venue_date_and_product(cli, on_both, plan, travel):
    approve(cli, plan)
    plan.write_text(
        PLAN.replace("Autumn tour", "Сцена").replace("Town hall", "Bühne").replace("F34", "F44"),
        "utf-8",
    )
    travel(1)
    approve(cli, plan)
    revoke(cli, 2)
    for options, expected in [
        ((), [1, 2]),
        (("--show", "autumn"), [1]),
        (("--show", "СЦЕНА"), [2]),
        (("--show", "%"), []),
        (("--venue", "BÜHNE"), [2]),
        (("--venue", "hall", "--product", "F44"), []),
        (("--product", "f44"), [2]),
        (("--by", "rigger", "--standing"), [1]),
        (("--date", "yesterday"), [1]),
        (("--since", "today"), [2]),
        (("--until", "yesterday"), [1]),
    ]:
        found = cli("approvals", "list", *options, "--json").json["approvals"]
        assert [approval["id"] for approval in found] == expected, options


def test_an_empty_list_and_a_misspelt_product_say_so(cli):
    assert cli("approvals", "list").text == "No approvals found."
    wrong = cli("approvals", "list", "--product", "F43")
    assert wrong.code == 2
    assert "no entry named 'F43'" in wrong.text


@pytest.mark.parametrize("typed", ["2", "0", "one", "1 OR 1=1", "9" * 30, "²"])
def test_an_unknown_number_is_an_error(cli, plan, typed):
    approve(cli, plan)
    done = cli("approvals", "show", typed, "--json")
    assert done.code == 2
    assert "There is no approval" in done.json["errors"][0]["message"]


def test_a_revocation_needs_a_name_and_a_reason_and_happens_once(cli, plan):
    approve(cli, plan)
    assert cli("approvals", "revoke", 1, "--by", "", "--reason", "Faulty").code == 2
    assert cli("approvals", "revoke", 1, "--by", "Crew chief", "--reason", "").code == 2
    assert cli("verify", plan).code == 0
    revoke(cli, "#1")
    twice = cli("approvals", "revoke", 1, "--by", "Crew chief", "--reason", "Again")
    assert twice.code == 2
    assert "already revoked, by Venue manager" in twice.text


def test_the_plan_and_its_schedule_come_back_byte_for_byte(cli, on_both, plan, tmp_path):
    text = f"# As sent\r\n{PLAN}schedule: ../lights.csv\n".encode()
    plan.write_bytes(text)
    (tmp_path / "lights.csv").write_bytes(LIGHTS)
    approve(cli, plan)
    plan.unlink()
    (tmp_path / "lights.csv").unlink()
    assert cli("approvals", "show", 1, "-o", tmp_path / "out").code == 0
    assert (tmp_path / "out" / "work" / "show.yaml").read_bytes() == text
    assert (tmp_path / "out" / "lights.csv").read_bytes() == LIGHTS
    assert cli("verify", tmp_path / "out" / "work" / "show.yaml").code == 0


def test_the_plan_can_be_given_a_name_of_its_own(cli, plan, tmp_path):
    plan.write_text(f"{PLAN}schedule: lights.csv\n")
    plan.with_name("lights.csv").write_bytes(LIGHTS)
    approve(cli, plan)
    assert cli("approvals", "show", 1, "-o", tmp_path / "signed.yaml").code == 0
    assert (tmp_path / "signed.yaml").read_text() == plan.read_text()
    assert cli("verify", tmp_path / "signed.yaml").code == 0


def test_writing_the_plan_again_replaces_no_later_work(cli, plan):
    approve(cli, plan)
    change(plan, "weight: 32", "weight: 38")
    assert cli("approvals", "show", 1, "-o", plan.parent).code == 2
    assert "weight: 38" in plan.read_text()


@pytest.mark.parametrize("name", ["../../../x.csv", "/x.csv", "C:\\x.csv", "..\\a/../../x.csv"])
def test_no_stored_name_leads_out_of_the_folder(tmp_path, name):
    files = [SourceFile("show.yaml", "/show.yaml", b"plan"), SourceFile(name, "", b"rows")]
    targets = [file.target.resolve() for file in place_files(files, tmp_path / "out")]
    assert [target.is_relative_to(tmp_path / "out") for target in targets] == [True, True]


def test_the_report_is_made_from_the_revisions_that_were_signed(cli, plan, tmp_path, travel):
    add_fixture(cli, tmp_path, 32)
    change(plan, "weight: 32", "item: Example spot")
    travel(-30)
    day = cli("approvals", "show", approve(cli, plan), "--json").json["approval"]["at"][:10]
    add_fixture(cli, tmp_path, 38)
    assert cli("approvals", "show", 1, "--report", tmp_path / "old.html").code == 0
    page = (tmp_path / "old.html").read_text("utf-8")
    assert ">55.6<" in page
    assert f"Checked on {day}" in page
    assert "NO LONGER STANDS: Example spot in the catalog: revision 1 is now revision 2" in page


def test_a_report_that_cannot_be_written_is_exit_2(cli, plan, tmp_path):
    approve(cli, plan)
    assert cli("approvals", "show", 1, "--report", tmp_path / "absent" / "r.pdf").code == 2
    assert cli("approvals", "show", 1, "-o", tmp_path / "out", "--report", "r.docx").code == 2
    assert not (tmp_path / "out").exists()


def test_a_result_that_differs_today_is_told_apart_from_one_that_is_reworded():
    def result(verdict, load_kg, utilisation, message):
        check = {"rule": "chord", "subject": "LX1", "status": verdict, "message": message}
        return {
            "verdict": verdict,
            "supports": [{"name": "H1", "load_kg": load_kg}],
            "checks": [check | {"utilisation": utilisation}],
        }

    old = result("pass", 100, 0.9, "Old words.")
    assert list(result_differences(old, result("pass", 100, 0.9, "New."), Display())) == []
    assert list(result_differences(old, result("fail", 110, 1.1, "New."), Display())) == [
        "The verdict was pass, and is now fail",
        "New finding: chord on LX1 (fail): New.",
        "H1 goes from 100 to 110 kg",
        "chord on LX1 goes from 90.0% to 110.0%",
    ]


def test_an_approval_is_reprinted_whatever_characters_it_has(cli, plan, tmp_path):
    odd = "\U0001f44d\U0001f3fd \u2714\ufe0f \U0001f468\u200d\U0001f527"
    odd += " 承認 \u0378 \ue000 \x1b \ufeff \U0010ffff"
    assert cli("approve", plan, "--by", f"Rigger {odd}", "--note", f"Seen {odd}\nAgreed").code == 0
    for command in (("plan", plan), ("approvals", "show", 1)):
        assert cli(*command, "--report", tmp_path / "report.pdf").code == 0
    revoke(cli, 1, odd)
    for name in ("report.pdf", "report.html"):
        assert cli("approvals", "show", 1, "--report", tmp_path / name).code == 0
    text = " ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages)
    assert "[U+0378]" in text
