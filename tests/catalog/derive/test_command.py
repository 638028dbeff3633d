import shutil

import pytest

from tests.catalog.derive.test_products import EXAMPLES

F34 = EXAMPLES / "f34.yaml"


def test_it_shows_each_formula_with_its_numbers_and_names_the_weakest(cli):
    outcome = cli("catalog", "derive", F34)
    assert "A x 0.8 f_u,haz / gM2 301.6 x 0.8 x 185 / 1.25" in outcome.text
    assert "coupler sleeve: 40.02 kN" in outcome.text
    assert "Weakest: section at a weld, 35.71 kN." in outcome.text
    assert cli("catalog", "show", "F34 from components").code == 2


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_file_that_it_writes_is_the_product_that_it_stores(path, cli, tmp_path):
    written = tmp_path / "out.yaml"
    outcome = cli("catalog", "derive", path, "--add", "-o", written)
    assert max(len(line) for line in outcome.out.splitlines()) <= 80
    (change,) = cli("catalog", "add", written, "--json").json["changes"]
    assert (change["outcome"], change["origin"]) == ("unchanged", "components")


def test_it_never_writes_over_its_own_input(cli, tmp_path):
    copy = shutil.copy(F34, tmp_path / "own.yaml")
    assert cli("catalog", "derive", copy, "-o", copy).code == 2
    assert copy.read_text() == F34.read_text()
