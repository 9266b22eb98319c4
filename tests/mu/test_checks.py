"""Each rule of the dialect, with a program that breaks it. A `;` stands for a line's end."""

import pytest

import stepwell
from nanopass import Rejection

DECLARATIONS = """
type point [;x : int;y : int;]
choice shape [;dot : point;side : int;]
var g : int;var c : char;var r : (ref int);var rs : (ref (array int))
var a : (array int 4);var s : shape;var o : point;var text : (array char 4)
fn one -> n/EAX : int [;n <- copy 1;]
fn bump by : int -> total : int [;]
fn two -> first : int second : int [;]
"""

BAD_PROGRAMS = [
    ("# nothing", "no function 'main'"),
    ("fn main [", "end of the file"),
    ("fn main [ ]", "unexpected ']'"),
    ("fn main n : int [;]", "takes no inputs"),
    ("fn main -> n : int [;]", "an int in a register"),
    ("fn main -> c/EAX : char [;]", "an int in a register"),
    ("fn main -> n/EAX : int [;exit 1;]", "nothing has been written to EAX"),
]

BAD_DECLARATIONS = [
    ("var g : char", "'g' is declared twice"),
    ("type t [;f : int;f : int;]", "'f' is declared twice"),
    ("type size [;f : int;]", "built in"),
    ("fn print [;]", "built in"),
    ("type t [;]", "at least one field"),
    ("type t [;f : pont;]", "did you mean 'point'"),
    ("type t [;f : (array u 0);];choice u [;f : t;]", "contains itself"),
    ("var v : (array int 0x4000000)", "limit is 2\\^28"),
    ("var v : (array int -1)", "cannot have -1"),
    ("var v : (array int)", "has no size"),
    ("var v : (ref (array (array int)))", "has no size"),
    ("var v : (offset (array int))", "has no size"),
    ("var v : (ref (address int))", "an address can only"),
    ("fn f -> p/EAX : (address int) [;]", "an address can only"),
    ("var v/EAX : int", "cannot be in a register"),
    ("var v : char = 256", "0 to 255"),
    ("var v : (offset int) = 4", "only start as 0"),
    ('var v : (array char 2) = "abc"', "holds only 2"),
    ("var v : point = %point(1)", "each of its fields"),
    ("var v : shape = %shape(1, 2)", "only start as 0"),
    ("var v : int = 4294967296", "32 bits"),
    ("var v : int = -2147483649", "32 bits"),
    ("var v : int = 12ab", "in decimal"),
    ("var v : char = 'é'", "exactly one byte"),
    ("var v : char = '\\r'", "no escape"),
    ("fn f n/EAX : int [;]", "pushed on the stack"),
    ("fn f n : int n : int [;]", "declared twice"),
    ("fn f n : int [;var n : int;]", "declared twice"),
    ("fn f n : int -> n : char [;]", "same type on each"),
    ("fn f -> m/EAX : int n/EAX : int [;]", "cannot share EAX"),
    ("fn f -> m : int n : int [;return n, m;]", "only name the output 'm'"),
    ("fn f -> m : int n : int [;return m;]", "every output"),
    ("fn f -> m : int [;{;var m : int;return m;};]", "only name the output"),
]

