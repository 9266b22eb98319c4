"""A small stack machine. It keeps its own call stack, so deep and tail calls cost Python none."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from languages.bitc.interpreter.values import Cell, Thrown, Value
from nanopass import Machine, Trap

MAX_CALL_DEPTH = 250_000

# The instructions, each with what its operand is and what it does.
LOAD = 0  # name: push the variable's value
PUSH = 1  # value
BINARY = 2  # function: replace the top two values by its result
UNARY = 3  # function
COMPUTE = 4  # (function, count of operands)
UNLESS = 5  # address: pop, and jump if that is false
JUMP = 6  # address
AGAIN = 7  # address: jump back, and count a step
BIND = 8  # name: pop into a new variable
PLACE = 9  # name: push the variable's place
DROP = 10
CALL = 11  # count of arguments, which lie above the closure
TAIL_CALL = 12
RETURN = 13
SWITCH = 14  # (addresses by key, default address): pop the key
CLOSE = 15  # Code: push a closure
MARK = 16  # name: remember how high the stack is, and how many handlers there are
UNWIND = 17  # (name, count): go back to that, but keep so many values on top
TRY = 18  # address of the handler, which starts with the exception on the stack
END_TRY = 19

Instruction = tuple[int, Value]


class Code:
    """A function. Its instructions are made when it is first called."""

    def __init__(
        self, params: Sequence[str], free: Sequence[str], make: Callable[[], list[Instruction]]
    ) -> None:
        self.params = params
        self.free = free
        self.make = make
        self.instructions: list[Instruction] = []


class Closure(NamedTuple):
    code: Code
    captured: dict[str, Cell]


def call(closure: Closure, arguments: Sequence[Value], machine: Machine) -> Value:
    """Raises `Thrown` for an exception that nothing catches."""
    code: list[Instruction] = [(TAIL_CALL, len(arguments))]
    counter = 0
    stack: list[Value] = [closure, *arguments]
    variables: dict[str, Cell] = {}
    handlers: list[tuple[int, int]] = []  # of this call: each one's address and stack height
    callers = []
    while True:
        try:
            while True:
                action, operand = code[counter]
                counter += 1
                if action == LOAD:
                    stack.append(variables[operand][0])
                elif action == PUSH:
                    stack.append(operand)
                elif action == BINARY:
                    right = stack.pop()
                    stack[-1] = operand(stack[-1], right)
                elif action == UNARY:
                    stack[-1] = operand(stack[-1])
                elif action == UNLESS:
                    if not stack.pop():
                        counter = operand
                elif action == BIND:
                    variables[operand] = [stack.pop()]
                elif action == DROP:
                    stack.pop()
                elif action == JUMP:
                    counter = operand
                elif action in (CALL, TAIL_CALL):
                    machine.step()
                    (function, captured), *values = stack[-operand - 1 :]
                    if action == CALL:
                        if len(callers) == MAX_CALL_DEPTH:
                            raise Trap("stack overflow")
                        del stack[-operand - 1 :]
                        callers.append((code, counter, stack, variables, handlers))
                    code = function.instructions = function.instructions or function.make()
                    counter, stack, variables, handlers = 0, [], captured.copy(), []
                    for name, value in zip(function.params, values, strict=True):
                        variables[name] = [value]
                elif action == RETURN:
                    result = stack.pop()
                    if not callers:
                        return result
                    code, counter, stack, variables, handlers = callers.pop()
                    stack.append(result)
                elif action == PLACE:
                    stack.append((variables[operand], 0))
                elif action == COMPUTE:
                    first = len(stack) - operand[1]
                    stack[first:] = [operand[0](*stack[first:])]
                elif action == AGAIN:
                    machine.step()
                    counter = operand
                elif action == UNWIND:
                    height, count = variables[operand[0]]
                    del stack[height : len(stack) - operand[1]], handlers[count:]
                elif action == MARK:
                    variables[operand] = [len(stack), len(handlers)]
                elif action == SWITCH:
                    counter = operand[0].get(stack.pop(), operand[1])
                elif action == CLOSE:
                    stack.append(Closure(operand, {name: variables[name] for name in operand.free}))
                elif action == TRY:
                    handlers.append((operand, len(stack)))
                else:
                    handlers.pop()
        except Thrown as thrown:
            while not handlers:
                if not callers:
                    raise
                code, counter, stack, variables, handlers = callers.pop()
            counter, height = handlers.pop()
            stack[height:] = [thrown.value]
