"""The watcher runs in this thread. Its pauses are where the tests edit the files."""

import json
import os
import signal
import subprocess
import sys

import pytest

from rigcheck.cli import watch as watching
from rigcheck.common.errors import InputError

PLAN = """\
trusses:
  - name: LX1
    product: F34
    length: 8
    supports: [{name: H1, at: 0, wll: 250}, {name: H2, at: 8, wll: 250}]
    loads: [{name: Speaker, at: 2, weight: 100}]
"""
HEAVY = PLAN.replace("100", "400")
SCHEDULED = PLAN + "schedule: loads.csv\n"
ROWS = "Truss,At,Weight\nLX1,4,{}\n"


class Session:
    def __init__(self, folder, check, monkeypatch, capsys):
        self.plan, self.rows = folder / "show.yaml", folder / "loads.csv"
        self.check, self.monkeypatch, self.capsys = check, monkeypatch, capsys
        self.payloads = []
        self.after_show = lambda result: None

    def show(self, result):
        self.payloads.append(sum(load.weight.kg for load in result.plan.trusses[0].point_loads))
        self.after_show(result)

    def run(self, text, *steps, as_json=False, pauses=4):
        """Takes a step every few pauses, then presses Ctrl-C. Gives what was printed."""
        self.plan.write_text(text)
        waiting = [one for step in steps for one in (step, *[None] * (pauses - 1))] + [None] * 4

        def pause(_):
            if not waiting:
                raise KeyboardInterrupt
            if step := waiting.pop(0):
                step()

        self.monkeypatch.setattr(watching, "sleep", pause)
        with pytest.raises(KeyboardInterrupt):
            watching.watch(str(self.plan), lambda: self.check(self.plan), self.show, as_json)
        return self.capsys.readouterr()

    def save(self, text):
        return lambda: self.plan.write_text(text)

    def save_rows(self, weight):
        return lambda: self.rows.write_text(ROWS.format(weight))


@pytest.fixture
def session(tmp_path, check, monkeypatch, capsys):
    return Session(tmp_path, check, monkeypatch, capsys)


def test_a_save_is_checked_once_and_its_changes_are_told(session):
    """300 kg more at a quarter of the span adds 225 kg to H1 and 75 kg to H2."""
    out = session.run(PLAN, session.save(HEAVY)).out
    assert session.payloads == [100, 400]
    edit, first, second, verdict = (line for line in out.splitlines() if line.startswith("  - "))
    assert all(word in edit for word in ("Speaker", "100", "400"))
    for line, name, gain in ((first, "H1", 225), (second, "H2", 75)):
        _, support, _, _, before, _, after, _ = line.split()
        assert (support, float(after) - float(before)) == (name, pytest.approx(gain))
    assert verdict.startswith("  - Was PASS")
    assert "now FAIL" in verdict


def test_a_new_comment_changes_nothing(session):
    out = session.run(PLAN, session.save(f"# note\n{PLAN}")).out
    assert "Nothing in the rig has changed" in out
    assert "Still PASS" in out


def test_only_the_truss_that_changed_is_named(session):
    other = "  - {name: LX2, product: F34, length: 4, supports: [{at: 0}, {at: 4}]}\n"
    edited = "# note\n" + PLAN + other.replace("F34", "F44")
    out = session.run(PLAN + other, session.save(edited)).out
    assert ("Truss LX2" in out, "F44" in out, "LX1" in out) == (True, True, False)


def test_a_save_by_renaming(session):
    draft = session.plan.with_suffix(".tmp")
    session.run(PLAN, lambda: draft.write_text(HEAVY), lambda: draft.replace(session.plan))
    assert session.payloads == [100, 400]


def test_a_save_that_keeps_the_size_and_the_time(session):
    def save():
        before = session.plan.stat()
        session.plan.write_text(HEAVY)
        os.utime(session.plan, ns=(before.st_atime_ns, before.st_mtime_ns))

    session.run(PLAN, save)
    assert session.payloads == [100, 400]


def test_a_half_written_file_is_not_checked(session):
    half = HEAVY[: HEAVY.index("    loads")]
    steps = (session.plan.unlink, session.save(half), session.save(HEAVY))
    assert not session.run(PLAN, *steps, pauses=1).err
    assert session.payloads == [100, 400]


def test_a_save_during_a_check_is_not_missed(session):
    session.after_show = lambda _: session.payloads == [100] and session.plan.write_text(HEAVY)
    session.run(PLAN)
    assert session.payloads == [100, 400]


def test_a_broken_or_deleted_plan_is_survived(session):
    out, err = session.run(PLAN, session.save("a: ["), session.plan.unlink, session.save(HEAVY))
    assert session.payloads == [100, 400]
    assert ("not valid YAML" in err, "no such file" in err) == (True, True)
    assert (out.count("NOT CHECKED"), "Was PASS" in out) == (2, True)


def test_a_schedule_that_is_missing_then_broken_then_changed(session):
    steps = (session.save_rows("heavy"), session.save_rows(10), session.save_rows(20))
    err = session.run(SCHEDULED, *steps).err
    assert session.payloads == [110, 120]
    assert ("no such file" in " ".join(err.split()), "not a number" in err) == (True, True)


def test_schedules_are_followed_as_the_plan_names_them(session):
    named = session.save(PLAN + "Schedule: [{file: loads.csv}]\n")
    steps = (session.save_rows(1), named, session.save_rows(2), session.save(PLAN))
    session.run(PLAN, *steps, session.save_rows(3))
    assert session.payloads == [100, 101, 102, 100]


def test_a_report_that_cannot_be_written_is_said_to_be_stale(session):
    def refuse(_):
        raise InputError.one("Cannot write the file.")

    session.after_show = refuse
    out = session.run(PLAN, session.save(HEAVY)).out
    assert (session.payloads, out.count("out of date")) == ([100, 400], 2)


def test_json_is_alone_on_standard_output(session):
    session.after_show = lambda result: print(json.dumps({"verdict": result.verdict}))
    out, err = session.run(PLAN, session.save("a: ["), session.save(HEAVY), as_json=True)
    documents = []
    while out := out.lstrip():
        document, end = json.JSONDecoder().raw_decode(out)
        documents.append(document)
        out = out[end:]
    first, broken, last = documents
    assert (first["verdict"], broken["errors"][0]["line"], last["verdict"]) == ("pass", 1, "fail")
    assert "now FAIL" in err


def test_a_plan_that_was_never_there_is_not_waited_for(cli, tmp_path):
    outcome = cli("plan", tmp_path / "none.yaml", "--watch")
    assert (outcome.code, "no such file" in outcome.text) == (2, True)


@pytest.mark.skipif(os.name == "nt", reason="Ctrl-C cannot be sent to one process on Windows")
def test_the_command_refreshes_its_report_and_ends_quietly(tmp_path, filled_database):
    plan, report = tmp_path / "show.yaml", tmp_path / "show.html"
    plan.write_text(PLAN)
    command = ["plan", plan, "--watch", "--report", report, "--db", filled_database]
    with subprocess.Popen(
        [sys.executable, "-m", "rigcheck", *command],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a CI shell may ignore it
    ) as process:
        try:
            assert any("Ctrl-C" in line for line in process.stdout)
            assert "Subwoofer" not in report.read_text("utf-8")
            plan.write_text(PLAN.replace("Speaker", "Subwoofer"))
            assert any("Ctrl-C" in line for line in process.stdout)
            assert "Subwoofer" in report.read_text("utf-8")
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == ("", 130)
