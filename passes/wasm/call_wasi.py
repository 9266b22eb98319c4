"""Provide the host's services through WASI, and make the program a WASI command.

    (host write stream address count)    =>    (call %wasi.write stream address count)

The functions are in `wasi.txt`. A command's entry returns nothing, so a new one exits with the
status that the old one returns.
"""

from functools import cache
from pathlib import Path

from languages.low.forms import Service, StaticData
from languages.wasm import forms as w
from languages.wasm.branching import BRANCHING
from languages.wasm.command import COMMAND
from nanopass import Pass, Rejection, from_text, replace, rule, top_down

_START = "%wasi.start"


class CallWasi(Pass, source=BRANCHING, target=COMMAND):
    @top_down
    def module(self, module: w.Module) -> w.Module:
        definitions: list[w.Function | StaticData | w.Segment] = [*module.functions, *module.data]
        for each in definitions:
            if each.name.startswith("%wasi."):
                raise Rejection(f"the name '{each.name}' belongs to the runtime", each.span)
        self.used: set[str] = set()
        functions = self.rewrite_all(module.functions)
        run_and_exit = self.call(Service.EXIT, [w.Call(module.entry, [])])
        start = w.Function(_START, [], None, [run_and_exit, w.Unreachable()])
        support = [each for each in _support().functions if each.name in self.used]
        data = [*module.data, *_support().data]
        return replace(module, entry=_START, data=data, functions=[*functions, start, *support])

    @rule
    def service(self, i: w.CallHost) -> w.Call:
        return self.call(i.service, list(i.operands))

    def call(self, service: Service, operands: list[w.Instruction]) -> w.Call:
        name = f"%wasi.{service.value}"
        self.used.add(name)
        return w.Call(name, operands)


@cache
def _support() -> w.Module:
    text = Path(__file__).with_name("wasi.txt").read_text("utf-8")
    module = from_text(text, COMMAND, spans=False)
    assert isinstance(module, w.Module)
    return module
