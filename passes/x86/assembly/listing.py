"""A whole program as assembler text: its functions, its data and the start-up code."""

from collections.abc import Sequence
from pathlib import Path

from languages.low import forms as low
from languages.low.runtime_interface import STACK_OVERFLOW
from languages.x86 import forms as f
from languages.x86.mnemonics import OPPOSITE, Width
from languages.x86.registers import GUARD_BYTES, STACK_BYTES
from nanopass import Node, Options, Rejection
from passes.x86.assembly.debugging import Lines, Unwinding
from passes.x86.assembly.instructions import Speller
from passes.x86.assembly.symbols import Symbols, quoted

_BYTES_PER_LINE = 64
_MOST_POPPED_BY_RET = 0xFFFF
_MOST_DATA_MIB = 2043  # addresses end at 2 GiB, and the code starts at 4 MiB

Line = tuple[str, Node | None]


def emit(program: f.Program, options: Options) -> str:
    return "".join(text + "\n" for text, _ in lines_of(program, options))


def lines_of(program: f.Program, options: Options) -> list[Line]:
    """Each line with the instruction, exit, function or data that it comes from."""
    _check_size(program.data)
    listing = _Listing(debugging=options.has("g"))
    functions = {function.name: function for function in program.functions}
    for name in functions:
        listing.symbols.function(name)  # functions get the first choice of symbols
    for function in program.functions:
        listing.function(function)
    listing.constants()
    for data in program.data:
        listing.data(data)
    if STACK_OVERFLOW in functions:  # an excerpt without the runtime needs no start-up code
        listing.start(functions[program.entry])
    return listing.lines


def _check_size(data: Sequence[low.StaticData]) -> None:
    if sum(each.size for each in data) > _MOST_DATA_MIB << 20:
        largest = max(data, key=lambda each: each.size)
        problem = f"static data takes over {_MOST_DATA_MIB:,} MiB, the limit on x86-64"
        raise Rejection(problem, largest.span)


class _Listing:
    def __init__(self, debugging: bool) -> None:
        self.debugging = debugging
        self.symbols = Symbols()
        self.speller = Speller(self.symbols)
        self.source_lines = Lines()
        self.lines: list[Line] = []
        self.section = ""
        self.tables: list[tuple[f.Table, list[str]]] = []

    def add(self, origin: Node | None, *texts: str) -> None:
        for text in texts:
            self.lines.append((text, origin))

    def switch_to(self, section: str) -> None:
        if self.lines:
            self.add(None, "")
        if section != self.section:
            self.add(None, f"\t{section}")
        self.section = section

    def function(self, function: f.Function) -> None:
        """Support code has its own section, with no line table, so a debugger steps over it."""
        is_support = function.name.startswith("%")
        self.switch_to('.section .text.support, "ax"' if is_support else ".text")
        symbol, local = self.symbols.function(function.name), Symbols()
        self.labels = {label: f".L{symbol}${local.function(label)}" for label in function.graph}
        self.add(function, "\t.p2align 5", f"\t.type {symbol}, @function", f"{symbol}:")
        unwinding = Unwinding(function) if self.debugging else None
        if unwinding:
            self.add(function, "\t.cfi_startproc", *self.source_lines.start(function, is_support))
        following = [*list(function.graph)[1:], None]
        for block, next_label in zip(function.blocks, following, strict=True):
            if block.aligned:
                self.add(function, "\t.p2align 4")
            if block is not function.blocks[0]:
                self.add(function, f"{self.labels[block.label]}:")
            if unwinding:
                self.add(function, *unwinding.enter(block.label))
            self.body(block, unwinding)
            self.add(block.exit, *self.exit(block, next_label, function.stack_bytes))
        if unwinding:
            self.add(function, "\t.cfi_endproc")
        self.add(function, f"\t.size {symbol}, .-{symbol}")

    def body(self, block: f.Block, unwinding: Unwinding | None) -> None:
        for each in block.body:
            texts = self.speller.instruction(each)
            if unwinding:
                texts = [*self.source_lines.before(each), *texts, *unwinding.after(each)]
            self.add(each, *texts)
        if unwinding and not isinstance(block.exit, f.Jump):
            self.add(block.exit, *self.source_lines.before(block.exit))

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
                entries = [f"\t.quad {self.labels[target]}" for target in exit.targets]
                self.tables.append((exit, ["\t.p2align 3", f"{table}:", *entries]))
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
        for table, texts in self.tables:
            self.add(table, *texts)
        for data, label in self.speller.constants.items():
            self.add(None, f"\t.balign {len(data)}", f"{label}:", f"\t.ascii {quoted(data)}")

    def data(self, data: low.StaticData) -> None:
        self.switch_to(".data" if data.contents else ".bss")
        self.add(data, "\t.p2align 3", f"{self.symbols.data(data.name)}:")
        left = data.size
        for item in data.contents:
            if isinstance(item, low.Bytes):
                for start in range(0, len(item.data), _BYTES_PER_LINE):
                    self.add(data, f"\t.ascii {quoted(item.data[start : start + _BYTES_PER_LINE])}")
            elif isinstance(item, low.StaticAddress):
                self.add(data, f"\t.quad {self.symbols.data(item.name)}")
            else:
                self.add(data, f"\t.quad {self.symbols.function(item.function)}")
            left -= len(item.data) if isinstance(item, low.Bytes) else 8
        if left or not data.size:  # even empty data has an address of its own
            self.add(data, f"\t.zero {left or 1}")

    def start(self, entry: f.Function) -> None:
        template = Path(__file__).with_name("start.s").read_text("utf-8")
        code = template.format(
            entry=self.symbols.function(entry.name),
            on_stack_overflow=self.symbols.function(STACK_OVERFLOW),
            stack_bytes=STACK_BYTES,
            guard_bytes=GUARD_BYTES,
        )
        self.add(entry, "", *code.splitlines())
