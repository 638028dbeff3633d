"""Keeps Python's cycle collector from costing more time than it saves memory."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes many small objects and little garbage."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@contextmanager
def whole_process() -> Iterator[None]:
    """Imports make no garbage, so the first collection comes late. None is needed at the end."""
    gc.set_threshold(500_000)
    gc.callbacks.append(lambda *_: gc.set_threshold(100_000))
    try:
        yield
    finally:
        gc.freeze()
