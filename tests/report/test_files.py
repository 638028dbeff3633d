"""The PDF and the CSV, and what happens when a report cannot be written."""

import csv
import json
import os
from dataclasses import replace
from datetime import UTC, date, datetime

import pytest
import typst
from pypdf import PdfReader

from rigcheck.common.errors import InputError
from rigcheck.common.version import __version__
from rigcheck.engine.results import HangingOrder
from rigcheck.plan.model import SourceFile
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.report.json_output import result_json
from rigcheck.report.text import render_text
from rigcheck.report.write import write_report
from tests.report import plans

FINGERPRINT = "0123456789abcdef" * 4


@pytest.fixture(scope="module")
def result(check):
    return check(plans.span())


@pytest.fixture
def pdf(tmp_path):
    def pages(result, **options):
        write_report(result, tmp_path / "report.pdf", **options)
        return PdfReader(tmp_path / "report.pdf").pages

    return pages


@pytest.fixture
def rows(tmp_path):
    def read(result):
        write_report(result, tmp_path / "points.csv")
        with open(tmp_path / "points.csv", encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    return read


@pytest.fixture
def no_system_fonts(monkeypatch):
    real = typst.Fonts
    monkeypatch.setattr(
        typst, "Fonts", lambda **given: real(**given | {"include_system_fonts": False})
    )


def words(pages):
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def titled(result, show):
    return replace(result, plan=replace(result.plan, show=show))


def test_page_one_answers_the_venue(pdf, result):
    pages = pdf(result, fingerprint=FINGERPRINT)
    first, whole = words(pages[:1]), words(pages)
    for phrase in ["Autumn tour", "Town hall", "Total weight", "Schedule of points", "Findings"]:
        assert phrase in first
    assert result.verdict.upper() in first
    for phrase in [FINGERPRINT, __version__, "Wind", "Signature", "Rig sheet", "3 + 3 + 2 m"]:
        assert phrase in whole
    assert whole.count("not an engineer's sign-off") == 1
    assert all(f"Page {n} of {len(pages)}" in words([page]) for n, page in enumerate(pages, 1))


@pytest.mark.parametrize(
    ("build", "paper", "size_pt"),
    [
        (plans.span, None, (595, 842)),
        (plans.span, "Letter", (612, 792)),
        (plans.imperial, None, (612, 792)),
        (plans.imperial, "a4", (595, 842)),
    ],
)
def test_paper(pdf, check, build, paper, size_pt):
    box = pdf(check(build()), paper=paper)[0].mediabox
    assert (round(box.width), round(box.height)) == size_pt


def test_names_stay_text_in_a_pdf_made_without_system_fonts(pdf, check, no_system_fonts):
    text = words(pdf(check(plans.awkward())))
    assert [name for name in plans.AWKWARD if name not in text] == []


@pytest.mark.parametrize("build", [plans.long_names, plans.mother_grid, plans.tipping])
def test_no_text_starts_outside_the_margins(pdf, check, build):
    starts = []

    def note(text, page_matrix, matrix, *_):
        if text.strip():
            starts.append(matrix[4] * page_matrix[0] + matrix[5] * page_matrix[2] + page_matrix[4])

    for page in pdf(check(build())):
        page.extract_text(visitor_text=note)
    assert 45 <= min(starts) < max(starts) <= 550


def test_a_missing_glyph_is_an_error_and_no_file(result, tmp_path, no_system_fonts):
    with pytest.raises(InputError, match=r"U\+821E.*Main 舞台.*\.html"):
        write_report(titled(result, "Main 舞台"), tmp_path / "report.pdf")
    assert not (tmp_path / "report.pdf").exists()


def test_an_approved_plan_is_printed_with_a_missing_glyph_spelt_out(pdf, result, no_system_fonts):
    stamp = ApprovalStamp(id="7", by="Head rigger", at=datetime(2026, 3, 1), note="Main 舞")
    assert "Main [U+821E]" in words(pdf(result, approval=stamp))


def test_a_glyph_that_another_font_has_is_drawn(pdf, result, no_system_fonts):
    assert "∮" in words(pdf(titled(result, "Loop ∮"))[:1])


def test_characters_that_no_format_can_hold_are_replaced(pdf, result):
    assert "a?b?c?d" in words(pdf(titled(result, "a\x00b\ud800c\uffffd"))[:1])


def test_an_approval_takes_the_place_of_the_block_to_sign(pdf, result):
    stamp = ApprovalStamp(
        id="7",
        by="Head rigger",
        at=datetime(2026, 3, 1, 18, 30, tzinfo=UTC),
        until=date(2026, 3, 9),
        accepted=(("deflection", "The sag is hidden"),),
    )
    text = words(pdf(result, approval=stamp))
    assert "Approved by Head rigger on 2026-03-01 18:30 UTC (approval 7), until 2026-03-09" in text
    assert "deflection: The sag is hidden" in text
    assert "Signature" not in text
    revoked = pdf(result, approval=replace(stamp, void="revoked"))
    assert "NO LONGER STANDS: revoked" in words(revoked[:1])


@pytest.mark.parametrize(
    ("origin", "mark"), [("components", "derived from components"), ("load-table", "load table")]
)
def test_a_product_with_no_report_is_marked(pdf, result, origin, mark):
    truss = result.plan.trusses[0]
    marked = replace(truss, product=replace(truss.product, origin=origin))
    assert mark not in words(pdf(result)[1:2])
    assert mark in words(pdf(replace(result, plan=replace(result.plan, trusses=(marked,))))[1:2])


def test_a_long_list_of_findings_is_given_whole(pdf, result):
    checks = [replace(result.checks[0], status="fail", message=f"Fault {n}.") for n in range(60)]
    text = words(pdf(replace(result, checks=tuple(checks))))
    assert all(f"Fault {n}." in text for n in range(60))


def test_a_working_longer_than_a_page_runs_on(pdf, result):
    steps = tuple(f"Step {n};" for n in range(150))
    pages = pdf(replace(result, checks=(replace(result.checks[0], working=steps),)))
    assert max(words([page]).count("Step") for page in pages) < 70
    assert words(pages).count("Step") == 150


def sheet_of(pages):
    return next(text for page in pages if (text := words([page])).startswith("Rig sheet"))


def test_the_rig_sheet_stands_alone(pdf, check):
    result = check(plans.cantilever())
    sheet = sheet_of(pdf(result))
    conditions = result.plan.trusses[0].product.conditions
    for phrase in ["4 + 3 m of F34", "6.900 Screen 120 kg", "Fit the counterweights", *conditions]:
        assert phrase in sheet
    assert "Do not hang this rig" in sheet_of(pdf(check(plans.tipping())))


def test_the_rig_sheet_gives_the_order_that_the_check_found(pdf, result):
    order = HangingOrder(trusses=("LX1",), steps=("Hang Speaker.", "Hang Spot."))
    sheet = sheet_of(pdf(replace(result, hanging_orders=(order,))))
    assert "1. Hang Speaker. 2. Hang Spot." in sheet


def test_page_one_says_what_the_loads_leave_out(pdf, check, result):
    gaps = ["Some weights are unknown", "not counted at H1 and H2", "no point limit"]
    assert all(gap in words(pdf(check(plans.unknown()))[:1]) for gap in gaps)
    assert not any(gap in words(pdf(result)[:1]) for gap in gaps)


def test_the_venue_gets_the_roof_load_with_the_dynamic_factor(pdf, rows, check, result):
    # Each hoist carries 160 kg and weighs 32 kg: 1.2 x 160 + 32 = 224.
    shaken = check(plans.span() | {"dynamic_factor": 1.2})
    assert "160.0 1000 192.0 224.0 750" in words(pdf(shaken)[:1])
    assert rows(shaken)[0]["roof_dynamic_kg"] == "224.0"
    assert "Dynamic" not in words(pdf(result)[:1])


def test_an_anchor_adds_up_the_legs_that_share_it(pdf, check):
    # Each apex carries (276 + 24) / 2 + 50 kg, half on each leg. The two level pulls cancel.
    result = check(plans.shared_anchor())
    (shared,) = (a for a in result_json(result)["anchors"] if a["supports"] == ["H1", "H2"])
    assert shared["position_m"] == pytest.approx([2, 0, 2])
    assert (shared["vertical_kg"], shared["horizontal_kg"]) == pytest.approx((200, 0), abs=1e-6)
    for text in words(pdf(result)[:1]), " ".join(" ".join(render_text(result)).split()):
        assert "H1, H2 2.00 0.00 2.00 200.0 0.0 1000" in text


def test_an_engineer_gets_the_numbers_the_source_and_the_method(pdf, result):
    chord = next(check for check in result.checks if check.rule == "chord")
    text = words(pdf(result))
    assert chord.working
    for phrase in [*chord.working, chord.source, "n chords on a side"]:
        assert phrase in text


@pytest.mark.parametrize("name", ["absent/r.html", "absent/r.pdf", "folder.csv", "r.docx"])
def test_a_report_that_cannot_be_written_is_exit_2(cli, tmp_path, name):
    work = tmp_path / "work"
    (work / "folder.csv").mkdir(parents=True)
    (work / "show.json").write_text(json.dumps(plans.span()))
    done = cli("plan", work / "show.json", "--report", work / name, "--json")
    assert (done.code, list(done.json)) == (2, ["errors"])
    assert sorted(file.name for file in work.rglob("*")) == ["folder.csv", "show.json"]


def test_the_csv_is_the_schedule_of_points(rows, result):
    # The rig is symmetric: each hoist takes half of 4 x 32 + 120 + 24 kg and of the truss.
    half = (272 + 8 * result.plan.trusses[0].product.weight_kg_per_m) / 2
    first, second = rows(result)
    assert (first["support"], first["at_m"], second["at_m"]) == ("H1", "0.500", "7.500")
    assert float(first["load_kg"]) == pytest.approx(half, abs=0.05)
    assert float(first["roof_kg"]) == pytest.approx(half + 32, abs=0.05)
    assert (first["wll_kg"], first["point_limit_kg"]) == ("1000.0", "750.0")


def test_the_csv_follows_the_plans_units(rows, check):
    first, _ = rows(check(plans.imperial()))
    assert (first["at_ft"], first["wll_lb"], first["roof_lb"]) == ("2.000", "1000.0", "")


def test_the_csv_gives_anchors_and_keeps_drops_off_the_roof(rows, check):
    found = {row["support"]: row for row in rows(check(plans.mother_grid()))}
    assert (found["D1a"]["hung_from"], found["D1a"]["roof_kg"]) == ("M1", "")
    # The first leg runs 2.5 m across and 3 m up.
    assert (found["F1"]["leg1_length_m"], found["F1"]["leg1_angle_deg"]) == ("3.905", "39.8")
    assert found["F1"]["leg3_length_m"] == ""


def test_no_name_becomes_a_formula(rows, check):
    names = ["=1+1", "+1", "-2", "@SUM(A1)", 'a,"b"', "Сцена"]
    found = [row["support"] for row in rows(check(plans.named(names)))]
    assert found == ["'=1+1", "'+1", "'-2", "'@SUM(A1)", 'a,"b"', "Сцена"]


@pytest.mark.parametrize("name", ["out.html", "out.pdf", "out.csv"])
def test_a_failed_write_leaves_the_old_report_and_nothing_else(result, tmp_path, monkeypatch, name):
    def full(_):
        raise OSError(28, "No space left on device")

    folder = tmp_path / "reports"
    folder.mkdir()
    (folder / name).write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        write_report(result, folder / name)
    assert [(file.name, file.read_text()) for file in folder.iterdir()] == [(name, "old")]


def test_a_report_never_replaces_the_plans_own_schedule(result, tmp_path):
    path = tmp_path / "lights.csv"
    path.write_text("rows")
    plan = replace(result.plan, files=(SourceFile("lights.csv", str(path), b"rows"),))
    with pytest.raises(InputError, match="plan is read from"):
        write_report(replace(result, plan=plan), path)
    assert path.read_text() == "rows"


def test_an_unknown_ending_or_paper_is_refused(result, tmp_path):
    with pytest.raises(InputError, match=r"\.html, \.pdf, \.csv, \.xlsx or \.dxf"):
        write_report(result, tmp_path / "report.docx")
    with pytest.raises(InputError, match="a4 or letter"):
        write_report(result, tmp_path / "report.pdf", paper="a3")
