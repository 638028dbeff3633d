"""What each class of hoist may do over people."""

from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.results import Status
from rigcheck.engine.rule import DOES_NOT_APPLY, OWN, Outcomes, Rule, on_support

RULE = Rule(
    "hoist-class",
    "Whether each hoist may hold or move its load over people.",
    """It applies with `over_people`. A D8 hoist needs `secondary: true`. A D8+ hoist may hold a
load alone, but not move it. A C1 hoist may move it. A hoist with no `class` is unverified.

A hoist moves its load if its truss says `moves: true`, or one that is joined to that truss or
hangs from it on ropes does. The classes are catalog data, taken from trade press on igvw SQP2.""",
)


@RULE.looks_at(LoadedSupport)
def check(held: LoadedSupport) -> Outcomes:
    support, plan = held.support, held.model.plan
    if not plan.over_people or support.type != "hoist":
        yield DOES_NOT_APPLY
        return
    classes, name = plan.rules.hoist_classes, support.name
    own = next((each for each in classes if each.name == support.hoist_class), None)
    if own is None:
        message = f"{name} is over people, and its class is not known."
        hint = f"Give it a `class`: {' or '.join(each.name for each in classes)}."
        yield RULE.could_not_check(on_support(held), message, OWN, hint)
        return
    moves = held.moves
    able = " or ".join(each.name for each in classes if (each.moves if moves else each.holds_alone))
    status: Status = "fail"
    if moves and not own.moves:
        does, hint = "may not move a load over people", f"Use a {able} hoist."
    elif not (own.holds_alone or support.secondary):
        does = "may not hold a load over people without a secondary suspension"
        hint = f"Rig one and say `secondary: true`, or use a {able} hoist."
    else:
        status, hint = "pass", ""
        does = f"may {'move' if moves else 'hold'} a load over people"
        does += "" if own.holds_alone else ", with its secondary"
    message = f"{name} is a {own.name} hoist, which {does}."
    yield RULE.finding(status, on_support(held), message, own.source, hint)
