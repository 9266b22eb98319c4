"""A run of checks hands one program from language to language; each rule need see it just once."""

from dataclasses import replace

from nanopass import Invariant, Node, Verdicts


def remembering(rule: Invariant) -> Invariant:
    verdicts = Verdicts()

    def check(program: Node) -> None:
        for unchecked in verdicts.unchecked([program]):
            rule.check(unchecked)

    return replace(rule, check=check)
