"""A student's program, loaded, and one run of it."""

import ast
import builtins
import copy
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from types import CodeType, FunctionType
from typing import Any

from .limits import CALL, FILE, Stopped, budget
from .recorder import Place, pattern_origins, recorder, text_origins
from .rewrite import HOOKS, BoundLoops, Watch, bounded
from .symbols import BUILTINS, letters

LOADING_TURNS = 300_000
MISSING_HERE = (OSError, EOFError, ImportError)
"""A file, a keyboard or a library: the student's computer has them, and this Python does not."""


class Fault(Place):
    """Why a run gave no result. `kind` is `error`, `endless` or `slow`."""

    kind: str
    message: str


@dataclass
class Result:
    value: object = None
    fault: Fault | None = None


def turns_allowed(text: str, pattern: str) -> int:
    """Ten times the naive search's worst case, and room to build a table."""
    return 50_000 + 10 * len(text) * len(pattern)


def fault_of(error: BaseException) -> Fault:
    frames = [pair for pair in traceback.walk_tb(error.__traceback__) if is_ours(pair[0].f_code)]
    place = recorder.place([frame for frame, _ in reversed(frames)])
    line = frames[-1][1] if frames else 0
    if isinstance(error, SyntaxError) and error.filename == FILE:
        line = error.lineno or 0
    described = traceback.TracebackException.from_exception(error, lookup_lines=False)
    message = list(described.format_exception_only())[-1].strip()[:300]
    kind = budget.spent or "error"
    return {"kind": kind, "message": message, "line": line, "variables": place["variables"]}


def is_ours(code: CodeType) -> bool:
    return code.co_filename == FILE


def print_nothing(*_values: object, **_options: object) -> None:
    """Thousands of tests would spend their time writing what nobody reads."""


class Program:
    """Watched, it reports its comparisons. Unwatched, it is faster and gets ordinary strings."""

    def __init__(self, source: str, *, is_watched: bool) -> None:
        self.is_watched = is_watched
        own = BUILTINS if is_watched else {"print": print_nothing}
        self.names: dict[str, Any] = {
            "__name__": "program",
            "__builtins__": {**vars(builtins), **HOOKS, **own},
        }
        self.fault: Fault | None = None
        self.skipped: list[Fault] = []
        self._load(source)
        self.variables = {
            name: copy.copy(value)
            for name, value in self.names.items()
            if type(value) in (int, list, dict, set) and not name.startswith("__")
        }

    def _load(self, source: str) -> None:
        budget.allow(LOADING_TURNS)
        try:
            # The parser alone lets some errors through, such as a `return` outside a function.
            compile(source, FILE, "exec")
            tree = (Watch() if self.is_watched else BoundLoops()).visit(ast.parse(source, FILE))
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            self.fault = fault_of(error)
            return
        # One statement at a time: a failed trial at the foot of the file leaves the rest usable.
        for statement in ast.fix_missing_locations(tree).body:
            budget.allow(LOADING_TURNS)
            try:
                exec(compile(ast.Module([statement], []), FILE, "exec"), self.names)
            except BaseException as error:
                follows = isinstance(error, NameError) and bool(self.skipped)
                if isinstance(error, MISSING_HERE) or follows:
                    self.skipped.append(fault_of(error))
                else:
                    self.fault = self.fault or fault_of(error)

    def functions(self) -> dict[str, FunctionType]:
        """Those that it defines, in order."""
        return {
            name: value
            for name, value in self.names.items()
            if isinstance(value, FunctionType) and is_ours(value.__code__)
        }

    def searcher(self, call: str) -> Callable[[str, str], Result]:
        """Runs `call`, an expression that names the text and the pattern in English or French."""
        try:
            code = compile(call.strip(), CALL, "eval")
        except (SyntaxError, ValueError) as error:
            budget.allow(0)
            refusal = Result(fault=fault_of(error))
            return lambda _text, _pattern: refusal

        def search(text: str, pattern: str) -> Result:
            # Each run starts from the same global variables, as if it were the only one.
            for name, value in self.variables.items():
                self.names[name] = copy.copy(value)
            budget.allow(turns_allowed(text, pattern))
            if self.is_watched:
                text = letters(text, text_origins(len(text)))
                pattern = letters(pattern, pattern_origins(len(pattern)))
            given = {"text": text, "texte": text, "pattern": pattern, "motif": pattern}
            try:
                value = eval(code, self.names, given)
                if isinstance(value, Iterator):
                    value = list(bounded(value))
                if budget.spent:
                    raise Stopped
            except BaseException as error:
                return Result(fault=fault_of(error))
            return Result(value)

        return search
