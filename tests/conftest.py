import json
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from rigcheck.cli.app import run

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(autouse=True)
def _private_database(tmp_path, monkeypatch):
    """No test may reach the database of whoever runs it."""
    monkeypatch.setenv("RIGCHECK_DB", str(tmp_path / "rigcheck.db"))


@pytest.fixture(scope="session")
def filled_database(tmp_path_factory):
    """A database with the shipped entries. Tests only read it."""
    from rigcheck.store.database import open_database

    path = tmp_path_factory.mktemp("shipped") / "rigcheck.db"
    with open_database(path):
        return path


@pytest.fixture(scope="session")
def catalog(filled_database):
    """The shipped catalog."""
    from rigcheck.store.catalog import StoredCatalog
    from rigcheck.store.database import open_database

    with open_database(filled_database) as database:
        yield StoredCatalog(database)


@pytest.fixture(scope="session")
def check(catalog):
    """Checks a plan, given as a mapping or a path, against the shipped catalog."""
    from rigcheck.engine.evaluate import evaluate
    from rigcheck.plan.reader import read_plan

    return lambda plan, **options: evaluate(read_plan(plan, catalog), **options)


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def text(self):
        """Both streams with their line breaks undone, for finding a phrase."""
        return " ".join((self.out + self.err).split())


@pytest.fixture
def cli(_private_database, filled_database, capsys):
    """Runs a command line in this process, on a database of the test's own."""
    shutil.copy(filled_database, os.environ["RIGCHECK_DB"])

    def invoke(*args):
        capsys.readouterr()
        code = run([str(arg) for arg in args])
        outcome = Outcome(code, *capsys.readouterr())
        assert "Internal error" not in outcome.text, outcome.text
        return outcome

    return invoke


@pytest.fixture
def sample():
    """Finds a third party's file, which the project may not hold, or skips the test."""

    def find(name):
        path = Path(os.environ.get("RIGCHECK_SAMPLES", ROOT.parent / "shared" / "samples"), name)
        if not path.is_file():
            pytest.skip(f"{name} is a third party's file: set RIGCHECK_SAMPLES to its folder")
        return path

    return find
