"""Find a graph's natural loops and how they nest, in nearly linear time.

A loop is named after its header, the block that its backward edges go to. Graphs made from Low
enter each loop through its header only.
"""

from languages.x86.graphs import Graph, predecessors, reverse_postorder


class Loops:
    def __init__(self, graph: Graph) -> None:
        self.order = reverse_postorder(graph)
        self.position = {label: n for n, label in enumerate(self.order)}
        self.innermost: dict[str, str] = {}  # for each block in a loop; a header is in its own
        self.parent: dict[str, str] = {}  # for each nested loop
        self._absorbed_by: dict[str, str] = {}
        sources = predecessors({label: graph[label] for label in self.order})
        for label in reversed(self.order):  # inner loops first
            if latches := [each for each in sources[label] if self.goes_back(each, label)]:
                self._collect(label, latches, sources)
        self._depth: dict[str | None, int] = {None: 0}
        for header in filter(self.is_header, self.order):
            self._depth[header] = self._depth[self.parent.get(header)] + 1

    def goes_back(self, source: str, target: str) -> bool:
        return self.position[source] >= self.position[target]

    def is_header(self, label: str) -> bool:
        return self.innermost.get(label) == label

    def depth(self, label: str) -> int:
        return self._depth[self.innermost.get(label)]

    def around(self, label: str) -> str | None:
        """The innermost loop that holds this block, not counting one that it heads."""
        return self.parent.get(label) if self.is_header(label) else self.innermost.get(label)

    def left_by(self, source: str, target: str) -> str | None:
        """The outermost loop that an edge leaves."""
        staying = (
            self.innermost.get(target) if self.goes_back(source, target) else self.around(target)
        )
        left, loop = None, self.innermost.get(source)
        while loop is not None and loop != staying:
            left, loop = loop, self.parent.get(loop)
        return left

    def _collect(self, header: str, pending: list[str], sources: Graph) -> None:
        """Walk back from the latches, stepping over each inner loop as if it were one block."""
        self.innermost[header] = header
        while pending:
            label = self._outermost(pending.pop())
            if self.position[label] > self.position[header]:
                self._absorbed_by[label] = header
                (self.parent if self.is_header(label) else self.innermost)[label] = header
                pending += sources[label]

    def _outermost(self, label: str) -> str:
        path = []
        while label in self._absorbed_by:
            path.append(label)
            label = self._absorbed_by[label]
        self._absorbed_by.update(dict.fromkeys(path, label))
        return label
