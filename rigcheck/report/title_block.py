"""What heads a report in any format: the job's name and details, and the state of its approval."""

from datetime import UTC
from pathlib import PurePath

from rigcheck.plan.model import Plan
from rigcheck.report.inputs import ApprovalStamp


def title(plan: Plan) -> str:
    file = PurePath(plan.files[0].name).name if plan.files else ""
    return plan.show or file or "Untitled plan"


def details(plan: Plan) -> list[tuple[str, str]]:
    block = plan.title_block
    pairs = [
        ("Date", block.date),
        ("Client", block.client),
        ("Company", block.company),
        ("Prepared by", block.prepared_by),
    ]
    return [(label, value) for label, value in pairs if value]


def approved_at(approval: ApprovalStamp) -> str:
    if approval.at.tzinfo is None:
        return f"{approval.at:%Y-%m-%d %H:%M}"
    return f"{approval.at.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def approval_line(approval: ApprovalStamp | None) -> str:
    if approval is None:
        return "None stands for this plan."
    given = f"by {approval.by} on {approved_at(approval)} (approval {approval.id})"
    if approval.void:
        return f"NO LONGER STANDS: {approval.void.rstrip('.')}. It was approved {given}."
    return f"Approved {given}" + (f", until {approval.until}." if approval.until else ".")
