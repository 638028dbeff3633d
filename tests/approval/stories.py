"""Plans and steps that the approval tests share."""

import os
import sqlite3
from contextlib import closing, contextmanager
from datetime import timedelta

import pytest
import yaml
from sqlalchemy import inspect

from rigcheck.approval import dates
from rigcheck.store.database import open_database

PLAN = """\
show: Autumn tour
venue: Town hall
trusses:
  - name: LX1
    product: F34
    pieces: [3, 3]
    supports:
      - {name: H1, at: 0.5, wll: 500}
      - {name: H2, at: 5.5, wll: 500}
    loads:
      - {name: Spot, at: 4.5, weight: 32}
      - {name: Wash, at: [1.5, 2.5], weight: 20}
"""


def without_wll(text=PLAN):
    """A plan with a `support` warning."""
    return text.replace(", wll: 500", "")


def as_data(text=PLAN):
    return yaml.safe_load(text)


@pytest.fixture
def plan(tmp_path):
    path = tmp_path / "work" / "show.yaml"
    path.parent.mkdir()
    path.write_text(PLAN)
    return path


@pytest.fixture(params=["sqlite", "postgresql"])
def on_both(request, cli, monkeypatch):
    """Points the command line at each kind of database in turn."""
    if request.param == "postgresql":
        monkeypatch.setenv("RIGCHECK_DB", request.getfixturevalue("postgres_url"))


BY = ("--by", "Head rigger")


def approve(cli, plan, *options):
    """Approve a plan that must be approved, and give the approval's number."""
    done = cli("approve", plan, *BY, *options, "--json")
    assert done.code == 0, done.text
    return done.json["approval"]["id"]


def revoke(cli, number, reason="A hoist is faulty"):
    done = cli("approvals", "revoke", number, "--by", "Venue manager", "--reason", reason)
    assert done.code == 0, done.text
    return done


def add_fixture(cli, folder, kg, name="Example spot"):
    entry = {"name": name, "source": "An example", "weight": f"{kg} kg"}
    (folder / "gear.yaml").write_text(yaml.safe_dump({"fixtures": [entry]}))
    done = cli("catalog", "add", folder / "gear.yaml")
    assert done.code == 0, done.text
    return done


@pytest.fixture
def travel(monkeypatch):
    """Moves the clock that approvals read by some days."""
    start = dates.now()
    return lambda days: monkeypatch.setattr(dates, "now", lambda: start + timedelta(days=days))


def change(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def row_counts():
    with open_database() as database, database.engine.connect() as connection:
        names = [n for n in inspect(connection).get_table_names() if n.startswith("approval")]
        return {n: connection.exec_driver_sql(f"SELECT count(*) FROM {n}").scalar() for n in names}


@contextmanager
def unguarded():
    """The test's own database as its owner may use it: with no triggers and no foreign keys."""
    target = os.environ["RIGCHECK_DB"]
    if target.startswith("postgresql"):
        import psycopg

        with psycopg.connect(target) as connection:
            connection.execute("SET session_replication_role = replica")
            yield connection
        return
    with closing(sqlite3.connect(target)) as connection, connection:
        triggers = "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        connection.execute("BEGIN")
        for (name,) in connection.execute(triggers).fetchall():
            connection.execute(f"DROP TRIGGER {name}")
        yield connection


def by_hand(*statements):
    with unguarded() as connection:
        for statement in statements:
            assert connection.execute(statement).rowcount > 0, statement
