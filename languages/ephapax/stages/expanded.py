"""Ephapax without aliases."""

from languages.ephapax import types
from languages.ephapax.forms import Alias
from languages.ephapax.stages.declared import DECLARED
from languages.ephapax.written_types import WrittenType
from nanopass import forms_of

EXPANDED = DECLARED.extend(
    "ephapax-expanded",
    "Types are spelt out, so equal types look alike.",
    add=forms_of(types),
    remove=[Alias, WrittenType],
)
