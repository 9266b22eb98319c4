"""F2C as it is written."""

from languages.f2c import forms, sugar, types
from nanopass import Language, forms_of

_MADE_BY_PASSES = (forms.Call, forms.TailCall, sugar.DeclareProc)

SURFACE = Language(
    "f2c-surface",
    "F2C as it is written, with `proc`, copy lists, and calls that look like operations.",
    root=forms.Program,
    forms=[form for form in forms_of(forms, sugar, types) if form not in _MADE_BY_PASSES],
)
