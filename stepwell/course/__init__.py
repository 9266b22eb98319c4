"""The course: hand out the exercises in `exercises/`, and grade them. See docs/teaching.md.

`preparing` compiles an exercise's test programs to the inputs of its pass, the `cases`. `grading`
sends them to a `worker` process, which tries a submission on each and shrinks the first failure.
The worker needs no other pass, so the `handouts` that grade on their own can leave them all out.
"""
