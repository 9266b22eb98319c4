"""Keep borrows second-class: one is an argument, or the whole right side of a plain `let`.

    let view = &s in String.len(view)    accepted
    (&s, 1)                              error: a borrow cannot be part of a pair

No closure may capture one either. A borrow then ends with the call or the block that made it, so
`check-loans` can see from the text alone how long it lasts.
"""

from languages.ephapax import forms as f
from languages.ephapax.stages.typed import TYPED
from languages.ephapax.types import BorrowType, Type
from languages.wording import written_name
from nanopass import Check, Node, Note, Rejection

_ROLES: dict[type[Node], str] = {
    f.Function: "returned from a function",
    f.Lambda: "returned from a function",
    f.Block: "the value of a block",
    f.Region: "the value of a region",
    f.If: "the value of a branch",
    f.Arm: "the value of a branch",
    f.Pair: "part of a pair",
    f.Inject: "part of a sum",
    f.Copy: "copied into a pair",
    f.Drop: "dropped",
    f.Bind: "bound by 'let!'",
}


class CheckBorrows(Check, source=TYPED):
    def check(self, program: f.Program) -> None:
        self.owners: dict[str, f.Lambda | None] = {}  # the lambda that binds each variable
        for function in program.functions:
            self.visit(function, program, None)

    def visit(self, node: Node, parent: Node, closure: f.Lambda | None) -> None:
        match node:
            case f.Variable():
                self.owners[node.name] = closure
            case f.Local(type=BorrowType()) | f.Borrow():
                self.check_place(node, parent)
                if isinstance(node, f.Local) and closure and self.owners[node.name] is not closure:
                    raise self.captured(node, closure)
            case f.Local() | Type():
                pass
            case _:
                for child in node.children():
                    self.visit(child, node, node if isinstance(node, f.Lambda) else closure)

    def check_place(self, borrow: f.Local | f.Borrow, parent: Node) -> None:
        match parent:
            case f.Apply() | f.BuiltinCall() | f.Do() | f.Bind(f.Variable(linear=False)):
                return
        role = _ROLES.get(type(parent), "used here")
        sign = "&" if isinstance(borrow, f.Borrow) else ""
        raise Rejection(
            f"'{sign}{written_name(borrow.name)}' is a borrow, which cannot be {role}",
            borrow.span,
            [Note("a borrow can only be passed to a function, or named by a plain 'let'")],
        )

    def captured(self, borrow: f.Local, closure: f.Lambda) -> Rejection:
        return Rejection(
            f"a closure cannot capture the borrow '{written_name(borrow.name)}'",
            borrow.span,
            [Note("this closure could outlive the borrowed value", closure.span)],
        )