BAD_STATEMENTS = [
    ("x/ESP <- copy 1", "no register"),
    ("x <- copy 1", "give it a register"),
    ("x/EAX <- copy x/EAX", "no variable 'x'"),
    ("x/EAX <- copy 1;x/EBX <- copy 1", "in EAX, not in EBX"),
    ("g/EAX <- copy 1", "in memory, not in EAX"),
    ("print g : char", "has type int, not char"),
    ("print *r", "is a ref"),
    ("x/EAX <- copy 1;print *x", "follows an address"),
    ("1 <- copy g", "only a variable"),
    ("g <- call add, 1", "not a function"),
    ("g <- add", "it is written"),
    ("break", "needs a block"),
    ("outer: {;};{;loop outer;}", "has the label 'outer'"),
    ("x/ESI <- copy c", "low byte"),
    ("x/EAX <- copy o", "a register holds only"),
    ("g <- add g", "two memory operands"),
    ("p/EAX <- get o, %x;*p <- copy g", "two memory operands"),
    ("compare g, g", "two memory operands"),
    ("compare 1, g", "only on the right"),
    ("g <- mul 2", "multiply into memory"),
    ("x/EAX <- copy 1;y/EBX <- add x, 1", "same place"),
    ("q/EBX, m/EDX <- idiv g", "must be in EAX"),
    ("q/EAX, m/EDX <- idiv 2", "divides by a literal"),
    ("p/EDX <- get o, %x;q/EAX, m/EDX <- idiv *p", "fills EDX"),
    ("k/EAX <- index 1, %size(int)", "two literals"),
    ("k/EAX <- index g, 4", "needs a type"),
    ("k/EAX : (offset int) <- index g, 8", "takes 4 bytes"),
    ("k/EAX : (offset point) <- index g, %size((ref int))", "the result has type"),
    ("k/EAX <- index g, %size(point);p/EBX <- advance a, k", "has type \\(offset int\\)"),
    ("k/EAX <- index g, %size(int);k <- add 1", "outside its object"),
    ("var k : (offset int);k <- copy 4", "only 'index'"),
    ("var k : (offset int);p/EAX <- advance a, k", "must be in a register"),
    ("p/EAX <- advance a, 2", "inside an element"),
    ("p/EAX <- advance rs, 0", "'deref' it first"),
    ("p/EAX <- get o, 2", "no field at offset 2"),
    ("p/EAX <- get o, %z", "no field 'z'"),
    ("p/EAX <- get s, %side", "outlive the variant"),
    ("p/EAX : (address char) <- get o, %x", "the result has type"),
    ("p/EAX <- get o, %x;x/EBX : int <- copy p", "write '\\*'"),
    ("p/EAX : (address int) <- copy 0", "made from a number"),
    ("p/EAX <- deref rs;*p <- copy *p", "no fixed size"),
    ("p/EAX <- deref g", "needs a ref"),
    ("r <- copy 1", "made from a number"),
    ("r <- copy rs", "has type \\(ref int\\)"),
    ("c <- copy 256", "0 to 255"),
    ("x/EAX : char <- copy 256", "0 to 255"),
    ("x/EAX <- copy 1;c <- copy x", "has type char"),
    ("print c", "only one byte"),
    ("compare r, 1", "compared with 0"),
    ("compare o, %x", "declared with 'choice'"),
    ("s <- wrap %dot, 1", "variant 'dot'"),
    ("c <- unwrap s, %side", "the result has type int"),
    ("r <- alloc 1", "takes no count"),
    ("rs <- alloc", "number of elements"),
    ("var b : (ref (ref int));p/EAX <- deref b;free *p", "stack or global variable"),
    ('read 0, "abc", 1', "array of chars in memory"),
    ("p/EAX <- advance text, 0;write 1, p, 1", "array of chars in memory"),
    ("n/EBX <- write 1, text, 1", "must be in EAX"),
    ("bump 1", "has 1 output, but this call has 0"),
    ("g <- bump r", "'by' of 'bump'"),
    ("c <- bump 1", "the result has type int"),
    ("g <- one", "must be in EAX"),
    ("g, g <- two", "same place"),
    ("p/EAX <- get o, %x;*p <- bump 1", "dies at a call"),
    ("x/EBX <- bump 1", "nothing has been written to EBX"),
    ("x/EAX <- copy 1;{;print x;y/EAX <- copy c;loop;}", "on some path EAX holds"),
    ("p/EAX <- get o, %x;{;print *p;}", "no longer valid"),
    ("var p/EAX : (address int);{;p <- get o, %x;};print *p", "no longer valid"),
    ("p/EAX <- get o, %x;print 1;*p <- copy 1", "might free"),
    ("{;break-if =;}", "tests the flags"),
    ("compare g, 0;r <- copy 0;{;break-if =;}", "tests the flags"),
    ("compare g, 0;{;break-if =;print 1;loop;}", "tests the flags"),
]

GOOD_STATEMENTS = [
    "var g : char;{;var g : point;}",
    "p/EAX <- get o, %x;g <- bump *p",
    "p/EAX <- get o, %x;q/EBX <- copy p;print *q : int",
    "k/EAX <- index g, %size(int);x/EAX <- add k, 1",
    "g <- add g, 1",
    "compare g, 0;x/EAX <- copy c;{;{;break-if =;};loop-if <;}",
    "same: {;same: {;break same;};loop same;}",
    "var p/EAX : (address int);return;print *p;{;break-if =;}",
    "EDX <- copy 1;print EDX/EDX/comment",
    "var p/EAX : (address (array int));p <- deref rs;n/EAX <- length p",
]


def check(text):
    stepwell.loads(text.replace(";", "\n"), lang="mu", target="interp").check()


def in_main(statements):
    return f"{DECLARATIONS};fn main [;{statements};]"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *BAD_PROGRAMS,
        *((f"{in_main('')};{text}", message) for text, message in BAD_DECLARATIONS),
        *((in_main(text), message) for text, message in BAD_STATEMENTS),
    ],
    ids=[text for text, _ in BAD_PROGRAMS + BAD_DECLARATIONS + BAD_STATEMENTS],
)
def test_rejected(text, message):
    with pytest.raises(Rejection, match=message) as caught:
        check(text)
    assert caught.value.span


@pytest.mark.parametrize("statements", GOOD_STATEMENTS)
@pytest.mark.parametrize("target", ["i386", "wasm", "x86-64"])
def test_accepted(statements, target):
    text = in_main(statements).replace(";", "\n")
    assert "main" in stepwell.loads(text, lang="mu", target=target).compile()


def test_types_that_double_forty_times_are_refused_at_once():
    types = ";".join(f"type t{n} [;a : t{n + 1};b : t{n + 1};]" for n in range(40))
    with pytest.raises(Rejection, match="limit is 2"):
        check(f"{types};type t40 [;n : int;];fn main [;]")


def test_lost_flags_are_blamed_on_the_jump_that_lacks_them():
    """The `break-if` can only meet lost flags by way of the faulty `loop-if`."""
    with pytest.raises(Rejection, match="tests the flags") as caught:
        check("fn main [;var n : int;compare n, 1;{;break-if =;n <- add 1;loop-if <;};]")
    assert caught.value.span.line == 7
