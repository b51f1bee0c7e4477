"""Finds a shift that is computed and then lost."""

import ast
from collections.abc import Iterator
from typing import TypedDict


class Unused(TypedDict):
    """`why` is `overwritten` for the variable of a `for`, which the next turn sets anew."""

    why: str
    name: str
    line: int


def assignments(node: ast.AST) -> Iterator[tuple[str, ast.Assign | ast.AugAssign]]:
    for part in ast.walk(node):
        match part:
            case ast.Assign([ast.Name(name)]) | ast.AugAssign(ast.Name(name)):
                yield name, part


def is_shift(value: ast.expr, functions: set[str], parameters: set[str]) -> bool:
    """Whether it makes or reads a table, as a length, a flag or a clock does not."""
    for part in ast.walk(value):
        match part:
            case ast.Dict() | ast.DictComp() | ast.Call(ast.Attribute(attr="get" | "rfind")):
                return True
            case ast.Call(ast.Name(name), [_, *_]) if name == "max" or name in functions:
                return True
            case ast.Subscript(ast.Name(name)) if name not in parameters:
                return True
    return False


def names_read(function: ast.AST) -> set[str]:
    """Filling `table[key]` is not reading `table`."""
    parts = list(ast.walk(function))
    filled = [
        p.value for p in parts if isinstance(p, ast.Subscript) and isinstance(p.ctx, ast.Store)
    ]
    loaded = [p for p in parts if isinstance(p, ast.Name) and isinstance(p.ctx, ast.Load)]
    return {name.id for name in loaded if name not in filled}


def unused_shift(source: str, call: str) -> Unused | None:
    """Looks in the functions that `call` names."""
    called = {part.id for part in ast.walk(ast.parse(call.strip())) if isinstance(part, ast.Name)}
    functions = {
        one.name: one for one in ast.parse(source).body if isinstance(one, ast.FunctionDef)
    }
    for function in functions.values():
        if function.name not in called:
            continue
        for loop in ast.walk(function):
            if isinstance(loop, ast.For) and isinstance(loop.target, ast.Name):
                for name, assignment in assignments(loop):
                    if name == loop.target.id:
                        return {"why": "overwritten", "name": name, "line": assignment.lineno}
        read = names_read(function)
        parameters = {parameter.arg for parameter in function.args.args}
        for name, assignment in reversed(list(assignments(function))):
            if name not in read and is_shift(assignment.value, set(functions), parameters):
                return {"why": "unread", "name": name, "line": assignment.lineno}
    return None
