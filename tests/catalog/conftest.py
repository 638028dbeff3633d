import os

import pytest

from rigcheck.store.database import open_database
from tests.catalog.databases import db_url  # noqa: F401
from tests.postgres import create_database, postgres_server, postgres_url  # noqa: F401


@pytest.fixture(scope="session")
def filled_postgres(postgres_server):  # noqa: F811
    url = create_database(postgres_server)
    with open_database(url):
        return url


@pytest.fixture(params=["sqlite", "postgresql"])
def db(request, cli, monkeypatch):
    """A database of each kind with the shipped entries. It is the one that `cli` uses."""
    if request.param == "postgresql":
        server, filled = map(request.getfixturevalue, ("postgres_server", "filled_postgres"))
        monkeypatch.setenv("RIGCHECK_DB", create_database(server, filled))
    return os.environ["RIGCHECK_DB"]


@pytest.fixture
def write(tmp_path):
    """Writes a file of the test's own, and gives its path."""

    def written(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return written
