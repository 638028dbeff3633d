"""The migrations, and what the database itself refuses."""

import re
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import CheckConstraint, inspect
from sqlalchemy.exc import DBAPIError

import rigcheck.store.approval_schema  # noqa: F401  (adds its tables to the metadata)
from rigcheck.common.paths import shipped
from rigcheck.store import migration, schema, shipment
from rigcheck.store.database import open_database
from tests.catalog.entries import RELEASE, find, finish, first_schema, start


def test_the_models_and_the_migrations_agree(db):
    with open_database(db) as database, database.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"compare_server_default": True})
        assert compare_metadata(context, schema.metadata) == []


def test_the_models_and_the_migrations_have_the_same_keys_and_checks(filled_database):
    """Alembic's comparison looks at neither."""

    def bare(condition):
        return re.sub(r"\s+", "", str(condition))

    with open_database(filled_database) as database:
        stored = inspect(database.engine)
        for table in schema.metadata.sorted_tables:
            checks = {bare(c.sqltext) for c in table.constraints if isinstance(c, CheckConstraint)}
            found = {bare(c["sqltext"]) for c in stored.get_check_constraints(table.name)}
            assert found == checks, table.name
            key = stored.get_pk_constraint(table.name)["constrained_columns"]
            assert key == table.primary_key.columns.keys()


def test_file_names_give_the_versions_that_alembic_sees():
    walked = ScriptDirectory(str(shipped("migrations"))).walk_revisions()
    assert migration.known_versions() == [script.revision for script in walked][::-1]


def test_the_database_refuses_to_rewrite_history_or_hold_nonsense(db):
    statements = (
        "UPDATE truss_lattice SET chord_kn = 99",
        "DELETE FROM truss_cell",
        "INSERT INTO fixture (revision_id, weight_kg) VALUES (1, -5)",
        "INSERT INTO fixture (revision_id, weight_kg) VALUES (9999, 5)",
    )
    with open_database(db) as database:
        for statement in statements:
            with pytest.raises(DBAPIError), database.write() as connection:
                connection.exec_driver_sql(statement)
    assert find(db, "F34").strength.chord_kn == 35.71


def version_of(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("SELECT version_num FROM alembic_version").fetchone()[0]


def test_an_older_schema_is_migrated_and_keeps_its_entries(db_url):
    first_schema(db_url)
    assert (find(db_url, "F34").revision, find(db_url, "Spot 1200").weight_kg) == (2, 36)
    with open_database(db_url) as database, database.engine.connect() as connection:
        assert not migration.is_behind(connection, database.address)


def test_the_releases_approvals_stand_on_either_database(db_url, cli):
    first_schema(db_url, "0002")
    assert cli("verify", RELEASE.with_name("heavy.yaml"), "--db", db_url).code == 0
    assert cli("approvals", "audit", "--db", db_url).code == 0


def test_a_file_is_backed_up_before_it_is_migrated(tmp_path):
    path, taken = tmp_path / "old.db", tmp_path / "old.db.0001.bak"
    first_schema(path)
    taken.write_text("an earlier backup")
    find(path, "F34")
    backup = tmp_path / "old.db.0001-2.bak"
    assert (version_of(backup), version_of(path)) == ("0001", migration.known_versions()[-1])
    assert taken.read_text() == "an earlier backup"
    assert find(backup, "F34") == find(path, "F34")


def test_a_migration_that_fails_leaves_the_old_schema(db_url, monkeypatch):
    def broken(_):
        raise RuntimeError("midway")

    first_schema(db_url)
    monkeypatch.setattr(shipment, "_digest", lambda: "another")
    monkeypatch.setattr(shipment, "deliver", broken)
    with pytest.raises(RuntimeError, match="midway"):
        find(db_url, "F34")
    with open_database(db_url, prepare=False) as database:
        assert not [name for name in inspect(database.engine).get_table_names() if "approv" in name]


def test_opening_a_current_database_loads_neither_alembic_nor_the_catalog_files(filled_database):
    code = (
        "import sys\n"
        "from rigcheck.store.catalog import StoredCatalog\n"
        "from rigcheck.store.database import open_database\n"
        "with open_database(sys.argv[1]) as database:\n"
        "    print(StoredCatalog(database).truss('f34').name)\n"
        "print({'alembic', 'yaml', 'numpy', 'psycopg'} & set(sys.modules))"
    )
    assert finish(start(filled_database, code=code)) == (0, "F34 set()")
