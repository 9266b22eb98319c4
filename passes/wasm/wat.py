"""Write a module in the WebAssembly text format, an instruction to a line."""

from collections.abc import Sequence

from languages.arithmetic import align
from languages.low.runtime_interface import FLUSH
from languages.wasm import forms as w
from languages.wasm.checker import WASI_SIGNATURES
from languages.wasm.limits import MAX_PAGES, PAGE_SIZE
from nanopass import Node, Options, contains, find
from nanopass.limits import deeply
from passes.wasm import spelling
from passes.wasm.spelling import identifier

Line = tuple[str, Node | None]  # with the node that it comes from

_MAX_INDENT = 60  # or the text of deep code would grow with the square of its depth
_MAX_GAP = 64  # data this close shares a segment, since engines limit their number
_STACK_POINTER = "$stack-pointer"


def emit(module: w.Module, options: Options) -> str:
    return "".join(f"{text}\n" for text, _ in lines_of(module, options))


@deeply
def lines_of(module: w.Module, options: Options) -> list[Line]:
    lines: list[Line] = [("(module", None)]
    lines += [(f"  {text}", None) for text in _declarations(module)]
    lines += _data([each for each in module.data if isinstance(each, w.Segment) and each.contents])
    for function in module.functions:
        lines.append(("", None))
        _function(function, lines)
    return [*lines, (")", None)]


def _declarations(module: w.Module) -> list[str]:
    imported = {call.function for call in find(module, w.CallWasi)}
    lines = [
        f'(import "wasi_snapshot_preview1" "{each.value}"'
        f" (func {_imported(each)}{spelling.signature(*WASI_SIGNATURES[each])}))"
        for each in w.Wasi
        if each in imported
    ]
    pages = max(align(module.memory_size, PAGE_SIZE) // PAGE_SIZE, 1)
    lines.append(f'(memory (export "memory") {pages} {MAX_PAGES})')
    if contains(module, w.StackGet, w.StackSet):
        lines.append(f"(global {_STACK_POINTER} (mut i32) (i32.const {module.memory_size}))")
    if module.table or contains(module, w.CallIndirect, w.ReturnCallIndirect):
        size = len(module.table) + 1
        lines.append(f"(table {size} {size} funcref)")
        lines.append(" ".join(["(elem (i32.const 1) func", *map(identifier, module.table)]) + ")")
    lines.append(f'(export "_start" (func {identifier(module.entry)}))')
    lines.append(f'(export "flush" (func {identifier(FLUSH)}))')
    return lines


def _imported(function: w.Wasi) -> str:
    return f"$wasi\\{function.value}"  # a lone backslash is in no other identifier


def _data(segments: Sequence[w.Segment]) -> list[Line]:
    lines: list[Line] = []
    for segment, following in zip(segments, [*segments[1:], None], strict=False):
        if not lines or lines[-1][1] is None:
            lines.append((f"  (data (i32.const {segment.address})", None))
        gap = following.address - segment.address - len(segment.contents) if following else -1
        is_joined = 0 <= gap <= _MAX_GAP
        text = spelling.string(segment.contents + bytes(gap if is_joined else 0))
        lines.append((f"    {text} ;; {identifier(segment.name)} at {segment.address}", segment))
        if not is_joined:
            lines.append(("  )", None))
    return lines


def _function(function: w.Function, lines: list[Line]) -> None:
    header = f"  (func {identifier(function.name)}"
    if identifier(function.name) != f"${function.name}":  # a trace shows the name as it was
        header += f" (@name {spelling.string(function.name.encode(errors='replace'))})"
    for param in function.params:
        header += f" (param {identifier(param.name)} {param.type.value})"
    lines.append((header + spelling.signature([], function.result), function))
    for local in function.locals:
        lines.append((f"    (local {identifier(local.name)} {local.type.value})", local))
    _sequence(function.body, "    ", lines)
    lines.append(("  )", None))


def _sequence(body: Sequence[w.Instruction], indent: str, lines: list[Line]) -> None:
    inner = indent + "  " if len(indent) < _MAX_INDENT else indent
    for i in body:
        lines.append((indent + _instruction(i), i))
        if isinstance(i, w.If):
            _sequence(i.then, inner, lines)
            if i.otherwise:
                lines.append((indent + "else", i))
                _sequence(i.otherwise, inner, lines)
            lines.append((indent + "end", i))
        elif isinstance(i, (w.Block, w.Loop)):
            _sequence(i.body, inner, lines)
            lines.append((indent + "end", i))


def _instruction(i: w.Instruction) -> str:
    """Most forms are tagged with their instruction's name."""
    tag = i.form.tag
    match i:
        case w.LocalGet() | w.LocalSet() | w.LocalTee():
            return f"{tag} {identifier(i.name)}"
        case w.Const():
            return f"{i.type.value}.const {i.value}"
        case w.Numeric():
            return i.opcode.value
        case w.Load() | w.Store():
            name = spelling.load(i.access) if isinstance(i, w.Load) else spelling.store(i.access)
            return f"{name} offset={i.offset}" if i.offset else name
        case w.Block() | w.Loop() | w.Br() | w.BrIf():
            return f"{tag} {identifier(i.label)}"
        case w.Call() | w.ReturnCall():
            return f"{tag} {identifier(i.function)}"
        case w.CallIndirect() | w.ReturnCallIndirect():
            return tag + spelling.signature(i.params, i.result)
        case w.FloatConst():
            return f"{i.type.value}.const {spelling.real(i.value)}"
        case w.BrTable():
            return " ".join([tag, *map(identifier, [*i.labels, i.default])])
        case w.CallWasi():
            return f"call {_imported(i.function)}"
        case w.StackGet():
            return f"global.get {_STACK_POINTER}"
        case w.StackSet():
            return f"global.set {_STACK_POINTER}"
    return tag
