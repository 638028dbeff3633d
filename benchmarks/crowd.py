"""Fills a database with made-up fixtures and approvals."""

from pathlib import Path

from rigcheck.store import approval_chain as chain
from rigcheck.store import approval_schema as schema
from rigcheck.store.database import open_database


def fixture_list(path: Path, count: int) -> Path:
    """Writes a file for `catalog import`."""
    rows = "".join(f"Lamp {n},{n % 90 + 1}\n" for n in range(count))
    path.write_text(f"Name,Weight (kg)\n{rows}")
    return path


def copy_approvals(count: int, db: Path | None = None) -> None:
    """Approvals of other plans, copied from the first. Only an audit would read their hashes."""
    with open_database(db) as database, database.write() as connection:
        ((_, first),) = chain.read_rows(connection, [1])
        for table in (*chain.COVERS["approval"], schema.events):
            rows = []
            for n in range(2, count + 2):
                keys = ("fingerprint", "title_key", "path_key", "previous_hash")
                own = {"id": n, "approval_id": n} | dict.fromkeys(keys, f"{n:064x}")
                rows += [{key: own.get(key, row[key]) for key in row} for row in first[table]]
            if rows:
                connection.execute(table.insert(), rows)
