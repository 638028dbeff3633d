"""Puts the report together: the venue's page, the whole rig, each truss, and the basis."""

from collections.abc import Sequence
from datetime import date
from pathlib import PurePath

from rigcheck.common.units import Display
from rigcheck.common.version import __version__
from rigcheck.engine.results import Result
from rigcheck.report.document import Document
from rigcheck.report.font import shortened
from rigcheck.report.inputs import ApprovalStamp, HeadroomProfile
from rigcheck.report.sections import basis, findings, methods, rig, summary, truss
from rigcheck.report.views import truss_views

SHORT_FINGERPRINT = 12


def compose(
    result: Result,
    paper: str,
    fingerprint: str = "",
    approval: ApprovalStamp | None = None,
    headroom: Sequence[HeadroomProfile] = (),
    dated: date | None = None,
) -> Document:
    plan, show, dated = result.plan, Display(result.plan.units), dated or date.today()
    views = truss_views(result, show)
    profiles = {profile.truss: profile for profile in headroom}
    blocks = [
        *summary.first_page(result, approval, show),
        *rig.whole_rig(result, views, show),
        *findings.remaining(result, show),
        *(b for v in views for b in truss.pages(result, v, profiles.get(v.found.name), show)),
        *basis.basis(result, fingerprint, show),
        *basis.sign_off(result, approval),
        *methods.methods(result),
    ]
    file = PurePath(plan.files[0].name).name if plan.files else ""
    title = plan.show or file or "Untitled plan"
    footer = [
        shortened(title, 170, 8),
        result.verdict.upper(),
        "APPROVAL NO LONGER STANDS" if approval and approval.void else "",
        fingerprint and f"plan {fingerprint[:SHORT_FINGERPRINT]}",
        f"rigcheck {__version__}",
    ]
    return Document(
        title=title,
        subtitle=" · ".join(filter(None, [plan.venue, f"Checked on {dated.isoformat()}"])),
        footer=" · ".join(filter(None, footer)),
        dated=dated,
        paper=paper,
        blocks=blocks,
    )
