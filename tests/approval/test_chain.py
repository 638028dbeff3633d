"""The records are append-only, an edit by hand is found, and two signers do not collide."""

import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Barrier

import pytest
from sqlalchemy.exc import DBAPIError

from rigcheck.approval import register, signing
from rigcheck.approval.audit import audit
from rigcheck.approval.verification import verify
from rigcheck.store.approval_schema import TABLES
from rigcheck.store.database import open_database
from tests.approval.stories import (
    PLAN,
    approve,
    by_hand,
    revoke,
    row_counts,
    unguarded,
    without_wll,
)

PARTS = ("file", "entry", "acceptance", "revocation", "event")


@pytest.fixture
def history(cli, on_both, plan):
    """Three records: `plan` approved, then revoked, and another plan approved, which is given."""
    approve(cli, plan)
    revoke(cli, 1)
    other = plan.with_name("other.yaml")
    other.write_text(without_wll().replace("Autumn", "Spring"))
    approve(cli, other, "--accept", "support", "--reason", "House hoists", "--until", "tomorrow")
    return other


def faults(cli, *options):
    done = cli("approvals", "audit", *options, "--json")
    assert done.code == (0 if done.json["intact"] else 1)
    return " ".join(fault["message"] for fault in done.json["faults"])


def test_the_database_refuses_to_change_or_remove_a_row(cli, history):
    before = row_counts()
    assert min(before.values()) > 0
    with open_database() as database:
        sqlite = database.engine.dialect.name == "sqlite"
        for table in TABLES:
            name, column = table.name, table.columns[0].name
            replace = f"INSERT OR REPLACE INTO {name} SELECT * FROM {name}"
            for statement in (
                f"UPDATE {name} SET {column} = {column}",
                f"DELETE FROM {name}",
                replace if sqlite else f"TRUNCATE {name} CASCADE",
            ):
                with pytest.raises(DBAPIError, match="never changes"), database.write() as writer:
                    writer.exec_driver_sql(statement)
    assert row_counts() == before
    assert faults(cli) == ""


def edits_with_their_undoing():
    for table in TABLES:
        for column in table.columns:
            name, change = column.name, f"UPDATE {table.name} SET {column.name} ="
            if column.type.python_type is int:
                yield table.name, f"{change} {name} + 100", f"{change} {name} - 100"
            elif name not in ("content", "kind", "verdict"):  # bytes and fixed words: see below
                yield table.name, f"{change} 'x' || {name}", f"{change} substr({name}, 2)"


def test_an_edit_to_any_column_of_any_table_is_found(history, check):
    result = check(history)
    with open_database() as database:
        for table, edit, undo in edits_with_their_undoing():
            by_hand(edit)
            assert audit(database).faults, edit
            assert len(register.search(database)) == 2, edit
            if table not in ("approval_content", "approval_revocation"):
                assert not verify(database, result).valid, edit
            by_hand(undo)
        assert not audit(database).faults
        assert verify(database, result).valid


@pytest.mark.parametrize("on_both", ["sqlite"], indirect=True)
@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE approval SET until = NULL WHERE id = 2",
        "UPDATE approval SET verdict = 'pass' WHERE id = 2",
        "UPDATE approval_event SET kind = 'revocation' WHERE approval_id = 2",
        "DELETE FROM approval_entry WHERE approval_id = 2",
        "INSERT INTO approval_acceptance VALUES (2, 'slack', 'Added later')",
    ],
)
def test_an_altered_approval_does_not_stand(cli, history, edit):
    by_hand(edit)
    assert "Approval 2" in faults(cli)
    done = cli("verify", history)
    assert done.code == 1
    assert "cannot be trusted" in done.text


def test_an_approval_cannot_be_pointed_at_another_plan(cli, history, plan):
    plan.write_text(PLAN.replace("weight: 32", "weight: 38"))
    heavier = cli("verify", plan, "--json").json["fingerprint"]
    by_hand(f"UPDATE approval SET fingerprint = '{heavier}' WHERE id = 2")
    assert cli("verify", plan).code == 1


