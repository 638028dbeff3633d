"""Crowds, crashes and databases that cannot be used."""

import os
import shutil
import socket
import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import make_url

from rigcheck.store import database as database_module
from rigcheck.store.address import address_of
from rigcheck.store.database import open_database
from tests.catalog.entries import (
    EXAMPLES,
    FIXTURES,
    find,
    finish,
    first_schema,
    row_counts,
    spot,
    start,
)

TOGETHER = """
import os, sys, time
import alembic.command, rigcheck.catalog.importing
from rigcheck.cli.app import run
gate, *args = sys.argv[1:]
open(os.path.join(gate, str(os.getpid())), "w").close()
while len(os.listdir(gate)) < 8:
    time.sleep(0.005)
sys.exit(run(args))
"""

KILLED = """
import os, sys
from sqlalchemy import Engine, event
from rigcheck.cli.app import run
last, *args = sys.argv[1:]

@event.listens_for(Engine, "after_cursor_execute")
def die(connection, cursor, statement, *rest):
    if connection.dialect.name == "sqlite" and statement == "BEGIN IMMEDIATE":
        cursor.execute("PRAGMA cache_size = 1")  # so that half a write reaches the file
    if statement.lstrip().startswith(last):
        os.kill(os.getpid(), 9)

run(args)
"""


def test_eight_processes_that_start_together_on_a_new_database(db_url, cli, write, tmp_path):
    gate = tmp_path / "gate"
    gate.mkdir()
    files = [write(f"{n}.yaml", spot(f"{10 + n} kg")) for n in range(8)]
    crowd = [start(gate, "catalog", "add", file, "--db", db_url, code=TOGETHER) for file in files]
    for code, output in [finish(process) for process in crowd]:
        assert code == 0, output
    counts = row_counts(db_url)
    assert (counts["catalog_shipment"], counts["truss"]) == (1, 35)
    history = cli("catalog", "history", "Spot", "--json", "--db", db_url).json["revisions"]
    assert [each["revision"] for each in history] == list(range(1, 9))
    assert sorted(each["weight_kg"] for each in history) == list(range(10, 18))


def test_a_process_killed_in_the_middle_of_a_write(db, cli, write):
    rows = "".join(f"Lamp {n},{n}\n" for n in range(1, 300))
    listed = write("list.csv", f"Name,Weight (kg)\n{rows}")
    before = row_counts(db)
    assert finish(start("INSERT INTO fixture", "catalog", "import", listed, code=KILLED))[1] == ""
    assert row_counts(db) == before
    assert "299 added" in cli("catalog", "import", listed).text


def test_a_process_killed_while_it_makes_the_database(db_url):
    killed = start("INSERT INTO truss_cell", "catalog", "list", "--db", db_url, code=KILLED)
    assert finish(killed)[1] == ""
    assert find(db_url, "F34").revision == 1
    assert row_counts(db_url)["truss"] == 35


def test_a_database_from_a_newer_rigcheck(db, cli):
    with open_database(db) as database, database.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9000'")
    outcome = cli("catalog", "list")
    assert outcome.code == 2
    assert "from a newer rigcheck" in outcome.text


@pytest.mark.parametrize(
    "damage",
    [
        lambda whole: b"These are my notes, not a database.\n" * 40,
        lambda whole: whole[: len(whole) // 3],
        lambda whole: whole[:4096] + b"\xff" * (len(whole) - 4096),
    ],
    ids=["text", "cut short", "overwritten"],
)
def test_a_corrupt_file_is_named_and_left_as_it_is(damage, cli, write, filled_database):
    content = damage(filled_database.read_bytes())
    path = write("bad.db", content)
    outcome = cli("catalog", "list", "--db", path)
    assert (outcome.code, path.read_bytes()) == (2, content)
    assert "bad.db The file is damaged" in outcome.text


def test_another_program_s_file_is_left_as_it_is(cli, tmp_path):
    path = tmp_path / "stock.db"
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("CREATE TABLE stock (name)")
    content = path.read_bytes()
    assert "not a rigcheck database" in cli("catalog", "list", "--db", path).text
    assert path.read_bytes() == content


def test_a_locked_file(cli, monkeypatch):
    monkeypatch.setattr(database_module, "WAIT_S", 0)
    with closing(sqlite3.connect(os.environ["RIGCHECK_DB"])) as other:
        other.execute("BEGIN IMMEDIATE")
        assert cli("catalog", "list").code == 0
        assert "keeps the database locked" in cli("catalog", "import", FIXTURES).text


@pytest.fixture
def read_only(tmp_path, filled_database):
    """Runs rigcheck on a file in a read-only folder. Root first gives up its right to write."""
    if os.name != "posix":
        pytest.skip("a folder's mode means nothing on Windows")
    prefix = ("setpriv", "--bounding-set=-dac_override") if os.geteuid() == 0 else ()
    if prefix and not shutil.which("setpriv"):
        pytest.skip("root can write anywhere, and setpriv is not installed")
    folder = tmp_path / "locked"
    folder.mkdir()
    shutil.copy(filled_database, folder / "ready.db")
    first_schema(folder / "old.db")
    folder.chmod(0o555)
    yield lambda name, *args: start("catalog", *args, "--db", folder / name, prefix=prefix)
    folder.chmod(0o755)


def test_a_read_only_folder_can_be_read_and_says_why_it_cannot_be_written(read_only):
    reading = read_only("ready.db", "list")
    writing = [read_only(name, "list") for name in ("new.db", "deeper/new.db", "old.db")]
    writing.append(read_only("ready.db", "import", FIXTURES))
    for code, output in [finish(process) for process in writing]:
        assert code == 2, output
        assert "read-only" in output
    assert finish(reading)[0] == 0


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        (".", "is a folder"),
        (":memory:", "would lose every change"),
        ("mysql://me:hunter2@example.invalid/db", "neither SQLite nor a PostgreSQL URL"),
    ],
)
def test_what_is_no_database(name, cause, cli):
    outcome = cli("catalog", "list", "--db", name)
    assert outcome.code == 2
    assert cause in outcome.text
    assert "hunter2" not in outcome.text


