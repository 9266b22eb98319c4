"""Replace a `letrec` that binds anything but fixed lambdas by assignments.

    letrec p = (lambda() p.snd, 1) in e
        =>    let p = blank; ready.1 = false in
              { p := (lambda() { unless ready.1 do trap; p }.snd, 1); ready.1 := true; e }

An initialiser may call a lambda that reads a later variable of the group. The flag makes that a
trap, and not a read of a blank.
"""

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Define
from languages.bitc.monomorphic.blank_vectors import BLANK_VECTORS
from languages.bitc.monomorphic.recursive_lambdas import RECURSIVE_LAMBDAS
from languages.bitc.monomorphic.storage import written_variables
from languages.bitc.primitives import Primitive
from languages.bitc.types import BOOL, UNIT
from nanopass import contains, replace, top_down
from passes.bitc.lowering.typed_pass import TypedPass


class UntieLetrec(TypedPass, source=BLANK_VECTORS, target=RECURSIVE_LAMBDAS):
    def __init__(self) -> None:
        self.flags: dict[str, str] = {}  # of the variables whose initialisers are being rewritten

    @top_down
    def definition(self, definition: Define) -> Define:
        if not contains(definition, x.LetRec):
            return definition
        self.written = written_variables(definition, self.directory)
        return self.descend(definition)

    @top_down
    def group(self, e: x.LetRec) -> x.Expr:
        if all(isinstance(b.value, x.Lambda) and b.name not in self.written for b in e.bindings):
            return self.descend(e)
        flags = {binding.name: self.fresh("ready") for binding in e.bindings}
        self.flags |= flags
        blanks, steps = [], []
        for binding in e.bindings:
            blank = late.Operation(Primitive.BLANK, [binding.type], [])
            blanks += [
                replace(binding, value=blank),
                x.Binding(flags[binding.name], x.Boolean(False), BOOL),
            ]
            steps.append(x.Assign(x.Var(binding.name), self.rewrite(binding.value)))
            steps.append(x.Assign(x.Var(flags[binding.name]), x.Boolean(True)))
        for name in flags:
            del self.flags[name]
        return x.Let(blanks, x.Begin(steps, self.rewrite(e.body)))

    @top_down
    def use(self, e: x.Var) -> x.Expr:
        if e.name not in self.flags:
            return e
        trap = late.Operation(Primitive.TRAP_UNINITIALISED, [UNIT], [])
        return x.Begin([x.If(x.Var(self.flags[e.name]), x.UnitValue(), trap)], e)
