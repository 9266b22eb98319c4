"""Keep Ctrl-C from raising `KeyboardInterrupt` where that would lose work or leave litter."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def on_interrupt(react: Callable[[], object]) -> Iterator[None]:
    """Within the block, Ctrl-C only calls `react`."""
    is_ours = threading.current_thread() is threading.main_thread()
    if not is_ours or signal.getsignal(signal.SIGINT) in (signal.SIG_IGN, None):
        yield  # it arrives on another thread, or this is a background job that it never reaches
        return
    usual = signal.signal(signal.SIGINT, lambda *_: react())
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put Ctrl-C off until the end of a short block."""
    was_pressed = threading.Event()
    try:
        with on_interrupt(was_pressed.set):
            yield
    finally:
        if was_pressed.is_set():
            signal.raise_signal(signal.SIGINT)
