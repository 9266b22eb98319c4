"""Sizes that WebAssembly, its engines or our layout of memory fix."""

PAGE_SIZE = 1 << 16
MAX_PAGES = 65_535  # one short of 4 GiB, so that an address a little past a block cannot wrap
MAX_PARAMETERS = 1_000
MAX_LOCALS = 50_000  # parameters included
MAX_TABLE_BRANCHES = 65_000

FIRST_ADDRESS = 1024  # nothing lies below, so no pointer is 0
MAX_DATA_END = 1 << 30
STACK_SIZE = 32 << 20  # Node 20's WASI can crash once memory reaches 64 MiB, so start well below
