"""Try many examples, on all cores where processes can fork."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor

from stepwell.examples import Example
from stepwell.reviewing.store import Snapshots
from stepwell.reviewing.trials import Trial, try_example

_EXAMPLES_PER_WORKER = 8  # fewer would not pay for importing the passes again


def try_all(examples: Sequence[Example], old: Snapshots) -> Iterator[Trial]:
    befores = [old.get(example.name, {}) for example in examples]
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    count = min(cores, len(examples) // _EXAMPLES_PER_WORKER)
    if count < 2 or "wasmtime" in sys.modules:  # a fork would wait for its threads for ever
        yield from map(try_example, examples, befores)
        return
    with ProcessPoolExecutor(count, multiprocessing.get_context("fork"), _start_worker) as pool:
        yield from pool.map(try_example, examples, befores)


def _start_worker() -> None:
    """A worker ends quietly on Ctrl-C, and when its parent ends."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
