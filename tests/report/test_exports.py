"""The DXF plot and the workbook, read back as another program would read them."""

import json
from itertools import combinations

import ezdxf
import openpyxl
import pytest
from ezdxf import recover
from openpyxl.utils.escape import unescape

from rigcheck.report.write import write_report
from tests.report import plans

COMMANDS = ["{\\fArial|b1;x}", "a\\Pb", "50%%d", "%<\\AcVar Date>%", "a^Jb", "Сцена 舞台"]
FORMULAS = ["=1+1", "+1", "@SUM(A1)", "007", "#N/A", "_x0041_", "Сцена"]


@pytest.fixture
def plot(check, tmp_path):
    def read(plan):
        write_report(check(plan), tmp_path / "plot.dxf")
        drawing, auditor = recover.readfile(tmp_path / "plot.dxf")
        assert (auditor.errors, auditor.fixes) == ([], [])
        return drawing

    return read


@pytest.fixture
def workbook(check, tmp_path):
    def read(plan):
        write_report(check(plan), tmp_path / "points.xlsx")
        return openpyxl.load_workbook(tmp_path / "points.xlsx")

    return read


def on(drawing, kind, layer):
    return drawing.modelspace().query(f"{kind}[layer=='{layer}']")


def labels(drawing, layer="RIG-POINT-LABELS"):
    return [text.plain_text() for text in on(drawing, "MTEXT", layer)]


def test_the_plot_has_each_truss_and_point_at_its_place(plot):
    drawing = plot(plans.box_grid())
    assert drawing.units == ezdxf.units.M
    places = [circle.dxf.center.round(6) for circle in on(drawing, "CIRCLE", "RIG-POINTS")]
    assert places == [(0.5, 0, 0), (8.5, 0, 0), (0.5, 6, 0), (8.5, 6, 0)]
    outlines = [list(line.vertices()) for line in on(drawing, "LWPOLYLINE", "RIG-TRUSS")]
    assert len(outlines) == 4
    # F34 is 290 mm over its chords.
    corners = [part for corner in outlines[3] for part in corner]
    assert corners == pytest.approx([9.145, 0, 9.145, 6, 8.855, 6, 8.855, 0])
    # A quarter of 30 m of truss at 6 kg/m, four corners of 10 kg and six lamps of 28 kg.
    assert labels(drawing) == [f"{name}\n97 kg" for name in ("F1", "F2", "B1", "B2")]


def test_an_imperial_plot_is_in_feet(plot):
    drawing = plot(plans.imperial())
    assert drawing.units == ezdxf.units.FT
    assert [c.dxf.center.x for c in on(drawing, "CIRCLE", "RIG-POINTS")] == pytest.approx([2, 28])


def test_drops_and_bridles_have_layers_of_their_own(plot):
    drawing = plot(plans.mother_grid())
    counts = [len(on(drawing, "CIRCLE", f"RIG-{name}")) for name in ("POINTS", "DROPS", "BRIDLES")]
    assert counts == [4, 4, 5]


def test_points_above_one_another_keep_their_labels_apart(plot):
    texts = on(plot(plans.stacked()), "MTEXT", "RIG-POINT-LABELS")
    assert len(texts) == 16
    assert all(a.dxf.insert.distance(b.dxf.insert) > 0.1 for a, b in combinations(texts, 2))


def test_a_plot_says_its_verdict_and_when_its_places_are_not_the_venues(plot):
    plan = plans.overloaded()
    plan["trusses"].append({"name": "LX2", "product": "F34", "length": 3})
    (notes,) = labels(plot(plan), "RIG-NOTES")
    assert "FAIL" in notes
    assert "does not place its trusses" in notes
    assert "does not place" not in labels(plot(plans.box_grid()), "RIG-NOTES")[0]


def test_no_name_becomes_a_command_of_the_plot(plot):
    assert [label.split("\n")[0] for label in labels(plot(plans.named(COMMANDS)))] == COMMANDS


def test_the_workbook_has_numbers_as_numbers(workbook):
    heading, first, _ = workbook(plans.span())["Points"].values
    row = dict(zip(heading, first, strict=True))
    # Half of 272 kg of load and 48 kg of truss, and a hoist of 32 kg.
    assert [row[key] for key in ("support", "at_m", "load_kg", "roof_kg")] == ["H1", 0.5, 160, 192]


def test_the_workbook_has_names_as_text_on_every_sheet(workbook):
    book = workbook(plans.named(FORMULAS))
    names = book["Points"]["A"][1:]
    # Excel undoes the `_x005F_` escapes of a cell as it reads it. openpyxl has to be asked.
    assert [(unescape(c.value), c.data_type) for c in names] == [(name, "s") for name in FORMULAS]
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_the_workbook_carries_the_verdict_and_the_findings(workbook):
    book = workbook(plans.overloaded())
    assert dict(book["About"].values)["Verdict"].startswith("FAIL")
    assert ("fail", "support") in {row[:2] for row in book["Findings"].values}


@pytest.mark.parametrize("name", ["plot.dxf", "points.xlsx", "crew.html"])
def test_a_report_replaces_its_own_kind_but_not_a_users_file(cli, tmp_path, name):
    plan, path = tmp_path / "show.json", tmp_path / name
    plan.write_text(json.dumps(plans.span()))
    assert [cli("plan", plan, "--for", "crew", "--report", path).code for _ in "12"] == [0, 0]
    if name.endswith(".html"):
        path.write_text("<!DOCTYPE html><title>Rider</title>")
    else:
        (ezdxf.readfile(path).saveas if "dxf" in name else openpyxl.load_workbook(path).save)(path)
    edited = path.read_bytes()
    assert cli("plan", plan, "--report", path).code == 2
    assert path.read_bytes() == edited
