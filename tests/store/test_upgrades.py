"""A newer rigcheck brings new shipped revisions, and leaves the user's own alone."""

import shutil

import pytest

from rigcheck.store import shipment
from tests.catalog.entries import ROOT, find, row_counts, spot


@pytest.fixture
def upgrade(tmp_path, monkeypatch):
    """Installs a release in which F34 and F44 are weaker, and which ships one fixture."""

    def install(version="99.0.0", chord="34.00 kN"):
        folder = tmp_path / version
        folder.mkdir()
        shutil.copy(ROOT / "catalog" / "f33.yaml", folder)
        for name in ("f34.yaml", "f44.yaml"):
            text = (ROOT / "catalog" / name).read_text()
            (folder / name).write_text(text.replace("35.71 kN", chord))
        (folder / "spot.yaml").write_text(spot("40 kg"))
        monkeypatch.setattr(shipment, "shipped", lambda _: folder)
        monkeypatch.setattr(shipment, "__version__", version)

    return install


def heavier_f44(cli, write):
    text = cli("catalog", "export", "F44").out.replace("weight: 6.5 kg/m", "weight: 7 kg/m")
    return cli("catalog", "add", write("f44.yaml", text.partition("    tables:")[0]))


def test_only_entries_that_are_as_shipped_get_a_new_revision(db, cli, write, upgrade):
    assert "an upgrade will leave your figures alone" in heavier_f44(cli, write).text
    cli("catalog", "add", write("spot.yaml", spot("36 kg")))
    upgrade()
    f33, f34, f44, own = (find(db, name) for name in ("F33", "F34", "F44", "Spot"))
    assert (f33.revision, f34.revision, f34.strength.chord_kn) == (1, 2, 34)
    assert (f44.revision, f44.weight_kg_per_m, f44.strength.chord_kn) == (2, 7, 35.71)
    assert (own.revision, own.weight_kg) == (1, 36)
    history = cli("catalog", "history", "F34").text
    assert "Shipped with rigcheck 99.0.0" in history
    assert "strength.chord: 35.71 kN -> 34 kN" in history


def test_a_retired_product_stays_retired_and_comes_back_corrected(db, cli, upgrade):
    cli("catalog", "retire", "F34", "--reason", "Sold")
    upgrade()
    assert find(db, "F34").retired == "Sold"
    cli("catalog", "restore", "F34")
    assert (find(db, "F34").retired, find(db, "F34").strength.chord_kn) == (None, 34)
    upgrade("100.0.0", chord="33.00 kN")
    assert find(db, "F34").strength.chord_kn == 33


def test_going_back_to_the_shipped_figures_lets_upgrades_through_again(db, cli, write, upgrade):
    heavier_f44(cli, write)
    cli("catalog", "restore", "F44", "--shipped")
    upgrade()
    f44 = find(db, "F44")
    assert (f44.revision, f44.weight_kg_per_m, f44.strength.chord_kn) == (4, 6.5, 34)


def test_an_older_rigcheck_does_not_take_back_a_correction(db, upgrade):
    upgrade()
    counts = row_counts(db)
    upgrade("98.0.0", chord="35.00 kN")
    assert row_counts(db) == counts
    assert find(db, "F34").strength.chord_kn == 34


@pytest.mark.parametrize("upgraded_first", [False, True])
@pytest.mark.parametrize(
    ("name", "more"),
    [("Spot", ""), ("Profile", "aliases: [Spot]"), ("Acme Spot", "maker: Acme")],
)
def test_a_name_that_a_user_gives_is_theirs_before_or_after_it_ships(
    db, cli, write, upgrade, upgraded_first, name, more
):
    own = write("own.yaml", spot("36 kg", name, more=more).replace("fixtures", "hardware"))
    if upgraded_first:
        upgrade()
        assert find(db, "Spot").weight_kg == 40
    added = cli("catalog", "add", own)
    assert (added.code, "rigcheck ships" in added.text) == (0, upgraded_first)
    upgrade("100.0.0", chord="33.00 kN")
    assert (find(db, "Spot").name, find(db, "Spot").weight_kg) == (name, 36)
    listed = cli("catalog", "list", "--json").json["entries"]
    assert [entry["name"] for entry in listed if entry["kind"] in ("fixture", "hardware")] == [name]
