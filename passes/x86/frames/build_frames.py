"""Add the code that builds each frame and takes it down, and address its parts from %rsp.

    (mov q %rbx (spill 0))    =>    (push q %rbx) (sub q 8 %rsp)
    (return _)                      (mov q %rbx (at %rsp 0))
                                    (add q 8 %rsp) (pop q %rbx) (return _)

Only now is it known which registers must be saved and how much has been spilled. The frame is built
on the way into the blocks that have one, and taken down on the way out. There is no frame pointer.
"""

from languages.low.forms import Slot
from languages.x86 import forms as f
from languages.x86.framed import X86_FRAMED
from languages.x86.mnemonics import Opcode, Width
from languages.x86.patched import X86_PATCHED
from languages.x86.registers import CALLER_SAVED, RSP, SCRATCH
from nanopass import NameSupply, Node, Pass, at, contains, located, replace, top_down
from passes.x86.frames.frame import Frame, deepen, padding
from passes.x86.stack_depth import deepening

_IN_FRAME = (f.Spill, f.FrameArea)


class BuildFrames(Pass, source=X86_PATCHED, target=X86_FRAMED, consumes=[*_IN_FRAME, Slot]):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.frame = Frame(function)
        self.blocks = {block.label: block for block in function.blocks}
        self.labels = NameSupply(taken=function.graph)
        self.bridges: dict[str, f.Block] = {}  # by the block that each leads to
        entry, *others = [self.block(block) for block in function.blocks]
        if not function.blocks[0].frameless:
            entry = replace(entry, body=[*self.frame.prologue(), *entry.body])
        return replace(function, blocks=[entry, *others, *self.bridges.values()], slots=())

    @located
    def block(self, block: f.Block) -> f.Block:
        self.depth = 0 if block.frameless else self.frame.depth
        body = list(block.body)
        if contains(block, f.Call, *_IN_FRAME):
            body = [new for old in block.body for new in self.instruction(old)]
        exit = block.exit
        with at(exit.span):
            if isinstance(exit, f.Return) and not block.frameless:
                body += self.frame.epilogue()
            elif isinstance(exit, f.TailCall) and not block.frameless:
                exit = self.tail_call(exit, body)
            elif self.frame.depth:
                exit = f.retarget(exit, lambda target: self.way_to(target, block))
        return replace(block, body=body, exit=exit, frameless=False)

    def instruction(self, instruction: f.Instruction) -> list[f.Instruction]:
        if not isinstance(instruction, f.Call):
            placed = instruction.map_children(self.operand)
            self.depth += deepening(instruction)
            return [placed]
        with at(instruction.span):
            pad = padding(self.depth)
            code = deepen(pad)
            if isinstance(instruction.target, f.Spill):
                code = [self.fetch(instruction.target), *code]
                instruction = replace(instruction, target=SCRATCH)
            return [*code, instruction, *deepen(instruction.stack_bytes - pad)]

    def operand(self, operand: Node) -> Node:
        if isinstance(operand, f.Spill):
            return f.Memory(RSP, self.frame.offset(operand, self.depth))
        if isinstance(operand, f.Memory) and isinstance(operand.base, f.FrameArea):
            offset = operand.offset + self.frame.offset(operand.base, self.depth)
            return f.Memory(RSP, offset, operand.index, operand.scale)
        return operand

    def fetch(self, code: f.Location) -> f.Instruction:
        return f.Op(Opcode.MOV, Width.Q, [code, SCRATCH]).map_children(self.operand)

    def tail_call(self, call: f.TailCall, body: list[f.Instruction]) -> f.TailCall:
        if isinstance(call.target, f.Location) and call.target not in CALLER_SAVED:
            body.append(self.fetch(call.target))
            call = replace(call, target=SCRATCH)
        moves_arguments = call.stack_bytes or self.frame.received
        body += self.frame.hand_over(call.stack_bytes) if moves_arguments else self.frame.epilogue()
        return call

    def way_to(self, label: str, source: f.Block) -> str:
        """The label itself, or that of a block that first builds the frame or takes it down."""
        target = self.blocks[label]
        if target.frameless == source.frameless:
            return label
        if label not in self.bridges:
            hint = "leave" if target.frameless else "enter"
            body = self.frame.epilogue() if target.frameless else self.frame.prologue()
            self.bridges[label] = f.Block(self.labels.fresh(hint), body, f.Jump(label), 0.0)
        bridge = self.bridges[label]
        frequency = max(bridge.frequency, min(source.frequency, target.frequency))
        self.bridges[label] = replace(bridge, frequency=frequency)
        return bridge.label
