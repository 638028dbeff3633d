"""Approvals as JSON. The keys are a public contract."""

from typing import Any

from rigcheck.approval.record import Approval

FORMAT = 1


def approval_json(approval: Approval) -> dict[str, Any]:
    revoked = approval.revocation
    return {
        "id": approval.id,
        "status": approval.status,
        "reasons": [reason for _, reason in approval.lapses()],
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
