"""BitC in which only functions are recursive."""

from languages.bitc.expressions import Lambda, LetRec
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.blank_vectors import BLANK_VECTORS
from languages.bitc.typed.checker import require
from nanopass import find, invariant


@invariant
def letrec_binds_lambdas(image: Image) -> None:
    """Each binding of a `letrec` is a lambda, and is not mutable."""
    for group in find(image, LetRec):
        for binding in group.bindings:
            is_function = isinstance(binding.value, Lambda) and not binding.mutable
            require(is_function, f"'{binding.name}' is no fixed lambda", binding)


RECURSIVE_LAMBDAS = BLANK_VECTORS.extend(
    "bitc-recursive-lambdas", "A letrec binds only lambdas.", require=[letrec_binds_lambdas]
)
