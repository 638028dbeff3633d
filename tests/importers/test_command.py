"""From a drawing to a verdict, and the command's options."""

import subprocess
import sys

import pytest

from tests.importers.drawings import Drawing, bar, box

SUPPORTS = "supports: [{at: 0.5, wll: 500}, {at: 7.5, wll: 500}]"


def support_loads(result):
    return {support["name"]: support["load_kg"] for support in result["supports"]}


def typed(cli, tmp_path, text):
    path = tmp_path / "typed.yaml"
    path.write_text(text)
    return support_loads(cli("plan", path, "--json").json)


def test_an_imported_truss_gives_the_loads_of_statics(imported, cli, catalog):
    show = imported(bar().fixtures("Wash", 35, 7).hoists(0.5, 7.5))
    half = catalog.truss("F34").weight_kg_per_m * 8 / 2
    right = (20 * 1 + 20 * 3.5 + 35 * 6.5) / 7
    found = support_loads(cli("plan", show.path, "--json").json)
    assert found == pytest.approx({"H1": half + 75 - right, "H2": half + right})


def test_an_imported_grid_gives_the_loads_of_the_same_grid_typed_by_hand(imported, cli, tmp_path):
    drawing = Drawing()
    for y in (0, 4.29):
        drawing.truss([3, 2, 1], (0.145, y, 6)).hoists(0.645, 5.645, y=y)
    for x in (0, 6.29):
        drawing.truss([2, 2], (x, 0.145, 6), heading=90)
        for y in (0, 4.29):
            drawing.shape("Truss", "Corner", (x, y, 6), box((-0.145, 0.145)))
    drawing.fixtures("Spot", 32, 1.645, 4.145).fixtures("Wash", 18, 6.29, y=1.145)
    drawing.wrap(len(drawing.nodes), at=(-3, 2, 1), heading=20)
    show = imported(drawing).edit("rigid, weight: unknown", "rigid, weight: 10")
    by_hand = typed(
        cli,
        tmp_path,
        """
        trusses:
          - {name: DS, product: F34, pieces: [3, 2, 1], start: [0.145, 0, 6],
             supports: [{name: H1, at: 0.5}, {name: H2, at: 5.5}],
             loads: [{at: [1.5, 4], weight: 32}]}
          - {name: US, product: F34, pieces: [3, 2, 1], start: [0.145, 4.29, 6],
             supports: [{name: H3, at: 0.5}, {name: H4, at: 5.5}]}
          - {name: SR, product: F34, pieces: [2, 2], start: [0, 0.145, 6], heading: 90}
          - {name: SL, product: F34, pieces: [2, 2], start: [6.29, 0.145, 6], heading: 90,
             loads: [{at: 1, weight: 18}]}
        joints:
          - {connects: {DS: 0, SR: 0}, weight: 10}
          - {connects: {DS: 6, SL: 0}, weight: 10}
          - {connects: {US: 0, SR: 4}, weight: 10}
          - {connects: {US: 6, SL: 4}, weight: 10}
        """,
    )
    # Turned by 20 degrees, each start is rounded to the mm: 1 mm in 4 m of 250 kg is 0.06 kg.
    found = support_loads(cli("plan", show.path, "--json").json)
    assert found == pytest.approx(by_hand, abs=0.06)


def test_the_plan_passes_only_when_every_unknown_is_filled_in(imported, cli):
    drawing = Drawing().truss([3, 3, 2], name="Box truss").fixtures("Spot", None, 1.5, 4, 7)
    show = imported(drawing.fixtures("Uplight", None, 2, z=0))
    assert show.summary["to_fill_in"] == {
        "products": ["T1"],
        "supports": ["T1"],
        "fixture weights": ["Example Spot"],
    }
    answers = [
        ("product: unknown", "product: F34"),
        ("supports: []", SUPPORTS),
        ("Spot: unknown", "Spot: 20 kg"),
    ]
    for answer in answers:
        show.edit(*answer)
    complete = show.text
    result = cli("plan", show.path, "--json")
    assert result.code == 0
    for question, answer in answers:
        show.path.write_text(complete.replace(answer, question))
        assert cli("plan", show.path).code != 0


