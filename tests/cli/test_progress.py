"""The line that a long command shows on a terminal."""

import io
import sys
import time

import pytest

from rigcheck.cli import progress_line
from rigcheck.common.progress import Stage, counted, doing, waiting, watched


class Terminal(io.StringIO):
    def isatty(self):
        return True

    def wait_for(self, words):
        deadline = time.monotonic() + 30
        while words not in self.getvalue():
            assert time.monotonic() < deadline
            time.sleep(0.005)

    @property
    def shown(self):
        """What is left on the screen, after each return to the start of a line."""
        lines = []
        for line in self.getvalue().split("\n"):
            left = ""
            for part in line.split("\r"):
                left = part + left[len(part) :]
            lines.append(left.rstrip())
        return lines


@pytest.fixture
def screen(monkeypatch):
    def attach(terminal):
        monkeypatch.setattr(progress_line, "AFTER_S", 0)
        monkeypatch.setattr(progress_line, "_EVERY_S", 0.002)
        monkeypatch.setattr(sys, "stdout", terminal)
        monkeypatch.setattr(sys, "stderr", terminal)
        return terminal

    return attach


def test_any_work_shows_and_leaves_nothing_in_the_output(screen):
    terminal = screen(Terminal())
    with progress_line.progress_line():
        terminal.wait_for("Working, ")
        print("First")
        for n in counted("Trying places", range(4)):
            terminal.wait_for(f"Trying places [{'#' * 5 * n:-<20}] {n}/4")
        print("Second")
        with doing("Writing"):
            terminal.wait_for("Writing, ")
    assert terminal.shown == ["First", "Second", ""]


def test_nothing_shows_in_a_pipe(screen):
    pipe = screen(io.StringIO())
    with progress_line.progress_line(), doing("Writing"):
        time.sleep(0.05)
    assert not pipe.getvalue()


def test_nothing_shows_while_it_waits_or_asks(screen):
    terminal = screen(Terminal())
    with progress_line.progress_line():
        with waiting():
            print("Watching")
            time.sleep(0.05)
            print("Sure? ", end="")
        time.sleep(0.05)
    assert terminal.getvalue().endswith("Watching\nSure? ")


def test_the_outermost_count_is_the_one_shown():
    stages = [Stage("Checking", 1), Stage("Taking each hoist away", 10, 5), Stage("Levelling", 3)]
    assert progress_line.words_for(stages, 3.2) == (
        "Taking each hoist away [##########----------] 5/10, 3 s"
    )


def test_a_stage_that_is_broken_off_ends():
    with watched() as stages:
        for _ in counted("Trying", range(3)):
            break
        assert not stages
