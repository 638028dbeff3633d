"""Tells whether a database's schema is behind, and migrates it. Only that imports Alembic."""

import os
import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path

from sqlalchemy import Connection, inspect

from rigcheck.common.paths import shipped
from rigcheck.store.address import Address
from rigcheck.store.failures import ELSEWHERE, failure
from rigcheck.store.schema import entries

_VERSION_TABLE = "alembic_version"


def known_versions() -> list[str]:
    """Oldest first. A migration's file name starts with its revision: `0001_catalog.py`."""
    return sorted(path.name[:4] for path in shipped("migrations").glob("versions/[0-9]*.py"))


def is_behind(connection: Connection, address: Address) -> bool:
    """Refuses a database of a newer rigcheck, or of another program."""
    return _version(connection, address) != known_versions()[-1]


def _version(connection: Connection, address: Address) -> str | None:
    tables = set(inspect(connection).get_table_names())
    version = None
    if _VERSION_TABLE in tables:
        version = connection.exec_driver_sql(f"SELECT version_num FROM {_VERSION_TABLE}").scalar()
    # A server's database may hold other programs' tables too, but a file is one program's.
    if version is None and not (tables if address.path else entries.name in tables):
        return None
    if version is None or entries.name not in tables:
        hint = f"rigcheck has not changed it. {ELSEWHERE}"
        raise failure(address, "This is not a rigcheck database: it holds other tables.", hint)
    if version not in known_versions():
        raise failure(
            address,
            f"The database is from a newer rigcheck: its schema is {version}, and this version "
            f"knows up to {known_versions()[-1]}.",
            f"Upgrade rigcheck to use it. {ELSEWHERE}",
        )
    return str(version)


def upgrade(connection: Connection, address: Address, target: str = "head") -> None:
    """Migrate inside the caller's write transaction, after a backup if there is a file to lose."""
    from alembic import command
    from alembic.config import Config

    version = _version(connection, address)
    if address.path and version:
        _back_up(address, address.path, version)
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(shipped("migrations")).replace("%", "%%"))
    command.upgrade(config, target)


def _back_up(address: Address, path: Path, version: str) -> None:
    """The caller holds the write lock and has written nothing, so the copy is consistent."""
    names = (f"{path.name}.{version}{f'-{n}' if n > 1 else ''}.bak" for n in count(1))
    backup = next(file for file in map(path.with_name, names) if not file.exists())
    draft = backup.with_suffix(".part")
    try:
        draft.unlink(missing_ok=True)
        draft.touch(path.stat().st_mode & 0o666)
        with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(draft)) as copy:
            source.backup(copy)
        draft.replace(backup)
    except (OSError, sqlite3.Error) as error:
        cause = str(error) if os.access(path.parent, os.W_OK) else "its folder is read-only"
        raise failure(
            address,
            f"The database needs an upgrade, but cannot be backed up first: {cause}.",
            f"It has not been changed. Check that its folder has room and is writable. {ELSEWHERE}",
        ) from None
