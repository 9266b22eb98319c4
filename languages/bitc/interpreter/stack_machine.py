"""A small stack machine. It keeps its own call stack, so deep and tail calls cost Python none."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from languages.bitc.interpreter.values import Cell, Thrown, Value
from nanopass import Machine, Trap

MAX_CALL_DEPTH = 250_000

# The actions. They are plain numbers because an enum's members are slow to look up.
LOAD = 0  # push the value of the variable `name`
PUSH = 1  # push `value`
BINARY = 2  # replace the top two values by the result of `function`
UNARY = 3
COMPUTE = 4  # the same for `number` values
UNLESS = 5  # pop, and if that is false go to `number`
JUMP = 6
AGAIN = 7  # jump back, and count a step
BIND = 8  # pop into a new variable
PLACE = 9  # push a variable's place
DROP = 10
CALL = 11  # with `number` arguments, which lie above the closure
TAIL_CALL = 12
RETURN = 13
SWITCH = 14  # pop, and go to the address that `function` gives for that, or else to `number`
CLOSE = 15  # push a closure of the code `value`
MARK = 16  # remember under `name` how high the stack is, and how many handlers there are
UNWIND = 17  # go back to that, but keep `number` values on top
TRY = 18  # the handler is at `number`, and starts with the exception on the stack
END_TRY = 19


@dataclass(slots=True)
class Instruction:
    action: int
    name: str = ""
    number: int = 0
    function: Callable[..., Value] = lambda: None
    value: Value = None


@dataclass
class Code:
    """A function. Its instructions are made when it is first called."""

    params: Sequence[str]
    mentioned: Sequence[str]  # its closure shares those of these variables that exist by then
    make: Callable[[], list[Instruction]]
    instructions: list[Instruction] = field(default_factory=list)


class Closure(NamedTuple):
    code: Code
    captured: dict[str, Cell]


Handlers = list[tuple[int, int]]  # each one's address, and the height of the stack
Marks = dict[str, tuple[int, int]]
Caller = tuple[list[Instruction], int, list[Value], dict[str, Cell], Handlers, Marks]


def call(closure: Value, arguments: Sequence[Value], machine: Machine) -> Value:
    """Raises `Thrown` for an exception that nothing catches."""
    callers: list[Caller] = []
    first: Caller = [Instruction(TAIL_CALL, number=len(arguments))], 0, [], {}, [], {}
    code, counter, stack, variables, handlers, marks = first
    stack += [closure, *arguments]
    while True:
        try:
            while True:
                step = code[counter]
                counter += 1
                action = step.action
                if action == LOAD:
                    stack.append(variables[step.name][0])
                elif action == PUSH:
                    stack.append(step.value)
                elif action == BINARY:
                    right = stack.pop()
                    stack[-1] = step.function(stack[-1], right)
                elif action == UNARY:
                    stack[-1] = step.function(stack[-1])
                elif action == UNLESS:
                    if not stack.pop():
                        counter = step.number
                elif action == BIND:
                    variables[step.name] = [stack.pop()]
                elif action == DROP:
                    stack.pop()
                elif action == JUMP:
                    counter = step.number
                elif action in (CALL, TAIL_CALL):
                    machine.step()
                    callee, *values = stack[-step.number - 1 :]
                    if action == CALL:
                        if len(callers) == MAX_CALL_DEPTH:
                            raise Trap("stack overflow")
                        del stack[-step.number - 1 :]
                        callers.append((code, counter, stack, variables, handlers, marks))
                    code, variables = _enter(callee, values)
                    counter, stack, handlers, marks = 0, [], [], {}
                elif action == RETURN:
                    result = stack.pop()
                    if not callers:
                        return result
                    code, counter, stack, variables, handlers, marks = callers.pop()
                    stack.append(result)
                elif action == PLACE:
                    stack.append((variables[step.name], 0))
                elif action == COMPUTE:
                    height = len(stack) - step.number
                    stack[height:] = [step.function(*stack[height:])]
                elif action == AGAIN:
                    machine.step()
                    counter = step.number
                elif action == UNWIND:
                    height, count = marks[step.name]
                    del stack[height : len(stack) - step.number], handlers[count:]
                elif action == MARK:
                    marks[step.name] = len(stack), len(handlers)
                elif action == SWITCH:
                    address = step.function(stack.pop())
                    counter = address if isinstance(address, int) else step.number
                elif action == CLOSE:
                    assert isinstance(step.value, Code)
                    shared = [name for name in step.value.mentioned if name in variables]
                    stack.append(Closure(step.value, {name: variables[name] for name in shared}))
                elif action == TRY:
                    handlers.append((step.number, len(stack)))
                else:
                    handlers.pop()
        except Thrown as thrown:
            while not handlers:
                if not callers:
                    raise
                code, counter, stack, variables, handlers, marks = callers.pop()
            counter, height = handlers.pop()
            stack[height:] = [thrown.value]


def _enter(callee: Value, values: list[Value]) -> tuple[list[Instruction], dict[str, Cell]]:
    assert isinstance(callee, Closure)
    code, variables = callee.code, callee.captured.copy()
    for name, value in zip(code.params, values, strict=True):
        variables[name] = [value]
    code.instructions = code.instructions or code.make()
    return code.instructions, variables
