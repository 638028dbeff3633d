"""Ways to make a whole plan pass. Each is written out, read again and checked in full."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import separate
from rigcheck.advice.fix.bare_trusses import bare_trusses, proposed_entries
from rigcheck.advice.fix.changes import KINDS, Change, changes_between, price, with_trusses
from rigcheck.advice.fix.objections import objections
from rigcheck.advice.fix.proposing import proposal, sizes_to_try
from rigcheck.advice.fix.rewriting import rewritten
from rigcheck.advice.fix.search import fixes_of
from rigcheck.advice.fix.steps.adding import named
from rigcheck.advice.fix.trials import Trial, Trials, needs_a_person, to_mend
from rigcheck.advice.fix.upgrading import Upgrade, upgrade_of
from rigcheck.advice.fix.wording import needs
from rigcheck.advice.warnings import brought, warnings_in
from rigcheck.common.errors import InputError
from rigcheck.common.progress import counted
from rigcheck.engine.evaluate import Memo, evaluate
from rigcheck.engine.results import Check, Result, blocking
from rigcheck.plan.comparing.two_plans import same_rig
from rigcheck.plan.model import Plan
from rigcheck.plan.reader import read_plan_files
from rigcheck.products.lookup import Catalog


@dataclass(frozen=True, slots=True)
class Fix:
    """`result` is the check of the changed plan, and `brought` its new or worse warnings.

    `proposed` are the `unresolved` entries that it is written with. `result` takes them as settled.
    """

    changes: tuple[Change, ...]
    result: Result
    needs: tuple[str, ...] = ()
    brought: tuple[Check, ...] = ()
    proposed: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Advice:
    """`fixes` come cheapest first. If there is none, `stuck` holds the findings that remain.

    `unwritable` says that changes were found, which the plan's files cannot be made to state.
    `upgrades` are what would work with stronger gear, each for one structure.
    """

    result: Result
    fixes: tuple[Fix, ...] = ()
    stuck: tuple[Check, ...] = ()
    unwritable: bool = False
    upgrades: tuple[Upgrade, ...] = ()

    @property
    def exit_code(self) -> int:
        return (self.fixes[0].result if self.fixes else self.result).exit_code


def advise(plan: Plan, catalog: Catalog, hoist_kg: float | None = None) -> Advice:
    """`hoist_kg` is the WLL of any hoists that are proposed."""
    memo = Memo()
    result = evaluate(plan, memo=memo)
    if result.passes:
        return Advice(result)
    stuck = tuple(filter(needs_a_person, result.checks))
    if stuck and not bare_trusses(plan):
        return Advice(result, stuck=stuck)
    typed, options, upgrades, stuck = AsWritten(plan), [], list[Upgrade](), ()
    troubles = (*to_mend(result.checks), *objections(result, result))
    troubled = {check.truss or check.subject for check in troubles}
    for part in counted("Looking for fixes", separate(plan)):
        if troubled & ({t.name for t in part.trusses} | {s.name for s in part.supports}):
            trials = Trials(part, plan, typed, catalog.trusses(), result)
            start = trials.checked(part)
            found, upgrade = (
                _proposed(trials, hoist_kg) if bare_trusses(part) else _mended(trials, start)
            )
            options.append(found)
            stuck += () if found else tuple(_as_found(start.failures))
            upgrades += filter(None, [upgrade])
    if stuck:
        return Advice(result, stuck=stuck, upgrades=tuple(upgrades))
    proved = (_proved(result, each, catalog, memo) for each in _combined(plan, options))
    if fixes := tuple(filter(None, proved)):
        return Advice(result, fixes, upgrades=tuple(upgrades))
    return Advice(result, stuck=tuple(blocking(result.checks)), unwritable=True)


def accepted(plan: Plan, proposed: Sequence[str]) -> Plan:
    """Without the `unresolved` entries that mark hoists as proposed."""
    return replace(plan, unknowns=tuple(u for u in plan.unknowns if u.message not in proposed))


def _mended(trials: Trials, start: Trial) -> tuple[list[Trial], Upgrade | None]:
    found = [start] if start.passes else fixes_of(trials, start) if start.plan.trusses else []
    return found, upgrade_of(trials, with_changes=not found)


def _proposed(trials: Trials, hoist_kg: float | None) -> tuple[list[Trial], Upgrade | None]:
    """Hoists, and then whatever else it takes. A larger size than was asked for is only named."""
    for like in sizes_to_try(trials.whole, hoist_kg):
        if held := proposal(trials, like):
            start = trials.checked(held.plan, held.changes)
            found = [start] if start.passes else fixes_of(trials, start)[:1]
            if hoist_kg in (None, like.wll_kg) or not found:
                return found, None
            names = tuple(truss.name for truss in trials.part.trusses)
            return [], Upgrade(
                names,
                (),
                tuple(found[0].changes),
                tuple(warnings_in(evaluate(found[0].plan).checks)),
            )
    return [], None


def _as_found(failures: Sequence[Check]) -> Iterator[Check]:
    """An objection is a warning in the plan as it is."""
    return (replace(check, status="warn") if check.advisory else check for check in failures)


def _combined(plan: Plan, options: Sequence[Sequence[Trial]]) -> Iterator[Plan]:
    """The cheapest for each structure; then, for each kind, that kind wherever it is enough."""
    choices = [tuple(each[0] for each in options)]
    for kind in range(len(KINDS)):
        alike = (next((fix for fix in each if fix.rank[1] == kind), each[0]) for each in options)
        choices.append(tuple(alike))
    first, *others = dict.fromkeys(choices)
    others.sort(key=lambda choice: price([change for fix in choice for change in fix.changes]))
    for choice in (first, *others):
        yield named(plan, with_trusses(plan, *(t for fix in choice for t in fix.plan.trusses)))


def _proved(before: Result, meant: Plan, catalog: Catalog, memo: Memo) -> Fix | None:
    plan = before.plan
    changes = changes_between(plan, meant)
    own = replace(plan.files[0], content=rewritten(plan, changes))
    try:
        written = read_plan_files((own, *plan.files[1:]), catalog)
    except InputError:
        return None
    proposed = tuple(proposed_entries(plan, changes))
    if not same_rig(written := accepted(written, proposed), meant):
        return None
    after = evaluate(written, memo=memo)
    if to_mend(after.checks) or objections(before, after):
        return None
    warnings = tuple(brought(before.checks, after.checks))
    return Fix(tuple(changes), after, tuple(needs(changes, before, after)), warnings, proposed)
