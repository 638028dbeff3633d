"""A support that carries nothing."""

from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.rule import CLEAR, OWN, Outcomes, Rule, on_support

RULE = Rule(
    "slack",
    "A hoist, rope or stand that carries nothing.",
    """These supports only hold a truss up. One that would have to pull it down goes slack, and the
load is shared out again among the others; it takes load again if the truss comes back down on it.
Every figure is for the rig as it then hangs. The warning says that the support does no work.""",
)


def is_slack(held: LoadedSupport) -> bool:
    return held.support.one_way and held.load_kg == 0 and not held.point


@RULE.looks_at(LoadedSupport)
def check(held: LoadedSupport) -> Outcomes:
    if held.point and not held.point.loads:
        message = f"No load is listed on {held.support.name}."
        yield RULE.finding("warn", on_support(held), message, OWN, "List its `loads`.")
    elif is_slack(held):
        name = held.support.name
        state = "the truss lifts off it" if held.support.type == "stand" else "it goes slack"
        message = f"{name} carries nothing: {state}, and the other supports take the load."
        hint = f"Move {name} nearer the load, or leave it out."
        yield RULE.finding("warn", on_support(held), message, OWN, hint)
    yield CLEAR