@pytest.mark.parametrize(
    ("on_both", "tables"),
    [
        ("sqlite", ["revocation"]),
        ("sqlite", ["event"]),
        ("sqlite", ["revocation", "event"]),
        ("postgresql", ["revocation", "event"]),
    ],
    indirect=["on_both"],
)
def test_deleting_a_revocation_does_not_bring_the_approval_back(cli, history, plan, tables):
    rows = {"revocation": "approval_id = 1", "event": "kind = 'revocation'"}
    by_hand(*(f"DELETE FROM approval_{table} WHERE {rows[table]}" for table in tables))
    assert faults(cli)
    assert cli("verify", plan).code == 1
    assert cli("verify", history).code == 0  # it was signed after the missing record
    approve(cli, plan)
    assert cli("verify", plan).code == 0


def test_an_edited_plan_is_found_and_is_not_written_out(cli, history, tmp_path):
    sha256 = cli("approvals", "show", 1, "--json").json["approval"]["files"][0]["sha256"]
    by_hand(f"UPDATE approval_content SET content = 'show: Other' WHERE sha256 = '{sha256}'")
    assert "show.yaml was edited" in faults(cli)
    assert cli("approvals", "show", 1, "-o", tmp_path / "out").code == 2
    assert not (tmp_path / "out").exists()


def test_a_product_edited_by_hand_voids_its_approvals(cli, history):
    by_hand("UPDATE catalog_revision SET source = 'Hearsay' WHERE name = 'F34'")
    assert "revision 1 of F34 in the catalog was edited" in faults(cli)
    done = cli("verify", history)
    assert done.code == 1
    assert "no longer states what it did" in done.text


def test_only_a_head_kept_elsewhere_shows_that_the_end_was_cut_off(cli, on_both, plan):
    approve(cli, plan)
    first = cli("approvals", "audit", "--json").json["head"]
    revoke(cli, 1)
    second = cli("approvals", "audit", "--json").json["head"]
    assert faults(cli, "--head", first[:16].upper()) == faults(cli, "--head", second) == ""
    by_hand("DELETE FROM approval_event WHERE id = 2", "DELETE FROM approval_revocation")
    assert faults(cli) == ""  # the limit that the docs state
    assert "not in the chain" in faults(cli, "--head", second)
    assert cli("approvals", "audit", "--head", "abc").code == 2


def test_a_whole_approval_deleted_from_the_middle_is_found(cli, history):
    with unguarded() as connection:
        for part in PARTS:
            connection.execute(f"DELETE FROM approval_{part} WHERE approval_id = 1")
        connection.execute("DELETE FROM approval WHERE id = 1")
    assert "a record was deleted" in faults(cli)


def test_people_who_approve_at_once_are_all_recorded(cli, on_both, plan, check):
    result, names = check(plan), [f"Rigger {n}" for n in range(6)]
    together = Barrier(len(names), timeout=60)

    def sign(name):
        together.wait()  # on PostgreSQL, they also race to set the database up
        with open_database() as database:
            together.wait()
            return signing.approve(database, result, signing.Signature(by=name)).approval

    with ThreadPoolExecutor(len(names)) as pool:
        given = list(pool.map(sign, names))
    assert [approval.by for approval in given] == names
    assert sorted(approval.id for approval in given) == [1, 2, 3, 4, 5, 6]
    assert faults(cli) == ""


def test_a_failure_half_way_stores_nothing(cli, plan):
    with closing(sqlite3.connect(os.environ["RIGCHECK_DB"])) as connection:
        connection.execute(
            "CREATE TRIGGER broken BEFORE INSERT ON approval_event "
            "BEGIN SELECT RAISE(FAIL, 'the disk broke'); END"
        )
    assert cli("approve", plan, "--by", "Head rigger").code == 2
    assert set(row_counts().values()) == {0}
