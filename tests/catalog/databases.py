"""Empty databases of both kinds, so that one test runs on each."""

import os
import uuid
from contextlib import contextmanager

import pytest
from sqlalchemy import make_url

from rigcheck.store.database import open_database


@contextmanager
def postgres_database():
    """The URL of a new database on the test server, dropped afterwards."""
    server = os.environ.get("RIGCHECK_TEST_POSTGRES")
    if not server:
        reason = "set RIGCHECK_TEST_POSTGRES to the URL of a PostgreSQL server"
        (pytest.fail if os.environ.get("RIGCHECK_REQUIRE_POSTGRES") else pytest.skip)(reason)
    name = f"rigcheck_test_{uuid.uuid4().hex}"
    with (
        open_database(server, prepare=False) as database,
        database.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as admin,
    ):
        admin.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield make_url(server).set(database=name).render_as_string(hide_password=False)
        finally:
            admin.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgresql"])
def db_url(request, tmp_path):
    if request.param == "sqlite":
        yield str(tmp_path / "empty.db")
    else:
        with postgres_database() as url:
            yield url
