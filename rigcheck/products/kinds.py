"""The kinds of catalog entry, by the words that commands and the database use for them."""

from rigcheck.products.entry import Entry
from rigcheck.products.gear import Fixture, Hardware, Hoist, RiggingRules
from rigcheck.products.truss import TrussProduct

KINDS: dict[str, type[Entry]] = {
    "truss": TrussProduct,
    "hoist": Hoist,
    "hardware": Hardware,
    "fixture": Fixture,
    "rules": RiggingRules,
}
ITEM_KINDS = ("hoist", "hardware", "fixture")

RULES_NAME = "Rigging rules"
"""A catalog has one entry of the kind `rules`, and this is its name."""


def kind_of(entry: Entry) -> str:
    return next(kind for kind, cls in KINDS.items() if isinstance(entry, cls))
