"""BitC once every name is known."""

from languages.bitc import expressions as x
from languages.bitc.declarations import Program
from languages.bitc.late_forms import Builtin, Construct, FieldOf, Global
from languages.bitc.primitives import BAD_INDEX
from languages.bitc.resolved.directory import Directory, directory_of
from languages.bitc.resolved.unique import UNIQUE_LOCALS
from languages.bitc.sugar import Alias, Import, Provide, Use
from languages.bitc.types import BUILT_IN, EXCEPTION, Applied, Holds, TypeName, types_within
from nanopass import Node, Verdicts, Violation, contains, find, free_names, invariant

_verdicts, _scoped = Verdicts(), Verdicts()


@invariant
def names_known(program: Program) -> None:
    """Each type, trait, constructor and global is declared, and has the arguments that it takes."""
    directory = directory_of(program)
    check_bad_index(program, directory)
    declarations = [*directory.data.values(), *directory.traits.values()]
    context = declarations, list(directory.defined), list(directory.proclaimed)
    for item in _verdicts.unchecked(program.items, context):
        for use in [*find(item, Global, x.Tag, Construct, FieldOf, Holds), *types_within(item)]:
            if not is_known(use, directory):
                raise Violation(f"{use!r} does not fit any declaration", use if use.span else item)


@invariant
def locals_in_scope(program: Program) -> None:
    """Each local variable is used in its scope."""
    for item in _scoped.unchecked(program.items):
        for name, use in free_names(item).items():
            raise Violation(f"the variable '{name}' is not in scope", use)


def check_bad_index(program: Node, directory: Directory) -> None:
    thrown = directory.constructor_of(EXCEPTION, BAD_INDEX)
    if contains(program, x.Index) and (thrown is None or thrown.arguments):
        raise Violation(f"an index needs the exception '{BAD_INDEX}'")


def is_known(use: Node, directory: Directory) -> bool:
    match use:
        case Global(name):
            tables = directory.defined, directory.methods, directory.proclaimed, directory.owners
            return any(name in table for table in tables)
        case TypeName() | Applied():
            data = directory.data.get(use.name)
            return len(use.arguments) == (len(data.parameters) if data else BUILT_IN.get(use.name))
        case Holds(trait, types):
            declared = directory.traits.get(trait)
            return declared is not None and len(types) == len(declared.parameters)
        case Construct(name, values):
            return name in directory.owners and len(values) == directory.arity(name)
        case x.Tag(name) | FieldOf(_, name):
            data = directory.owners.get(name)
            constructor = data and data.constructor.get(name)
            return bool(constructor and (isinstance(use, x.Tag) or use.name in constructor.field))
    return True


RESOLVED = UNIQUE_LOCALS.extend(
    "bitc-resolved",
    "Each name is a local variable, or the one name of something at the top level.",
    add=[Global, Builtin],
    remove=[Import, Provide, Use, Alias],
    require=[names_known, locals_in_scope],
)