def test_hoists_and_unresolved_entries_keep_the_plan_unverified(imported, cli):
    show = imported(bar().hoists(0.5, 7.5).fixtures("Spot", 20, 30))
    show.edit("weight: unknown", "weight: 30")
    unanswered = show.text
    show.rewrite(lambda plan: plan.pop("unresolved"))
    assert cli("plan", show.path).code == 3
    assert cli("plan", show.edit("wll: unknown", "wll: 500").path).code == 0
    show.path.write_text(unanswered.replace("wll: unknown", "wll: 500"))
    assert cli("plan", show.path).code == 3


def test_the_catalog_gives_a_weight_that_the_drawing_lacks(imported, cli, tmp_path):
    (tmp_path / "spot.gdtf").write_bytes(bar().files["Example@Spot.gdtf"])
    assert cli("catalog", "import", tmp_path / "spot.gdtf").code == 0
    show = imported(Drawing().truss([3, 3, 2]).fixtures("Spot", None, 4))
    assert (show.tally("fixtures")["kg"], show.summary["to_fill_in"]) == (20, {"supports": ["T1"]})
    assert cli("plan", show.edit("supports: []", SUPPORTS).path).code == 0


def two_products():
    return Drawing().truss([3], name="FD34").truss([3], (0, 4, 6), name="F44")


def test_product_fills_in_what_the_drawing_does_not_name(imported):
    show = imported(two_products(), "--product", "f34")
    assert [truss["product"] for truss in show.plan["trusses"]] == ["F34", "F44"]
    assert "--product T2=F34" in show.summary["notes"][0]


def test_product_for_one_truss_overrules_the_drawing(imported):
    show = imported(two_products(), "--product", "t2=F33")
    assert [truss["product"] for truss in show.plan["trusses"]] == ["unknown", "F33"]


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "show.mvr"
    path.write_bytes(bar().packed())
    return path


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--product", "FD34"], "no truss product `FD34`"),
        (["--product", "LX9=F34"], "names no truss"),
        (["--product", "F34", "--product", "F44"], "given twice"),
        (["--units", "imperial"], "are for schedules"),
        (["--update", "absent.yaml"], "no such file"),
        (["-o", "show.json"], "writes YAML"),
        (["-o", "show.mvr", "--force"], "would replace the file that it is imported from"),
        (["-o", "absent/show.yaml"], "Cannot write"),
    ],
)
def test_a_wrong_option_writes_nothing(cli, source, monkeypatch, options, words):
    monkeypatch.chdir(source.parent)
    before = source.read_bytes()
    outcome = cli("import", source, *options)
    assert (outcome.code, words in outcome.text) == (2, True), outcome.text
    assert [path.name for path in source.parent.glob("show.*")] == ["show.mvr"]
    assert source.read_bytes() == before


def test_a_plan_is_replaced_only_when_asked(cli, source):
    plan = source.with_suffix(".yaml")
    plan.write_text("mine")
    refused = cli("import", source)
    assert (refused.code, plan.read_text()) == (2, "mine")
    assert "--update" in refused.text
    assert cli("import", source, "--force").code == 0
    assert "pieces: [3, 3, 2]" in plan.read_text()


def test_a_drawing_is_known_by_its_content(imported, source):
    assert imported(source.rename(source.with_suffix(".zip"))).truss["pieces"] == [3, 3, 2]


def test_help_loads_no_large_library():
    code = (
        "import sys; from rigcheck.cli.app import run; run(['import', '--help']);"
        "sys.exit(bool({'numpy', 'networkx', 'sqlalchemy'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, "--update" in done.stdout) == (0, True)
