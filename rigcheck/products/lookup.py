"""What the plan reader and the advisers need from a catalog."""

from collections.abc import Sequence
from typing import Protocol

from rigcheck.products.gear import Item, RiggingRules
from rigcheck.products.truss import TrussProduct


class Catalog(Protocol):
    """The current revisions. Names match loosely, but never as a look-alike.

    A lookup returns a retired entry too, so that a plan can say why it fails.
    """

    def truss(self, name: str) -> TrussProduct | None: ...

    def item(self, name: str) -> Item | None: ...

    def rules(self) -> RiggingRules: ...

    def trusses(self) -> Sequence[TrussProduct]:
        """Every truss product that is not retired."""
        ...

    def suggest_trusses(self, name: str) -> Sequence[str]: ...

    def suggest_items(self, name: str) -> Sequence[str]: ...
