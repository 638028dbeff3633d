"""`rigcheck plan` and `rigcheck.check`: exit codes, JSON, and the ways in which a run can end."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import rigcheck
from rigcheck.cli.app import run
from tests.rigs import bar, load

EXAMPLES = Path(__file__).parents[2] / "examples"
ARENA = Path(__file__).parents[2] / "benchmarks" / "arena.json"
COMMAND = [sys.executable, "-m", "rigcheck"]


@pytest.fixture
def saved(tmp_path):
    def save(plan):
        path = tmp_path / "show.json"
        path.write_text(json.dumps(plan, indent=1))
        return path

    return save


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_each_example_passes_without_a_warning_in_80_columns(cli, path):
    outcome = cli("plan", path, "--verbose")
    assert outcome.code == 0
    assert "PASS Every check passes." in outcome.out
    assert max(len(line) for line in outcome.out.splitlines() if "examples" not in line) <= 80
    assert outcome.out.isascii()


@pytest.mark.parametrize(
    ("name", "cut", "rule"),
    [("cantilever.yaml", "weight: 80", "counterweight"), ("ladder.yaml", "bracing: 1.5", "chord")],
)
def test_the_examples_need_what_they_say_they_need(cli, tmp_path, name, cut, rule):
    lines = (EXAMPLES / name).read_text().splitlines()
    (tmp_path / name).write_text("\n".join(line for line in lines if cut not in line))
    outcome = cli("plan", tmp_path / name, "--json")
    assert (outcome.code, outcome.json["checks"][0]["rule"]) == (1, rule)


@pytest.mark.parametrize(
    ("plan", "verdict", "code"),
    [
        (bar(8, (0, 8), load(4, 100)), "pass", 0),
        (bar(16, (0, 16), load(8, 180)), "warn", 0),
        (bar(8, (0, 8), load(4, 900)), "fail", 1),
        (bar(8, (), load(4, 9)), "fail", 1),
        (bar(7, (0, 5), load(7, 900)), "fail", 1),
        (bar(8, (0, 8), load(4, "unknown")), "unverified", 3),
    ],
)
def test_exit_codes(cli, saved, plan, verdict, code):
    text, data = cli("plan", saved(plan)), cli("plan", saved(plan), "--json")
    assert (text.code, data.code, data.json["verdict"]) == (code, code, verdict)
    assert text.out.startswith(verdict.upper())


def test_the_json_contract(cli, saved):
    data = cli("plan", saved(bar([3, 3, 2], (0, 8), load(4, 100))), "--json").json
    support, truss = data["supports"][0], data["trusses"][0]
    assert data["format"] == 1
    assert data["utilisation"] == pytest.approx(3.648 / 0.48 / 35.71)
    expected = {"name": "H1", "truss": "T", "at_m": 0, "load_kg": 74, "roof_kg": 74}
    expected |= {"slack": False, "counterweight_required_kg": 0}
    assert {key: support[key] for key in expected} == pytest.approx(expected)
    assert (truss["name"], truss["product"], truss["length_m"]) == ("T", "F34", 8)
    assert truss["couplers_m"] == [3, 6]
    assert (truss["moment_max_knm"], truss["shear_max_kn"]) == pytest.approx((3.648, 1.074))
    assert truss["deflection_max_mm"] == pytest.approx(11.18, abs=0.005)
    for check in data["checks"]:
        assert {"rule", "subject", "at_m", "status", "utilisation"} <= set(check)
        assert check["message"]
        assert check["source"]


def test_json_is_metric_for_an_imperial_plan(cli, saved):
    plan = bar(20, (0, 20), load(10, 100), settings={"units": "imperial"})
    data = cli("plan", saved(plan), "--json").json
    assert data["supports"][1]["at_m"] == pytest.approx(6.096)
    assert data["supports"][1]["load_kg"] == pytest.approx(6.096 * 3 + 45.359237 / 2)


def test_bridles_ranges_and_losses_in_json(cli):
    data = cli("plan", EXAMPLES / "mother-grid.yaml", "--json", "--lose-support").json
    first = data["supports"][0]
    assert first["legs"][1]["angle_deg"] == pytest.approx(45)
    assert first["legs"][1]["length_m"] == pytest.approx(18**0.5)
    assert first["legs"][1]["tension_kg"] == pytest.approx(first["roof_kg"] * 0.4 * 2**0.5)
    assert first["load_range_kg"] == [first["load_kg"]] * 2
    assert [lost["stays_up"] for lost in data["lost_supports"]] == [False] * 6


def test_bad_input_under_json(cli, saved):
    outcome = cli("plan", saved(bar(8, (0, 8), load(9, 100))), "--json")
    (error,) = outcome.json["errors"]
    assert (outcome.code, Path(error["file"]).name) == (2, "show.json")
    assert error["line"] > 1


def test_the_python_api_gives_the_same_result(cli, saved):
    plan = bar(8, (0, 8), load(2, 100))
    for source in (plan, saved(plan), str(saved(plan))):
        result = rigcheck.check(source)
        assert (result.verdict, result.exit_code) == ("pass", 0)
        assert [support.load_kg for support in result.supports] == pytest.approx([99, 49])
    with pytest.raises(rigcheck.InputError):
        rigcheck.check({"trusses": []})


def test_an_internal_error_exits_with_2(cli, saved, monkeypatch, capsys):
    monkeypatch.setattr("rigcheck.engine.memo.judge", lambda *args, **more: 1 / 0)
    assert run(["plan", str(saved(bar(8, (0, 8)))), "--json"]) == 2
    assert "Internal error" in json.loads(capsys.readouterr().out)["errors"][0]["message"]


@pytest.mark.parametrize("args", [["--help"], ["--version"], ["plan", "--help"]])
def test_help_imports_no_heavy_library(args):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], *args], capture_output=True, text=True
    )
    assert done.returncode == 0
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"numpy", "networkx", "sqlalchemy"}


def test_a_plain_check_imports_neither_alembic_nor_scipy_nor_a_report_library(cli):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], "plan", EXAMPLES / "show.yaml"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"alembic", "scipy", "jinja2", "typst", "openpyxl"}


def test_a_lone_truss_does_without_networkx(cli):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], "plan", EXAMPLES / "ladder.yaml"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert " networkx" not in done.stderr


def test_a_closed_pipe_ends_quietly(cli):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*COMMAND, "plan", EXAMPLES / "show.yaml"], stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (2, b"")


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_a_progress_bar_shows_and_ctrl_c_ends_quietly(cli):
    screen, terminal = os.openpty()
    with subprocess.Popen(
        [*COMMAND, "plan", ARENA, "--lose-support"],
        stdout=subprocess.PIPE,
        stderr=terminal,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown = b""
        while b"/169" not in shown and b"ERROR" not in shown:
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stdout.read()) == (130, b"")
    os.write(terminal, b"end")
    while not shown.endswith(b"end"):
        shown += os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
    assert b"Traceback" not in shown
