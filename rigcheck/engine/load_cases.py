"""The rules that hold in every load case, and a quick way to ask whether a case breaks one."""

from collections.abc import Callable, Iterable, Iterator

from rigcheck.engine.loading.case import Case, LoadedSupport, Member
from rigcheck.engine.results import EXIT_CODES, Check
from rigcheck.engine.rules import (
    bearing,
    bridle,
    chord,
    coupler,
    joint,
    joint_force,
    load_table,
    node,
    roof_point,
    shear,
    support,
    torsion,
    upright,
)
from rigcheck.engine.rules import published_limits as scope
from rigcheck.engine.rules import scope as coverage
from rigcheck.products.truss import BeamStrength, LatticeStrength

TRUSS_RULES: tuple[Callable[[Member], Iterable[Check]], ...] = (
    chord.check,
    shear.check,
    coupler.check,
    torsion.check,
    node.check,
    load_table.check,
    scope.unrated_forces,
    scope.cautions,
    scope.ladder_spans,
    upright.strut,
    bearing.check,
    coverage.lengths,
)
SUPPORT_RULES: tuple[Callable[[LoadedSupport], Iterable[Check]], ...] = (
    support.check,
    roof_point.check,
    bridle.tension,
)


def truss_checks(member: Member) -> list[Check]:
    return [check for rule in TRUSS_RULES for check in rule(member)]


def support_checks(held: LoadedSupport) -> list[Check]:
    return [check for rule in SUPPORT_RULES for check in rule(held)]


def blocking(checks: Iterable[Check]) -> list[Check]:
    """The checks that keep a plan from passing."""
    return [check for check in checks if EXIT_CODES[check.status]]


def broken_in_trusses(case: Case) -> Iterator[Check]:
    """What keeps the trusses and joints from passing. Nothing, if the case has no state of rest."""
    members, model = case.members or [], case.model
    for member in members:
        checks = _SMALL_FORCES if _has_room(member) else TRUSS_RULES
        yield from blocking(check for rule in checks for check in rule(member))
    rated = [each for each in model.structure.joints if each.moment_limit_knm and members]
    for found in joint.moments(members, rated):
        yield from blocking(joint.check(found, model.show))
    yield from blocking(joint_force.check(case))


def broken(case: Case) -> list[Check]:
    supports = blocking(check for held in case.held for check in support_checks(held))
    return [*broken_in_trusses(case), *supports]


def broken_when_still(case: Case) -> list[Check]:
    """A dynamic factor on one part alone can relieve another, so that rest is the worse state."""
    return broken(case.still()) if case.dynamic.min() != case.dynamic.max() else []


_SMALL_FORCES = scope.unrated_forces, upright.strut, bearing.check


def _has_room(member: Member) -> bool:
    """Whether the truss would be strong enough with all its largest forces at one section."""
    strength, most = member.product.strength, member.curves.largest
    if isinstance(strength, LatticeStrength) and not strength.buckling:
        own = max(chord.chord_kn(strength, most) / strength.chord_kn, torsion.use(strength, most))
    elif isinstance(strength, BeamStrength):
        own = chord.beam_use(strength, strength.moment_knm, most)
    else:
        return False
    worst = max(own, shear.use(strength, most), coupler.use(strength, most))
    return bool(worst < 1) and not node.can_fail(member.model, member.bar)
