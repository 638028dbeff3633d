import pytest

from rigcheck.advice.fix.fixes import advise
from rigcheck.plan.reader import read_plan


@pytest.fixture
def fixes(catalog):
    """The fixes of a plan, given as a mapping or a path."""
    return lambda plan: advise(read_plan(plan, catalog), catalog).fixes


@pytest.fixture
def saved(tmp_path):
    """Saves a plan's text or bytes, and gives its path."""

    def save(content, name="plan.yaml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save
