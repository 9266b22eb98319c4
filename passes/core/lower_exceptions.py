"""Turn a throw into a flag and a return, and test the flag after each call that may throw.

    (try [(do (call f :effects [throw]))]       (block tried
         (e T) HANDLER)                           (block catch
                                          =>        (do (call f))
                                                    (let thrown bool (global %thrown))
                                                    (if thrown [(break catch)] [])
                                                    (break tried))
                                                  (assign (global %thrown) false)
                                                  (let e T (global %exception))
                                                  HANDLER)

This works alike on every target, and leaves signatures and tail calls as they are. On its way out,
an exception closes the regions that it leaves.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.closed import CLOSED
from languages.core.flow import bodies_of, reaches_end, with_bodies
from languages.core.late_forms import CloseRegion, OpenRegion
from languages.core.types import BOOL, I32, Type
from languages.core.without_exceptions import WITHOUT_EXCEPTIONS
from nanopass import Pass, located, replace, top_down

THROWN, EXCEPTION, ENTRY = "%thrown", "%exception", "%catch-all"

Open = tuple[str, ...]  # the regions that are open, the innermost last


class LowerExceptions(Pass, source=CLOSED, target=WITHOUT_EXCEPTIONS, consumes=[f.Throw, f.Try]):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        if program.exception is None:
            return program
        added = [f.Global(THROWN, BOOL), f.Global(EXCEPTION, program.exception)]
        start = [f.Assign(f.GlobalVar(THROWN), f.Bool(False))]
        run = f.Let("status", I32, f.Call(program.entry, []))
        check = _if_thrown("thrown", [f.Abort(f.UNCAUGHT_EXCEPTION)])
        entry = f.Function(ENTRY, [], I32, [*start, run, *check, f.Return(f.Var("status"))])
        functions = [*self.rewrite_all(program.functions), entry]
        globals_ = [*program.globals, *added]
        return replace(program, entry=ENTRY, globals=globals_, functions=functions, exception=None)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.result: Type = function.result
        self.handlers: list[tuple[str, Open]] = []
        self.open: Open = ()
        self.open_after: dict[str, Open] = {}  # at the end of each block or loop
        return replace(function, body=self.body(function.body))

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        return [lowered for s in statements for lowered in self.statement(s)]

    @located
    def statement(self, s: f.Stmt) -> list[f.Stmt]:
        match s:
            case f.Let(value=call) | f.Do(call) if isinstance(call, f.Call | f.Apply):
                if f.Effect.THROW in call.effects:
                    return [s, *_if_thrown(self.fresh("thrown"), self.unwind())]
            case f.Throw():
                flag = f.Assign(f.GlobalVar(THROWN), f.Bool(True))
                return [f.Assign(f.GlobalVar(EXCEPTION), s.value), flag, *self.unwind()]
            case f.Try():
                return [self.attempt(s)]
            case OpenRegion():
                self.open += (s.name,)
            case CloseRegion():
                self.open = tuple(name for name in self.open if name != s.name)
            case f.Break():
                self.open_after[s.label] = self.open
            case f.If() | f.Switch() | f.Block() | f.Loop():
                s = with_bodies(s, self.alternatives(bodies_of(s)))
                if isinstance(s, f.Block | f.Loop):
                    self.open = self.open_after.get(s.label, self.open)
        return [s]

    def alternatives(self, bodies: Sequence[Sequence[f.Stmt]]) -> list[list[f.Stmt]]:
        """Lower bodies that start from here; all that reach their end agree on what is open."""
        before = after = self.open
        lowered = []
        for body in bodies:
            self.open = before
            lowered.append(self.body(body))
            if self.open != before and reaches_end(body):
                after = self.open
        self.open = after
        return lowered

    def attempt(self, s: f.Try) -> f.Stmt:
        tried, catch = self.fresh("tried"), self.fresh("catch")
        before = self.open
        self.handlers.append((catch, before))
        [body] = self.alternatives([s.body])
        self.handlers.pop()
        after, self.open = self.open, before
        [handler] = self.alternatives([s.handler])
        if reaches_end(s.body):
            body.append(f.Break(tried))
            self.open = after
        caught = [
            f.Assign(f.GlobalVar(THROWN), f.Bool(False)),
            f.Let(s.caught.name, s.caught.type, f.GlobalVar(EXCEPTION)),
        ]
        return f.Block(tried, [f.Block(catch, body), *caught, *handler])

    def unwind(self) -> list[f.Stmt]:
        catch, kept = self.handlers[-1] if self.handlers else (None, ())
        closes = [CloseRegion(name) for name in reversed(self.open) if name not in kept]
        return [*closes, f.Break(catch) if catch else f.Return(f.Blank(self.result))]


def _if_thrown(name: str, body: Sequence[f.Stmt]) -> list[f.Stmt]:
    return [f.Let(name, BOOL, f.GlobalVar(THROWN)), f.If(f.Var(name), body, [])]
