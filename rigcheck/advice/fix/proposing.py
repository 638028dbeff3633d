"""Proposes hoists for a truss or frame that has none: the fewest that pass."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import separate
from rigcheck.advice.fix.bare_trusses import bare_trusses
from rigcheck.advice.fix.changes import Change, changes_between, swapped, with_trusses
from rigcheck.advice.fix.layouts import Layout, from_corners, layouts
from rigcheck.advice.fix.places import hoist_sizes
from rigcheck.advice.fix.rewriting import rewritten
from rigcheck.advice.fix.steps import moving
from rigcheck.advice.fix.steps.adding import named, unused_names
from rigcheck.advice.fix.trials import Trial, Trials, best, needs_a_person
from rigcheck.advice.warnings import warnings_in
from rigcheck.common.errors import InputError
from rigcheck.common.progress import counted
from rigcheck.common.units import Display, UnitSystem
from rigcheck.common.words import count, listing
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import blocking
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import QuantityError, is_unknown, weight
from rigcheck.inputs.text import quoted
from rigcheck.plan.editing.editor import Editor
from rigcheck.plan.editing.values import entries, key_in
from rigcheck.plan.model import Plan, SourceFile, Support, Truss
from rigcheck.plan.reader import read_plan_content
from rigcheck.products.lookup import Catalog

MOST_EFFORT, LEAST_TRIALS = 300, 40
"""For one size of hoist; and the same again for leaving hoists out."""
STAND_IN = "F34"
"""Hoists on a truss whose product is not known yet are placed as for this common one."""

_SMALLEST_KG, _LARGEST_KG = 20, 50_000
_DENSE_M = 2.0
"""What fails with a hoist so often is not for hoists to mend, unless it is one of these:"""
_BY_HOISTS = ("support", "roof-point", "tipping", "counterweight", "chord", "shear", "coupler")
_WORTH_MOVING = 0.4
_NO_LENGTH = "500 m"


def hoist_kg(text: str, units: UnitSystem = "metric") -> float:
    """What `--hoists` says."""
    try:
        kg = weight(text, BARE_UNITS[units][1], "mixed").kg
    except QuantityError as error:
        raise InputError.one(f"--hoists: {error.message}", hint=error.hint) from None
    if kg is None or not _SMALLEST_KG <= kg <= _LARGEST_KG:
        message = f"--hoists: {quoted(text)} is not the WLL of a hoist."
        raise InputError.one(message, hint="Write it like 500, 1t or 2000lb.")
    return kg


def proposal(trials: Trials, like: Support) -> Trial | None:
    """The structure with hoists `like` one. It passes but for what no hoist would mend."""
    part, bare = trials.part, bare_trusses(trials.part)
    trials = Trials(part, trials.whole, trials.typed, before=trials.before)

    def tried(layout: Layout) -> Trial:
        return trials.of(Trial(part), *_held(part, bare, like, layout))

    ample = replace(like, wll_kg=1e6, point_limit_kg=None)
    dense = _held(part, bare, ample, tuple(from_corners(part, bare, _DENSE_M)))
    at_best = replace(with_trusses(part, *dense), level_tolerance_m=None)
    try:
        result = evaluate(at_best, advice=False)
    except InputError:
        return None
    names = {truss.name for truss in bare}
    lasting = (c for c in blocking(result.checks) if c.rule not in _BY_HOISTS)
    trials.waived = {(check.rule, check.subject) for check in lasting}
    hung_kg = sum(each.load_kg or 0.0 for each in result.supports if each.truss in names)
    enough = (each for each in layouts(part, bare) if len(each) * (like.wll_kg or 0) >= hung_kg)
    trials.allow(MOST_EFFORT, LEAST_TRIALS)
    for _, alike in groupby(enough, key=len):
        found = list(map(tried, alike))
        near = [trial for trial in best(found) if 0 < trial.excess < _WORTH_MOVING]
        found += moving.steps(trials, near[0]) if near and trials.left > LEAST_TRIALS / 2 else []
        if passing := [trial for trial in found if trial.passes]:
            trials.allow(MOST_EFFORT, LEAST_TRIALS)
            return _thinned(trials, min(passing, key=_warnings))
    return None


def sizes_to_try(plan: Plan, wll_kg: float | None) -> Iterator[Support]:
    """The size that is asked for, or else the plan's commonest hoist; then the larger sizes."""
    hoists = [s for t in plan.trusses for s in t.supports if s.type == "hoist" and s.wll_kg]
    ratings = [hoist.wll_kg for hoist in hoists]
    first = Support(name="", at_m=0.0, wll_kg=wll_kg or hoist_sizes(plan.units)[1])
    if hoists and not wll_kg:
        usual = max(hoists, key=lambda hoist: ratings.count(hoist.wll_kg))
        first = replace(usual, hung_from=None, seat=None, bridle=None, anchor=None, locked=False)
        if plan.unknowns:  # a copy would have to be settled too
            first = Support(name="", at_m=0.0, wll_kg=usual.wll_kg)
    yield first
    larger = (kg for kg in hoist_sizes(plan.units) if kg > 1.2 * (first.wll_kg or 0.0))
    yield from (Support(name="", at_m=0.0, wll_kg=kg) for kg in list(larger)[:2])


