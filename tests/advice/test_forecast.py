"""The forecast saves checks, and changes no figure: a search without it is the judge."""

from pathlib import Path

import pytest

from rigcheck.advice.headroom import limit
from rigcheck.advice.headroom.spare_load import Headroom

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def headroom(check):
    return lambda name: Headroom(check(EXAMPLES / f"{name}.yaml"))


@pytest.mark.parametrize("name", ["box-grid", "mother-grid", "cantilever", "ladder"])
def test_the_figures_are_those_of_the_plain_search(headroom, monkeypatch, name):
    def limits():
        asked = headroom(name)
        truss = asked.plan.trusses[-1]
        points = (asked.at(truss, truss.length_m * share) for share in (0.02, 0.43))
        return [*points, asked.spread(truss), asked.payload_factor()]

    foretold = limits()
    monkeypatch.setattr(Headroom, "_forecast", lambda *_: None)
    for one, other in zip(foretold, limits(), strict=True):
        assert one.amount == pytest.approx(other.amount, rel=2e-4)
        assert one.clear == pytest.approx(other.clear, rel=5e-3)
        assert one.governs == other.governs


def test_each_figure_is_proved_by_one_whole_check(headroom, monkeypatch):
    asked, checked, evaluate = headroom("box-grid"), [], limit.evaluate
    monkeypatch.setattr(
        limit, "evaluate", lambda p, **more: checked.append(p) or evaluate(p, **more)
    )
    points = asked.profile(asked.plan.trusses[0]).points
    proved = {
        (p.trusses[0].point_loads[-1].at_m, p.trusses[0].point_loads[-1].weight.kg) for p in checked
    }
    assert {(at_m, each.amount) for at_m, each in points if each.amount} <= proved
    assert len(checked) <= len(points) + 3
