"""Stops a program that runs for too long, or prints too much."""

import io
import sys
import time
from types import FrameType

FILE = "<program>"
"""The file name of the student's code, by which its frames are known."""

CALL = "<call>"
"""That of the expression which calls it."""

CLOCK_EVERY = 4096
GRACE = 1000
"""Turns allowed past the limit, to see which of several nested loops is the endless one."""


class Stopped(BaseException):
    """Not an `Exception`, so that the program's own handlers let it through."""


def program_frames() -> list[FrameType]:
    """The calls of the student's code that are under way, the innermost first."""
    frames = []
    frame: FrameType | None = sys._getframe(1)
    while frame:
        if frame.f_code.co_filename == FILE:
            frames.append(frame)
        frame = frame.f_back
    return frames


class Budget:
    """The turns of a loop, and the time, that one run may take."""

    def __init__(self) -> None:
        self.deadline = 0.0
        self.allow(0)

    def allow(self, turns: int) -> None:
        self.limit = turns
        self.turns = 0
        self.next_check = min(turns, CLOCK_EVERY)
        self.outermost_loop = (sys.maxsize, 0)
        self.spent: str | None = None

    def is_late(self) -> bool:
        return time.monotonic() > self.deadline

    def turn(self) -> bool:
        """Every loop that could be endless calls this before each turn."""
        self.turns += 1
        if self.turns >= self.next_check:
            self._check()
        return True

    def _check(self) -> None:
        excess = self.turns - self.limit
        if excess < 0:
            if self.is_late():
                self._stop("slow")
            self.next_check = min(self.limit, self.turns + CLOCK_EVERY)
            return
        frames = program_frames()
        loop = (len(frames), frames[0].f_lineno if frames else 0)
        if excess < GRACE:
            self.outermost_loop = min(self.outermost_loop, loop)
        elif self.spent or loop == self.outermost_loop or excess > 2 * GRACE:
            self._stop("endless")

    def _stop(self, reason: str) -> None:
        self.spent = reason
        raise Stopped


class Output(io.StringIO):
    """Keeps the start of what is printed."""

    def __init__(self, room: int) -> None:
        super().__init__()
        self.start(room)

    def start(self, room: int) -> None:
        self.seek(0)
        self.truncate()
        self.room = room
        self.is_cut = False

    def write(self, text: str) -> int:
        self.is_cut |= len(text) > self.room
        self.room -= super().write(text[: self.room])
        return len(text)

    def close(self) -> None:
        """It outlives the program."""


budget = Budget()
output = Output(0)
