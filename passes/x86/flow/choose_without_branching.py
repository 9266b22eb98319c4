"""Replace a branch that only picks one of two cheap integers with a conditional move.

    (branch test a b)
    (block a [(set x 1)] (jump c))    =>    (choose x test 1 y) (jump c)
    (block b [(set x y)] (jump c))

Both values are then computed every time, so they must be short and unable to fail. In return the
processor has nothing to mispredict. Arms that both return, and an empty arm, are handled alike.
"""

from typing import NamedTuple

from languages.low import forms as low
from languages.low.forms import Change, Operator
from languages.x86.flow import forms as f
from languages.x86.flow.machine_flow import MACHINE_FLOW
from languages.x86.graphs import predecessors
from nanopass import Pass, located, replace, top_down
from passes.x86.flow.temporaries import Temporaries

MOST_OPERATIONS = 4  # in both arms together

_CHEAP = (Operator.ADD, Operator.SUB, Operator.AND, Operator.OR, Operator.XOR)
_CHEAP_WITH_CONSTANT = (Operator.SHL, Operator.SHR, Operator.SHR_U, Operator.MUL)
_CHEAP_CHANGES = (Change.WRAP, Change.EXTEND, Change.EXTEND_U, Change.EXTEND8, Change.EXTEND16)


class _Arm(NamedTuple):
    variable: str | None  # None if it returns the value
    value: low.Expr
    join: str | None


class ChooseWithoutBranching(Pass, source=MACHINE_FLOW):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        sources = predecessors(function.graph)
        self.arms = {
            block.label: arm
            for block in function.blocks
            if len(sources[block.label]) == 1 and (arm := _as_arm(block, function))
        }
        if not self.arms:
            return function
        self.temporaries = Temporaries(function)
        self.absorbed: set[str] = set()
        blocks = [self.converted(block.exit, block) for block in function.blocks]
        return self.temporaries.function_with([b for b in blocks if b.label not in self.absorbed])

    @located
    def converted(self, branch: f.Exit, block: f.Block) -> f.Block:
        if not isinstance(branch, f.Branch):
            return block
        then = self.arm(branch.then, beside=branch.otherwise)
        otherwise = self.arm(branch.otherwise, beside=branch.then)
        if not (then and otherwise and _suit_one_move(then, otherwise)):
            return block
        self.absorbed |= self.arms.keys() & {branch.then, branch.otherwise}
        name = then.variable
        if name is None:
            assert self.temporaries.function.result
            name = self.temporaries.new(self.temporaries.function.result).name
        choice = f.Choose(name, branch.test, then.value, otherwise.value)
        exit = low.Return(low.Var(name)) if then.join is None else f.Jump(then.join)
        return replace(block, body=[*block.body, choice], exit=exit)

    def arm(self, label: str, beside: str) -> _Arm | None:
        """To go straight to where the other arm ends is to give its variable the value it has."""
        other = self.arms.get(beside)
        if other and other.variable is not None and other.join == label:
            return _Arm(other.variable, low.Var(other.variable), label)
        return self.arms.get(label)


def _suit_one_move(then: _Arm, otherwise: _Arm) -> bool:
    end_alike = then.variable == otherwise.variable and then.join == otherwise.join
    return end_alike and _cost(then.value) + _cost(otherwise.value) <= MOST_OPERATIONS


def _as_arm(block: f.Block, function: f.Function) -> _Arm | None:
    match block.body, block.exit:
        case [low.Set(name, value)], f.Jump(join) if not function.types[name].is_float:
            return _Arm(name, value, join)
        case [], low.Return(low.Expr() as value) if (
            function.result and not function.result.is_float
        ):
            return _Arm(None, value, None)
    return None


def _cost(e: low.Expr) -> int:
    """The operations in `e`; too many if it loads, divides or may be undefined."""
    match e:
        case low.Var() | low.Int() | low.StaticAddress() | low.CodeAddress():
            return 0
        case low.Binary(operator, _, left, right) if operator in _CHEAP:
            return 1 + _cost(left) + _cost(right)
        case low.Binary(operator, _, left, low.Int()) if operator in _CHEAP_WITH_CONSTANT:
            return 1 + _cost(left)
        case low.Unary(change, _, operand) if change in _CHEAP_CHANGES:
            return 1 + _cost(operand)
    return MOST_OPERATIONS + 1
