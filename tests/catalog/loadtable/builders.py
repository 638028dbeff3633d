from pathlib import Path

from rigcheck.catalog.loadtable.options import TableOptions
from rigcheck.catalog.loadtable.reader import table_of
from rigcheck.inputs.sheet import read_sheet
from rigcheck.products.envelope import span_cells

EXAMPLES = Path(__file__).parents[3] / "examples" / "tables"
METRIC = (EXAMPLES / "example-metric.csv").read_text()
IMPERIAL = (EXAMPLES / "example-imperial.csv").read_text()
PLAIN = {
    ("udl", 4): 500,
    ("udl", 8): 125,
    ("centre", 4): 1000,
    ("centre", 8): 500,
    ("thirds", 4): 750,
    ("thirds", 8): 375,
}


def reading(content, **options):
    data = content.encode() if isinstance(content, str) else content
    options = {"name": "T", "weight": "5.8 kg/m", "source": "A test"} | options
    return table_of(read_sheet(data, "table.csv"), TableOptions(**options))


def loads(content, **options):
    """The kg or kg/m of each pattern and span."""
    cells = span_cells(reading(content, **options).product)
    return {(cell.pattern, round(cell.span_m, 4)): cell.load_kg for cell in cells}
