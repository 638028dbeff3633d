"""Opens a database, and brings its schema and its shipped entries up to date."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.exc import DBAPIError

from rigcheck.store import migration, shipment
from rigcheck.store.address import Address, address_of
from rigcheck.store.failures import ELSEWHERE, explained, failure

WAIT_S = 60
"""How long a writer waits for another."""

_WRITER_LOCK = int.from_bytes(b"rigcheck")


@dataclass(frozen=True)
class Database:
    engine: Engine
    address: Address

    @property
    def label(self) -> str:
        """The path, or the URL without its password."""
        return self.address.label

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """A transaction that has the database to itself. It commits whole, or not at all."""
        with self.engine.connect().execution_options(writer=True) as connection, connection.begin():
            if self.address.path is None:
                connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{WAIT_S}s'")
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})")
            yield connection


@contextmanager
def open_database(
    path_or_url: str | os.PathLike[str] | None = None, *, prepare: bool = True
) -> Iterator[Database]:
    """The database, ready for use. A driver's error inside the block becomes an `InputError`.

    `prepare=False` takes it as it is, and neither migrates nor fills it.
    """
    address = address_of(path_or_url)
    engine = _sqlite(address, address.path) if address.path else _postgresql(address)
    try:
        database = Database(engine, address)
        if prepare:
            _prepare(database)
        yield database
    except DBAPIError as error:
        raise explained(address, error) from None
    finally:
        engine.dispose()


def _prepare(database: Database) -> None:
    address = database.address
    with database.engine.connect() as connection:
        if not migration.is_behind(connection, address) and not shipment.is_due(connection):
            return
    with database.write() as connection:  # another process may have done it meanwhile
        if migration.is_behind(connection, address):
            migration.upgrade(connection, address)
        if shipment.is_due(connection):
            shipment.deliver(connection)


def _sqlite(address: Address, path: Path) -> Engine:
    """The rollback journal stays: WAL works neither in a read-only folder nor on a share."""
    try:
        if path.is_dir():
            hint = f"Name a file in it, such as {Path(address.label, 'rigcheck.db')}."
            raise failure(address, "This is a folder, not a database.", hint)
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = "it is read-only" if isinstance(error, PermissionError) else error.strerror
        raise failure(address, f"Cannot use the database's folder: {cause}.", ELSEWHERE) from None
    return _sqlite_engine(address.url, WAIT_S, address.read_only)


@lru_cache(maxsize=8)
def _sqlite_engine(url: URL, wait_s: float, read_only: bool) -> Engine:
    """Kept for its compiled statements. It holds no connection between uses, and no data."""
    engine = create_engine(url, connect_args={"timeout": wait_s})

    @event.listens_for(engine, "connect")
    def configure(driver: Any, _record: Any) -> None:
        driver.isolation_level = None  # the driver would leave DDL outside the transaction
        driver.execute("PRAGMA foreign_keys = ON")
        driver.execute(f"PRAGMA query_only = {read_only:d}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        writer = connection.get_execution_options().get("writer")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writer else "BEGIN")

    return engine


def _postgresql(address: Address) -> Engine:
    options = {"connect_timeout": "10", "client_encoding": "utf8", **address.options}
    try:
        # A writer must see what was committed while it waited for the lock.
        return create_engine(address.url, connect_args=options, isolation_level="READ COMMITTED")
    except ImportError:
        hint = "Install rigcheck with its `postgres` extra, or: pip install 'psycopg[binary]'"
        raise failure(address, "The PostgreSQL driver is not installed.", hint) from None
