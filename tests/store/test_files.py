"""What a catalog file may hold, and what is refused."""

import pytest

from rigcheck.common.errors import InputError
from rigcheck.inputs.document import parse_document
from rigcheck.store.files.reader import read_catalog
from tests.catalog.entries import GEAR, TRUSS, find, spot


def entries(text):
    data = text.encode() if isinstance(text, str) else text
    return [found.entry for found in read_catalog(parse_document(data, "gear.yaml"))]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("    source: Example report 001\n", "", "needs `source`"),
        ("source: Example report 001", "source: ' '", "is empty"),
        ("chord: 40 kN ", "chord: 40 ", "no unit"),
        ("chord: 40 kN ", "chord: 40000 kN ", "It must be from"),
        ("shear: 16 kN", "shear: -16 kN", "It must be from"),
        ("shear: 16 kN", "shear: .nan", "`shear`"),
        ("shear: 16 kN", "sheer: 16 kN", "Did you mean `shear`"),
        ("depth: 250 mm", "depth: 250", "It must be from"),
        ("weight: 6.5 kg/m", "weight: unknown", "must be known"),
        ("weight: 6.5 kg/m", "weight: 6.5 kg", "per length"),
        ("chords: 4", "chords: 3", "cannot be 2 with 3 chords"),
        ("4\n      chords_per_side: 2", "2\n      chords_per_side: 1", "needs `buckling`"),
        ("{chord: 40 kN}", "{chord: 40 kN, moment: 40 kNcm}", "needs `lever`"),
        ("      coupler: {chord: 40 kN}\n", "", "needs `coupler`"),
        ("    basis: limit-state\n", "", "needs `basis`"),
        ("2000 cm4", "2000", "unit"),
        ("pattern: centre, span: 8 m", "pattern: end, span: 8 m", "no pattern `end`"),
        ("pattern: centre, span: 8 m", "pattern: centre, span: 4 m", "twice"),
        ("format: 1", "format: 2", "Upgrade rigcheck"),
    ],
)
def test_a_truss_that_cannot_be_right_is_refused_with_its_line(old, new, cause):
    text = TRUSS.read_text()
    assert old in text
    with pytest.raises(InputError, match=cause) as refusal:
        entries(text.replace(old, new))
    assert all(problem.location.line for problem in refusal.value.problems)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no entries"),
        ("show: Tour\ntrusses: []", "This is a plan"),
        ("name: Spot\nweight: 3", "does not say what its entries are"),
        ("fixtures: [{name: Spot, source: Sheet}]", "needs `weight`"),
        ("hoists: [{name: H, source: Sheet}]", "needs `wll`"),
        ("hoists: [{name: H, source: Sheet, wll: {D8: unknown}}]", "must be known"),
        (spot("-3 kg"), "negative"),
        (spot("1 ton"), "ambiguous"),
        (spot(name="'--'"), "a letter or a digit"),
    ],
)
def test_other_files_that_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        entries(text)


def test_every_error_is_given_in_one_run():
    text = GEAR.read_text().replace("32 kg", "32 m").replace("36 kg", "heavy")
    with pytest.raises(InputError) as refusal:
        entries(text)
    assert [problem.location.line for problem in refusal.value.problems] == [7, 18]


def test_a_weight_of_zero_is_unknown_and_bare_numbers_follow_the_file_s_units():
    assert entries(spot("0"))[0].weight_kg is None
    assert entries("units: imperial\n" + spot("100"))[0].weight_kg == pytest.approx(45.359237)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows(encoding):
    text = GEAR.read_text()
    assert entries(text.replace("\n", "\r\n").encode(encoding)) == entries(text)


def test_a_hoist_class_is_spelt_as_the_rules_spell_it(cli, write):
    hoist = "hoists: [{name: H, source: Sheet, wll: {d8 plus: 500}}]"
    cli("catalog", "add", write("h.yaml", hoist))
    assert cli("catalog", "show", "H", "--json").json["wll_kg"] == {"D8+": 500}
    outcome = cli("catalog", "add", write("h.yaml", hoist.replace("d8 plus", "D9")))
    assert "have no class `D9`" in outcome.text


def test_a_base_plate_and_a_fixtures_area_outlast_an_export(db, cli, write):
    text = (
        "units: imperial\nhardware: [{name: Plate, source: Example, size: [3, 24 in]}]\n"
        "fixtures: [{name: Spot, source: Example, weight: 70, area: 2}]\n"
    )
    cli("catalog", "add", write("gear.yaml", text))
    assert find(db, "Plate").size_m == pytest.approx((0.9144, 0.6096))
    assert find(db, "Spot").area_m2 == pytest.approx(0.18580608)
    exported = write("again.yaml", cli("catalog", "export", "Plate", "Spot").out)
    changes = cli("catalog", "add", exported, "--json").json["changes"]
    assert [change["outcome"] for change in changes] == ["unchanged"] * 2
    assert cli("catalog", "add", write("bad.yaml", text.replace(", 24 in", ""))).code == 2
