"""Find the variable that each name means, and rename those that shadow or repeat another.

    (var (x int))                      (var (x int))
    (block b (var (x char))      =>    (block b (var (x.1 char))
             (copy y/EAX x))                    (copy (use y :register EAX :declares) x.1))

An output with a register and a new name declares that name, and is marked so.
"""

from collections.abc import Sequence
from typing import NamedTuple

from languages.mu.effects import outputs_of
from languages.mu.forms import Block, Function, Operation, Program, Stmt, Variable
from languages.mu.operands import Use
from languages.mu.statements.labelled import LABELLED
from languages.mu.statements.resolved import RESOLVED
from nanopass import NameSupply, Note, Pass, Rejection, Span, did_you_mean, replace, top_down


class Binding(NamedTuple):
    unique_name: str
    depth: int  # of its block
    span: Span | None


class ResolveVariables(Pass, source=LABELLED, target=RESOLVED):
    @top_down
    def program(self, program: Program) -> Program:
        self.visible = {each.name: [Binding(each.name, 0, each.span)] for each in program.globals}
        self.globals = program.global_named
        self.scopes: list[list[str]] = []
        return self.descend(program)

    @top_down
    def function(self, function: Function) -> Function:
        self.unique_names = NameSupply()
        self.scopes.append([])
        header = {each.name: each for each in (*function.inputs, *function.outputs)}
        renamed = {name: self.declare(name, each.span) for name, each in header.items()}
        return replace(
            function,
            inputs=[replace(each, name=renamed[each.name]) for each in function.inputs],
            outputs=[replace(each, name=renamed[each.name]) for each in function.outputs],
            body=self.finish_scope(function.body),
        )

    @top_down
    def block(self, s: Block) -> Block:
        self.scopes.append([])
        return replace(s, body=self.finish_scope(s.body))

    @top_down
    def variable(self, variable: Variable) -> Variable:
        return replace(variable, name=self.declare(variable.name, variable.span))

    @top_down
    def operation(self, s: Operation) -> Operation:
        self.outputs = outputs_of(s)
        for operand in s.children()[len(self.outputs) :]:
            if isinstance(operand, Use):
                self.look_up(operand)  # now, so that an output cannot declare it
        return self.descend(s)

    @top_down
    def use(self, use: Use) -> Use:
        is_new = use in self.outputs and not self.visible.get(use.name)
        if is_new and use.register and not use.starred:
            return replace(use, name=self.declare(use.name, use.span), declares=True)
        return replace(use, name=self.look_up(use), declares=False)

    def look_up(self, use: Use) -> str:
        if bindings := self.visible.get(use.name):
            return bindings[-1].unique_name
        hint = did_you_mean(use.name, [name for name, each in self.visible.items() if each])
        if not hint and use in self.outputs and not use.starred:
            hint = f"; declare it with 'var', or give it a register, as in '{use.name}/EAX'"
        raise Rejection(f"there is no variable '{use.name}' here{hint}", use.span)

    def declare(self, name: str, span: Span | None) -> str:
        bindings = self.visible.setdefault(name, [])
        if bindings and bindings[-1].depth == len(self.scopes):
            note = Note("it is first declared here", bindings[-1].span)
            raise Rejection(f"'{name}' is declared twice in one block", span, [note])
        rename = self.unique_names.fresh if name in self.globals else self.unique_names.claim
        bindings.append(Binding(rename(name), len(self.scopes), span))
        self.scopes[-1].append(name)
        return bindings[-1].unique_name

    def finish_scope(self, body: Sequence[Stmt]) -> Sequence[Stmt]:
        resolved = self.rewrite_all(body)
        for name in self.scopes.pop():
            self.visible[name].pop()
        return resolved
