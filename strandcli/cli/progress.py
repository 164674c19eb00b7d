"""A progress bar that shares a terminal with the output, and never alters it. It needs no ANSI codes."""

import sys
import time
from collections.abc import Callable

LONG_RUN = 1.0  # seconds
_CELLS = 30


class Progress:
    """The bar appears once the run has proved to be long. `count` gives the number of members, and may be slow."""

    def __init__(self, count: Callable[[], int]) -> None:
        self.count = count
        self.start = time.monotonic()
        self.wanted = sys.stderr.isatty()
        self.shared = self.wanted and sys.stdout.isatty()
        self.done = self.total = 0
        self.shown = ""
        self.unfinished = ""  # a line of output that the bar would be drawn over

    def clear(self) -> None:
        if self.shown:
            print(f"\r{' ' * len(self.shown)}\r", end="", file=sys.stderr, flush=True)
            self.shown = ""

    def advance(self) -> None:
        self.done += 1
        if self.wanted and time.monotonic() - self.start > LONG_RUN:
            self.total = max(self.total or self.count(), self.done)
            bar = "#" * (_CELLS * self.done // self.total)
            self.shown = f"Checking [{bar:<{_CELLS}}] {self.done}/{self.total}"
            print(f"\r{self.shown}", end="", file=sys.stderr, flush=True)

    def write(self, text: str) -> None:
        """To standard output."""
        if not self.shared:
            sys.stdout.write(text)
            return
        lines, end, self.unfinished = (self.unfinished + text).rpartition("\n")
        if end:
            self.clear()
            print(lines, flush=True)

    def close(self) -> None:
        self.clear()
        sys.stdout.write(self.unfinished)
