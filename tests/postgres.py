"""A throwaway PostgreSQL server. It listens only on a Unix socket in its own folder."""

import itertools
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

_numbers = itertools.count()


def _binaries():
    on_path = shutil.which("initdb")
    folders = [Path(on_path).resolve().parent] if on_path else []
    folders += sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    return next((folder for folder in folders if (folder / "pg_ctl").is_file()), None)


def _unavailable(reason):
    if os.environ.get("CI"):
        pytest.fail(f"{reason}, and CI must test PostgreSQL")
    pytest.skip(reason)


@pytest.fixture(scope="session")
def postgres_server():
    """The folder that holds the running server's socket."""
    if os.name != "posix":
        pytest.skip("the test server needs a Unix socket")
    binaries = _binaries()
    if binaries is None:
        _unavailable("PostgreSQL's initdb and pg_ctl are not installed")
    try:
        import psycopg  # noqa: F401
    except ImportError:
        _unavailable("psycopg is not installed")

    # Not under tmp_path: a socket's path must be short, and another user must reach it.
    with tempfile.TemporaryDirectory(prefix="rigcheck-pg-") as folder:
        user = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
        if user:
            shutil.chown(folder, user)

        def run(program, *args):
            command = [binaries / program, "-D", f"{folder}/data", *args]
            done = subprocess.run(command, user=user, cwd=folder, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout + done.stderr

        run("initdb", "--no-sync", "--no-locale", "-E", "UTF8", "-A", "trust", "-U", "rigcheck")
        options = f"-F -p 5432 -k {folder} -c listen_addresses=''"
        run("pg_ctl", "-w", "-l", f"{folder}/log", "-o", options, "start")
        try:
            yield folder
        finally:
            run("pg_ctl", "-w", "-m", "immediate", "stop")


@pytest.fixture
def postgres_url(postgres_server):
    """The URL of a new, empty database."""
    import psycopg

    name = f"test_{next(_numbers)}"
    server = {"host": postgres_server, "port": 5432, "user": "rigcheck"}
    with psycopg.connect(**server, dbname="postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
    return f"postgresql://rigcheck@/{name}?host={postgres_server}&port=5432"
