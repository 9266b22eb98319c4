"""Give each piece of static data an address in linear memory.

    (data greeting 8 "hi")    =>    (segment greeting 1024 "hi")
    (static greeting)               (const i32 1024)

WebAssembly has no linker's symbols: an address is a number. Memory starts as zeros, so data that
holds nothing else takes no room in the module.
"""

from languages.arithmetic import align
from languages.low import forms as f
from languages.wasm import forms as w
from languages.wasm.limits import FIRST_ADDRESS, MAX_DATA_END
from languages.wasm.placed import PLACED
from languages.wasm.tabled import TABLED
from nanopass import Pass, Rejection, replace, rule, top_down


class PlaceData(Pass, source=TABLED, target=PLACED, consumes=[f.Bytes, f.StaticAddress]):
    @top_down
    def module(self, module: w.Module) -> w.Module:
        self.addresses: dict[str, int] = {}
        end = FIRST_ADDRESS
        for data in module.data:
            assert isinstance(data, f.StaticData)
            self.addresses[data.name] = end
            end += max(align(data.size, 8), 8)  # even empty data has an address of its own
        if end > MAX_DATA_END:
            largest = max(module.data, key=lambda data: getattr(data, "size", 0))
            raise Rejection("static data takes over 1 GiB, the limit on WebAssembly", largest.span)
        return replace(self.descend(module), memory_size=end)

    @top_down
    def data(self, data: f.StaticData) -> w.Segment:
        contents = b"".join(self.bytes_of(item) for item in data.contents)
        return w.Segment(data.name, self.addresses[data.name], contents.rstrip(b"\0"))

    def bytes_of(self, item: f.Bytes | f.StaticAddress | f.CodeAddress) -> bytes:
        if isinstance(item, f.StaticAddress):
            return self.addresses[item.name].to_bytes(4, "little")
        assert isinstance(item, f.Bytes)
        return item.data

    @rule
    def address(self, address: w.DataAddress) -> w.Const:
        return w.Const(f.Type.I32, self.addresses[address.name])
