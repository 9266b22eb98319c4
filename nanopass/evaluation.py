"""For interpreters: evaluation that reads like recursion, but keeps its stack in a list.

A rule that needs the value of a part is a generator: `value = yield self.evaluate(part, frame)`.
One that returns another evaluation, without yielding it, makes a tail call. So the program's calls
use no Python stack, and its tail calls no room at all.
"""

from collections.abc import Generator
from types import GeneratorType
from typing import Any, TypeAlias, TypeVar

from nanopass.machine import Stuck, Trap

V = TypeVar("V")

Rule: TypeAlias = Generator["V | Rule[V]", V, "V | Rule[V]"]


def finish(rule: Generator[object, V, object], max_waiting: int) -> V:
    """Run a rule to its value. More than `max_waiting` unfinished rules overflow the stack."""
    waiting: list[Rule[V]] = []
    current: Any = rule
    while True:
        try:
            if type(current) is not GeneratorType:
                if not waiting:
                    value: V = current
                    return value
                current = waiting[-1].send(current)
            elif len(waiting) < max_waiting:
                waiting.append(current)
                current = next(current)
            else:
                raise Trap("stack overflow")
        except StopIteration as returned:
            waiting.pop()
            current = returned.value


def expect(value: object, kind: type[V]) -> V:
    """Only a faulty pass can make a checked program fail this."""
    if not isinstance(value, kind):
        raise Stuck("a value is not of the type that its place needs")
    return value
