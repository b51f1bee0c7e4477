"""Strings that remember where each of their symbols comes from, and the `==` that reports it.

They keep `str.__eq__`: a dictionary calls it at each look-up, and a look-up is no comparison.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from .recorder import Origin, pattern_origins, recorder, text_origins

Origins = Sequence[Origin]

HIDDEN_SEARCHES = ("find", "rfind", "index", "rindex", "count", "split", "replace", "endswith")


part_of = str.__getitem__


class Code(int):
    """A byte, or what `ord` gives."""

    origins: Origins


class Letters(str):
    # A novel makes millions of these, each much cheaper without a dictionary.
    __slots__ = ("origins",)
    origins: Origins

    def __getitem__(self, key: Any) -> str:
        part = Letters(part_of(self, key))
        if type(key) is slice:
            part.origins = self.origins[key]
            return part
        part.origins = (self.origins[key],)
        if not recorder.keeps_places:
            recorder.see_read(part.origins[0])
        return part

    def __iter__(self) -> Iterator[str]:
        return map(self.__getitem__, range(len(self)))

    def __add__(self, other: str) -> str:
        return letters(str.__add__(self, other), [*self.origins, *origins_of(other)])

    def __radd__(self, other: str) -> str:
        if not isinstance(other, str):
            return NotImplemented
        return letters(str.__add__(other, self), [*origins_of(other), *self.origins])

    def __str__(self) -> str:
        return self

    def __int__(self) -> int:
        see_values(self)
        return int(str.__str__(self))

    def lower(self) -> str:
        return letters(str.lower(self), self.origins)

    def upper(self) -> str:
        return letters(str.upper(self), self.origins)

    def encode(self, encoding: str = "utf-8", errors: str = "strict") -> bytes:
        encoded = str.encode(self, encoding, errors)
        if len(encoded) == len(self):
            return octets(encoded, self.origins)
        for whole in (text_origins, pattern_origins):
            if self.origins == whole(len(self)) and encoded == str.encode(self):
                recorder.unit = "byte"
                return octets(encoded, whole(len(encoded)))
        return encoded

    def startswith(self, prefix: Any, start: Any = None, end: Any = None) -> bool:
        if not isinstance(prefix, Letters):
            return str.startswith(self, prefix, start, end)
        first, last, _ = slice(start, end).indices(len(self))
        return bool(equal(self[first : min(last, first + len(prefix))], prefix))


class Octets(bytes):
    origins: Origins

    def __getitem__(self, key: Any) -> Any:
        part = bytes.__getitem__(self, key)
        if isinstance(part, bytes):
            return octets(part, self.origins[key])
        recorder.see_read(self.origins[key])
        return code(part, (self.origins[key],))

    def __iter__(self) -> Iterator[int]:
        return map(self.__getitem__, range(len(self)))


PLAIN_TYPES: dict[type, type] = {Letters: str, Octets: bytes, Code: int}


def letters(value: str, origins: Origins) -> str:
    if len(value) != len(origins):
        return value
    watched = Letters(value)
    watched.origins = origins
    return watched


def octets(value: bytes, origins: Origins) -> bytes:
    watched = Octets(value)
    watched.origins = origins
    return watched


def code(value: int, origins: Origins) -> int:
    watched = Code(value)
    watched.origins = origins
    return watched


def origins_of(value: str) -> Origins:
    return value.origins if isinstance(value, Letters) else [None] * len(value)


def see_values(value: object) -> None:
    for origin in getattr(value, "origins", ()):
        recorder.see_value(origin)


def watched_ord(symbol: Any) -> int:
    return code(ord(symbol), symbol.origins) if isinstance(symbol, Letters) else ord(symbol)


def watched_chr(number: int) -> str:
    return letters(chr(number), number.origins) if isinstance(number, Code) else chr(number)


def watched_hash(value: object) -> int:
    see_values(value)
    return hash(value)


BUILTINS = {"ord": watched_ord, "chr": watched_chr, "hash": watched_hash}


def plain_type(value: object) -> type:
    """Stands for `type`, so that `type(text) == str` still holds."""
    return PLAIN_TYPES.get(type(value), type(value))


def is_in_text(value: Any) -> bool | None:
    """Whether it starts in the text or in the pattern; `None` for neither."""
    first = next(iter(getattr(value, "origins", ())), None)
    return None if first is None else bool(first >= 0)


def equal(a: Any, b: Any) -> Any:
    """Stands for `a == b`. Two slices are compared from left to right, up to a difference."""
    kind = type(a)
    if kind is not type(b):
        return a == b
    if kind in PLAIN_TYPES and len(a.origins) == len(b.origins):
        if len(a.origins) == 1:
            outcome = a == b
            recorder.compare(a.origins[0], b.origins[0], outcome)
            return outcome
        compare_slices(a, b)
    elif kind in (list, tuple) and len(a) == len(b) > 0 and type(a[0]) in PLAIN_TYPES:
        note_slices(a[0], b[0])
        return all(map(equal, a, b))
    return a == b


def compare_slices(a: Any, b: Any) -> None:
    note_slices(a, b)
    symbols = str.__iter__ if isinstance(a, str) else bytes.__iter__
    for one, other, u, v in zip(a.origins, b.origins, symbols(a), symbols(b), strict=True):
        recorder.compare(one, other, u == v)
        if u != v:
            return


def note_slices(a: object, b: object) -> None:
    if {is_in_text(a), is_in_text(b)} == {True, False}:
        recorder.note("slices")


def identical(a: Any, b: Any) -> Any:
    """Stands for `a is b`, which on two letters behaves as `==`."""
    if type(a) in PLAIN_TYPES and len(a.origins) == 1:
        return equal(a, b)
    return a is b


def noting(name: str, method: Callable[..., object]) -> Callable[..., object]:
    """The same method, which tells when it compares the text with the pattern out of our sight."""

    def noted(self: object, *arguments: object, **options: object) -> object:
        sought = arguments[0] if arguments else None
        if {is_in_text(self), is_in_text(sought)} == {True, False}:
            recorder.note(name)
        return method(self, *arguments, **options)

    return noted


def valuing(operator: Callable[[int, object], object]) -> Callable[[int, object], object]:
    """The same operator, which tells that a symbol enters a calculation, such as a hash."""

    def valued(self: int, other: object) -> object:
        see_values(self)
        return operator(self, other)

    return valued


def _complete_types() -> None:
    for watched, plain in PLAIN_TYPES.items():
        # Python's messages quote the name of a type.
        watched.__name__ = watched.__qualname__ = plain.__name__
    for watched in (Letters, Octets):
        for method in ("__contains__", *HIDDEN_SEARCHES):
            name = "in" if method == "__contains__" else method
            setattr(watched, method, noting(name, getattr(watched, method)))
    for operation in ("add", "sub", "mul", "mod", "and", "or", "xor", "lshift"):
        for method in (f"__{operation}__", f"__r{operation}__"):
            setattr(Code, method, valuing(getattr(int, method)))


_complete_types()
