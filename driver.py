#!/usr/bin/env python3
"""Stepwell's command line, installed as `stepwell`. The commands are in `stepwell/commands/`."""

import gc
import os
import sys


def main() -> int:
    gc.set_threshold(400_000, 20, 100)  # what start-up builds is all kept: nothing to collect
    try:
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


if __name__ == "__main__":
    _keep_bytecode_in_cache()  # an installed package is compiled already
    sys.exit(main())
