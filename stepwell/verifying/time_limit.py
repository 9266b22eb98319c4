"""Stop Python code that runs too long, such as a pass or an interpreter in an endless loop."""

import ctypes
import threading
import time
from collections.abc import Callable
from typing import TypeVar

from nanopass.limits import deeply

T = TypeVar("T")

_POLL_SECONDS = 0.05


class OutOfTime(BaseException):
    """No `Exception`, so that the interrupted code does not take it for a failure of its own."""


@deeply  # so that `work` stays on the thread that is interrupted
def within(seconds: float | None, work: Callable[[], T]) -> T:
    """Call `work`, or raise `OutOfTime`. It counts processor time, which a busy machine spares."""
    if seconds is None:
        return work()
    worker = ctypes.c_ulong(threading.get_ident())
    deadline = time.process_time() + seconds
    done, deciding = threading.Event(), threading.Lock()

    def watch() -> None:
        while not done.wait(_POLL_SECONDS):
            with deciding:
                if time.process_time() > deadline and not done.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(OutOfTime))
                    return

    threading.Thread(target=watch, daemon=True).start()
    try:
        return work()
    finally:
        with deciding:
            done.set()
