"""Snapshot review for a pipeline; docs/review.md is its manual.

`store` and `history` read the old snapshots, `trials` compiles and runs the examples, `changes`
traces each difference along `routes` to its first pass, and `groups` gathers the results.
`report`, `markdown` and `session` show them.
"""
