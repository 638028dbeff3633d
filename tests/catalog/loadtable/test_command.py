import pytest

from tests.catalog.loadtable.builders import METRIC


@pytest.fixture
def add_table(cli, tmp_path):
    def added(content, *options):
        path = tmp_path / "table.csv"
        path.write_text(content)
        own = ("--weight", "5.8", "--source", "Example table")
        return cli("catalog", "add-table", "Own", path, *own, *options)

    return added


def test_it_shows_how_it_understood_each_column(add_table):
    outcome = add_table(METRIC)
    assert "2 UDL kg/m uniform load (UDL), per length kg/m" in outcome.text
    assert "5 Deflection mm deflection under the centre point load mm" in outcome.text
    assert "Added truss Own, revision 1." in outcome.text
    assert max(map(len, outcome.out.splitlines())) <= 80
    assert "Own is unchanged" in add_table(METRIC).text


def test_a_typo_is_flagged_and_its_correction_is_a_new_revision(add_table, cli):
    (warning,) = add_table(METRIC.replace(",551,", ",5510,"), "--json").json["warnings"]
    assert warning["line"] == 7
    assert "5510" in warning["message"]
    assert "revision 2" in add_table(METRIC).text
    assert "centre at 8 m.load: 5510 kg -> 551 kg" in cli("catalog", "history", "own").text


def test_neither_a_refusal_nor_a_dry_run_stores_anything(add_table, cli):
    assert add_table("span m,udl\n4,500\n8,125").code == 2
    assert add_table(METRIC, "--dry-run").code == 0
    assert cli("catalog", "show", "Own").code == 2
