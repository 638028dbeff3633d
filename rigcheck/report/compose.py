"""Puts a paper together: the whole report, or the parts of it that one reader needs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from rigcheck.common.units import Display
from rigcheck.common.version import __version__
from rigcheck.engine.results import Result
from rigcheck.report import title_block
from rigcheck.report.document import Block, Document, Heading, Items, Together
from rigcheck.report.font import shortened
from rigcheck.report.inputs import ApprovalStamp, HeadroomProfile, Reader
from rigcheck.report.sections import basis, findings, ground, methods, rig, summary, truss
from rigcheck.report.sections.pull_list import pull_list
from rigcheck.report.sections.rig_sheet import points_sheet, rig_sheet
from rigcheck.report.views import TrussView, truss_views

SHORT_FINGERPRINT = 12


@dataclass(frozen=True)
class _Job:
    result: Result
    show: Display
    fingerprint: str
    approval: ApprovalStamp | None
    headroom: Sequence[HeadroomProfile]

    @cached_property
    def views(self) -> list[TrussView]:
        return truss_views(self.result, self.show)


def _venue(job: _Job) -> Iterator[Block]:
    yield from summary.first_page(job.result, job.approval, job.show)
    yield from rig.plan_view(job.result, job.views, job.show)
    yield Together([Heading("Not checked"), Items(list(basis.not_checked(job.result)))])
    yield from basis.notes_on_the_rig(job.result)
    yield Together(
        [*basis.sign_off(job.result, job.approval), basis.record(job.result, job.fingerprint)]
    )


def _crew(job: _Job) -> Iterator[Block]:
    result, show = job.result, job.show
    yield from summary.verdict(result, job.approval, show, signed_here=False)
    if result.findings:
        yield from findings.open_findings(result, show, sources=False)
    yield from ground.wind_plan(result)
    yield from pull_list(result, show)
    yield from ground.bases(result, show)
    yield from basis.product_sources(result)
    yield from basis.notes_on_the_rig(result)
    yield from rig.layout(result, job.views, show)
    yield from rig.bridles(result, show)
    for view in job.views:
        yield Together(list(rig_sheet(result, view, show, new_page=False)))
    if result.plan.points:
        yield Together(list(points_sheet(result, show, new_page=False)))


def _engineer(job: _Job, for_crew_too: bool = False) -> Iterator[Block]:
    result, show = job.result, job.show
    profiles = {profile.truss: profile for profile in job.headroom}
    yield from summary.first_page(result, job.approval, show)
    yield from rig.layout(result, job.views, show)
    yield from rig.whole_rig(result, job.views, show)
    if for_crew_too:
        yield Together(list(pull_list(result, show)))
    for view in job.views:
        yield from truss.pages(result, view, profiles.get(view.found.name), show)
        if for_crew_too:
            yield from rig_sheet(result, view, show, new_page=True)
    if for_crew_too and result.plan.points:
        yield from points_sheet(result, show, new_page=True)
    yield from basis.basis(result, job.fingerprint, show)
    yield from basis.sign_off(result, job.approval)
    yield from methods.methods(result)


_PAPERS: dict[Reader | None, tuple[str, Callable[[_Job], Iterator[Block]]]] = {
    None: ("Rigging report", lambda job: _engineer(job, for_crew_too=True)),
    "venue": ("Rigging report for the venue", _venue),
    "crew": ("Rigging papers for the crew", _crew),
    "engineer": ("Rigging report for an engineer", _engineer),
}


def compose(
    result: Result,
    paper: str,
    fingerprint: str = "",
    approval: ApprovalStamp | None = None,
    headroom: Sequence[HeadroomProfile] = (),
    dated: date | None = None,
    reader: Reader | None = None,
) -> Document:
    kind, parts = _PAPERS[reader]
    job = _Job(result, Display(result.plan.units), fingerprint, approval, headroom)
    void = "APPROVAL NO LONGER STANDS" if approval and approval.void else ""
    status = " · ".join(filter(None, [result.verdict.upper(), void]))
    return titled(result, kind, parts(job), paper, status, fingerprint, dated)


def titled(
    result: Result,
    kind_of_paper: str,
    blocks: Iterable[Block],
    paper: str,
    status: str,
    fingerprint: str = "",
    dated: date | None = None,
) -> Document:
    """Any paper about a plan, under its title block. `status` is at the foot of every page."""
    plan, dated = result.plan, dated or date.today()
    footer = [
        shortened(title_block.title(plan), 170, 8),
        status,
        fingerprint and f"plan {fingerprint[:SHORT_FINGERPRINT]}",
        f"rigcheck {__version__}",
    ]
    return Document(
        kind_of_paper=kind_of_paper,
        title=title_block.title(plan),
        subtitle=" · ".join(filter(None, [plan.venue, f"Checked on {dated.isoformat()}"])),
        title_block=title_block.details(plan),
        remarks=plan.title_block.notes,
        footer=" · ".join(filter(None, footer)),
        dated=dated,
        paper=paper,
        blocks=list(blocks),
    )
