"""What `-g` adds: the source line of each instruction, and how to find its caller's frame."""

import os

from languages.x86 import forms as f
from languages.x86.graphs import reverse_postorder
from languages.x86.mnemonics import Opcode
from languages.x86.registers import CALLEE_SAVED
from nanopass import Node
from passes.x86.assembly.symbols import quoted
from passes.x86.stack_depth import deepening


class Lines:
    """`.loc` directives, from which the assembler builds the line table."""

    def __init__(self) -> None:
        self.files: dict[str, int] = {}
        self.latest: tuple[int, int] | None = None
        self.is_muted = False

    def start(self, function: f.Function, is_muted: bool) -> list[str]:
        self.latest, self.is_muted = None, is_muted
        return self.before(function)

    def before(self, node: Node) -> list[str]:
        if node.span is None or self.is_muted:
            return []
        name, directives = node.span.source.name, []
        if name not in self.files:
            self.files[name] = len(self.files) + 1
            path = os.path.abspath(name) if os.path.isfile(name) else name
            directives.append(f"\t.file {self.files[name]} {quoted(os.fsencode(path))}")
        if self.latest != (self.files[name], node.span.line):
            self.latest = (self.files[name], node.span.line)
            directives.append(f"\t.loc {self.files[name]} {node.span.line} {node.span.column}")
        return directives


class Unwinding:
    """`.cfi` directives for one function. A debugger needs them, as there is no frame pointer."""

    def __init__(self, function: f.Function) -> None:
        blocks = {block.label: block for block in function.blocks}
        self.depth = 0
        self.saved: dict[f.Operand, int] = {}  # the depth of each callee-saved register pushed
        self.at_start = {function.blocks[0].label: (0, dict(self.saved))}
        for label in reverse_postorder(function.graph):
            self.enter(label)
            for instruction in blocks[label].body:
                self.after(instruction)
            for successor in function.graph[label]:
                self.at_start[successor] = (self.depth, dict(self.saved))
        self.depth, self.saved = 0, {}

    def enter(self, label: str) -> list[str]:
        depth, saved = self.at_start.get(label, (0, {}))
        return self.change_to(depth, dict(saved))

    def after(self, instruction: f.Instruction) -> list[str]:
        depth = self.depth + deepening(instruction)
        saved = {register: place for register, place in self.saved.items() if place <= depth}
        match instruction:
            case f.Op(Opcode.PUSH, _, [register]) if register in CALLEE_SAVED:
                saved.setdefault(register, depth)
        return self.change_to(depth, saved)

    def change_to(self, depth: int, saved: dict[f.Operand, int]) -> list[str]:
        directives = [f"\t.cfi_def_cfa_offset {depth + 8}"] if depth != self.depth else []
        for register in CALLEE_SAVED:
            if register not in saved and register in self.saved:
                directives.append(f"\t.cfi_restore {register.name}")
            elif saved.get(register) != self.saved.get(register):
                directives.append(f"\t.cfi_offset {register.name}, {-8 - saved[register]}")
        self.depth, self.saved = depth, saved
        return directives
