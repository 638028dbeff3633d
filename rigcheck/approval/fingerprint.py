"""A short name for a plan's meaning, to print on a report and to find its approvals by."""

from rigcheck.plan.comparing.canonical import canonical_form, digest, serialise
from rigcheck.plan.model import Plan


def fingerprint(plan: Plan) -> str:
    """The SHA-256 of the plan's canonical form, as 64 hexadecimal digits."""
    return digest(serialise(canonical_form(plan)))
