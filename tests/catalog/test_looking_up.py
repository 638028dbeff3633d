"""Loose names, `list`, `show` and completion."""

import os
from types import SimpleNamespace

import pytest

from rigcheck.cli.completion import complete_product
from rigcheck.products.names import name_key
from tests.catalog.entries import GEAR


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("f34", "F34"),
        (" F 34 p ", "F34P"),
        ("Global Truss F34", "F34"),
        ("KV4/290", "KV4-290"),
        ("kv4 290", "KV4-290"),
        ("kv4290", "KV4-290"),
        ("KV4–290", "KV4-290"),
        ("bbt 800 × 800", "BBT-800x800"),
    ],
)
def test_names_match_loosely(typed, name, catalog):
    assert catalog.truss(typed).name == name


@pytest.mark.parametrize(
    ("typed", "near"), [("F35", "F34"), ("F34X", "F34"), ("KV4", "KV4-290"), ("BBT", "BBT-800x800")]
)
def test_a_wrong_name_gets_suggestions_and_never_a_substitute(typed, near, catalog):
    assert catalog.truss(typed) is None
    assert near in catalog.suggest_trusses(typed)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Bar 1.5", "Bar 15"),
        ("Bar 1/5", "Bar 1.5"),
        ("D8", "D8+"),
        ("Bar .5", "Bar 5"),
        ("灯", "光"),
    ],
)
def test_names_that_differ_in_meaning_stay_apart(one, other):
    assert name_key(one) != name_key(other)


def test_list_searches_and_filters(db, cli):
    def names(*args):
        return [entry["name"] for entry in cli("catalog", "list", "--json", *args).json["entries"]]

    assert len(names()) == 35
    cli("catalog", "add", GEAR)
    assert names("global 44") == ["F44", "F44P"]
    assert names("--kind", "hoist") == ["Example hoist 500"]
    assert names("%") == []


def test_show_gives_source_basis_conditions_and_tables(cli):
    text = cli("catalog", "show", "kv4/290").text
    for phrase in (
        "Sweettruss report of August 2007",
        "permissible stress (DIN 4113)",
        "never on the free chord",
        "Moment above 9.78 kNm",
        "16 [1] 24.8 193.5 145.1",
        "0.24 m *",
    ):
        assert phrase in text


def test_every_entry_is_shown_within_80_columns_and_as_json(cli, catalog):
    cli("catalog", "add", GEAR)
    names = [entry["name"] for entry in cli("catalog", "list", "--json").json["entries"]]
    assert max(map(len, cli("catalog", "list").out.splitlines())) <= 80
    for name in (*names, "Rigging rules"):
        assert max(map(len, cli("catalog", "show", name, "-v").out.splitlines())) <= 80
        assert cli("catalog", "show", name, "--json").json["source"]


def test_completion_never_makes_a_database_nor_fails(write):
    def complete(db):
        context = SimpleNamespace(params={"db": db}, find_root=lambda: SimpleNamespace(params={}))
        return complete_product(context, "f4")

    assert sorted(complete(None)) == ["F42", "F44", "F44P"]
    assert not os.path.exists(os.environ["RIGCHECK_DB"])
    assert complete(str(write("bad.db", "not a database" * 20))) == []
