#!/usr/bin/env python3
"""Stepwell's command line, installed as `stepwell`. The commands are in `stepwell/commands/`."""

import gc
import os
import sys
from importlib.machinery import SourceFileLoader
from types import CodeType


def main() -> int:
    gc.set_threshold(400_000, 20, 100)  # what start-up builds is all kept: nothing to collect
    try:
        if __name__ == "__main__":  # an installed package is compiled already
            _keep_bytecode_in_cache()
        from stepwell.cli import run_as_process

        return run_as_process(sys.argv[1:])
    except KeyboardInterrupt:
        os._exit(130)  # at once: a pass or a program may still be running on its own thread


def _keep_bytecode_in_cache() -> None:
    """Where Python may not write beside the sources, each start would compile all the passes."""
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = os.path.join(root, "stepwell", "bytecode")
    if sys.dont_write_bytecode and not sys.pycache_prefix and os.path.isabs(folder):
        try:
            os.makedirs(folder, exist_ok=True)
        except OSError:
            return
        if os.access(folder, os.W_OK):
            sys.pycache_prefix, sys.dont_write_bytecode = folder, False
            _forgive_damaged_bytecode()


def _forgive_damaged_bytecode() -> None:
    """On a full disk Python 3.11 leaves a `.pyc` cut short, and then fails on it at every start."""
    usual = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        try:
            return usual(loader, name)
        except (EOFError, ValueError):
            from importlib.util import cache_from_source

            os.remove(cache_from_source(loader.path))
            return usual(loader, name)

    setattr(SourceFileLoader, "get_code", get_code)  # noqa: B010


if __name__ == "__main__":
    sys.exit(main())
