"""List each instance's methods by their full names, in the trait's order, with defaults filled in.

    (instance (Ord Card) weaker)    =>    (instance (Ord Card)
                                            (def < weaker) (def <= __default_<=) ...)

A method that is missing, unknown or given twice is an error.
"""

from languages.bitc.declarations import Define, Instance, Program, Trait, last_word
from languages.bitc.display import show_constraint, show_name
from languages.bitc.late_forms import Global
from languages.bitc.resolved.complete_instances import COMPLETE_INSTANCES
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from languages.wording import counted
from nanopass import Pass, Rejection, did_you_mean, replace, top_down
from passes.bitc.library.index import DEFAULT


class NameInstanceMethods(Pass, source=RESOLVED, target=COMPLETE_INSTANCES):
    @top_down
    def program(self, program: Program) -> Program:
        self.directory = directory_of(program)
        return self.descend(program)

    @top_down
    def instance(self, instance: Instance) -> Instance:
        trait = self.directory.traits[instance.head.trait]
        given = _by_name(instance, trait)
        methods = []
        for name in (str(method.name) for method in trait.methods):
            if name not in given and DEFAULT + name not in self.directory.defined:
                raise Rejection(
                    f"the instance {show_constraint(instance.head)} lacks"
                    f" the method '{last_word(name)}'"
                )
            methods.append(given.get(name) or Define(name, Global(DEFAULT + name)))
        return replace(instance, methods=methods)


def _by_name(instance: Instance, trait: Trait) -> dict[str, Define]:
    full_names = {last_word(str(method.name)): str(method.name) for method in trait.methods}
    words, title = list(full_names), show_name(trait.name)
    given: dict[str, Define] = {}
    for position, method in enumerate(instance.methods):
        if not method.name and position >= len(words):
            raise Rejection(f"'{title}' has {counted(len(words), 'method')} only", method.span)
        word = method.name or words[position]
        if word not in full_names:
            hint = did_you_mean(word, words)
            raise Rejection(f"'{title}' has no method '{word}'{hint}", method.span)
        if full_names[word] in given:
            raise Rejection(f"the method '{word}' is given twice", method.span)
        given[full_names[word]] = replace(method, name=full_names[word])
    return given
