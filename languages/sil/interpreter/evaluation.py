"""Evaluation that reads like recursion, but keeps its stack in a list.

A rule that needs the value of a part is a generator: `value = yield self.evaluate(part, frame)`.
One that returns another evaluation, without yielding it, makes a tail call.
"""

from collections.abc import Generator

from languages.sil.interpreter.values import Code, Value
from nanopass import Trap

Rule = Generator["Evaluation", Value, "Evaluation"]
Evaluation = Value | Rule

_FINISHED = (tuple, Code)
_MAX_WAITING = 3_000_000


def finish(evaluation: Evaluation) -> Value:
    waiting: list[Rule] = []
    while True:
        try:
            if isinstance(evaluation, _FINISHED):
                if not waiting:
                    return evaluation
                evaluation = waiting[-1].send(evaluation)
            elif len(waiting) < _MAX_WAITING:
                waiting.append(evaluation)
                evaluation = next(evaluation)
            else:
                raise Trap("stack overflow")
        except StopIteration as returned:
            waiting.pop()
            evaluation = returned.value
