"""Where a function only picks values out of its environment, pass it those values.

    (function f [env] ... (left env) ...)           (function f.1 [part.1] ... part.1 ...)
    (bind [(p (pair a env))] (call f p))      =>    (call f.1 a)

A known call that was too large to inline then builds no pairs either. Callees mostly come first,
so a caller that only handed its environment on is unpacked in its turn. The old function stays
as a wrapper if it is also run as code.
"""

from languages.sil.forms import Declaration, Expr, Left, Pair, Program
from languages.sil.lowered.forms import Binding, Call, Function, Local
from languages.sil.lowered.functions import FUNCTIONS, functions_named_in, is_simple
from nanopass import NameSupply, Node, Pass, find, located, replace, rule, top_down
from passes.sil.optimise.paths import Path, follow, parts_used, path_of
from passes.sil.optimise.unused_pairs import without_unused_pairs

_MOST_PARAMETERS = 6


class UnpackEnvironments(Pass, source=FUNCTIONS):
    @top_down
    def program(self, program: Program) -> Program:
        self.unpacked: dict[str, tuple[str, list[Path]]] = {}  # the new name, and what it takes
        called = {call.function for call in find(program.definitions, Call)}
        declarations: list[Declaration] = []
        for each in program.definitions:
            if isinstance(each, Function):
                self.pairs: dict[str, Pair] = {}
                function = without_unused_pairs(self.rewrite(each))
                declarations += self.unpack(function) if each.name in called else [function]
            else:
                declarations.append(each)
        needed = set(functions_named_in([*declarations, program.main]))
        unused = self.unpacked.keys() - needed
        return Program([each for each in declarations if each.name not in unused], program.main)

    @located
    def unpack(self, function: Function) -> list[Function]:
        if len(function.params) != 1:
            return [function]
        [env] = function.params
        paths = parts_used(function.body, env)
        if paths == [()] or len(paths) > _MOST_PARAMETERS:
            return [function]
        locals_ = NameSupply(function)
        params = {path: locals_.fresh("part") for path in paths}

        def with_params(e: Node) -> Node:
            path = path_of(e, env)
            return Local(params[path]) if path in params else e.map_children(with_params)

        name = self.fresh(function.name)
        self.unpacked[function.name] = (name, paths)
        worker = replace(function.map_children(with_params), name=name, params=[*params.values()])
        wrapper = replace(function, body=Call(name, [follow(path, Local(env)) for path in paths]))
        return [worker, wrapper]

    @rule
    def binding(self, binding: Binding) -> Binding:
        if isinstance(binding.value, Pair) and is_simple(binding.value):
            self.pairs[binding.name] = binding.value
        return binding

    @rule
    def call(self, e: Call) -> Expr:
        if e.function not in self.unpacked or not is_simple(e.arguments[0]):
            return e
        name, paths = self.unpacked[e.function]
        return Call(name, [self.pick(path, e.arguments[0]) for path in paths])

    def pick(self, path: Path, value: Expr) -> Expr:
        """Follow the path, through the pairs that this function has built itself if it can."""
        for step in path:
            pair = self.pairs.get(value.name) if isinstance(value, Local) else value
            if isinstance(pair, Pair):
                value = pair.left if step is Left else pair.right
            else:
                value = step(value)
        return value
