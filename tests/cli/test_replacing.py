"""No command replaces a file of another kind without `--force`, and none a database."""

import os
import shutil
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
SHOW, GEAR = EXAMPLES / "show.yaml", EXAMPLES / "catalog" / "gear.yaml"
PARTS, SCHEDULE = EXAMPLES / "derive" / "f31.yaml", EXAMPLES / "schedule.csv"

WRITERS = {
    "export": (("catalog", "export", "F31", "-o"), "out.yaml", SHOW),
    "derive": (("catalog", "derive", PARTS, "-o"), "out.yaml", SHOW),
    "export over components": (("catalog", "export", "F31", "-o"), "out.yaml", PARTS),
    "fix": (("fix", SHOW, "-o"), "out.yaml", GEAR),
    "fix over trusses": (("fix", SHOW, "-o"), "out.yaml", EXAMPLES / "catalog" / "truss.yaml"),
    "csv": (("plan", SHOW, "--report"), "out.csv", SCHEDULE),
    "html": (("plan", SHOW, "--report"), "out.html", SHOW),
    "pdf": (("plan", SHOW, "--report"), "out.pdf", SCHEDULE),
    "reprint": (("approvals", "show", 1, "--report"), "out.csv", SCHEDULE),
}


@pytest.mark.parametrize(("command", "name", "other"), WRITERS.values(), ids=WRITERS)
def test_only_its_own_kind_is_replaced_without_force(cli, tmp_path, command, name, other):
    cli("approve", SHOW, "--by", "Head rigger")
    out = Path(shutil.copy(other, tmp_path / name))
    refused = cli(*command, out)
    assert (refused.code, out.read_bytes()) == (2, other.read_bytes())
    assert "--force" in refused.text
    assert cli(*command, out, "--force").code == 0
    assert out.read_bytes() != other.read_bytes()
    assert cli(*command, out).code == 0


@pytest.mark.parametrize(
    "command", [("catalog", "export"), ("catalog", "derive", PARTS), ("import", SCHEDULE)]
)
def test_force_never_replaces_the_database(cli, command):
    done = cli(*command, "-o", os.environ["RIGCHECK_DB"], "--force")
    assert (done.code, "never replaced" in done.text) == (2, True)
    assert cli("catalog", "show", "F34").code == 0


def test_an_update_does_not_rewrite_a_catalog_file(cli, tmp_path):
    truss = Path(shutil.copy(EXAMPLES / "catalog" / "truss.yaml", tmp_path))
    before = truss.read_bytes()
    assert (cli("import", SCHEDULE, "--update", truss).code, truss.read_bytes()) == (2, before)
