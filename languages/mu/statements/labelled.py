"""Mu in which every jump names its block."""

from languages.mu.forms import Block, Function, Jump, Program
from languages.mu.rules import for_each_function
from languages.mu.statements.returning import RETURNING
from nanopass import Node, Violation, contains


def labelled_jumps(function: Function, program: Program) -> None:
    """Each block has a label of its own, and each jump names a block around it."""
    is_open: dict[str | None, bool] = {}

    def visit(node: Node) -> None:
        if isinstance(node, Jump) and not is_open.get(node.label):
            raise Violation("this jump names no block around it", node)
        if isinstance(node, Block):
            if node.label is None or node.label in is_open:
                raise Violation("this block has no label of its own", node)
            is_open[node.label] = True
        for child in node.children():
            if contains(child, Block, Jump):
                visit(child)
        if isinstance(node, Block):
            is_open[node.label] = False

    visit(function)


LABELLED = RETURNING.extend(
    "mu-labelled", "Every jump names its block.", require=[for_each_function(labelled_jumps)]
)
