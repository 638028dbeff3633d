"""`rigcheck import --hoists`."""

import pytest

from tests.importers.drawings import Drawing, bar, goalpost


def accept(plan):
    assert [text.partition(":")[0] for text in plan.pop("unresolved")] == ["Proposed"]


def test_proposed_hoists_keep_the_plan_unverified_until_they_are_accepted(imported, cli):
    show = imported(bar(), "--hoists", "0.5 t")
    assert [one["wll"] for one in show.truss["supports"]] == [500, 500]
    assert ("supports" in show.summary["to_fill_in"], "add each one" in show.text) == (False, False)
    assert cli("plan", show.path).code == 3
    assert cli("plan", show.rewrite(accept).path).code == 0


def test_an_update_keeps_them_and_proposes_for_a_new_truss_only(imported):
    supports = imported(bar(), "--hoists", "500").rewrite(accept).truss["supports"]
    new = imported(bar().truss([3], (0, 4, 6)), "--hoists", "250", update=True)
    assert new.trusses["T1"]["supports"] == supports
    assert [one["wll"] for one in new.trusses["T2"]["supports"]] == [250, 250]
    assert (len(new.plan["unresolved"]), "on T2" in new.unresolved) == (1, True)


def test_a_heavier_truss_gets_more(imported):
    """1,176 kg is more than two hoists of 500 kg can hold."""
    drawing = Drawing().truss([4] * 4).fixtures("Spot", 60, *(0.35 + 0.9 * n for n in range(18)))
    assert len(imported(drawing, "--hoists", "500").truss["supports"]) == 3


@pytest.mark.parametrize("make", [goalpost, lambda: bar().hoists(1, 7)])
def test_what_is_held_already_gets_none(imported, make):
    before = imported(make()).plan["trusses"]
    assert imported(make(), "--force", "--hoists", "500").plan["trusses"] == before


@pytest.mark.parametrize("size", ["", "big", "0", "-500", "unknown"])
def test_a_size_that_is_no_wll_writes_nothing(cli, tmp_path, size):
    (source := tmp_path / "show.mvr").write_bytes(bar().packed())
    outcome = cli("import", source, f"--hoists={size}")
    assert (outcome.code, "--hoists" in outcome.text) == (2, True)
    assert not (tmp_path / "show.yaml").exists()
