"""Read Core text, take it through the middle, and run it at each stage."""

from languages.core.core import CORE
from nanopass import Options, from_text, to_text, validate
from nanopass.limits import deeply
from nanopass.pipeline import run_steps
from passes.middle import MIDDLE_STEPS
from stepwell.interpreting import interpret

# A linked list, in which a null pointer is the empty one.
LIST = """
(data List (nil (%tag word :fixed 0)) (cons :otherwise (cell (ref Cell))))
(data Cell (Cell (head i64) (tail List)))
"""
RANGE_AND_SUM = """
(function range [(n i64)] List
  (if (eq n (i64 0)) [(return (construct List nil))] [])
  (return (construct List cons (new (construct Cell Cell n (call range (sub n (i64 1))))))))
(function sum [(l List)] i64
  (switch l (case [nil] [(return (i64 0))]) (case [cons] []))
  (let cell Cell (deref (field l cons cell)))
  (return (add (field cell Cell head) (call sum (field cell Cell tail)))))
"""


def text_of(body, functions="", data="", globals_="", exception="", word_size=8):
    """`word` in the text stands for the word type."""
    main = f"(function main [] i32 {body} (return (i32 0)))"
    thrown = f":exception {exception}" if exception else ""
    text = f"(program main word [{data}] [{globals_}] [{main} {functions}] {thrown})"
    return text.replace("word", f"u{8 * word_size}")


def read(*parts, language=CORE, **more):
    program = from_text(text_of(*parts, **more), language)
    validate(program, language)
    return program


def show(value):
    """A statement that prints an integer or bool, and a space."""
    return f"(do (write-int (i32 1) (convert i64 {value}))) (do (write-byte (i32 1) (u8 32)))"


def stages(program, optimise=True):
    options = Options(word_size=program.word.bits // 8, optimise=optimise)
    steps = [step for step in MIDDLE_STEPS if step.applies(options)]
    return deeply(lambda: list(run_steps(steps, program, options)))()


def stage(program, name, optimise=True):
    return next(each for each in stages(program, optimise) if each.step.name == name)


def dump(program, name, optimise=True):
    after = stage(program, name, optimise)
    return to_text(after.program, after.language)


def interpreted(program, language=CORE, stdin=b""):
    return interpret(program, language, Options(), stdin, 1_000_000)


def output(*parts, stdin=b"", **more):
    """What is printed, then any trap, once every stage has agreed on it at both word sizes."""
    expected = interpreted(read(*parts, **more), stdin=stdin)
    for word_size, optimise in ((8, True), (4, False)):
        for each in stages(read(*parts, word_size=word_size, **more), optimise):
            if each.program is not each.before:
                assert interpreted(each.program, each.language, stdin) == expected, each.step
    return (expected.stdout.decode() + (expected.trap or "")).strip()
