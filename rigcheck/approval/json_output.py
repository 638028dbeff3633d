"""Approvals as JSON. The keys are a public contract."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from rigcheck.approval.audit import Audit
from rigcheck.approval.record import Approval
from rigcheck.approval.replay import Replay
from rigcheck.approval.restore import Written
from rigcheck.approval.signing import Outcome
from rigcheck.approval.verification import Verification
from rigcheck.report.json_output import result_json

FORMAT = 1


def approval_json(approval: Approval) -> dict[str, Any]:
    revoked = approval.revocation
    return {
        "id": approval.id,
        "status": approval.status,
        "reasons": [reason for _, reason in approval.lapses()],
        "checked_again": approval.corrections is not None,
        "show": approval.show,
        "venue": approval.venue,
        "by": approval.by,
        "at": approval.at.isoformat(),
        "until": approval.until.isoformat() if approval.until else None,
        "note": approval.note,
        "verdict": approval.verdict,
        "accepted": [{"rule": rule, "reason": reason} for rule, reason in approval.accepted],
        "fingerprint": approval.fingerprint,
        "version": approval.version,
        "files": [{"name": f.name, "path": f.path, "sha256": f.sha256} for f in approval.files],
        "catalog": [
            {"name": e.name, "revision": e.revision, "current_revision": e.current_revision}
            for e in approval.entries
        ],
        "revoked": revoked
        and {"by": revoked.by, "at": revoked.at.isoformat(), "reason": revoked.reason},
    }


def outcome_json(outcome: Outcome) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "approved": outcome.approval is not None,
        "approval": outcome.approval and approval_json(outcome.approval),
        "reasons": [outcome.refusal] if outcome.refusal else [],
        "unaccepted": list(outcome.unaccepted),
        "result": result_json(outcome.result),
    }


def verification_json(found: Verification) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "approved": found.valid,
        "approval": found.approval and approval_json(found.approval),
        "reasons": list(found.reasons),
        "unaccepted": list(found.unaccepted),
        "remarks": list(found.remarks),
        "fingerprint": found.fingerprint,
        "changes": list(found.changes),
        "support_loads": [asdict(load) for load in found.loads],
        "result": result_json(found.result),
    }


def list_json(approvals: Sequence[Approval]) -> dict[str, Any]:
    return {"format": FORMAT, "approvals": [approval_json(approval) for approval in approvals]}


def detail_json(replay: Replay, written: Sequence[Written]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "approval": approval_json(replay.approval),
        "differences": list(replay.differences),
        "written": [str(file.target) for file in written],
        "result": replay.stored,
    }


def revoked_json(approval: Approval, other: Approval | None) -> dict[str, Any]:
    still = other and approval_json(other)
    return {"format": FORMAT, "approval": approval_json(approval), "still_standing": still}


def audit_json(audit: Audit) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "intact": not audit.faults,
        "records": audit.events,
        "approvals": audit.approvals,
        "head": audit.head,
        "given_head_record": audit.kept_event,
        "faults": [asdict(fault) for fault in audit.faults],
    }
