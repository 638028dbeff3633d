"""Ways to make a whole plan pass. Each is written out, read again and checked in full."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import separate
from rigcheck.advice.fix.changes import KINDS, Change, changes_between, price, with_trusses
from rigcheck.advice.fix.objections import objections
from rigcheck.advice.fix.rewriting import rewritten
from rigcheck.advice.fix.search import fixes_of
from rigcheck.advice.fix.steps.adding import unused_names
from rigcheck.advice.fix.trials import Trial, Trials
from rigcheck.advice.fix.upgrading import Upgrade, upgrade_of
from rigcheck.advice.fix.wording import needs
from rigcheck.advice.warnings import brought
from rigcheck.common.errors import InputError
from rigcheck.engine.evaluate import Memo, evaluate
from rigcheck.engine.results import Check, Result, blocking
from rigcheck.plan.comparing.sameness import same_rig
from rigcheck.plan.model import Plan
from rigcheck.plan.reader import read_plan_files
from rigcheck.products.lookup import Catalog


@dataclass(frozen=True, slots=True)
class Fix:
    """`result` is the check of the changed plan, and `brought` its new or worse warnings."""

    changes: tuple[Change, ...]
    result: Result
    needs: tuple[str, ...] = ()
    brought: tuple[Check, ...] = ()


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


def advise(plan: Plan, catalog: Catalog) -> Advice:
    memo = Memo()
    result = evaluate(plan, memo=memo)
    if result.passes:
        return Advice(result)
    if stuck := tuple(check for check in blocking(result.checks) if _needs_a_person(check)):
        return Advice(result, stuck=stuck)
    typed, options, upgrades = AsWritten(plan), [], list[Upgrade]()
    troubled = {check.truss for check in (*blocking(result.checks), *objections(result, result))}
    for part in separate(plan):
        if any(truss.name in troubled for truss in part.trusses):
            trials = Trials(part, plan, typed, catalog.trusses(), result)
            start = trials.checked(part)
            options.append(found := [start] if start.passes else fixes_of(trials, start))
            stuck += () if found else tuple(_as_found(start.failures))
            upgrades += filter(None, [upgrade_of(trials, with_changes=not found)])
    if stuck:
        return Advice(result, stuck=stuck, upgrades=tuple(upgrades))
    proved = (_proved(result, each, catalog, memo) for each in _combined(plan, options))
    if fixes := tuple(filter(None, proved)):
        return Advice(result, fixes, upgrades=tuple(upgrades))
    return Advice(result, stuck=tuple(blocking(result.checks)), unwritable=True)


def _as_found(failures: Sequence[Check]) -> Iterator[Check]:
    """An objection is a warning in the plan as it is."""
    return (replace(check, status="warn") if check.advisory else check for check in failures)


def _needs_a_person(check: Check) -> bool:
    """Only a new weight, class or item would settle it, and `fix` makes none up."""
    is_gear = check.rule == "retired" and check.subject != check.truss
    return is_gear or check.rule in ("unknown", "hoist-class")


def _combined(plan: Plan, options: Sequence[Sequence[Trial]]) -> Iterator[Plan]:
    """The cheapest for each structure; then, for each kind, that kind wherever it is enough."""
    choices = [tuple(each[0] for each in options)]
    for kind in range(len(KINDS)):
        alike = (next((fix for fix in each if fix.rank[1] == kind), each[0]) for each in options)
        choices.append(tuple(alike))
    first, *others = dict.fromkeys(choices)
    others.sort(key=lambda choice: price([change for fix in choice for change in fix.changes]))
    for choice in (first, *others):
        yield _named(plan, with_trusses(plan, *(t for fix in choice for t in fix.plan.trusses)))


def _named(planned: Plan, fixed: Plan) -> Plan:
    """Each structure has named its new supports without knowing of the others'."""
    hoists, others = unused_names(planned, "hoist"), unused_names(planned, "rope")
    for before, truss in zip(planned.trusses, fixed.trusses, strict=True):
        kept = len(before.supports)
        if added := sorted(truss.supports[kept:], key=lambda support: support.at_m):
            named = (replace(s, name=next(hoists if s.type == "hoist" else others)) for s in added)
            fixed = with_trusses(fixed, replace(truss, supports=(*truss.supports[:kept], *named)))
    return fixed


def _proved(before: Result, meant: Plan, catalog: Catalog, memo: Memo) -> Fix | None:
    plan = before.plan
    changes = changes_between(plan, meant)
    own = replace(plan.files[0], content=rewritten(plan, changes))
    try:
        written = read_plan_files((own, *plan.files[1:]), catalog)
    except InputError:
        return None
    if not same_rig(written, meant) or not (after := evaluate(written, memo=memo)).passes:
        return None
    if objections(before, after):
        return None
    warnings = brought(before.checks, after.checks)
    return Fix(tuple(changes), after, tuple(needs(changes, before, after)), tuple(warnings))
