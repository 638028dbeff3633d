"""What heads a report in any format: the job's name and details, and the state of its approval."""

from collections.abc import Iterator, Sequence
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
    until = f", until {approval.until}" if approval.until else ""
    return " ".join([f"Approved {given}{until}.", *unsigned_text(approval.retitled)])


def unsigned_text(retitled: Sequence[tuple[str, str]]) -> Iterator[str]:
    """Editing the title block voids no approval, but nobody has signed for the new words."""
    if retitled:
        yield "The title block has been edited since, and the edits are not approved."
    for key, text in retitled:
        label = key.replace("_", " ").capitalize()
        yield f'{label}, as signed: "{text}".' if text else f"{label}, as signed: none."
