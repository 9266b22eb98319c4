"""Mu in which each operand says where it lies and what it holds."""

from collections.abc import Sequence

from languages.mu.forms import Block, Declare, Function, Program, Stmt
from languages.mu.operands import InGlobal, InRegister, Memory, OnStack, Through, Use
from languages.mu.rules import for_each_function
from languages.mu.statements.resolved import RESOLVED
from nanopass import Violation, find


def operands_as_declared(function: Function, program: Program) -> None:
    """A stack or global operand names a variable in scope, and has its type."""
    on_stack = {each.name: each.type for each in function.parameters}

    def visit(body: Sequence[Stmt]) -> None:
        declared = []
        for s in body:
            if isinstance(s, Block):
                visit(s.body)
            elif isinstance(s, Declare) and not s.variable.register:
                on_stack[s.variable.name] = s.variable.type
                declared.append(s.variable.name)
            else:
                for place in find(s, OnStack, InGlobal):
                    check(place)
        for name in declared:
            del on_stack[name]

    def check(place: Memory) -> None:
        known = program.global_named.get(place.name)
        declared = on_stack.get(place.name) if isinstance(place, OnStack) else known and known.type
        if declared is not place.type:
            raise Violation(f"no variable '{place.name}' of this type is in scope", place)

    visit(function.body)


LOCATED = RESOLVED.extend(
    "mu-located",
    "Each operand carries its place and its type.",
    add=[InRegister, OnStack, InGlobal, Through],
    remove=[Use],
    require=[for_each_function(operands_as_declared)],
)
