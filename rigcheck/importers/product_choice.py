"""Applies `--product`. A product is only ever the one that was named."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from rigcheck.common.errors import InputError
from rigcheck.common.words import listing
from rigcheck.importers.draft import DraftTruss
from rigcheck.inputs.text import either, quoted
from rigcheck.products.lookup import Catalog
from rigcheck.products.names import name_key
from rigcheck.products.truss import BeamStrength, TableStrength, TrussProduct


@dataclass
class ProductChoice:
    """`usual` is for every truss with no product; `named` is by truss, and overrules."""

    usual: str | None = None
    usual_is_pipe: bool = False
    named: dict[str, str] = field(default_factory=dict)

    def by_truss(self, names: Sequence[str]) -> dict[str, str]:
        known = {name_key(name): name for name in names}
        for name in self.named:
            if name_key(name) not in known:
                hint = f"The trusses are {listing(names, 12)}." if names else ""
                raise InputError.one(f"--product names no truss: {quoted(name)}.", hint=hint)
        return {known[name_key(name)]: product for name, product in self.named.items()}

    def apply(self, trusses: Sequence[DraftTruss]) -> list[str]:
        """Set the products, and say where the drawing names another."""
        named = {name_key(name): product for name, product in self.named.items()}
        others, unlike = [], []
        for truss in trusses:
            if name_key(truss.name) in named:
                truss.product = named[name_key(truss.name)]
            elif self.usual and truss.product is None and truss.is_pipe == (not self.usual_is_pipe):
                unlike.append(truss.name)
            elif truss.product is None:
                truss.product = self.usual
            elif self.usual and truss.product != self.usual:
                others.append(truss)
        notes = []
        if unlike:
            notes.append(
                f"{self.usual} is not given to what is drawn as"
                f" {'truss' if self.usual_is_pipe else 'pipe'}: {listing(unlike, 6)}. Give each its"
                f" own, like --product {unlike[0]}=PRODUCT."
            )
        if others:
            which = listing((f"{truss.name} as {truss.product}" for truss in others), 6)
            notes.append(
                f"The drawing names {which}, which is kept. To overrule it: --product"
                f" {others[0].name}={self.usual}."
            )
        return notes


def read_choice(options: Sequence[str], catalog: Catalog) -> ProductChoice:
    """Each option is `PRODUCT` or `TRUSS=PRODUCT`."""
    choice = ProductChoice()
    for option in options:
        truss, _, name = ("", "", option) if catalog.truss(option) else option.rpartition("=")
        product = catalog.truss(name)
        if product is None:
            near = either(map(quoted, catalog.suggest_trusses(name)))
            raise InputError.one(
                f"There is no truss product {quoted(name)} in the catalog.",
                hint=f"Did you mean {near}?" if near else "See `rigcheck catalog list`.",
            )
        if truss:
            choice.named[truss] = product.name
        elif choice.usual not in (None, product.name):
            hint = f"Say which truss each is for, like --product LX1={product.name}."
            raise InputError.one("--product is given twice with no truss.", hint=hint)
        else:
            choice.usual, choice.usual_is_pipe = product.name, _is_pipe(product)
    return choice


def _is_pipe(product: TrussProduct) -> bool:
    strength = product.strength
    if isinstance(strength, TableStrength):
        return strength.shape == "tube"
    return isinstance(strength, BeamStrength) and strength.round
