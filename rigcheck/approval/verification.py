"""Whether a plan is still what was signed and, if not, what changed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from rigcheck.approval import register
from rigcheck.approval.corrections import gone_findings, retitled, support_loads
from rigcheck.approval.record import CORRECTED, Approval
from rigcheck.approval.register import stored_json
from rigcheck.approval.replay import corrections
from rigcheck.approval.standing import warning_rules
from rigcheck.common.units import Display
from rigcheck.common.version import __version__
from rigcheck.common.words import listing
from rigcheck.engine.results import Result
from rigcheck.plan.comparing.canonical import canonical_form, digest, serialise
from rigcheck.plan.comparing.changes import LoadChange, describe_changes, describe_loads
from rigcheck.report.json_output import result_json
from rigcheck.report.title_block import unsigned_text
from rigcheck.store.database import Database


@dataclass(frozen=True, slots=True, kw_only=True)
class Verification:
    """`approval` is the one that the plan was held against; `reasons` say why it is not valid.

    `remarks` are what someone who relies on a valid approval should still know.
    """

    result: Result
    fingerprint: str
    approval: Approval | None
    reasons: tuple[str, ...] = ()
    unaccepted: tuple[str, ...] = ()
    changes: tuple[str, ...] = ()
    loads: tuple[LoadChange, ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def valid(self) -> bool:
        return not self.reasons


def verify(database: Database, result: Result, against: Approval | None = None) -> Verification:
    """Hold a checked plan against its approvals, or only `against` the one given."""
    form = canonical_form(result.plan)
    fingerprint = digest(serialise(form))
    approval = (
        against
        or register.standing(database, fingerprint, warning_rules(result))
        or register.standing(database, fingerprint)
        or register.nearest(database, result.plan, fingerprint)
    )
    if approval is None:
        cause = f"{database.label} has no approval of this plan, its show and venue, or its file."
        reasons = (cause, *_objections(result, ()))
        return Verification(result=result, fingerprint=fingerprint, approval=None, reasons=reasons)

    display, same = Display(result.plan.units), approval.fingerprint == fingerprint
    lapses = [reason for _, reason in approval.lapses()]
    old_form = None if same else stored_json(database, approval.form_sha256)
    changes = describe_changes(old_form, form, display) if old_form else []
    # The lapses already tell of these, and they are no change to the plan.
    told = tuple(f"{used.name} in the catalog:" for used in approval.entries if used.replaced)
    changes = [change for change in changes if not change.startswith(told)]
    unaccepted = tuple(
        rule for rule in warning_rules(result) if rule not in dict(approval.accepted)
    )
    reasons = (*lapses, *_objections(result, unaccepted))
    if not same and (changes or not lapses):
        reasons = ("The plan has changed since it was approved.", *reasons)
    if same and not lapses:
        changes = corrections(database, approval, result)
        approval = replace(approval, corrections=tuple(changes))
        reasons = reasons or ((CORRECTED,) if changes else ())
    signed = stored_json(database, approval.result_sha256)
    now = {support.name: support.load_kg for support in result.supports}
    loads = describe_loads(support_loads(signed), now, display) if signed else []
    return Verification(
        result=result,
        fingerprint=fingerprint,
        approval=approval,
        reasons=reasons,
        unaccepted=unaccepted,
        changes=tuple(changes),
        loads=tuple(loads),
        remarks=() if reasons else tuple(_remarks(database, result, approval, signed, bool(loads))),
    )


def _remarks(
    database: Database, result: Result, approval: Approval, signed: Any, other_loads: bool
) -> Iterator[str]:
    if later := register.successor(database, result.plan, approval):
        yield f"{later.label} is later, and is of a different plan. Check which one is to hang."
    other = register.revoked_since(database, approval)
    if other and (revoked := other.revocation):
        yield (
            f"Approval {other.id} of this same plan has since been revoked, by {revoked.by}: "
            f"{revoked.reason}"
        )
    if signed:
        yield from (f"{text}." for text in gone_findings(signed, result_json(result)))
        if edits := retitled(signed, result.plan.title_block):
            yield " ".join(unsigned_text(edits))
    if other_loads:
        yield (
            f"It was approved with rigcheck {approval.version}, and {__version__} gives other "
            "support loads. Give the venue a new report."
        )


def _objections(result: Result, unaccepted: tuple[str, ...]) -> list[str]:
    """What today's check has against the plan."""
    if not result.passes:
        state = "fails" if result.verdict == "fail" else "is unverified"
        return [f"Checked today, the plan {state}."]
    if not unaccepted:
        return []
    return [f"Checked today, the plan has warnings that were not accepted: {listing(unaccepted)}."]
