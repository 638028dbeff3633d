"""A database of release 2dfdc27 after the upgrade. tests/data/release/make.sh made it."""

import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from rigcheck.approval.fingerprint import fingerprint
from rigcheck.plan.reader import read_plan
from rigcheck.store import shipment

DATA = Path(__file__).parents[1] / "data"
RELEASE = DATA / "release"

with closing(
    sqlite3.connect(f"{(RELEASE / 'release.sqlite3').as_uri()}?immutable=1", uri=True)
) as db:
    SIGNED = {
        Path(name).stem: (number, mark)
        for name, number, mark in db.execute(
            "SELECT name, id, fingerprint FROM approval JOIN approval_file "
            "ON id = approval_id AND position = 0"
        )
    }
JUDGED_AS_BEFORE = [name for name in SIGNED if name not in ("misjudged", "revoked")]


@pytest.fixture(scope="module")
def upgraded_file(tmp_path_factory):
    from rigcheck.store.database import open_database

    path = Path(shutil.copy(RELEASE / "release.sqlite3", tmp_path_factory.mktemp("release")))
    with open_database(path):
        return path


@pytest.fixture
def upgraded(cli, upgraded_file):
    shutil.copy(upgraded_file, os.environ["RIGCHECK_DB"])
    return cli


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """Installs a release that differs in one piece of text in one shipped file."""

    def install(name, old, new):
        text = (shipment.shipped("catalog") / name).read_text()
        assert old in text
        (tmp_path / "catalog").mkdir()
        (tmp_path / "catalog" / name).write_text(text.replace(old, new))
        monkeypatch.setattr(shipment, "shipped", lambda _: tmp_path / "catalog")

    return install


@pytest.mark.parametrize("name", JUDGED_AS_BEFORE)
def test_an_approval_still_verifies_and_reprints(upgraded, name, tmp_path):
    number, mark = SIGNED[name]
    found = upgraded("verify", RELEASE / f"{name}.yaml", "--json").json
    assert (found["fingerprint"], found["reasons"], found["changes"]) == (mark, [], [])
    assert found["approval"]["id"] == number
    page = tmp_path / "report.html"
    shown = upgraded("approvals", "show", number, "-o", tmp_path, "--report", page, "--json").json
    assert shown["approval"]["status"] == "standing"
    assert (tmp_path / f"{name}.yaml").read_bytes() == (RELEASE / f"{name}.yaml").read_bytes()
    assert mark in page.read_text()
    assert "NO LONGER STANDS" not in page.read_text()


def test_the_records_are_intact_and_the_revocation_holds(upgraded):
    audit = upgraded("approvals", "audit", "--json").json
    assert (audit["intact"], audit["approvals"], audit["records"]) == (True, 17, 18)
    assert "Point 2 is out of use" in upgraded("verify", RELEASE / "revoked.yaml").text


def test_the_users_entries_stay_theirs(upgraded):
    def shown(name):
        return upgraded("catalog", "show", name, "--json").json

    assert shown("F44")["weight_kg_per_m"] == 9
    assert {shown(name)["weight_kg_per_m"] for name in ("H30V", "X30V", "Prolyte H30V")} == {7}
    assert (shown("KV4-290")["revision"], shown("KV4-290")["level_only"]) == (2, True)


def test_a_new_database_gives_the_fingerprints_of_the_release(catalog):
    lines = (RELEASE / "fingerprints.txt").read_text().splitlines()
    released = dict(line.split() for line in lines)
    assert len(released) == 25
    assert {n: fingerprint(read_plan(DATA / "everyday" / n, catalog)) for n in released} == released


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("f34.yaml", "Static loads only", "Loads at rest only"),
        ("rigging-rules.yaml", "value: 1.8", "value: 2.0"),
        ("rigging-rules.yaml", "value: 120", "value: 90"),
    ],
)
def test_new_words_and_figures_that_a_rig_does_not_use_void_nothing(
    upgraded, next_release, file, old, new
):
    next_release(file, old, new)
    found = upgraded("verify", RELEASE / "unrated.yaml", "--json").json
    assert (found["approved"], found["fingerprint"]) == (True, SIGNED["unrated"][1])
    assert any(e["current_revision"] > e["revision"] for e in found["approval"]["catalog"])


@pytest.mark.parametrize(
    ("chord", "words"),
    [("30 kN", "With the corrected F34"), ("1 kN", "New finding: chord on LX1 (fail)")],
)
def test_a_correction_voids_and_is_named(upgraded, next_release, tmp_path, chord, words):
    next_release("f34.yaml", "35.71 kN", chord)
    plan, page = RELEASE / "unrated.yaml", tmp_path / "report.html"
    done = upgraded("verify", plan)
    assert done.code == 1
    assert words in done.text
    assert "chord on LX1" in done.text
    (listed,) = upgraded("approvals", "list", "--show", "House hoists", "--json").json["approvals"]
    assert listed["status"] == "void"
    upgraded("approvals", "show", listed["id"], "--report", page)
    assert "NO LONGER STANDS" in page.read_text()
    upgraded("plan", plan, "--report", page)
    assert "Points agreed" not in page.read_text()


def test_a_users_change_after_an_upgrade_voids_what_the_upgrade_left(upgraded):
    done = upgraded("catalog", "retire", "BBT-800x800", "--reason", "Sold")
    assert "Long heavy pieces" in done.text
    upgraded("catalog", "restore", "BBT-800x800")
    assert upgraded("verify", RELEASE / "heavy.yaml").code == 1


def test_an_export_from_the_release_takes_back_no_correction(upgraded, tmp_path):
    old = tmp_path / "old.yaml"
    upgraded("catalog", "export", "KV4-290", "--revision", 1, "-o", old)
    assert "level_only" not in old.read_text()
    (change,) = upgraded("catalog", "import", old, "--json").json["changes"]
    assert change["outcome"] == "unchanged"
    assert upgraded("verify", RELEASE / "level-kv4.yaml").code == 0
    assert "New finding" in upgraded("verify", RELEASE / "misjudged.yaml").text
