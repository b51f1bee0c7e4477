"""What the page can ask. `protocol.js` gives the types of the replies."""

import io
import json
import sys
import time
import warnings
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, redirect_stdout
from functools import lru_cache
from typing import Any

from .answers import Reading, Trial, claimed_count, is_right, positions
from .calls import find_calls, try_call
from .limits import Output, budget, output
from .program import Program
from .recorder import recorder, show
from .unused import unused_shift

Reply = dict[str, object]
Listed = list[tuple[str, str, list[int]]]

LEAST_REPEATS = 20
"""A search that is merely clumsy does not make the same comparisons so many times in a row."""


@lru_cache(maxsize=2)
def load(source: str, *, is_watched: bool) -> tuple[Program, str]:
    """The program, and what it printed as it was loaded."""
    recorder.start(0, "", "", keeps_places=False)
    with redirect_stdout(Output(output.room)) as printed:
        return Program(source, is_watched=is_watched), printed.getvalue()


def listed(notes: dict[str, int]) -> list[Reply]:
    return [{"what": what, "line": line} for what, line in notes.items()]


def understand(source: str, call: str | None, trials: Listed, words: dict[str, str]) -> Reply:
    """Which function to call, unless `call` says so, and how to read its result."""
    load.cache_clear()
    program, _ = load(source, is_watched=True)
    guides = [Trial(*trial) for trial in trials]
    calls = [one.source for one in find_calls(program, guides, words)]
    reply: Reply = {"fault": program.fault, "skipped": program.skipped[:1], "calls": calls}
    if (call or calls) and (program.functions() or not program.fault):
        chosen = call or calls[0]
        reply |= {"call": chosen, "reading": try_call(program, chosen, guides)[0]}
    return reply


def test(source: str, call: str, reading: Reading, trials: Listed) -> Reply:
    """Stops at the first trial that fails, or when time is up."""
    search = load(source, is_watched=False)[0].searcher(call)
    passed = 0
    for place, trial in enumerate(map(Trial._make, trials)):
        result = search(trial.text, trial.pattern)
        fault = result.fault
        # A function may state that the pattern must fit in the text.
        is_refused = fault and fault["message"].startswith("AssertionError")
        if is_refused and len(trial.pattern) > len(trial.text):
            continue
        if passed and budget.is_late():
            return {"passed": passed, "isCut": True}
        if fault or not is_right(reading, result.value, trial):
            failure = {"place": place, "returned": show(result.value), "fault": fault}
            return {"passed": passed, "failure": failure}
        passed += 1
    return {"passed": passed}


def observe(source: str, call: str, reading: Reading, trials: Listed, steps: int) -> Reply:
    """What the core needs to name the algorithm. A run that fails tells nothing."""
    search = load(source, is_watched=True)[0].searcher(call)
    observations = []
    notes: dict[str, int] = {}
    for text, pattern, _ in trials:
        recorder.start(steps, text, pattern, keeps_places=False)
        result = search(text, pattern)
        notes = recorder.notes | notes
        if result.fault or budget.is_late():
            return {"observations": [], "notes": listed(notes)}
        observation = {
            "compared": [number for step in recorder.compared for number in step[:2]],
            "positions": positions(reading, result.value, text),
            "claimed": claimed_count(reading, result.value),
            "preprocessing": recorder.preprocessing,
            "read": len(recorder.read),
            "valued": len(recorder.valued),
            "goesBack": recorder.goes_back,
        }
        observations.append(observation)
    return {
        "observations": observations,
        "notes": listed(notes),
        "unused": unused_shift(source, call),
    }


def first_repeat(steps: Sequence[object]) -> tuple[int, int] | None:
    """Where the cycle in which `steps` end first starts, and where it first ends."""
    for period in range(1, len(steps) // LEAST_REPEATS + 1):
        start = len(steps) - period
        while start > 0 and steps[start - 1] == steps[start - 1 + period]:
            start -= 1
        if len(steps) - start >= LEAST_REPEATS * period:
            return start, start + period
    return None


def trace(
    source: str,
    call: str,
    reading: Reading,
    text: str,
    pattern: str,
    matches: dict[str, list[int]],
    steps: int,
) -> Reply:
    """One run, comparison by comparison. `matches` has the right answer in each unit."""
    program, printed = load(source, is_watched=True)
    output.write(printed)
    recorder.start(steps, text, pattern, keeps_places=True)
    result = program.searcher(call)(text, pattern)
    fault, compared = result.fault, recorder.compared
    repeat = first_repeat(compared) if fault and fault["kind"] != "error" else None
    kept = compared[: repeat[1]] if repeat else compared
    in_unit = text if recorder.unit == "char" else text.encode().decode("latin-1")
    trial = Trial(in_unit, pattern, matches[recorder.unit])
    return {
        "steps": [
            {"position": position, "index": index, "equal": equal, **place}
            for (position, index, equal), place in zip(kept, recorder.places, strict=False)
        ],
        "repeat": repeat and repeat[0],
        "comparisons": recorder.comparisons,
        "windows": recorder.windows,
        "unit": recorder.unit,
        "notes": listed(recorder.notes),
        "fault": fault,
        "exit": recorder.exit,
        "returned": show(result.value),
        "isRight": not fault and is_right(reading, result.value, trial),
        "positions": (positions(reading, result.value, in_unit) or [])[:steps],
        "claimed": claimed_count(reading, result.value),
        "output": output.getvalue(),
        "isOutputCut": output.is_cut,
    }


REQUESTS: dict[str, Callable[..., Reply]] = {
    request.__name__: request for request in (understand, test, observe, trace)
}


def answer(request: str) -> str:
    """The one entry point: JSON in, JSON out."""
    asked: dict[str, Any] = json.loads(request)
    budget.deadline = time.monotonic() + asked["seconds"]
    output.start(asked["output"])
    sys.stdin = io.StringIO()
    with redirect_stdout(output), redirect_stderr(output), warnings.catch_warnings(action="ignore"):
        return json.dumps(REQUESTS[asked["name"]](**asked["arguments"]))
