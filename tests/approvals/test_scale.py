"""10,000 approvals cost `plan` and `verify` no more work than one. Steps are counted, not timed."""

import pytest
from sqlalchemy import Engine, event

from rigcheck.store import approval_chain as chain
from rigcheck.store import approval_schema as schema
from rigcheck.store.database import open_database
from tests.approvals.stories import PLAN, approve

MANY = 10_000


def add_copies(count):
    """Approvals of other plans, copied from the first. Only an audit would read their hashes."""
    with open_database() as database, database.write() as connection:
        ((_, first),) = chain.read_rows(connection, [1])
        for table in (*chain.COVERS["approval"], schema.events):
            rows = []
            for n in range(2, count + 2):
                keys = ("fingerprint", "title_key", "path_key", "previous_hash")
                own = {"id": n, "approval_id": n} | dict.fromkeys(keys, f"{n:064x}")
                rows += [{key: own.get(key, row[key]) for key in row} for row in first[table]]
            if rows:
                connection.execute(table.insert(), rows)


@pytest.fixture
def steps(cli):
    """Runs a command, and gives its exit code and the instructions that SQLite ran for it."""
    ticks = []

    def watch(driver, _record):
        driver.set_progress_handler(lambda: ticks.append(None), 1)

    def run(*args):
        ticks.clear()
        event.listen(Engine, "connect", watch)
        try:
            return cli(*args).code, len(ticks)
        finally:
            event.remove(Engine, "connect", watch)

    return run


def test_many_approvals_add_no_work(cli, steps, plan, tmp_path):
    changed, stranger = tmp_path / "changed.yaml", tmp_path / "stranger.yaml"
    changed.write_text(PLAN.replace("weight: 32", "weight: 38"))
    stranger.write_text(PLAN.replace("Autumn", "Spring"))
    commands = [("verify", path) for path in (plan, changed, stranger)]
    commands += [("plan", plan), ("plan", plan, "--report", tmp_path / "points.csv")]
    approve(cli, plan)
    few = [steps(*command) for command in commands]
    add_copies(MANY)
    many = [steps(*command) for command in commands]
    assert [code for code, _ in many] == [0, 1, 1, 0, 0]
    # Reading one instruction's worth of each approval would already add 10,000.
    for (_, before), (_, after) in zip(few, many, strict=True):
        assert 0 < after < before + MANY / 20
