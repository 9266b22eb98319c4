"""Mu in which a name stands for one variable throughout its function."""

from languages.mu.forms import Function, Program, Variable
from languages.mu.operands import Use
from languages.mu.rules import for_each_function
from languages.mu.statements.labelled import LABELLED
from nanopass import Violation, find


def distinct_variables(function: Function, program: Program) -> None:
    """No variable shadows another."""
    declared = {each.name for each in (*function.inputs, *function.outputs)}
    for each in find(function.body, Variable, Use):
        if isinstance(each, Variable) or (isinstance(each, Use) and each.declares):
            if each.name in declared or each.name in program.global_named:
                raise Violation(f"'{each.name}' is declared twice", each)
            declared.add(each.name)


RESOLVED = LABELLED.extend(
    "mu-resolved",
    "A name stands for one variable throughout its function.",
    require=[for_each_function(distinct_variables)],
)
