"""Made-up entries, and ways to look at a database from outside the command line."""

import os
import subprocess
import sys
from pathlib import Path

from sqlalchemy import MetaData, create_engine, func, select

from rigcheck.store import migration
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database
from rigcheck.store.schema import metadata

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
RELEASE = ROOT / "tests" / "data" / "release" / "release.sqlite3"
GEAR = EXAMPLES / "catalog" / "gear.yaml"
TRUSS = EXAMPLES / "catalog" / "truss.yaml"
FIXTURES = EXAMPLES / "catalog" / "fixtures.csv"
METRIC_TABLE = EXAMPLES / "tables" / "example-metric.csv"
IMPERIAL_TABLE = EXAMPLES / "tables" / "example-imperial.csv"


def spot(weight="36 kg", name="Spot", source="Example sheet", more=""):
    return f"fixtures:\n  - {{name: {name}, weight: {weight}, source: {source}, {more}}}\n"


def find(db, name):
    with open_database(db) as database:
        return StoredCatalog(database).find(name)


def row_counts(db):
    with open_database(db) as database, database.engine.connect() as connection:
        tables = metadata.sorted_tables
        return {t.name: connection.scalar(select(func.count()).select_from(t)) for t in tables}


def first_schema(url, version="0001"):
    """A database of an older schema, with what the last release stored in those tables."""
    release = create_engine(f"sqlite:///file:{RELEASE}?immutable=1&uri=true")
    with open_database(url, prepare=False) as database, database.write() as connection:
        migration.upgrade(connection, database.address, version)
        older = MetaData()
        older.reflect(connection, only=lambda name, _: name != "alembic_version")
        with release.connect() as source:
            for table in older.sorted_tables:
                stored = select(*(metadata.tables[table.name].c[c.name] for c in table.c))
                if rows := source.execute(stored).mappings().all():
                    connection.execute(table.insert(), rows)
    release.dispose()


def start(*args, code=None, prefix=()):
    """rigcheck in a process of its own, or a piece of Python with `args` in `sys.argv`."""
    program = ["-c", code] if code else ["-m", "rigcheck"]
    return subprocess.Popen(
        [*prefix, sys.executable, *program, *map(os.fspath, args)],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def finish(process):
    """Its exit code, and its output with the line breaks undone."""
    output, _ = process.communicate(timeout=180)
    return process.returncode, " ".join(output.split())