@pytest.mark.parametrize("password", ["hunter2", "p@ss:w/rd", "why?not=this", "100%25"])
def test_a_password_is_read_as_pasted_and_left_out_of_the_label(password):
    address = address_of(f"postgres://me:{password}@example.invalid:5433/gear")
    assert address.url.password == password.replace("%25", "%")
    assert address.label == "postgresql://me@example.invalid:5433/gear"
    assert password not in repr(address)


@pytest.mark.parametrize(
    ("rest", "options"),
    [
        ("", {}),
        ("/gear?host=/run/pg", {"dbname": "gear", "host": "/run/pg"}),
        ("%2Frun%2Fpg/my%20gear", {"host": "/run/pg", "dbname": "my gear"}),
        ("me@:5433/gear", {"port": "5433", "dbname": "gear"}),
        ("a:1,[::1]:2,c/?", {"host": "a,::1,c", "port": "1,2,"}),
        ("[::1]?user=me@hall&password=a+b", {"host": "::1", "user": "me@hall", "password": "a+b"}),
        ("a/gear?ssl=true&dbname=other", {"host": "a", "dbname": "other", "sslmode": "require"}),
    ],
)
def test_a_url_is_read_as_psql_reads_it(rest, options):
    assert address_of(f"postgresql://{rest}").options == options


def test_several_hosts_and_encoded_names_reach_the_server(postgres_url, cli):
    url = make_url(postgres_url)
    host, name = f"{url.host}:{url.port}", url.database.replace("_", "%5F")
    login = f"user={url.username}&password={url.password}&options=-c%20work_mem%3D8MB"
    assert cli("catalog", "list", "--db", f"postgresql://{host},{host}/{name}?{login}").code == 0


def test_a_sqlite_urls_query_is_no_part_of_the_files_name(cli, tmp_path):
    url = f"sqlite:///{tmp_path / 'gear.db'}"
    assert cli("catalog", "import", FIXTURES, "--db", f"{url}?timeout=30").code == 0
    assert [file.name for file in tmp_path.glob("gear*")] == ["gear.db"]
    assert cli("catalog", "list", "--db", f"{url}?mode=ro").code == 0
    retiring = cli("catalog", "retire", "F34", "--reason", "Sold", "--db", f"{url}?mode=ro")
    assert (retiring.code, "read-only" in retiring.text) == (2, True)


def test_no_failure_prints_the_password(postgres_url, cli, monkeypatch):
    monkeypatch.setenv("RIGCHECK_DEBUG", "1")
    url = make_url(postgres_url)
    with socket.socket() as deaf:
        deaf.bind((url.host, 0))
        broken = [
            url.set(database="absent"),
            url.set(password=f"{url.password}x"),
            url.set(port=deaf.getsockname()[1]),
            url.set(query={"password": url.password, "nonsense": "1"}),
        ]
        for each in broken:
            for flags in ((), ("--json",)):
                outcome = cli("catalog", "list", "--db", each.render_as_string(False), *flags)
                assert outcome.code == 2
                assert url.host in outcome.text
                assert url.password not in outcome.text


def test_a_user_who_may_only_select_can_read_and_is_told_why_not_write(postgres_url, cli):
    url = make_url(postgres_url)
    role = f"reader_{url.database}"
    with open_database(postgres_url) as database, database.write() as connection:
        connection.exec_driver_sql(f"CREATE ROLE {role} LOGIN PASSWORD 'only-reads'")
        connection.exec_driver_sql(f"GRANT SELECT ON ALL TABLES IN SCHEMA public TO {role}")
    reader = url.set(username=role, password="only-reads").render_as_string(False)
    assert cli("plan", EXAMPLES / "show.yaml", "--db", reader).code == 0
    assert "may not read or change" in cli("catalog", "import", FIXTURES, "--db", reader).text


def test_postgresql_without_its_driver_says_what_to_install(postgres_url):
    code = "import sys; sys.modules['psycopg'] = None\nfrom rigcheck.cli.app import main\nmain()"
    status, output = finish(start("catalog", "list", "--db", postgres_url, code=code))
    assert status == 2
    assert "`postgres` extra" in output
