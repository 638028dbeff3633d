"""The separate structures of a plan."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from rigcheck.common.errors import InputError
from rigcheck.engine.rig.geometry import Line
from rigcheck.engine.rig.validate import geometry_problems
from rigcheck.plan.model import Joint, LonePoint, Plan, Truss


class Piece(NamedTuple):
    """A piece, counted from 1. A truss with only a length is one stretch with no number."""

    number: int | None
    from_m: float
    to_m: float


@dataclass(frozen=True)
class Structure:
    """Trusses that act on each other. The other fields follow from `trusses` and `joints`.

    An assembly is the trusses that joints connect; a run is those joined end to end in a line.
    Both hold indexes into `trusses`. `unheld` lists the trusses with no path to a support.
    `points` hang from its trusses. A point on the roof is a structure with no truss.
    """

    trusses: tuple[Truss, ...]
    joints: tuple[Joint, ...]
    lines: dict[str, Line] = field(compare=False)
    pieces: tuple[tuple[Piece, ...], ...] = field(compare=False)
    assemblies: tuple[tuple[int, ...], ...] = field(compare=False)
    runs: tuple[tuple[int, ...], ...] = field(compare=False)
    unheld: tuple[int, ...] = field(compare=False)
    points: tuple[LonePoint, ...] = ()

    @cached_property
    def standing(self) -> tuple[int, ...]:
        """The trusses of each assembly that has a base. Any others hang."""
        based = {i for i, truss in enumerate(self.trusses) if any(s.base for s in truss.supports)}
        return tuple(bar for bars in self.assemblies if based.intersection(bars) for bar in bars)


def structures(plan: Plan) -> list[Structure]:
    """Assemble a plan. Raises `InputError` if it cannot be built as drawn."""
    lines = {truss.name: Line.of(truss) for truss in plan.trusses}
    if problems := geometry_problems(plan, lines):
        raise InputError(problems)
    if plan.joints or any(s.hung_from for truss in plan.trusses for s in truss.supports):
        # Imported late: networkx takes longer to load than a few lone trusses take to check.
        from rigcheck.engine.rig.connections import connected

        found = connected(plan, lines)
    else:
        found = [_alone(truss, lines[truss.name]) for truss in plan.trusses]
    hung = [(point, above.truss) for point in plan.points if (above := point.support.hung_from)]
    return [replace(s, points=tuple(p for p, name in hung if name in s.lines)) for s in found]


def _alone(truss: Truss, line: Line) -> Structure:
    own, unheld = ((0,),), () if truss.supports else (0,)
    return Structure((truss,), (), {truss.name: line}, (pieces_of(truss),), own, own, unheld)


def pieces_of(truss: Truss) -> tuple[Piece, ...]:
    spans = enumerate(pairwise((0.0, *truss.couplers_m, truss.length_m)), 1)
    return tuple(Piece(number if truss.pieces_m else None, *span) for number, span in spans)


def roof_points(plan: Plan) -> list[Structure]:
    """The points that hang from no truss, which `structures` leaves out."""
    alone = (point for point in plan.points if not point.support.hung_from)
    return [Structure((), (), {}, (), (), (), (), (point,)) for point in alone]
