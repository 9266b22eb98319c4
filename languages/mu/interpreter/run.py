"""Run checked Mu: jumps, calls and the built-ins. Calls use a list, not Python's stack."""

import operator
from collections.abc import Callable

from languages.mu import forms as mu
from languages.mu.calls import arguments_of, frame_bytes
from languages.mu.declarations.initialised import pieces
from languages.mu.flow import points_of
from languages.mu.interpreter.frame import Frame, Location
from languages.mu.interpreter.heap import Heap
from languages.mu.interpreter.operations import perform
from languages.mu.layout import WORD
from languages.mu.limits import MAX_OBJECT_BYTES, STACK_BYTES, Fault
from languages.mu.operands import String
from languages.mu.statements.results import ref_type
from languages.mu.types import Array
from nanopass import Machine, Trap
from nanopass.limits import deeply

_CALL_BYTES = 128  # charged to the stack for each call, besides its variables

_CONDITIONS: dict[mu.Condition, Callable[[int, int], bool]] = {
    mu.Condition.EQ: operator.eq,
    mu.Condition.NE: operator.ne,
    mu.Condition.LT: operator.lt,
    mu.Condition.LE: operator.le,
    mu.Condition.GT: operator.gt,
    mu.Condition.GE: operator.ge,
}


@deeply  # for blocks and types that nest, not for the program's calls
def run(program: mu.Program, machine: Machine) -> int:
    return _Interpreter(program, machine).run() & 0xFF


class _Interpreter:
    def __init__(self, program: mu.Program, machine: Machine) -> None:
        self.program = program
        self.machine = machine
        self.layout = layout = program.layout
        self.points = {each: points_of(each) for each in program.functions}
        self.costs = {each: frame_bytes(each, layout) + _CALL_BYTES for each in program.functions}
        self.heap = Heap()
        self.stack_used = 0
        self.callers: list[tuple[Frame, mu.Call]] = []
        self.globals: dict[str, Location] = {}
        for each in program.globals:
            self.globals[each.name] = location = Location(bytearray(layout.size(each.type)))
            for offset, data in pieces(each.initialiser, each.type, layout):
                location.plus(offset).write(data)

    def run(self) -> int:
        frame = self.new_frame(self.program.function_named["main"])
        while True:
            point = frame.points[frame.next_point]
            frame.next_point += 1
            match s := point.statement:
                case mu.Block():
                    pass
                case mu.Jump():
                    if s.when is None or _CONDITIONS[s.when](*frame.compared):
                        frame.next_point = point.successors[-1]
                        if s.direction is mu.Direction.LOOP:
                            self.machine.step()
                case mu.Call():
                    frame = self.enter(s, frame)
                case mu.Return() if self.callers:
                    frame = self.leave(frame)
                case mu.Return():
                    status = self.program.status_register
                    return frame.numbers[status] if status else 0
                case mu.Exit():
                    return frame.number(s.status)
                case mu.Deref() | mu.Alloc() | mu.Free() | mu.Print() | mu.Transfer():
                    self.use_world(s, frame)
                case _:
                    perform(s, frame)

    def new_frame(self, function: mu.Function) -> Frame:
        self.machine.step()
        self.stack_used += self.costs[function]
        if self.stack_used > STACK_BYTES:
            raise Trap(Fault.OUT_OF_STACK.value)
        return Frame(function, self.points[function], self.layout, self.globals)

    def enter(self, call: mu.Call, caller: Frame) -> Frame:
        frame = self.new_frame(self.program.function_named[call.function])
        for parameter, source, _ in arguments_of(call, frame.function):
            frame.variables[parameter.name] = Location(caller.contents(source, parameter.type))
        self.callers.append((caller, call))
        return frame

    def leave(self, frame: Frame) -> Frame:
        caller, call = self.callers.pop()
        self.stack_used -= self.costs[frame.function]
        for output, place in zip(frame.function.outputs, call.outputs, strict=True):
            if output.register:
                caller.set_number(place, frame.numbers[output.register])
            else:
                caller.set_contents(place, frame.variables[output.name].memory)
        return caller

    def use_world(self, s: mu.Stmt, frame: Frame) -> None:
        """The statements that need the heap or the streams. A ref here is just its id."""
        match s:
            case mu.Deref(output, ref):
                frame.set_address(output, Location(self.heap.payload(frame.number(ref))))
            case mu.Alloc(output):
                frame.set_number(output, self.allocate(s, frame))
            case mu.Free(ref):
                self.heap.free(frame.number(ref))
                frame.set_number(ref, 0)
            case mu.Print(String(data)):
                self.machine.stdout.write(data)
            case mu.Print(value):
                self.machine.stdout.write(b"%d\n" % frame.number(value))
            case mu.Transfer(_, count):
                moved = self.transfer(s, frame)
                if count:
                    frame.set_number(count, moved)

    def allocate(self, s: mu.Alloc, frame: Frame) -> int:
        target = ref_type(s.output).target
        if not (s.count and isinstance(target, Array)):
            return self.heap.allocate(self.layout.size(target))
        length = frame.number(s.count) * self.layout.size(target.element)
        if not 0 <= length <= MAX_OBJECT_BYTES - WORD:
            raise Trap(Fault.BAD_SIZE.value)
        alloc_id = self.heap.allocate(WORD + length)
        Location(self.heap.payload(alloc_id)).set_word(length)
        return alloc_id

    def transfer(self, s: mu.Transfer, frame: Frame) -> int:
        (start, length), count = frame.elements(s.buffer), frame.number(s.count)
        if not 0 <= count <= length:
            raise Trap(Fault.BAD_COUNT.value)
        match s.way, frame.number(s.stream):
            case mu.Way.READ, 0:
                self.machine.stdout.flush()
                data = self.machine.stdin.read(count)
                start.write(data)
                return len(data)
            case mu.Way.WRITE, 1:
                self.machine.stdout.write(start.read(count))
                return count
            case mu.Way.WRITE, 2:
                self.machine.stdout.flush()
                self.machine.stderr.write(start.read(count))
                self.machine.stderr.flush()
                return count
        return -1
