"""The table of bases, and the wind plan."""

from collections.abc import Iterator

from rigcheck.common.units import Display
from rigcheck.engine.results import Result
from rigcheck.report import points, standing
from rigcheck.report.document import Block, Heading, Paragraph, Part, Table, Together
from rigcheck.report.points import Column, if_used


def bases(result: Result, show: Display) -> Iterator[Block]:
    rows = [support.base for support in result.bases if support.base]
    if not rows:
        return
    columns = standing.base_columns(result.bases, show)
    places = points.position_columns([support.position for support in result.bases], show)[:2]
    sizes = Column("Size", show.length_unit, [standing.size(base, show) for base in rows])
    reasons = Column("Governed by", "", [standing.governed_by(base) for base in rows], False)
    yield Heading("Bases")
    if not points.hung_or_stood(result) and (caveats := " ".join(points.load_caveats(result))):
        yield Paragraph(caveats)
    yield Table(
        [*columns[:2], *places, sizes, *columns[2:], *if_used(reasons)],
        [n for n, base in enumerate(rows) if standing.is_short(base)],
    )
    yield Paragraph(f"{standing.BASES_MEAN} Directions are from +x toward +y.", small=True)


def wind_plan(result: Result) -> Iterator[Block]:
    if standing.has_wind(result):
        yield Together(list(_wind_plan(result)))


def _wind_plan(result: Result) -> Iterator[Part]:
    yield Heading("Wind plan")
    if reason := standing.no_wind_plan(result):
        yield Paragraph(reason)
        return
    yield Paragraph(standing.wind_basis(result))
    yield Table(standing.wind_columns(result))
    yield Paragraph(standing.GUSTS_MEAN, small=True)
