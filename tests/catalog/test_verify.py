"""Recomputing printed tables. The example truss's cells are worked by hand from its figures."""

from dataclasses import replace

import pytest

from rigcheck.catalog.verify import verify_product
from tests.catalog.entries import TRUSS, find

NAME = "Example box 300"


@pytest.fixture
def add(cli, write):
    """Adds the example truss with one piece of text replaced."""

    def added(old, new, *options):
        text = TRUSS.read_text()
        assert old in text
        return cli("catalog", "add", write("truss.yaml", text.replace(old, new)), *options)

    return added


def disagreements(cli, name):
    (product,) = cli("catalog", "verify", name, "--json").json["products"]
    return {(c["pattern"], c["span_m"], c["figure"]): c for c in product["disagreements"]}


def test_a_product_that_is_typed_correctly_agrees(db, cli):
    assert "4 of 4 printed cells agree" in cli("catalog", "add", TRUSS).text
    assert cli("catalog", "verify", NAME).code == 0


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("40 kN", "41 kN"),
        ("shear: 16 kN", "shear: 61 kN"),
        ("depth: 250 mm", "depth: 300 mm"),
        ("basis: limit-state", "basis: permissible-stress"),
        ("weight: 6.5 kg/m", "weight: 0.65 kg/m"),
    ],
)
def test_a_slip_that_allows_too_much_is_refused_on_add(old, new, add):
    outcome = add(old, new)
    assert outcome.code == 2
    assert f"truss.yaml:5 {NAME} would allow more than its source prints" in outcome.text
    assert find(None, NAME) is None


def test_force_stores_it_and_verify_goes_on_failing(add, cli):
    assert "WARNING" in add("shear: 16 kN", "shear: 61 kN", "--force").text
    outcome = cli("catalog", "verify", NAME)
    assert outcome.code == 1
    assert "udl 4 m 527.0 kg/m 660.8 kg/m +25.4%" in outcome.text  # (8 x 20 / 16 - 0.088) / 1.5
    assert "UNEXPLAINED" in outcome.text
    assert max(map(len, outcome.out.splitlines())) <= 80


def test_a_slip_on_the_safe_side_is_stored_with_a_warning(add, cli):
    assert "disagrees with 1 of its 4 printed cells" in add("shear: 16", "shear: 15").text
    assert list(disagreements(cli, NAME)) == [("udl", 4, "load")]


def test_a_mistyped_stiffness_shows_in_the_sags(add, cli):
    assert "WARNING" in add("2000 cm4", "20000 cm4").text
    found = disagreements(cli, NAME)
    assert found["udl", 8, "sag"]["computed"] == pytest.approx(6.37, abs=0.02)


def test_a_cell_that_says_why_it_differs_is_explained(add, cli):
    assert add("643 kg,", "463 kg, differs: A misprint,").code == 0
    assert disagreements(cli, NAME)["centre", 8, "load"]["explanation"] == "A misprint"
    assert cli("catalog", "verify", NAME).code == 0


def test_a_product_with_no_table_is_not_said_to_agree(add, cli):
    text = TRUSS.read_text()
    assert "has no printed table" in add(text[text.index("    tables:") :], "").text
    assert "has no printed table" in cli("catalog", "verify", NAME).text


def test_a_retired_product_can_still_be_verified(cli):
    cli("catalog", "add", TRUSS)
    cli("catalog", "retire", NAME, "--reason", "Sold")
    assert disagreements(cli, NAME) == {}


def test_the_misprint_in_the_kv4_report_is_found_and_explained(cli):
    cell = cli("catalog", "verify", "kv4/290", "--json").json["products"][0]["disagreements"][0]
    assert (cell["pattern"], cell["span_m"], cell["printed"]) == ("udl", 16, 24.8)
    assert cell["computed"] == pytest.approx(24.2, abs=0.05)
    assert "misprint" in cell["explanation"]


def test_no_shipped_cell_is_unexplained(catalog):
    """Every fifth cell of the long tables, for speed. `rigcheck catalog verify` does them all."""
    for product in catalog.trusses():
        if product.origin == "load-table" and product.name not in ("H30V", "12in Type A"):
            continue  # tests/catalog/loadtable/test_makers.py has each of their cells
        tables = [
            replace(t, cells=t.cells[:: 5 if len(t.cells) > 30 else 1]) for t in product.tables
        ]
        found = verify_product(replace(product, tables=tuple(tables)), catalog.rules())
        assert not found.unexplained, product.name
