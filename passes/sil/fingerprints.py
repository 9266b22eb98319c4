"""Recognise equal expressions, so that they can share one definition."""

from collections.abc import Hashable

from languages.sil.forms import Expr
from nanopass import walk


def fingerprint(e: Expr) -> Hashable:
    """Equal for equal trees only, as long as each of their forms has a fixed number of children."""
    parts: list[object] = []
    for each in walk(e):
        parts.append(type(each))
        parts += [getattr(each, field.name) for field in each.form.fields if not field.holds_nodes]
    return tuple(parts)
