"""A show from its first check to its revocation, through the command line, on both databases."""

from pypdf import PdfReader

from tests.approval.stories import BY, PLAN, change, revoke


def test_from_the_first_check_to_the_audit(cli, on_both, plan, tmp_path, travel):
    report = tmp_path / "report.html"
    assert cli("verify", plan).code == 1
    assert cli("plan", plan, "--report", report).code == 0
    assert "Signature" in report.read_text("utf-8")

    signed = cli("approve", plan, *BY, "--note", "Walked with the venue")
    assert (signed.code, signed.out.split()[:3]) == (0, ["APPROVED", "Approval", "1:"])
    assert cli("verify", plan).code == 0
    assert cli("plan", plan, "--report", report).code == 0
    assert "Approved by Head rigger" in report.read_text("utf-8")

    change(plan, "pieces: [3, 3]", "pieces: [3000 mm, 3 m]  # from the hire company")
    assert cli("verify", plan).code == 0

    # H2 takes half of 6 m of F34 (18 kg), 4/5 of the spot, and 1/5 and 2/5 of the two washes.
    change(plan, "weight: 32", "weight: 38")
    changed = cli("verify", plan)
    assert changed.code == 1
    assert "Spot on LX1: 32 kg is now 38 kg" in changed.text
    assert "H2 goes from 55.6 to 60.4 kg" in changed.text
    assert cli("plan", plan, "--report", report).code == 0
    assert "Approved by" not in report.read_text("utf-8")

    again = cli("approvals", "show", 1, "-o", tmp_path / "old", "--report", tmp_path / "old.pdf")
    assert again.code == 0
    assert (tmp_path / "old" / "show.yaml").read_text() == PLAN
    page_one = " ".join(PdfReader(tmp_path / "old.pdf").pages[0].extract_text().split())
    assert "55.6" in page_one
    assert "Approved by Head rigger" in page_one
    assert cli("verify", tmp_path / "old" / "show.yaml").code == 0

    change(plan, "at: 0.5, wll: 500", "at: 0.5")
    assert cli("approve", plan, *BY).code == 1
    terms = "--accept", "support", "--reason", "A house hoist", "--until", "tomorrow"
    assert cli("approve", plan, *BY, *terms).code == 0
    travel(1)
    assert cli("verify", plan).code == 0
    travel(2)
    assert "expired" in cli("verify", plan).text
    travel(0)

    revoke(cli, 2)
    revoked = cli("verify", plan)
    assert revoked.code == 1
    assert "revoked by Venue manager" in revoked.text

    retired = cli("catalog", "retire", "F34", "--reason", "Cracked welds")
    assert "Approval 1 (Autumn tour, Town hall)" in retired.text
    assert "Approval 2" not in retired.text
    void = cli("verify", tmp_path / "old" / "show.yaml")
    assert void.code == 1
    assert "F34 has been retired: Cracked welds" in void.text

    listed = cli("approvals", "list", "--product", "f34", "--json").json["approvals"]
    assert [(each["id"], each["status"]) for each in listed] == [(1, "void"), (2, "revoked")]
    audit = cli("approvals", "audit")
    assert audit.code == 0
    assert "No fault in 3 records (2 approvals)" in audit.text
