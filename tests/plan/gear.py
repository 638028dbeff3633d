"""Made-up gear."""

from rigcheck.products.gear import Fixture, Hardware, Hoist

SPOT = Fixture(name="Example Spot", source="an example", weight_kg=32.0)
UNWEIGHED = Fixture(name="Example Wash", source="an example")
CORNER = Hardware(name="Example Corner", source="an example", weight_kg=11.0, moment_limit_knm=9.0)
SLING = Hardware(name="Example Sling", source="an example", weight_kg=1.5, wll_kg=2000.0)
HOIST = Hoist(
    name="Example Hoist",
    source="an example",
    wll_kg=(("D8", 1000.0), ("D8+", 500.0)),
    weight_kg=30.0,
    chain_kg_per_m=0.8,
)
ALL = (SPOT, UNWEIGHED, CORNER, SLING, HOIST)
