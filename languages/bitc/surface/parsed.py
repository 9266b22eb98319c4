"""BitC as it is written, in one tree for both syntaxes."""

from languages.bitc import declarations, expressions, sugar, types
from languages.bitc.surface.invariants import complete_forms, valid_literals
from nanopass import Language, forms_of

PARSED = Language(
    "bitc-parsed",
    "Every form that a user can write, in either syntax.",
    root=declarations.Program,
    forms=[
        form
        for form in forms_of(declarations, expressions, sugar, types)
        if form not in (types.HasField, types.Fits, types.Cell, types.Mutable)
    ],
    invariants=[valid_literals, complete_forms],
)
