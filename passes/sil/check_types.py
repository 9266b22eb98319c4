r"""Reject a program that has no type by the rules of Figure 6.

    main = \f -> f f        error: this needs a function whose type contains itself

Each expression has a type in the type of its environment. A definition is typed once, as the code
from its environment to its result; each use takes a copy of that type, with unknowns of its own.
"""

from languages.sil import forms as f
from languages.sil.stages.internal import INTERNAL
from languages.sil.unification import DATA, Mismatch, Scheme, Shape, Type, new, settle, unify
from languages.wording import written_name
from nanopass import Check, Note, Rejection, located
from nanopass.source import here

MAX_COPIED_TYPES = 1_000_000


class CheckTypes(Check, source=INTERNAL):
    def check(self, program: f.Program) -> None:
        self.schemes: dict[str, Scheme] = {}
        self.copied = 0
        try:
            for definition in program.definitions:
                self.schemes[definition.name] = self.scheme(definition.body, new(Shape.UNKNOWN))
            self.scheme(program.main, DATA)
        except Mismatch as mismatch:
            raise _explain(mismatch) from None

    def scheme(self, e: f.Expr, env: Type) -> Scheme:
        """The most general typing of `e`."""
        self.unified: list[Type] = []
        code = new(Shape.CODE, env, self.infer(e, env))
        settle(self.unified)
        return Scheme(code)

    @located
    def infer(self, e: f.Expr, env: Type) -> Type:
        match e:
            case f.Pair():
                return new(Shape.PAIR, self.infer(e.left, env), self.infer(e.right, env))
            case f.Left() | f.Right():
                left, right = new(Shape.UNKNOWN), new(Shape.UNKNOWN)
                self.require(self.infer(e.operand, env), new(Shape.PAIR, left, right))
                return left if isinstance(e, f.Left) else right
            case f.Env():
                return env
            case f.Defer():
                inner = new(Shape.UNKNOWN)
                return new(Shape.CODE, inner, self.infer(e.body, inner))
            case f.WithEnv():
                inner, result = new(Shape.UNKNOWN), new(Shape.UNKNOWN)
                runnable = new(Shape.PAIR, new(Shape.CODE, inner, result), inner)
                self.require(self.infer(e.operand, env), runnable)
                return result
            case f.Gate():
                self.require(self.infer(e.operand, env), DATA)
                branch = new(Shape.UNKNOWN)
                return new(Shape.CODE, new(Shape.PAIR, branch, branch), branch)
            case f.Abort():
                self.require(self.infer(e.operand, env), DATA)
            case f.Trace():
                return self.infer(e.operand, env)
            case f.Use():
                expected, result = self.instance(e).parts
                self.require(env, expected)
                return result
        return DATA

    def require(self, found: Type, wanted: Type) -> None:
        self.unified.append(found)
        try:
            unify(found, wanted)
        except Mismatch as mismatch:
            raise _explain(mismatch) from None

    def instance(self, use: f.Use) -> Type:
        scheme = self.schemes[use.name]
        self.copied += scheme.size
        if self.copied > MAX_COPIED_TYPES:
            raise Rejection(
                f"with the type of '{written_name(use.name)}', the program's types grow past"
                f" the limit of {MAX_COPIED_TYPES:,} parts"
            )
        return scheme.instance()


def _explain(mismatch: Mismatch) -> Rejection:
    if mismatch.is_cycle:
        return Rejection(
            "this needs a function whose type contains itself, and types are finite",
            mismatch.code.origin,
            [Note("a function's type includes the types of all the parameters around it")],
        )
    other = "data" if mismatch.other is DATA else "a pair"
    notes = [
        Note(f"{what} is made or expected here", type_.origin)
        for what, type_ in (("the code", mismatch.code), ("the pair", mismatch.other))
        if type_.origin not in (None, here.span)
    ]
    problem = f"this has no type: one value would have to be both a function's code and {other}"
    return Rejection(problem, notes=notes)
