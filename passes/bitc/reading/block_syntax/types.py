"""The grammar of types."""

from languages.bitc.expressions import Integer
from languages.bitc.types import EXCEPTION, UNIT, ArrayType, FunctionType, Type, TypeVariable, named
from passes.bitc.reading import building
from passes.bitc.reading.block_syntax.grammar import forward, rule

forward("type : suffixed_type", "type : function_type", "suffixed_type : simple_type")
forward("function_type : 'pure' function_type", "function_type : 'impure' function_type")
rule("function_type : 'fn' '(' type,* ')' '->' type")(FunctionType)
rule('type : "ByRef" type', 'type : "ArrayRef" type', 'type : "mutable" function_type')(named)
rule('simple_type : "mutable" simple_type', 'simple_type : "const" simple_type')(named)
rule(*(f"simple_type : \"{each}\" '(' type ')'" for each in ("boxed", "unboxed", "vector")))(named)
rule("simple_type : name")(named)
rule("simple_type : name '(' type,+ ')'")(lambda name, arguments: named(name, *arguments))
rule("simple_type : name '(' INTEGER ')'")(lambda name, n: building.Bitfield(named(name), n.value))
rule("simple_type : TYPE_VARIABLE")(TypeVariable)
rule("simple_type : 'exception'")(lambda: EXCEPTION)
rule("simple_type : '(' ')'")(lambda: UNIT)
rule("simple_type : '(' type,+ ')'")(building.pair_type)
rule("suffixed_type : suffixed_type '[' ']'")(lambda element: named("vector", element))
rule("suffixed_type : suffixed_type 'reference'")(lambda target: named("boxed", target))


@rule(
    "suffixed_type : suffixed_type '[' INTEGER ']'",
    "simple_type : 'array' '(' type ',' INTEGER ')'",
)
def array_type(element: Type, length: Integer) -> Type:
    return ArrayType(element, length.value)
