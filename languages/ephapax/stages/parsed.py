"""Ephapax as the parser makes it."""

from languages.ephapax import forms, types, written_types
from nanopass import Language, forms_of

_FROM_LATER_PASSES = [forms.Block, forms.FunctionName, forms.Local, forms.Call, forms.WriteText]

PARSED = Language(
    "ephapax-parsed",
    "Ephapax as written, with one spelling for each form.",
    root=forms.Program,
    forms=[
        *(form for form in forms_of(forms, written_types) if form not in _FROM_LATER_PASSES),
        *(types.Inferred, types.UnitType, types.IntType, types.FloatType),
    ],
    interpreter="languages.ephapax.interpreter.run:run",
)
