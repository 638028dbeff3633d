"""Shares independent pieces of long work among the machine's cores.

Only the command line turns this on, as a library must not fork its caller's process. It does so on
Linux alone: elsewhere a fork is unsafe, and a new process takes longer to start than it would save.
"""

import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from typing import BinaryIO, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_MOST_CORES = 4
_CORES: ContextVar[int] = ContextVar("cores", default=1)


@contextmanager
def several_cores() -> Iterator[None]:
    count = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    token = _CORES.set(min(count, _MOST_CORES))
    try:
        yield
    finally:
        _CORES.reset(token)


def shared_out(work: Callable[[Item], Answer], items: Sequence[Item]) -> list[Answer]:
    """The answer for each item. `work` must print nothing, and no answer may depend on another.

    What another process does not deliver is done here, so that any error is raised here too.
    """
    count = min(_CORES.get(), len(items))
    shares = [range(first, len(items), count) for first in range(count)]
    with ExitStack() as stack:
        pipes = [stack.enter_context(_forked(work, [items[i] for i in s])) for s in shares[1:]]
        answers: dict[int, Answer] = {}
        for share, pipe in zip(shares, [None, *pipes], strict=False):
            with suppress(EOFError, pickle.UnpicklingError):
                answers |= zip(share, pickle.load(pipe) if pipe else (), strict=False)
            answers |= {i: work(items[i]) for i in share if i not in answers}
    return [answers[i] for i in range(len(items))]


@contextmanager
def _forked(work: Callable[[Item], Answer], items: Sequence[Item]) -> Iterator[BinaryIO]:
    """The pipe from a child that works on `items`. It is empty if there can be no child."""
    (reading, writing), parent, child = os.pipe(), os.getpid(), None
    with suppress(OSError), warnings.catch_warnings():
        # The only other thread draws the progress line, and shares no lock with the work.
        warnings.simplefilter("ignore", DeprecationWarning)
        child = os.fork()
    if child == 0:
        try:
            os.close(reading)
            answers = [work(item) for item in items if os.getppid() == parent]
            with open(writing, "wb") as out:
                pickle.dump(answers, out)
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with open(reading, "rb") as pipe:
            yield pipe
    finally:
        if child:
            with suppress(OSError):
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
