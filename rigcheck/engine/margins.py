"""How far a structure is from tipping about each pivot, with the factors applied."""

from dataclasses import dataclass

from rigcheck.engine.loading.balance import Balance, balances
from rigcheck.engine.loading.case import Case
from rigcheck.engine.rule import settled


@dataclass(frozen=True, slots=True)
class Margin:
    """A balance with its factors applied, in kg m. `tied` is the share of `inner` that is sure to
    be there, being part of the very loads that overturn."""

    balance: Balance
    bare: float
    payload: float
    holding: float
    inner: float
    tied: float

    @property
    def overturning(self) -> float:
        return self.bare + self.payload

    @property
    def demand(self) -> float:
        """What counterweights and inner loads must hold, once a counterweight is called for."""
        return max(self.payload, self.overturning - self.holding)

    @property
    def bare_use(self) -> float:
        return ratio(self.bare, self.holding)

    @property
    def unaided_use(self) -> float:
        return ratio(self.overturning, self.holding + self.inner)

    @property
    def use(self) -> float:
        return min(self.unaided_use, ratio(self.demand, self.inner + self.balance.counterweight))

    @property
    def needed(self) -> float:
        """The moment that counterweights must give. A bare truss has no inner loads to help."""
        loaded = self.demand - self.inner if self.unaided_use > 1 else 0.0
        return max(loaded, self.bare - self.holding if self.bare_use > 1 else 0.0)

    @property
    def needs_inner_loads(self) -> bool:
        stands_without = ratio(self.overturning, self.holding + self.tied) <= 1
        weighted = ratio(self.demand, self.balance.counterweight + self.tied) <= 1
        return self.use <= 1 and not stands_without and not weighted


def ratio(load: float, resistance: float) -> float:
    return settled(load / max(resistance, 1e-12))


def margins(case: Case) -> list[Margin]:
    rules = case.model.plan.rules
    own, payload = rules.overturning_self_weight_factor, rules.overturning_payload_factor
    holding = rules.holding_factor.value
    return [
        Margin(
            b,
            own.value * b.g_out,
            payload.value * b.q_out,
            holding * b.g_in,
            holding * b.q_in,
            sum(min(payload.value * out, holding * back) for out, back in b.straddling),
        )
        for b in balances(case)
    ]


def required_kg(found: list[Margin]) -> dict[int, float]:
    """The counterweight that each support needs, by its index."""
    needs: dict[int, float] = {}
    for margin in found:
        balance = margin.balance
        for support in balance.far:
            share = margin.needed / balance.lever_m / len(balance.far)
            needs[support] = max(share, needs.get(support, 0.0))
    return needs
