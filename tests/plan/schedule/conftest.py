import pytest

from tests.plan import gear
from tests.plan.reading import Reader, WithItems

TRUSSES = """\
trusses:
  - {name: LX1, product: F34, pieces: [3, 3, 2], start: [-4 m, 0, 8]}
  - {name: LX2, product: F34, length: 6 m, start: [4 m, 1 m, 8], heading: 90}
"""


class Schedules:
    """Saves a schedule as `loads.csv`, and reads it through a plan with two trusses."""

    def __init__(self, folder, catalog):
        self.folder, self.read = folder, Reader(folder, catalog)

    def text(self, content, top="", schedule="loads.csv", trusses=TRUSSES):
        data = content.encode() if isinstance(content, str) else content
        (self.folder / "loads.csv").write_bytes(data)
        return f"schedule: {schedule}\n{trusses}{top}\n"

    def plan(self, *args, **options):
        return self.read(self.text(*args, **options))

    def problem(self, *args, **options):
        return self.read.problem(self.text(*args, **options))

    def loads(self, *args, **options):
        """Each point load's truss, place and kg, to a tenth of a millimetre and of a gram."""
        return [
            (truss.name, round(load.at_m, 4), load.weight.kg and round(load.weight.kg, 4))
            for truss in self.plan(*args, **options).trusses
            for load in truss.point_loads
        ]


@pytest.fixture
def schedule(tmp_path, catalog):
    return Schedules(tmp_path, WithItems(catalog, *gear.ALL))
