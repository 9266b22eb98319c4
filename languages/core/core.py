"""Core, as front ends emit it."""

from languages.core import forms, types
from languages.core.checker.well_typed import well_typed
from nanopass import Language, forms_of

CORE = Language(
    "core",
    "Typed, monomorphic and direct-style; it knows nothing of any source language.",
    root=forms.Program,
    forms=forms_of(forms, types),
    invariants=[well_typed],
    interpreter="languages.core.interpreter.run:run",
)
