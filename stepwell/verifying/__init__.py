"""Find the pass that changes what a program does; docs/debugging.md is the manual."""