def _warnings(trial: Trial) -> int:
    return len(warnings_in(evaluate(trial.plan).checks))


def _held(plan: Plan, bare: Sequence[Truss], like: Support, layout: Layout) -> Iterator[Truss]:
    names = unused_names(plan, "hoist")
    for truss in bare:
        places = (at_m for name, at_m in layout if name == truss.name)
        yield replace(
            truss, supports=tuple(replace(like, name=next(names), at_m=m) for m in places)
        )


def _thinned(trials: Trials, found: Trial) -> Trial:
    """Without each hoist that it passes without, the least loaded first."""
    while len(found.changes) > 2 and not trials.spent:
        loads = {c.subject: c.utilisation or 0.0 for c in found.checks if c.rule == "support"}
        before = found
        for change in sorted(
            found.changes, key=lambda c: loads.get(c.new.name if c.new else "", 0)
        ):
            truss = found.truss(change.after.name)
            fewer = replace(truss, supports=swapped(truss.supports, change.new, None))
            if (trial := trials.of(found, fewer)).passes:
                found = trial
        if found is before:
            break
    return found


def propose_in_text(text: str, path: str, catalog: Catalog, wll_kg: float) -> tuple[str, list[str]]:
    """For a plan that an import has just made, and that may be far from complete.

    Gives its text with the hoists, and what was done in words.
    """
    stand_in, guessed, unmeasured = _completed(text, path)
    try:
        plan = read_plan_content(stand_in, path, catalog)
        parts = [part for part in separate(plan) if bare_trusses(part)]
        before = evaluate(replace(plan, level_tolerance_m=None), advice=False) if parts else None
    except InputError as error:
        why = error.problems[0].message
        return text, [f"No hoists are proposed. {why} Settle that, then run `rigcheck fix`."]
    held, lines, show = plan, [], Display(plan.units)
    for part in counted("Proposing hoists", parts):
        names = [truss.name for truss in bare_trusses(part)]
        if unmeasured.intersection(names):
            lines.append(f"No hoists are proposed for {listing(names, 6)}: a length is unknown.")
            continue
        trials = Trials(part, plan, AsWritten(plan), before=before)
        tries = ((like, proposal(trials, like)) for like in sizes_to_try(plan, wll_kg))
        like, found = next((each for each in tries if each[1]), (None, None))
        if found and like and like.wll_kg == wll_kg:
            held = with_trusses(held, *found.plan.trusses)
            hoists = count(len(found.changes), "hoist")
            lines.append(f"Proposed for {listing(names, 6)}: {hoists} of {show.weight(wll_kg)}.")
        else:
            other = f" Hoists of {show.weight(like.wll_kg or 0.0)} would." if like else ""
            size = show.weight(wll_kg)
            lines.append(f"No hoists of {size} were found to hold {listing(names, 6)}.{other}")
    changes = changes_between(plan, named(plan, held))
    lines += _caveats(changes, guessed, bool(before and any(map(needs_a_person, before.checks))))
    real = replace(plan, files=(SourceFile(path, path, text.encode()),))
    return rewritten(real, changes).decode(), lines


def _caveats(changes: Sequence[Change], guessed: set[str], unsettled: bool) -> Iterator[str]:
    if names := [n for n in dict.fromkeys(c.after.name for c in changes) if n in guessed]:
        yield f"The hoists on {listing(names, 6)} are placed as for {STAND_IN}: no product is set."
    if changes and unsettled:
        yield "A weight that is unknown counts as nothing here. `rigcheck fix` adds hoists later."


def _completed(text: str, path: str) -> tuple[bytes, set[str], set[str]]:
    """A form of the plan that can be read, and the trusses whose product or length it makes up."""
    editor, made_up = Editor(text.encode(), path), (set[str](), set[str]())
    for truss in entries(editor.top, key_in(editor.top, "trusses") or "trusses"):
        for key, value, names in zip(
            ("product", "length"), (STAND_IN, _NO_LENGTH), made_up, strict=True
        ):
            if (typed := key_in(truss, key)) and is_unknown(str(truss[typed])):
                truss[typed] = value
                names.add(str(truss.get(key_in(truss, "name") or "")))
    return editor.text().encode(), *made_up
