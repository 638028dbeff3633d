"""10,000 items and approvals add no work to `plan` and `verify`. Steps are counted, not timed."""

import pytest
from sqlalchemy import Engine, event

from benchmarks.crowd import copy_approvals, fixture_list
from tests.approval.stories import PLAN, approve

MANY = 10_000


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


def test_many_items_and_approvals_add_no_work(cli, steps, plan, tmp_path):
    changed, stranger = tmp_path / "changed.yaml", tmp_path / "stranger.yaml"
    changed.write_text(PLAN.replace("weight: 32", "weight: 38"))
    stranger.write_text(PLAN.replace("Autumn", "Spring"))
    commands = [("verify", path) for path in (plan, changed, stranger)]
    commands += [("plan", plan), ("plan", plan, "--report", tmp_path / "points.csv")]
    approve(cli, plan)
    few = [steps(*command) for command in commands]
    copy_approvals(MANY)
    lamps = fixture_list(tmp_path / "lamps.csv", MANY)
    assert cli("catalog", "import", lamps, "--source", "An example").code == 0
    many = [steps(*command) for command in commands]
    assert [code for code, _ in many] == [0, 1, 1, 0, 0]
    # Reading one instruction's worth of each of them would already add 10,000.
    for (_, before), (_, after) in zip(few, many, strict=True):
        assert 0 < after < before + MANY / 20
