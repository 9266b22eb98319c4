"""A whole program as assembler text: its functions, its data and the start-up code."""

from pathlib import Path

from languages.low import forms as low
from languages.low.runtime_interface import STACK_OVERFLOW
from languages.x86 import forms as f
from languages.x86.mnemonics import OPPOSITE, Width
from languages.x86.registers import GUARD_BYTES, STACK_BYTES
from nanopass import Options
from passes.x86.assembly.debugging import Lines, Unwinding
from passes.x86.assembly.instructions import Speller
from passes.x86.assembly.symbols import Symbols, quoted

_BYTES_PER_LINE = 64
_MOST_POPPED_BY_RET = 0xFFFF


def emit(program: f.Program, options: Options) -> str:
    listing = _Listing(debugging=options.has("g"))
    for function in program.functions:
        listing.symbols.function(function.name)  # functions get the first choice of symbols
    for function in program.functions:
        listing.function(function)
    listing.constants()
    for data in program.data:
        listing.data(data)
    if any(function.name == STACK_OVERFLOW for function in program.functions):  # not in an excerpt
        listing.start(program.entry)
    return "\n".join(listing.lines) + "\n"


class _Listing:
    def __init__(self, debugging: bool) -> None:
        self.debugging = debugging
        self.symbols = Symbols()
        self.speller = Speller(self.symbols)
        self.source_lines = Lines()
        self.lines: list[str] = []
        self.section = ""
        self.tables: list[str] = []

    def switch_to(self, section: str) -> None:
        self.lines += [""] if self.lines else []
        self.lines += [f"\t{section}"] if section != self.section else []
        self.section = section

    def function(self, function: f.Function) -> None:
        """Support code has its own section, with no line table, so a debugger steps over it."""
        is_support = function.name.startswith("%")
        self.switch_to('.section .text.support, "ax"' if is_support else ".text")
        symbol, local = self.symbols.function(function.name), Symbols()
        self.labels = {label: f".L{symbol}${local.function(label)}" for label in function.graph}
        self.lines += ["\t.p2align 5", f"\t.type {symbol}, @function", f"{symbol}:"]
        unwinding = Unwinding(function) if self.debugging else None
        if unwinding:
            self.lines += ["\t.cfi_startproc", *self.source_lines.start(function, is_support)]
        following = [*list(function.graph)[1:], None]
        for block, next_label in zip(function.blocks, following, strict=True):
            if block is not function.blocks[0]:
                self.lines += ["\t.p2align 4"] if block.aligned else []
                self.lines.append(f"{self.labels[block.label]}:")
            if unwinding:
                self.body_with_directives(block, unwinding)
            else:
                self.lines += map(self.speller.instruction, block.body)
            self.lines += self.exit(block, next_label, function.stack_bytes)
        self.lines += ["\t.cfi_endproc"] if unwinding else []
        self.lines.append(f"\t.size {symbol}, .-{symbol}")

    def body_with_directives(self, block: f.Block, unwinding: Unwinding) -> None:
        self.lines += unwinding.enter(block.label)
        for each in block.body:
            self.lines += self.source_lines.before(each)
            self.lines += [self.speller.instruction(each), *unwinding.after(each)]
        if not isinstance(block.exit, f.Jump):
            self.lines += self.source_lines.before(block.exit)

    def exit(self, block: f.Block, following: str | None, stack_bytes: int) -> list[str]:
        match exit := block.exit:
            case f.Jump():
                return self.jump(exit.target, following)
            case f.Branch() if exit.then == following:
                return [f"\tj{OPPOSITE[exit.when]} {self.labels[exit.otherwise]}"]
            case f.Branch():
                branch = f"\tj{exit.when} {self.labels[exit.then]}"
                return [branch, *self.jump(exit.otherwise, following)]
            case f.Table():
                table = f"{self.labels[block.label]}$table"
                self.tables += ["\t.p2align 3", f"{table}:"]
                self.tables += [f"\t.quad {self.labels[target]}" for target in exit.targets]
                return [f"\tjmp *{table}(,{self.speller.operand(exit.index, Width.Q)},8)"]
            case f.TailCall():
                return [f"\tjmp {self.speller.target(exit.target)}"]
            case f.Return() if stack_bytes > _MOST_POPPED_BY_RET:
                return ["\tpopq %r11", f"\taddq ${stack_bytes}, %rsp", "\tpushq %r11", "\tret"]
            case f.Return():
                return [f"\tret ${stack_bytes}" if stack_bytes else "\tret"]
        return ["\tud2"]

    def jump(self, target: str, following: str | None) -> list[str]:
        return [] if target == following else [f"\tjmp {self.labels[target]}"]

    def constants(self) -> None:
        if self.tables or self.speller.constants:
            self.switch_to(".section .rodata")
            self.lines += self.tables
        for data, label in self.speller.constants.items():
            self.lines += [f"\t.balign {len(data)}", f"{label}:", f"\t.ascii {quoted(data)}"]

    def data(self, data: low.StaticData) -> None:
        self.switch_to(".data" if data.contents else ".bss")
        self.lines += ["\t.p2align 3", f"{self.symbols.data(data.name)}:"]
        left = data.size
        for item in data.contents:
            if isinstance(item, low.Bytes):
                for start in range(0, len(item.data), _BYTES_PER_LINE):
                    self.lines.append(
                        f"\t.ascii {quoted(item.data[start : start + _BYTES_PER_LINE])}"
                    )
            elif isinstance(item, low.StaticAddress):
                self.lines.append(f"\t.quad {self.symbols.data(item.name)}")
            else:
                self.lines.append(f"\t.quad {self.symbols.function(item.function)}")
            left -= len(item.data) if isinstance(item, low.Bytes) else 8
        if left or not data.size:  # even empty data has an address of its own
            self.lines.append(f"\t.zero {left or 1}")

    def start(self, entry: str) -> None:
        template = Path(__file__).with_name("start.s").read_text("ascii")
        code = template.format(
            entry=self.symbols.function(entry),
            on_stack_overflow=self.symbols.function(STACK_OVERFLOW),
            stack_bytes=STACK_BYTES,
            guard_bytes=GUARD_BYTES,
        )
        self.lines += ["", code.rstrip()]
