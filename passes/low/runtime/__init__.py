"""The runtime, as Low text. docs/runtime.md describes it."""
