"""What is noted of one run: its comparisons and, for a trace, its lines and variables."""

import reprlib
import sys
from types import FrameType
from typing import TypedDict

from .limits import CALL, program_frames

Origin = int | None
"""Where a symbol comes from: `p` for `text[p]`, `~j` for `pattern[j]`, `None` for elsewhere."""

MOST_VARIABLES = 12
SHOWN_TYPES = (int, float, str, bytes, list, tuple, dict, set, type(None))

_brief = reprlib.Repr()
_brief.maxlist = _brief.maxtuple = _brief.maxdict = _brief.maxset = 10
_brief.maxlevel = 2


def text_origins(length: int) -> range:
    return range(length)


def pattern_origins(length: int) -> range:
    return range(~0, ~length, -1)


def show(value: object) -> str:
    """A value as Python writes it, cut short."""
    shown = _brief.repr(value)
    return shown if len(shown) <= 120 else shown[:120] + "..."


class Variable(TypedDict):
    name: str
    value: str


class Place(TypedDict):
    line: int
    variables: list[Variable]


class Recorder:
    def __init__(self) -> None:
        self.start(0, "", "", keeps_places=False)

    def start(self, room: int, text: str, pattern: str, *, keeps_places: bool) -> None:
        """Past `room` comparisons, it only counts. It keeps either places or reads."""
        self.room = room
        self.inputs = [
            *(text_origins(len(whole)) for whole in (text, text.encode())),
            *(pattern_origins(len(whole)) for whole in (pattern, pattern.encode())),
        ]
        self.keeps_places = keeps_places
        self.compared: list[tuple[int, int, bool]] = []
        self.places: list[Place] = []
        self.exit: Place | None = None
        self.comparisons = self.windows = self.preprocessing = 0
        self.window: int | None = None
        self.notes: dict[str, int] = {}
        self.unit = "char"
        # How the text is read tells apart the searches that compare little or nothing.
        self.read: set[int] = set()
        self.valued: set[int] = set()
        self.furthest = 0
        self.goes_back = False

    def compare(self, one: Origin, other: Origin, equal: bool) -> None:
        if one is None or other is None or (one >= 0 and other >= 0):
            return
        if one < 0 and other < 0:
            self.preprocessing += 1
            return
        position, index = (one, ~other) if one >= 0 else (other, ~one)
        self.comparisons += 1
        if position - index != self.window:
            self.window = position - index
            self.windows += 1
        if self.comparisons <= self.room:
            self.compared.append((position, index, equal))
            if self.keeps_places:
                self.places.append(self.place(program_frames()))

    def see_read(self, origin: Origin) -> None:
        if not self.keeps_places and origin is not None and origin >= 0:
            self.read.add(origin)
            self.goes_back |= origin < self.furthest
            self.furthest = max(self.furthest, origin)

    def see_value(self, origin: Origin) -> None:
        """A symbol enters a calculation."""
        if not self.keeps_places and origin is not None and origin >= 0:
            self.valued.add(origin)

    def note(self, what: str) -> None:
        """Remembers the first line that does something the student must be told of."""
        if what not in self.notes:
            self.notes[what] = self.place(program_frames())["line"]

    def leave(self, value: object) -> object:
        """Wraps the value of each `return`."""
        if self.keeps_places and sys._getframe(2).f_code.co_filename == CALL:
            self.exit = self.place(program_frames())
        return value

    def is_input(self, value: object) -> bool:
        """The whole text and the whole pattern are on screen already."""
        return getattr(value, "origins", None) in self.inputs

    def place(self, frames: list[FrameType]) -> Place:
        """The line and the variables of the innermost of `frames`."""
        values: dict[str, object] = {}
        for frame in frames:
            code, shared = frame.f_code, frame.f_globals
            counters = {
                name: shared[name] for name in code.co_names if type(shared.get(name)) is int
            }
            values = {**frame.f_locals, **counters, **values}
            # A comprehension or a lambda is read as a part of the function around it.
            if not code.co_name.startswith("<"):
                break
        shown = [
            (name, value)
            for name, value in values.items()
            if name.isidentifier()
            and not name.startswith("__")
            and isinstance(value, SHOWN_TYPES)
            and not self.is_input(value)
        ]
        shown.sort(key=lambda variable: not isinstance(variable[1], int))
        return {
            "line": frames[0].f_lineno if frames else 0,
            "variables": [
                {"name": name, "value": show(value)} for name, value in shown[:MOST_VARIABLES]
            ],
        }


recorder = Recorder()
