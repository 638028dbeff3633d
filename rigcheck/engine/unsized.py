"""A standing structure fails only if it would whatever the size of a truss that lacks one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rigcheck.common.words import listing
from rigcheck.engine.results import Check
from rigcheck.engine.rig.graph import Structure
from rigcheck.products.sizes import add_sizes, at_best
from rigcheck.products.truss import TrussProduct


def unsized_products(structure: Structure) -> list[TrussProduct]:
    products = dict.fromkeys(truss.product for truss in structure.trusses)
    return [product for product in products if at_best(product) is not product]


def with_best_sizes(structure: Structure) -> Structure:
    trusses = (replace(truss, product=at_best(truss.product)) for truss in structure.trusses)
    return replace(structure, trusses=tuple(trusses))


def as_far_as_known(
    checks: Sequence[Check], at_its_best: Sequence[Check], unsized: Sequence[TrussProduct]
) -> Iterator[Check]:
    """`checks`, in which each failure that is not also one `at_its_best` is unverified."""
    sure = {(check.rule, check.subject) for check in at_its_best if check.status == "fail"}
    names = listing(product.name for product in unsized)
    for check in checks:
        if check.status != "fail" or (check.rule, check.subject) in sure:
            yield check
            continue
        yield replace(
            check,
            status="unverified",
            message=f"{check.message} That is for the largest and softest that {names} could be.",
            hint=f"{add_sizes(unsized[0])} Otherwise {check.hint[:1].lower()}{check.hint[1:]}",
        )
