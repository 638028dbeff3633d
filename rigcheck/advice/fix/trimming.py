"""Takes out of a fix whatever it can do without."""

from dataclasses import replace

from rigcheck.advice.fix.changes import Change, swapped
from rigcheck.advice.fix.places import STEP_KG, STEP_M, rounded, support_place
from rigcheck.advice.fix.steps.moving import is_spaced, least_that_does
from rigcheck.advice.fix.steps.shifting import reseated, shifted
from rigcheck.advice.fix.trials import Trial, Trials
from rigcheck.common.units import Weight
from rigcheck.plan.model import PointLoad, Support, Truss


def trimmed(trials: Trials, fix: Trial) -> Trial:
    """Each change is undone if the rest still pass, dearest first. Then each is made smaller."""
    if len(fix.changes) < 2:
        return fix
    for number in reversed(range(len(fix.changes))):
        undone = _undone(trials, fix, fix.changes[number]) if number < len(fix.changes) else []
        if undone and (trial := trials.of(fix, *undone)).passes:
            fix = trial
    for number in range(len(fix.changes)):
        if number < len(fix.changes):
            fix = _lessened(trials, fix, fix.changes[number])
    return fix


def _undone(trials: Trials, fix: Trial, change: Change) -> list[Truss]:
    """The trusses without this change; none if it cannot be undone alone."""
    before, truss, old, new = change.before, change.after, change.old, change.new
    if change.kind == "product":
        all_of = (each for each in fix.changes if each.kind == "product")
        back = [(each.before, replace(each.after, product=each.before.product)) for each in all_of]
        seated = [reseated(planned, now, trials.typed) for planned, now in back]
        return list(filter(None, seated)) if all(seated) else []
    undone: Truss | None
    if change.kind == "reorder":
        undone = reseated(before, replace(truss, pieces_m=before.pieces_m), trials.typed)
    elif change.kind == "brace":
        undone = replace(truss, bracing_m=before.bracing_m, braced_chords=before.braced_chords)
    elif isinstance(old, PointLoad) and isinstance(new, PointLoad):
        # A load that is planned on a node that has gone comes straight back to its new one.
        undone = reseated(before, shifted(truss, new, old.at_m, old.seat), trials.typed)
    elif change.kind == "counterweight":
        undone = replace(truss, counterweights=swapped(truss.counterweights, new, None))
    else:
        was = old if isinstance(old, Support) else None
        undone = replace(truss, supports=swapped(truss.supports, new, was))
    return [undone] if undone and is_spaced(undone, before) else []


def _lessened(trials: Trials, fix: Trial, change: Change) -> Trial:
    truss, old, new, units = change.after, change.old, change.new, trials.part.units
    if change.kind == "move" and old and isinstance(new, Support):

        def moved(at_m: float) -> Trial:
            placed = replace(new, at_m=support_place(truss, at_m, units))
            held = replace(truss, supports=swapped(truss.supports, new, placed))
            return trials.of(fix, held) if is_spaced(held, change.before) else Trial(fix.plan)

        less = least_that_does(moved, old.at_m, new.at_m, STEP_M[units])
    elif change.kind == "counterweight" and isinstance(new, PointLoad):

        def weighted(kg: float) -> Trial:
            lighter = replace(new, weight=Weight(rounded(kg, STEP_KG[units], 1)))
            weights = swapped(truss.counterweights, new, lighter)
            return trials.of(fix, replace(truss, counterweights=weights))

        less = least_that_does(weighted, 0.0, new.weight.kg or 0.0, STEP_KG[units])
    else:
        return fix
    return less if less.passes else fix
