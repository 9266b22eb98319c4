"""The handouts' "What to do first", typed into the starters, with the tests that each says pass.

Each piece of code takes the place of the starter's next `raise NotImplementedError`.
"""

import re
import textwrap

from tests.course.submissions import starter

FIRST_STEPS = {
    "expand-lists": ([1], ["return f.Zero()"]),
    "curry-lambdas": (
        [1, 2, 3],
        [
            """
            body = e.body
            for param in reversed(e.params):
                body = f.Lambda([param], body)
            return body
            """
        ],
    ),
    "expand-ifs": (
        [1, 2, 4],
        ["return f.WithEnv(f.Pair(f.Gate(e.test), f.Pair(e.otherwise, e.then)))"],
    ),
    "uniquify": (
        [1, 2],
        [
            """
            self.variables[name] = self.fresh(name)
            return self.variables[name]
            """,
            """
            outer = dict(self.variables)
            body = self.rewrite_all(body)
            self.variables = outer
            return body

        @rule
        def let(self, s: f.Let):
            return replace(s, name=self.declare(s.name))

        @rule
        def use(self, e: f.Var):
            return f.Var(self.variables[e.name])
            """,
        ],
    ),
    "place-regions": (
        [1],
        [
            """
            def closing(body):
                output = []
                for s in body:
                    if isinstance(s, f.Return | late.TailCall):
                        output += map(late.CloseRegion, self.needs)
                    output.append(with_bodies(s, [closing(each) for each in bodies_of(s)]))
                return output

            return [late.OpenRegion(*each) for each in self.needs.items()] + closing(statements)
            """
        ],
    ),
    "allocate-registers": (
        [1, 2, 3, 4, 7],
        [
            """
            places = {}
            for number, variable in enumerate(graph):
                taken = {places.get(other, other) for other in graph[variable]}
                free = [each for each in registers_for(variable) if each not in taken]
                places[variable] = free[0] if free else f.Spill(number)
            return places
            """
        ],
    ),
}


def first_step(name):
    text = starter(name)
    for code in FIRST_STEPS[name][1]:
        gap = re.search(r"^( *)raise NotImplementedError.*", text, re.MULTILINE)
        margin = re.match(r"\n?( *)", code)[1]
        lines = textwrap.indent(code, gap[1])
        text = text.replace(gap[0], re.sub(rf"(?m)^{margin}(?=.)", "", lines), 1)
    return text
