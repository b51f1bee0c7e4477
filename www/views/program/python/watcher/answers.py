"""How to read what a search returns."""

from typing import Any, NamedTuple, TypedDict

KINDS = ("all", "first", "number", "whether")
"""Every position, the first one, how many there are, or whether there is one."""

COLLECTIONS = (list, tuple, set, range)


class Trial(NamedTuple):
    """An input, with its right answer from the core."""

    text: str
    pattern: str
    matches: list[int]


class Reading(TypedDict):
    """`answer` and `count` are places in a tuple, for a function that returns one."""

    kind: str
    answer: int | None
    count: int | None


def is_number(value: object) -> bool:
    return isinstance(value, int) and not isinstance(value, bool)


def part(value: Any, place: int | None) -> Any:
    """Some functions return a tuple only when they find something."""
    has_parts = place is not None and isinstance(value, list | tuple) and place < len(value)
    return value[place] if has_parts else value


def positions(reading: Reading, value: object, text: str) -> list[int] | None:
    """The positions that `value` reports, if it is made of positions."""
    answer, kind = part(value, reading["answer"]), reading["kind"]
    if answer is None or answer is False or (is_number(answer) and answer == -1):
        return []
    if kind == "first" and is_number(answer):
        # Sedgewick's programs return the length of the text for "not found".
        return [] if answer == len(text) else [int(answer)]
    if kind == "all" and isinstance(answer, COLLECTIONS) and all(map(is_number, answer)):
        return sorted(answer)
    return None


def is_right(reading: Reading, value: object, trial: Trial) -> bool:
    answer, kind = part(value, reading["answer"]), reading["kind"]
    if kind == "number":
        return is_number(answer) and answer == len(trial.matches)
    if kind == "whether" and trial.matches:
        return answer is True
    wanted = trial.matches[:1] if kind == "first" else trial.matches
    return positions(reading, value, trial.text) == wanted


def claimed_count(reading: Reading, value: object) -> int | None:
    if reading["count"] is None or not isinstance(value, list | tuple):
        return None
    count = part(value, reading["count"])
    return int(count) if is_number(count) and 0 <= count < 2**31 else None


def has_type_of(kind: str, answer: object) -> bool:
    if kind == "all":
        return isinstance(answer, COLLECTIONS)
    return isinstance(answer, bool) if kind == "whether" else is_number(answer)


def guess_reading(results: list[tuple[Trial, object]]) -> tuple[Reading, int]:
    """The reading under which most of `results` are right, and how many are.

    The trials have different numbers of occurrences, so that a list of positions varies in length
    and a tuple of results does not.
    """
    sizes = {len(value) for _, value in results if isinstance(value, list | tuple)}
    size = min(sizes) if len(sizes) == 1 and 2 <= min(sizes) <= 4 else 0
    places: list[int | None] = [*range(size)] or [None]

    def right(reading: Reading) -> int:
        return sum(is_right(reading, value, trial) for trial, value in results)

    def merit(reading: Reading) -> tuple[int, int, bool]:
        kind = reading["kind"]
        typed = sum(has_type_of(kind, part(value, reading["answer"])) for _, value in results)
        # One right answer may be luck: a wrong position can equal the number of occurrences.
        is_plausible = kind != "number" or 2 * right(reading) > len(results)
        return (right(reading) * is_plausible, typed, kind == "first" and not typed)

    readings: list[Reading] = [
        {"kind": kind, "answer": place, "count": None} for kind in KINDS for place in places
    ]
    best = max(readings, key=merit)
    answers = {reading["answer"] for reading in readings if right(reading) == len(results)}
    for place in places:
        is_other = place != best["answer"] and place not in answers
        if is_other and any(is_number(part(value, place)) for _, value in results):
            best["count"] = place
    return best, right(best)
