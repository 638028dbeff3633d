"""One line on a terminal's standard error, for any command that has been silent for a while."""

import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast

from rigcheck.common.progress import Stage, watched

AFTER_S = 1.5
_EVERY_S = 0.1
_BAR = 20


def words_for(stages: Sequence[Stage], seconds: float) -> str:
    """The outermost stage that has something to count, or else to say."""
    counts = [stage for stage in stages if stage.total > 1]
    stage = next(iter(counts or stages[-1:]), Stage("Working"))
    bar = f" [{'#' * (_BAR * stage.done // stage.total):-<{_BAR}}]" if counts else ""
    count = f" {stage.done}/{stage.total}" if counts else ""
    return f"{stage.words[:32]}{bar}{count}, {seconds:.0f} s"


class _Line:
    def __init__(self, terminal: TextIO, stages: list[Stage]) -> None:
        self._terminal, self._stages = terminal, stages
        self._lock, self.ended = threading.RLock(), threading.Event()
        self._width, self._since, self._in_a_line = 0, time.monotonic(), False

    def keep_up(self) -> None:
        with suppress(OSError, ValueError):  # the terminal has gone
            while not self.ended.wait(_EVERY_S):
                with self._lock:
                    self._draw(self._stages.copy())

    def _draw(self, stages: list[Stage]) -> None:
        if self._in_a_line or not all(stage.words for stage in stages):
            self.wipe()
        elif (seconds := time.monotonic() - self._since) >= AFTER_S and not self.ended.is_set():
            text = words_for(stages, seconds).ljust(self._width)
            self._width = len(text)
            print(f"\r{text}", end="", file=self._terminal, flush=True)

    def wipe(self) -> None:
        with self._lock:
            if self._width:
                print(f"\r{' ' * self._width}\r", end="", file=self._terminal, flush=True)
            self._width, self._since = 0, time.monotonic()

    def write(self, stream: TextIO, text: str) -> int:
        with self._lock:
            self.wipe()
            written = stream.write(text)
            self._in_a_line = not text.endswith("\n") if text else self._in_a_line
            return written


class _Shared:
    """A stream to the same terminal, which wipes the line before it writes."""

    def __init__(self, stream: TextIO, line: _Line) -> None:
        self._stream, self._line = stream, line

    def write(self, text: str) -> int:
        return self._line.write(self._stream, text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def progress_line() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    with watched() as stages:
        line = _Line(sys.stderr, stages)
        out, err = (
            cast(TextIO, _Shared(stream, line)) if stream.isatty() else stream
            for stream in (sys.stdout, sys.stderr)
        )
        threading.Thread(target=line.keep_up, daemon=True).start()
        try:
            with redirect_stdout(out), redirect_stderr(err):
                yield
        finally:
            line.ended.set()
            line.wipe()
