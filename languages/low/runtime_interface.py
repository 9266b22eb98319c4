"""The runtime functions that a Low program may call before the runtime is linked in."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from languages.low.forms import Service, Type, Variable

# A region is a record of words. Compiled code bumps word 0, the next free address, up to word 1,
# the limit. When both are 0 the region holds nothing, and its other words may hold anything.
REGION_WORDS = 4
GLOBAL_REGION = "%global-region"  # static data that the runtime provides


class Signature(NamedTuple):
    params: tuple[Type, ...]
    result: Type | None


def runtime_interface(word: Type) -> dict[str, Signature]:
    """A stream is 1 for stdout or 2 for stderr. Output is flushed on reading, exit and traps."""
    return {
        "%write-byte": Signature((Type.I32, Type.I32), None),  # stream, byte
        "%write-bytes": Signature((Type.I32, word, word), None),  # stream, address, count
        "%write-int": Signature((Type.I32, Type.I64), None),  # stream, signed number
        "%read-byte": Signature((), Type.I32),  # -1 at the end of input
        "%exit": Signature((Type.I32,), None),
        # region, size (a multiple of 8): for large blocks, and when the inline bump finds no room
        "%allocate": Signature((word, word), word),
        "%release": Signature((word,), None),  # region: frees all it holds and leaves it empty
    }


# A linked program always has these two. Neither has parameters or a result.
FLUSH = "%flush"
STACK_OVERFLOW = "%stack-overflow"  # traps; a back end calls it when the stack runs out

TRAP_STATUS = 101


def is_reserved(name: str) -> bool:
    """Whether only the runtime may define a function or data of this name."""
    return name in _PUBLIC_NAMES or name.startswith(("%runtime.", "%wasi."))


_PUBLIC_NAMES = {*runtime_interface(Type.I32), GLOBAL_REGION, FLUSH, STACK_OVERFLOW}


def service_signature(service: Service, word: Type) -> Signature:
    return {
        Service.WRITE: Signature((Type.I32, word, word), word),
        Service.READ: Signature((word, word), word),
        Service.GROW: Signature((word,), word),
        Service.EXIT: Signature((Type.I32,), None),
    }[service]


class Routine(Protocol):
    """A function of Low, or of a back end that keeps Low's variables."""

    @property
    def params(self) -> Sequence[Variable]: ...
    @property
    def result(self) -> Type | None: ...


def signature_of(function: Routine) -> Signature:
    return Signature(tuple(param.type for param in function.params), function.result)
