"""Finds the search among a program's functions, and the order of its arguments."""

import inspect
import re
from dataclasses import dataclass
from types import CodeType, FunctionType

from .answers import Reading, Trial, guess_reading
from .program import Program
from .recorder import recorder

TEXT = re.compile(r"t|s|ch|txt|.*(text|hay|chaine|chaîne|seq|adn|dna|genom|phrase|string).*", re.I)
PATTERN = re.compile(r"[xpmw]|.*(pat|mot|needle|cle|clé|gene$|word|sub|sous|query).*", re.I)

OTHER_ARGUMENTS = {
    r"b|d|r|base|radix": "256",
    r"q|p|mod\w*|prime|premier": "2147483647",
    r"n": "len({text})",
    r"m": "len({pattern})",
    r"[ijk]|start|d[eé]but|pos\w*|ind\w*": "0",
}
"""By a parameter's name, what a search usually wants there."""

MOST_FUNCTIONS = 12
NO_MATCH = Trial("b", "a", [])


@dataclass
class Call:
    function: str
    source: str
    fits_names: bool
    reading: Reading
    right: int
    searches: bool
    """Whether it behaves as a search does, even a faulty one."""


def parameters_of(function: FunctionType) -> list[str]:
    """Those that must be given; and two at least, if it has them."""
    listed = inspect.signature(function).parameters.values()
    positional = [one for one in listed if one.kind <= one.POSITIONAL_OR_KEYWORD]
    return [one.name for k, one in enumerate(positional) if k < 2 or one.default is one.empty]


def names_used(code: CodeType) -> set[str]:
    nested = [names_used(one) for one in code.co_consts if isinstance(one, CodeType)]
    return set(code.co_names).union(*nested)


def other_argument(name: str, table_makers: list[str]) -> str:
    for names, value in OTHER_ARGUMENTS.items():
        if re.fullmatch(names, name, re.I):
            return value
    return f"{table_makers[-1]}({{pattern}})" if table_makers else "0"


def ways_to_call(parameters: list[str], table_makers: list[str]) -> list[tuple[str, bool]]:
    """The arguments in both orders, and whether the parameters' names suggest that order."""

    def fit(order: tuple[int, int]) -> int:
        text, pattern = (parameters[place] for place in order)
        is_text = TEXT.fullmatch(text) and not PATTERN.fullmatch(text)
        return bool(is_text) + bool(PATTERN.fullmatch(pattern))

    places = range(len(parameters))
    likeliest = max(((a, b) for a in places for b in places if a != b), key=fit)
    ways = []
    for order in (likeliest, (likeliest[1], likeliest[0])):
        arguments = [other_argument(name, table_makers) for name in parameters]
        arguments[order[0]], arguments[order[1]] = "{text}", "{pattern}"
        ways.append((", ".join(arguments), order == likeliest and fit(order) > 0))
    return ways


def try_call(program: Program, source: str, trials: list[Trial]) -> tuple[Reading, int, bool]:
    """How its results read, how many are right, and whether it searches at all."""
    search = program.searcher(source)
    results: list[tuple[Trial, object]] = []
    has_compared = has_failed = False
    for trial in trials:
        recorder.start(0, trial.text, trial.pattern, keeps_places=False)
        result = search(trial.text, trial.pattern)
        has_compared |= recorder.comparisons > 0
        has_failed |= result.fault is not None
        if not result.fault:
            results.append((trial, result.value))
        elif result.fault["kind"] != "error":
            break
    reading, right = guess_reading(results)
    if not results:
        # It may still end when there is nothing to find, and so show what it returns.
        result = search(NO_MATCH.text, NO_MATCH.pattern)
        reading = reading if result.fault else guess_reading([(NO_MATCH, result.value)])[0]
    has_answered = any(value is not None for _, value in results)
    return reading, right, right > 0 or (has_compared and (has_answered or has_failed))


def find_calls(program: Program, trials: list[Trial], words: dict[str, str]) -> list[Call]:
    """Every way to call one of its functions, the likeliest first. `words` name the inputs."""
    functions = dict(list(program.functions().items())[-MOST_FUNCTIONS:])
    parameters = {name: parameters_of(function) for name, function in functions.items()}
    table_makers = [name for name in functions if len(parameters[name]) == 1]
    calls = []
    for name in functions:
        if len(parameters[name]) < 2:
            continue
        for arguments, fits_names in ways_to_call(parameters[name], table_makers):
            source = f"{name}({arguments.format(**words)})"
            calls.append(Call(name, source, fits_names, *try_call(program, source, trials)))

    def helpers_of(callers: list[Call]) -> set[str]:
        used = (names_used(functions[one.function].__code__) - {one.function} for one in callers)
        return set[str]().union(*used)

    # A function that only prints a search's result, or times it, does not make a helper of it.
    helpers = helpers_of([call for call in calls if call.searches] or calls)
    searches = {call.function for call in calls if call.searches}

    def merit(call: Call) -> tuple[int, ...]:
        name = call.function
        of_function = (name in searches, name not in helpers, list(functions).index(name))
        return (*of_function, call.right, call.fits_names, call.searches)

    return sorted(calls, key=merit, reverse=True)
