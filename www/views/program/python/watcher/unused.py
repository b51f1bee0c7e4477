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


def is_computed(value: ast.expr) -> bool:
    """Whether it may be a shift or a table, and is no mere length, flag or empty list."""
    match value:
        case ast.Call(ast.Name("len")):
            return False
    return isinstance(value, ast.Call | ast.Subscript | ast.IfExp | ast.Dict | ast.DictComp)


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
    for function in ast.parse(source).body:
        if not (isinstance(function, ast.FunctionDef) and function.name in called):
            continue
        for loop in ast.walk(function):
            if isinstance(loop, ast.For) and isinstance(loop.target, ast.Name):
                for name, assignment in assignments(loop):
                    if name == loop.target.id:
                        return {"why": "overwritten", "name": name, "line": assignment.lineno}
        read = names_read(function)
        for name, assignment in reversed(list(assignments(function))):
            if name not in read and is_computed(assignment.value):
                return {"why": "unread", "name": name, "line": assignment.lineno}
    return None
