"""Put other locations in the place of some, throughout a block."""

from collections.abc import Mapping

from languages.x86 import forms as f
from nanopass import Node


class Substitution(dict[Node, Node]):
    """Remembers what each operand became. They are interned, so few are ever worked out twice."""

    def __init__(self, locations: Mapping[f.Variable, f.Location]) -> None:
        super().__init__(locations.items())

    def __missing__(self, operand: Node) -> Node:
        self[operand] = operand.map_children(self.__getitem__)
        return self[operand]

    def body(self, block: f.Block) -> list[f.Instruction]:
        return [instruction.map_children(self.__getitem__) for instruction in block.body]

    def exit(self, block: f.Block) -> f.Exit:
        return block.exit.map_children(self.__getitem__)
