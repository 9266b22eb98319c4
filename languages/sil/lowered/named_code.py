"""Internal SIL in which all code has a name."""

from languages.sil.forms import Definition, Program
from languages.sil.lowered.forms import CodeOf, Quote
from languages.sil.lowered.split import SPLIT
from nanopass import Violation, find, invariant


@invariant
def code_is_defined(program: Program) -> None:
    """`code` names a definition."""
    definitions = {each.name for each in program.definitions if isinstance(each, Definition)}
    for code in find(program, CodeOf):
        if code.name not in definitions:
            raise Violation(f"no definition is named '{code.name}'", code)


NAMED_CODE = SPLIT.extend(
    "sil-named-code",
    "Code is a reference to a definition; no body lies inside another.",
    add=[CodeOf],
    remove=[Quote],
    require=[code_is_defined],
)
