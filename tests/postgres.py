"""A throwaway PostgreSQL server on loopback, with a password made for the run."""

import itertools
import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest

_HOST = "127.0.0.1"
_numbers = itertools.count()


def _binaries():
    on_path = shutil.which("initdb")
    folders = [Path(on_path).resolve().parent] if on_path else []
    folders += sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    return next((folder for folder in folders if (folder / "pg_ctl").is_file()), None)


def _unavailable(reason):
    if os.environ.get("RIGCHECK_REQUIRE_ALL") == "1":
        pytest.fail(f"{reason}, and RIGCHECK_REQUIRE_ALL=1 allows no skip")
    pytest.skip(reason)


def _free_port():
    with socket.socket() as probe:
        probe.bind((_HOST, 0))
        return probe.getsockname()[1]


@pytest.fixture(scope="session")
def postgres_server():
    """The running server's URL, without a database's name."""
    if os.name != "posix":
        _unavailable("the PostgreSQL test server is started on Linux and macOS only")
    binaries = _binaries()
    if binaries is None:
        _unavailable("PostgreSQL's initdb and pg_ctl are not installed")
    try:
        import psycopg  # noqa: F401
    except ImportError:
        _unavailable("psycopg is not installed")

    # Not under tmp_path, which another user cannot reach.
    with tempfile.TemporaryDirectory(prefix="rigcheck-pg-") as folder:
        password, password_file = secrets.token_hex(12), Path(folder, "password")
        password_file.write_text(password)
        user = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
        if user:
            shutil.chown(folder, user)
            shutil.chown(password_file, user)

        def run(program, *args):
            command = [binaries / program, "-D", f"{folder}/data", *args]
            done = subprocess.run(command, user=user, cwd=folder, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout + done.stderr

        login = ("-A", "scram-sha-256", "-U", "rigcheck", f"--pwfile={password_file}")
        run("initdb", "--no-sync", "--no-locale", "-E", "UTF8", *login)
        port = _free_port()
        options = f"-F -h {_HOST} -p {port} -k ''"
        run("pg_ctl", "-w", "-l", f"{folder}/log", "-o", options, "start")
        try:
            yield f"postgresql://rigcheck:{password}@{_HOST}:{port}"
        finally:
            run("pg_ctl", "-w", "-m", "immediate", "stop")


def create_database(server, template=None):
    """The URL of a new database: empty, or a copy of the one at the URL `template`."""
    import psycopg

    name = f"test_{next(_numbers)}"
    copy = f" TEMPLATE {template.rpartition('/')[2]}" if template else ""
    with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}{copy}")
    return f"{server}/{name}"


@pytest.fixture
def postgres_url(postgres_server):
    """The URL of a new, empty database."""
    return create_database(postgres_server)
