"""Work that is shared among cores gives what one core gives."""

import os
import subprocess
import sys

import pytest

from rigcheck.common.cores import several_cores, shared_out
from tests.conftest import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux shares out work")


@pytest.fixture
def three_cores(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1, 2})
    with several_cores():
        yield


def test_a_library_call_stays_in_its_process():
    assert shared_out(lambda _: os.getpid(), range(4)) == [os.getpid()] * 4


@pytest.mark.parametrize("count", [0, 1, 2, 7])
def test_answers_keep_their_order(three_cores, count):
    answers = shared_out(lambda n: (str(n) * 100_000, os.getpid()), range(count))
    assert [text for text, _ in answers] == [str(n) * 100_000 for n in range(count)]
    assert len({pid for _, pid in answers}) == min(count, 3)


def test_an_error_in_another_process_is_raised_here(three_cores):
    with pytest.raises(ZeroDivisionError):
        shared_out(lambda n: 1 / n, [1, 0, 2])


def test_the_work_of_a_process_that_dies_is_done_here(three_cores):
    here = os.getpid()
    assert shared_out(lambda n: 2 * n if os.getpid() == here else os._exit(1), [1, 2]) == [2, 4]


def test_it_works_where_no_process_can_be_started(three_cores, monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert shared_out(abs, [-1, -2, -3]) == [1, 2, 3]


def test_the_command_gives_the_headroom_that_one_core_does(cli):
    args = "headroom", ROOT / "examples" / "show.yaml", "--json"
    alone = cli(*args).out
    done = subprocess.run([sys.executable, "-m", "rigcheck", *args], capture_output=True, text=True)
    assert done.stdout == alone
