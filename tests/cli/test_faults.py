"""Inputs that an earlier release passed though they are overloaded, and ordinary rigs."""

import shlex
import shutil

import pytest
import yaml

from tests.rigs import DATA

FAULTS = yaml.safe_load((DATA / "faults" / "cases.yaml").read_text())
TRUE_FINDINGS = {
    "03": {"load-on-coupler": "fail"},
    "09": {"load-on-coupler": "fail"},
    "16": {"level": "warn"},
    "18": {"node": "warn"},
    "19": {"tipping": "fail"},
    "24": {"chord": "warn"},
}


@pytest.mark.parametrize("case", FAULTS["checks"] + FAULTS["files"], ids=lambda case: case["name"])
def test_the_verdict_is_right(case, cli, tmp_path, monkeypatch):
    folder = shutil.copytree(DATA / "faults" / "files", tmp_path / "show")
    monkeypatch.chdir(folder)
    for name, text in case.get("files", {}).items():
        (folder / name).write_text(text)
    (folder / "plan.yaml").write_text(yaml.safe_dump(case["plan"]))
    for command in (*case.get("before", ()), "plan plan.yaml --json"):
        outcome = cli(*shlex.split(command))
        if outcome.code == 2:
            break
    verdict = "refused" if outcome.code == 2 else outcome.json["verdict"]
    assert verdict in case["verdict"], case["why"]


@pytest.mark.parametrize("path", sorted((DATA / "everyday").iterdir()), ids=lambda path: path.stem)
def test_an_ordinary_rig_raises_no_false_alarm(path, check):
    result, expected = check(path), TRUE_FINDINGS.get(path.name[:2], {})
    assert expected.items() <= {(each.rule, each.status) for each in result.findings}
    assert (result.verdict == "pass") == (not expected)
