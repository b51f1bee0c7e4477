"""Changes to the program's syntax tree. Each keeps its meaning and its line numbers."""

import ast
from collections.abc import Iterable, Iterator
from typing import Any

from . import symbols
from .limits import budget
from .recorder import recorder

SURELY_FINITE = (range, str, bytes, tuple, dict)


def bounded(items: Iterable[Any]) -> Iterable[Any]:
    """A `for` can be endless too: over `itertools.count()`, or a list that it extends."""
    return items if isinstance(items, SURELY_FINITE) else _counted(iter(items))


def _counted(items: Iterator[Any]) -> Iterator[Any]:
    for item in items:
        budget.turn()
        yield item


def noted_re(value: object) -> object:
    recorder.note("re")
    return value


HOOKS: dict[str, object] = {
    "__turn__": budget.turn,
    "__bounded__": bounded,
    "__equal__": symbols.equal,
    "__identical__": symbols.identical,
    "__type__": symbols.plain_type,
    "__leave__": recorder.leave,
    "__re__": noted_re,
}
"""What the rewritten program calls. It finds them among its built-in functions."""


def hook(name: str, where: ast.AST, *arguments: ast.expr) -> ast.expr:
    return ast.copy_location(ast.Call(ast.Name(name, ast.Load()), list(arguments), []), where)


class BoundLoops(ast.NodeTransformer):
    """Has each loop spend the budget."""

    def visit_While(self, node: ast.While) -> ast.AST:
        self.generic_visit(node)
        test = ast.BoolOp(ast.And(), [hook("__turn__", node.test), node.test])
        node.test = ast.copy_location(test, node.test)
        return node

    def visit_For(self, node: ast.For) -> ast.AST:
        self.generic_visit(node)
        node.iter = hook("__bounded__", node.iter, node.iter)
        return node


class Watch(BoundLoops):
    """Also has comparisons, returns and uses of `re` reported."""

    def __init__(self) -> None:
        self.names_of_re: set[str] = set()

    def visit_Module(self, node: ast.Module) -> ast.AST:
        for part in ast.walk(node):
            if isinstance(part, ast.Import):
                self.names_of_re |= {one.asname or "re" for one in part.names if one.name == "re"}
            elif isinstance(part, ast.ImportFrom) and part.module == "re":
                self.names_of_re |= {one.asname or one.name for one in part.names}
        if "*" in self.names_of_re:
            self.names_of_re |= {"compile", "findall", "finditer", "match", "search"}
        self.names_of_re -= {part.name for part in node.body if isinstance(part, ast.FunctionDef)}
        return self.generic_visit(node)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        is_re = node.id in self.names_of_re and isinstance(node.ctx, ast.Load)
        return hook("__re__", node, node) if is_re else node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        match node:
            case ast.Call(ast.Name("type"), [value], []):
                return hook("__type__", node, value)
        return node

    def visit_Return(self, node: ast.Return) -> ast.AST:
        self.generic_visit(node)
        if node.value:
            node.value = hook("__leave__", node, node.value)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        operands = [node.left, *node.comparators]
        # `a == b == c` becomes `a == b and b == c`, unless evaluating `b` twice could be noticed.
        inner = (part for operand in operands[1:-1] for part in ast.walk(operand))
        if any(isinstance(part, ast.Call | ast.NamedExpr) for part in inner):
            return node
        tests = [
            self.test(node, operands[k], operator, operands[k + 1])
            for k, operator in enumerate(node.ops)
        ]
        return ast.copy_location(ast.BoolOp(ast.And(), tests), node) if tests[1:] else tests[0]

    def test(
        self, where: ast.AST, left: ast.expr, operator: ast.cmpop, right: ast.expr
    ) -> ast.expr:
        is_watched = isinstance(operator, ast.Eq | ast.NotEq | ast.Is | ast.IsNot)
        if not is_watched or isinstance(right, ast.Constant):
            return ast.copy_location(ast.Compare(left, [operator], [right]), where)
        name = "__equal__" if isinstance(operator, ast.Eq | ast.NotEq) else "__identical__"
        test = hook(name, where, left, right)
        if isinstance(operator, ast.NotEq | ast.IsNot):
            return ast.copy_location(ast.UnaryOp(ast.Not(), test), where)
        return test
