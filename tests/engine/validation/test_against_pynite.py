"""Random frames with pinned joints and raked truss, solved by PyNiteFEA as well."""

import pytest

from benchmarks import peer
from tests import random_rigs

TEN_NEWTONS = 10 / 9.81


@pytest.mark.parametrize("seed", range(25))
def test_a_random_frame(check, seed):
    plan = random_rigs.frame(seed)
    result = check(plan, advice=False)
    model, hoists = peer.build(plan)
    loads = {support.name: support.load_kg for support in result.supports}
    assert loads == pytest.approx(peer.solve(model, hoists), abs=0.05)

    design, hoists = peer.build(plan, 1.35 * TEN_NEWTONS, 1.5 * TEN_NEWTONS)
    peer.solve(design, hoists)
    for truss in result.trusses:
        member = design.members[truss.name]
        moment = max(abs(member.max_moment("Mz")), abs(member.min_moment("Mz")))
        assert truss.moment_max_knm == pytest.approx(moment, rel=0.005), truss.name


@pytest.mark.parametrize("seed", range(8))
def test_axial_force_sideways_bending_and_torsion(catalog, seed):
    from rigcheck.engine.loading.case import Case
    from rigcheck.engine.loading.model import Model
    from rigcheck.engine.rig.graph import structures
    from rigcheck.plan.reader import read_plan

    plan = random_rigs.frame(seed)
    read = read_plan(plan, catalog)
    design, hoists = peer.build(plan, 1.35 * TEN_NEWTONS, 1.5 * TEN_NEWTONS)
    peer.solve(design, hoists)
    for own in Case.as_planned(Model(structures(read)[0], read)).members:
        other, found = design.members[own.truss.name], own.curves.largest
        pairs = (
            (found.axial, other.max_axial(), other.min_axial()),
            (found.moment_sideways, other.max_moment("My"), other.min_moment("My")),
            (found.torsion, other.max_torque(), other.min_torque()),
        )
        for size, high, low in pairs:
            assert size == pytest.approx(max(abs(high), abs(low)), rel=0.005, abs=1e-4)
