"""The factors with which a truss's strength is checked."""

from collections.abc import Iterable
from typing import NamedTuple

from rigcheck.plan.model import Plan, Truss
from rigcheck.products.truss import NearCoupler


class Combination(NamedTuple):
    self_weight: float
    payload: float
    newtons_per_kg: float


def is_near(near: NearCoupler, at_m: float, couplers_m: Iterable[float]) -> bool:
    return any(abs(at_m - each) <= near.distance_m + 1e-9 for each in couplers_m)


def combination_of(
    truss: Truss, plan: Plan, point_loads_m: Iterable[float]
) -> tuple[Combination, str]:
    """The combination, and the same in words."""
    product, basis = truss.product, truss.product.basis
    payload = basis.payload_factor
    if plan.code == "en13814" and basis.en13814_payload_factor:
        payload = basis.en13814_payload_factor
    words = f"{basis.self_weight_factor:g} x self-weight + {payload:g} x payload"
    if plan.code in ("bs", "ansi"):
        payload /= plan.rules.repeated_use_factor.value
        words += f" / {plan.rules.repeated_use_factor.value:g} (repeated use)"
    near = product.near_coupler
    if near and any(is_near(near, at_m, truss.couplers_m) for at_m in point_loads_m):
        payload /= near.factor
        words += f" / {near.factor:g} (a load by a coupler)"
    words += f", with 1 kg as {basis.newtons_per_kg:g} N"
    return Combination(basis.self_weight_factor, payload, basis.newtons_per_kg), words
