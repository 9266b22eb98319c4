"""Add the items of the prelude and the built-in interfaces that the program mentions.

    (unit module ... (apply abs x))    =>    (unit %bitc.prelude ... (def abs ...) :interface)
                                             (unit module ... (apply abs x))

The rest of the library is never parsed or checked, so a small program compiles quickly. Names are
not resolved yet, so a local variable called `abs` brings that function in too; it does no harm.
"""

from languages.bitc import declarations as d
from languages.bitc import expressions as x
from languages.bitc.display import SUPPORT
from languages.bitc.sugar import Alias, Import, Provide, Tuple, TuplePattern
from languages.bitc.surface.imported import IMPORTED
from languages.bitc.surface.linked import LINKED, PRELUDE
from languages.bitc.types import Applied, Holds, TypeName
from nanopass import Node, Pass, contains, find, replace, rule
from passes.bitc.library.index import DEFAULT, INTERFACES, library_file

_NAMED = (x.Var, x.Tag, TypeName, Applied, d.Define, d.Proclaim, d.Data, d.Constructor, d.Trait)


class LinkLibrary(Pass, source=IMPORTED, target=LINKED):
    def run(self, program: d.Program) -> d.Program:
        self.chosen: dict[str, set[int]] = {PRELUDE: set()}  # each file's items, by number
        self.require_for(program, PRELUDE)
        if contains(program, d.Instance):
            for name in library_file(PRELUDE).needed_for:
                if name.startswith(DEFAULT):
                    self.require(PRELUDE, name)
        library = [self.unit(name) for name in (PRELUDE, *INTERFACES) if name in self.chosen]
        return replace(program, units=[*library, *program.units])

    def require_for(self, tree: Node, home: str) -> None:
        """Choose the items that `tree` may mean, from the prelude, its own file and its imports."""
        words = _words(tree)
        for word in words:
            self.require(PRELUDE, word)
            self.require(home, word)
        imported = [each.interface for each in find(tree, Import)]
        imported += [each.interface for each in find(tree, Provide)]
        members = {select.name for select in find(tree, x.Select)} if imported else set()
        for interface in set(imported) & set(INTERFACES):
            self.chosen.setdefault(interface, set())
            for word in words | members:
                self.require(interface, word)

    def require(self, interface: str, name: str) -> None:
        file = library_file(interface)
        for number in file.needed_for.get(name, ()):
            if number not in self.chosen[interface]:
                self.chosen[interface].add(number)
                self.require_for(file.item(number), interface)

    def unit(self, interface: str) -> d.Unit:
        file = library_file(interface)
        items = [file.item(number) for number in sorted(self.chosen[interface])]
        return d.Unit(SUPPORT + interface, file.source.name, self.rewrite_all(items), True)

    @rule
    def family(self, instance: d.Instance) -> d.Instance:
        """In the library, a constraint on an instance names the types that it is for."""
        traits = [each.trait for each in instance.constraints if isinstance(each, Holds)]
        return replace(instance, family=traits[0]) if traits else instance

    @rule
    def word_bits(self, e: x.Var) -> x.Expr:
        return x.Integer(8 * self.options.word_size) if e.name == "__word_bits" else e


def _words(tree: Node) -> set[str]:
    """The names that `tree` uses or binds, and those that its derived forms will use."""
    names = {each.name for each in find(tree, *_NAMED) if isinstance(each, _NAMED)}
    names |= {each.trait for each in find(tree, Holds)}
    names |= {method.name or "" for trait in find(tree, d.Trait) for method in trait.methods}
    names |= {name for alias in find(tree, Alias) for name in (alias.local, alias.public)}
    names |= {name for provide in find(tree, Provide) for name in provide.names}
    names |= {each.prefix or "" for each in find(tree, Import)}
    if contains(tree, Tuple, TuplePattern):
        names.add("pair")
    if contains(tree, x.Index):
        names.add("IndexBoundsError")
    return {word for name in names for word in name.split(".")}
