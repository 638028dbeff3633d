"""The paper for each reader: what it holds, what it leaves out, and how long it is."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

from rigcheck.common.units import Display
from rigcheck.engine.results import Check
from rigcheck.report.compose import compose
from rigcheck.report.document import Drawing, Table, as_data, strings
from rigcheck.report.font import printable, shortened
from rigcheck.report.like_findings import gathered
from rigcheck.report.text import render_text
from rigcheck.report.write import write_report
from tests.report import plans

EXAMPLES = Path(__file__).parents[2] / "examples"


def text_of(result, reader=None):
    return " ".join(strings(as_data(compose(result, "a4", reader=reader))))


def pull_list(result):
    tables = (b for b in compose(result, "a4", reader="crew").blocks if isinstance(b, Table))
    _, counts, what, _ = next(t.columns for t in tables if t.columns[1].heading == "Qty")
    return dict(zip(what.cells, map(int, counts.cells), strict=True))


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize(("reader", "most"), [("venue", 2), ("crew", 3)])
def test_the_papers_for_two_trusses_are_short(cli, tmp_path, reader, most, paper):
    path = tmp_path / "paper.pdf"
    done = cli("plan", EXAMPLES / "show.yaml", "--for", reader, "--report", path, "--paper", paper)
    assert done.code == 0
    assert len(pages_of(path)) <= most


PARTS = {
    "Schedule of points": {None, "venue", "engineer"},
    "Plan view": {None, "venue", "crew", "engineer"},
    "Axonometric view": {None, "crew", "engineer"},
    "Not checked": {None, "venue", "engineer"},
    "Signature": {None, "venue", "engineer"},
    "Pull list": {None, "crew"},
    "Rig sheet: DS": {None, "crew"},
    "Bending moment": {None, "engineer"},
    "Appendix: the methods": {None, "engineer"},
}


@pytest.mark.parametrize("reader", [None, "venue", "crew", "engineer"])
def test_each_reader_gets_the_verdict_the_findings_and_their_own_parts(check, reader):
    plan = plans.box_grid()
    del plan["trusses"][0]["supports"][0]["wll"]
    result = check(plan)
    text = text_of(result, reader)
    assert {part for part in PARTS if part in text} == {p for p in PARTS if reader in PARTS[p]}
    assert result.verdict.upper() in text
    assert result.findings
    assert all(f"{finding.rule}: " in text for finding in result.findings)


def test_the_venue_sees_trusses_that_are_not_placed_side_by_side(check):
    blocks = compose(check(EXAMPLES / "show.yaml"), "a4", reader="venue").blocks
    (svg,) = (block.svg for block in blocks if isinstance(block, Drawing))
    assert all(f">{label}<" in svg for label in ("H1", "H2", "H3", "H4", "LX1", "LX2", "x, m"))
    assert "y, m" not in svg
    assert "side by side" in text_of(check(EXAMPLES / "show.yaml"), "venue")


@pytest.mark.parametrize("name", ["רמקול ימין עליון קדמי", "רמקול ימין עליון קדמי 12"])
@pytest.mark.parametrize("width", range(40, 130, 10))
def test_a_shortened_right_to_left_name_stays_one_name(name, width):
    assert printable(shortened(name, width, 7)).count("\u200e") == 2


def test_rig_sheets_share_a_page_and_none_is_split(cli, tmp_path):
    cli("plan", EXAMPLES / "box-grid.yaml", "--for", "crew", "--report", tmp_path / "crew.pdf")
    pages = pages_of(tmp_path / "crew.pdf")
    assert max(page.count("Rig sheet:") for page in pages) > 1
    assert all(page.count("Rig sheet:") == page.count("Conditions of use") for page in pages)


def test_an_approval_is_reprinted_for_a_reader(cli, tmp_path):
    assert cli("approve", EXAMPLES / "show.yaml", "--by", "Head rigger").code == 0
    path = tmp_path / "venue.html"
    assert cli("approvals", "show", 1, "--for", "venue", "--report", path).code == 0
    assert "Approved by Head rigger" in path.read_text("utf-8")
    assert "Rig sheet" not in path.read_text("utf-8")
    assert cli("approvals", "show", 1, "--for", "crew", "--report", path).code == 0
    assert "Rig sheet" in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--for", "band", "--report", "r.pdf"], "venue, crew or engineer"),
        (["--for", "crew"], "--report"),
    ],
)
def test_an_unknown_reader_or_one_with_no_report_is_refused(cli, options, message):
    done = cli("plan", EXAMPLES / "show.yaml", *options)
    assert done.code == 2
    assert message in done.text


def test_the_title_block_is_on_every_paper_and_voids_no_approval(cli, check, tmp_path):
    plan = tmp_path / "show.yaml"
    plan.write_text(bare := (EXAMPLES / "show.yaml").read_text("utf-8"))
    assert cli("approve", plan, "--by", "Head rigger").code == 0
    plan.write_text(
        bare + "date: 2027-06-12\nclient: <Example> Festival\ncompany: Example Rigging\n"
        "prepared_by: Second rigger\nnotes:\n  - North dock\n  - Trim: 7 m\n"
    )
    assert cli("verify", plan).code == 0
    shown = ["2027-06-12", "<Example> Festival", "Example Rigging", "Second rigger", "Trim: 7 m"]
    for reader in None, "venue", "engineer":
        assert all(text in text_of(check(plan), reader) for text in shown)
    cli("plan", plan, "--for", "crew", "--report", tmp_path / "crew.pdf")
    assert all(text in pages_of(tmp_path / "crew.pdf")[0] for text in shown)


def test_the_pull_list_counts_what_the_plan_needs(check):
    assert pull_list(check(EXAMPLES / "box-grid.yaml")) == {
        "F34, 3 m": 6,
        "F34, 2 m": 4,
        "2-way corner, 90°, for F34, rated 6.00 kNm": 4,
        "Hoist, D8+, WLL 500 kg": 4,
    }
    assert pull_list(check(plans.cantilever()))["Counterweight, 150 kg"] == 1
    assert pull_list(check(plans.shared_anchor()))["Bridle leg, 2.83 m, WLL 2000 kg"] == 4


def test_a_rig_sheet_gives_the_marked_wll_and_then_the_halving(check):
    plan = plans.span() | {"over_people": True}
    assert "WLL 1000 kg, halved to 500 kg over people" in text_of(check(plan), "crew")
    assert "halved" not in text_of(check(plans.span()), "crew")


def test_a_rig_sheet_gives_the_range_of_each_load_cell(check):
    # Two equal spans under an even load put 10/8 of one span's 4 x 26 kg on the middle hoist.
    loads = [{"name": "Drape", "from": 0, "to": 8, "weight": "20 kg/m"}]
    plan = plans.single(plans.hoists(0, 4, 8, wll=150, weight=20), loads, (3, 2, 3))
    sheet = text_of(check(plan | {"load_cells": True}), "crew").partition("Rig sheet")[2]
    low, high = re.search(
        r"Level the hoists by load cell.*H2 ([\d.]+) kg to ([\d.]+) kg", sheet
    ).groups()
    assert (float(low), float(high)) == pytest.approx((0.9 * 130, 1.1 * 130), abs=1.5)
    assert "Level the hoists by load cell" not in text_of(check(plan), "crew")


def test_a_clamp_is_shown_and_judged_with_its_fixture(check):
    # One load is on the coupler, and one is too heavy for the chord between nodes.
    loads = [{"name": "Spot", "at": 3, "weight": 32}, {"name": "Array", "at": 4.3, "weight": 400}]
    result = check(plans.single(plans.hoists(0.5, 7.5), loads, allowances={"clamp": 1.5}))
    text = text_of(result)
    assert "Clamp for" not in text + "".join(render_text(result, verbose=True))
    assert "33.5 kg" in text
    assert "includes 1.5 kg of clamp" in text
    rules = [finding.rule for finding in result.findings]
    assert (rules.count("load-on-coupler"), rules.count("node")) == (1, 1)


def test_like_findings_are_said_once_with_their_places(check):
    places = [1.3, 2.5, 4.3, 5.5, 6.7]
    loads = [{"name": f"Array {n}", "at": at, "weight": 240} for n, at in enumerate(places)]
    result = check(plans.single(plans.hoists(0.5, 7.5), loads))
    assert [finding.rule for finding in result.findings].count("node") == len(places)
    terminal = " ".join(" ".join(render_text(result)).split())
    for text in text_of(result, "venue"), text_of(result, "crew"), terminal:
        assert text.count("so it must go on a node") == 1
        assert all(f"LX1 at {at:.2f} m" in text for at in places)


def test_every_output_gives_a_makers_table_with_its_source_and_how_sure_it_is(check, tmp_path):
    result = check(plans.single(plans.hoists(0.5, 7.5), product="H30V"))
    texts = [text_of(result, reader) for reader in (None, "venue", "crew", "engineer")]
    write_report(result, tmp_path / "plot.dxf")
    texts += [" ".join(render_text(result)), (tmp_path / "plot.dxf").read_text("utf-8")]
    for text in texts:
        assert "H30V: Prolyte table of 2015-03-18" in text
        assert "Second-hand" in text
    assert "Where the limits come from" not in text_of(check(plans.span()))


def finding(subject, message, hint=""):
    return Check(
        rule="support", status="fail", subject=subject, message=message, source="", hint=hint
    )


def test_a_crowd_of_warnings_is_listed_by_truss_but_failures_keep_their_figures():
    def places(status):
        one = replace(finding("LX1", "The chord is over its limit."), status=status, truss="LX1")
        checks = [replace(one, at_m=30 - n, utilisation=1.5) for n in range(30)]
        return gathered(checks)[0].elsewhere(Display())

    assert places("warn") == [f"LX1 at {', '.join(f'{n}.00' for n in range(1, 30))} m"]
    assert places("fail") == [f"LX1 at {n}.00 m (150%)" for n in range(29, 0, -1)]


def test_each_place_keeps_its_own_names_and_figures():
    (group,) = gathered(
        [
            finding("H1", "H1 carries 612.5 kg with Spot 1 on it, over its WLL.", "Shed 112.5 kg."),
            finding("H2", "H2 carries 540 kg with LED wall on it, over its WLL.", "Shed 40 kg."),
        ]
    )
    assert group.elsewhere(Display()) == ["H2 (540 kg, LED wall, 40 kg)"]


@pytest.mark.parametrize(
    "other",
    [
        finding("H2", "H2 is not rated for a load over people.", "Use a D8+ hoist."),
        finding("H2", "H2 is rated for a load over people.", "Add a secondary to it."),
        finding("H2", "The chain of H2 runs slack at rest.", "Use a D8+ hoist."),
    ],
)
def test_findings_that_say_something_else_stay_apart(other):
    first = finding("H1", "H1 is rated for a load over people.", "Use a D8+ hoist.")
    assert len(gathered([first, other])) == 2


@pytest.mark.parametrize("build", [plans.mother_grid, plans.overloaded, plans.cantilever])
def test_the_crew_gets_no_engineers_words(check, build):
    text = text_of(check(build()), "crew")
    assert [w for w in ("convex", "envelope", "N_Rd", "fingerprint", "Source:") if w in text] == []
