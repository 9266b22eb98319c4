"""Put each function whose address is taken in the table, and use its index as that address.

    (store i32 0 closure (code inc))    =>    (store i32 0 closure (const i32 1))
                                              :table [inc]

WebAssembly's code lies outside memory, and `call_indirect` reaches it only through a table.
"""

from languages.low import forms as f
from languages.wasm import forms as w
from languages.wasm.command import COMMAND
from languages.wasm.tabled import TABLED
from nanopass import Pass, replace, rule, top_down


class NumberFunctions(Pass, source=COMMAND, target=TABLED):
    @top_down
    def module(self, module: w.Module) -> w.Module:
        self.indices: dict[str, int] = {}
        module = self.descend(module)
        return replace(module, table=list(self.indices))

    @rule
    def in_code(self, address: w.FunctionAddress) -> w.Const:
        return w.Const(f.Type.I32, self.index_of(address.function))

    @rule
    def in_data(self, address: f.CodeAddress) -> f.Bytes:
        return f.Bytes(self.index_of(address.function).to_bytes(4, "little"))

    def index_of(self, function: str) -> int:
        return self.indices.setdefault(function, len(self.indices) + 1)
