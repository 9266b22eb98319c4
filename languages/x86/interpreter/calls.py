"""Calls and returns, which hold the program to the calling convention.

Entering or leaving a function poisons every caller-saved register that carries no argument or
result. Until functions build their frames, this does it for them and restores the callee-saved
registers; from then on it checks those, the stack pointer and its alignment.
"""

from collections.abc import Sequence
from functools import cache
from typing import Generic, NamedTuple, TypeVar

from languages.low.interpreter.run import MAX_CALL_DEPTH
from languages.x86 import forms as f
from languages.x86.interpreter.state import (
    NUMBER,
    SP,
    STACK_TOP,
    Poison,
    StackOverflow,
    State,
    Value,
)
from languages.x86.registers import CALLEE_SAVED, STACK_ALIGNMENT
from nanopass import Stuck

Resume = TypeVar("Resume")  # where a caller goes on

_RETURN_ADDRESS = 0x4000_0000_0000  # plus the depth of the call


class _Caller(NamedTuple, Generic[Resume]):
    resume: Resume
    variables: dict[f.Location, Value]
    entry: int
    frame: int
    callee_saved: list[Value]
    stack_pointer: int  # as the callee must leave it


class CallStack(Generic[Resume]):
    def __init__(self, state: State, framed: bool) -> None:
        self.state = state
        self.framed = framed
        self.callers: list[_Caller[Resume]] = []

    def reset(self) -> None:
        self.callers.clear()
        self.state.poisoned.clear()
        self.state.registers[SP] = STACK_TOP

    def call(self, resume: Resume, stack_bytes: int) -> None:
        state, pointer = self.state, self.state.registers[SP]
        self.check_alignment()
        if len(self.callers) > MAX_CALL_DEPTH:
            raise StackOverflow
        saved = state.registers[:SP]
        after = pointer + stack_bytes if self.framed else pointer
        self.callers.append(
            _Caller(resume, state.variables, state.entry, state.frame, saved, after)
        )
        state.push(_RETURN_ADDRESS + len(self.callers))

    def check_alignment(self) -> None:
        if self.framed and self.state.registers[SP] % STACK_ALIGNMENT:
            raise Stuck(f"the stack is not aligned to {STACK_ALIGNMENT} bytes at a call")

    def enter(self, function: f.Function, frame_size: int) -> None:
        state = self.state
        self.poison(function.params, "a register that carries no argument")
        state.variables, state.entry = {}, state.registers[SP]
        if not self.framed:
            state.frame = state.entry - 8 - frame_size
            state.move_stack_pointer(state.frame)

    def tail_call(self, received: int, passed: int) -> None:
        """Leave the frame, with `passed` bytes of stack arguments in place of those received."""
        state = self.state
        entry = state.entry + received - passed
        if not self.framed:
            words = [state.load(state.frame + offset, 8) for offset in range(0, passed, 8)]
            state.registers[SP] = entry + 8 + passed
            for word in [*reversed(words), _RETURN_ADDRESS + len(self.callers)]:
                state.push(word)
        self._leave(entry)

    def return_(self, result: f.Register | None) -> Resume:
        state = self.state
        self._leave(state.entry)
        caller = self.callers.pop()
        state.variables, state.entry, state.frame = caller.variables, caller.entry, caller.frame
        state.registers[SP] = caller.stack_pointer
        self.poison([result] if result else [], "a caller-saved register that a call destroyed")
        return caller.resume

    def _leave(self, entry: int) -> None:
        registers, caller = self.state.registers, self.callers[-1]
        if not self.framed:
            registers[: SP + 1] = [*caller.callee_saved, entry]
        if registers[SP] != entry:
            raise Stuck(f"%rsp is off by {registers[SP] - entry} on leaving the function")
        if self.state.load(entry, 8) != _RETURN_ADDRESS + len(self.callers):
            raise Stuck("the return address has been overwritten")
        if registers[:SP] != caller.callee_saved:
            pairs = zip(CALLEE_SAVED, caller.callee_saved, strict=True)
            lost = next(each for each, before in pairs if registers[NUMBER[each]] != before)
            raise Stuck(f"the callee-saved register {lost.name} has not been restored")
        self.state.forget_poison(entry)

    def poison(self, kept: Sequence[f.Register], reason: str) -> None:
        registers = self.state.registers
        values = [(NUMBER[each], registers[NUMBER[each]]) for each in kept]
        registers[SP + 1 :] = _poisons(reason)
        for number, value in values:
            registers[number] = value


@cache
def _poisons(reason: str) -> list[Poison]:
    return [Poison(f"{register.name}, {reason}") for register in NUMBER][SP + 1 :]
