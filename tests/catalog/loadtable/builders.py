import math
from pathlib import Path

from rigcheck.catalog.loadtable.options import TableOptions
from rigcheck.catalog.loadtable.reader import table_of
from rigcheck.engine.table import Conditions, allowable_load
from rigcheck.inputs.sheet import read_sheet
from rigcheck.products.envelope import span_cells
from rigcheck.products.printed import PATTERNS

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


def table_of_product(product, catalog, spans=range(1, 19), patterns=PATTERNS, **options):
    """A product made from what `rigcheck table` prints for another, rounded down as it is there."""
    lines = ["span_m,pattern,load_kg"]
    for span_m in spans:
        for pattern in patterns:
            row = allowable_load(product, catalog.rules(), span_m, pattern, Conditions())
            if row.load_kg:
                lines.append(f"{span_m},{pattern},{math.floor(row.load_kg * 10) / 10}")
    own = {"name": f"{product.name} table", "weight": f"{product.weight_kg_per_m} kg/m"}
    return reading("\n".join(lines), as_printed=True, **own | options).product
