import pytest

from tests.plan import gear
from tests.plan.reading import Reader, WithItems


@pytest.fixture
def read(tmp_path, catalog):
    return Reader(tmp_path, WithItems(catalog, *gear.ALL))
