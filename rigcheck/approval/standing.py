"""What the report and the catalog ask about approvals."""

from dataclasses import replace

from rigcheck.approval import register
from rigcheck.approval.corrections import retitled
from rigcheck.approval.fingerprint import fingerprint
from rigcheck.approval.record import Approval
from rigcheck.approval.replay import corrections
from rigcheck.engine.results import Result
from rigcheck.plan.model import Plan
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.store.database import Database


def warning_rules(result: Result) -> list[str]:
    """The rules that an approval of this result must accept."""
    return sorted({check.rule for check in result.checks if check.status == "warn"})


def stamp_for(database: Database, plan: Plan, result: Result | None = None) -> ApprovalStamp | None:
    """The plan's standing approval. Given its `result`, only one that `verify` would honour."""
    if result and not result.passes:
        return None
    found = register.standing(database, fingerprint(plan), warning_rules(result) if result else ())
    if found is None or (result and corrections(database, found, result)):
        return None
    signed = register.stored_json(database, found.result_sha256) or {}
    return replace(stamp_of(found), retitled=retitled(signed, plan.title_block))


def stamp_of(approval: Approval) -> ApprovalStamp:
    return ApprovalStamp(
        id=str(approval.id),
        by=approval.by,
        at=approval.at,
        note=approval.note,
        until=approval.until,
        accepted=approval.accepted,
        void=" ".join(f"{reason.rstrip('.')}." for _, reason in approval.lapses()),
    )


def approvals_using(database: Database, entry_name: str) -> list[Approval]:
    """The approvals, neither revoked nor expired, that rest on any revision of a catalog entry."""
    return register.in_force_using(database, entry_name)
