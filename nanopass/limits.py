"""How large a program may be, and the room that walking a deep one needs."""

import gc
import sys
import threading
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

MAX_FILE_BYTES = 16 << 20
MAX_NESTING = 100_000  # symbols open at once in a parser, or brackets in a dump
MAX_SHARED_NODES = 1_000_000  # in a type of a JSON dump, where each line could double its size

_MIB = 1 << 20
_PYTHON_FRAMES = 2_000_000
_STACK_BYTES = 1 << 30  # reserved, not touched: only the part in use costs memory

P = ParamSpec("P")
T = TypeVar("T")

_one_at_a_time = threading.Lock()  # `source.here` and the collector's settings are global
_thread = threading.local()


def deeply(function: Callable[P, T]) -> Callable[P, T]:
    """Run `function` where plain recursion can follow a tree tens of thousands of nodes deep.

    Passes stay recursive, as in a textbook. Python 3.12 and later limit recursion that goes through
    C, so recurse from loops and list comprehensions, not from `map` or a generator expression.
    """

    @wraps(function)
    def on_a_large_stack(*args: P.args, **kwargs: P.kwargs) -> T:
        if getattr(_thread, "is_deep", False):
            return function(*args, **kwargs)
        results: list[T] = []
        errors: list[BaseException] = []

        def work() -> None:
            _thread.is_deep = True
            try:
                results.append(function(*args, **kwargs))
            except BaseException as error:
                errors.append(error)

        with _one_at_a_time:
            _run_thread(work)
        if errors:
            raise errors.pop()
        return results[0]

    return on_a_large_stack


def memory_cap() -> int | None:
    """The lesser of `ulimit -v` and `ulimit -d`, if either is set."""
    if sys.platform == "win32":
        return None
    import resource

    caps = [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    return min((cap for cap in caps if cap != resource.RLIM_INFINITY), default=None)


def _run_thread(work: Callable[[], None]) -> None:
    frames, thresholds = sys.getrecursionlimit(), gc.get_threshold()
    sys.setrecursionlimit(_PYTHON_FRAMES)
    gc.set_threshold(400_000, 20, 100)  # trees have no cycles, so collecting often finds nothing
    cap = memory_cap()
    thread = _start(work, min(_STACK_BYTES, cap // (4 * _MIB) * _MIB) if cap else _STACK_BYTES)
    while thread.is_alive():
        thread.join(0.2)  # an endless wait would miss a Ctrl-C that came just before it
    # Not restored after Ctrl-C: the thread is still running then, perhaps far down.
    sys.setrecursionlimit(frames)
    gc.set_threshold(*thresholds)


def _start(work: Callable[[], None], stack_bytes: int) -> threading.Thread:
    """Start a thread on the largest stack that the system grants."""
    usual = threading.stack_size()

    def begin() -> None:
        threading.stack_size(usual)  # at once, since `work` may start threads of its own
        work()

    try:
        threading.stack_size(stack_bytes)
        thread = threading.Thread(target=begin, daemon=True)
        thread.start()
    except (RuntimeError, ValueError):
        if stack_bytes <= 1 << 24:
            raise
        return _start(work, stack_bytes // 4)
    finally:
        threading.stack_size(usual)
    return thread
