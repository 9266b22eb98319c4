"""BitC without any type variable."""

from languages.bitc.declarations import Kind
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.instantiated import INSTANTIATED
from languages.bitc.typed.checker import require
from languages.bitc.types import EXCEPTION, TypeVariable
from nanopass import invariant


@invariant
def one_exception_type(image: Image) -> None:
    """The exceptions are the constructors of one boxed union, and no type has parameters."""
    exception = image.data_named.get(EXCEPTION.name)
    require(exception and not exception.unboxed, "there is no boxed union 'exception'", image)
    for data in image.data:
        require(data.kind is not Kind.EXCEPTION and not data.parameters, "this is generic", data)


CONCRETE_DATA = INSTANTIATED.extend(
    "bitc-concrete-data",
    "Each declared type has one layout.",
    remove=[TypeVariable],
    require=[one_exception_type],
)
