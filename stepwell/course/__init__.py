"""The course: hand out the exercises in `exercises/`, and grade them. See docs/teaching.md.

`preparing` compiles an exercise's test programs to the inputs of its pass, the `cases`. `grading`
starts a `worker` process, where `judging` tries a submission on each, and `shrinking` cuts the
first failure down. The worker needs no other pass, which is why `exporting` can leave them all out.
"""
