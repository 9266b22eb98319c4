"""The runtime behaves like the interpreter's simple one, and reuses what regions release."""

import pytest

from tests.low.running import everywhere, interpreted, main, on_wasmtime, read, show, stages

WORDS = pytest.mark.parametrize("word", ["i32", "i64"])
REGIONS = "(outer 32) (inner 32)"
OPEN = " ".join(
    f"(store i64 (slot {name}) {at} (i64 0))" for name in ("outer", "inner") for at in (0, 8)
)


def repeat(count, body):
    return f"""(set n (word 0))
               (loop again
                 (if (eq word n (word {count})) [(break again)] [])
                 {body}
                 (set n (add word n (word 1))))"""


def with_regions(body, word="i32"):
    locals_ = "(n word) (p word) (q word) (sum i32)"
    return read(main(f"{OPEN} (set q (word 0)) {body}", locals_, REGIONS), word=word)


def test_only_the_parts_in_use_are_linked():
    def names(body):
        return set(stages(read(main(body)), optimise=False)[0].program.function_named)

    least = {"main", "%flush", "%stack-overflow"}
    least |= {"%runtime.start", "%runtime.trap", "%runtime.write-failed"}
    assert names("") == least
    assert names("(call _ %read-byte)") == least | {"%read-byte"}


@WORDS
def test_numbers(word):
    numbers = [0, 7, -10, 2**63 - 1, -(2**63)]
    body = " ".join(f"(call _ %write-int (i32 2) (i64 {n}))" for n in numbers)
    assert everywhere(read(main(body), word=word)).stderr == "".join(map(str, numbers)).encode()


@WORDS
@pytest.mark.parametrize(
    ("ending", "status", "report"),
    [
        ("(return (i32 300))", 44, b""),
        ("(call _ %exit (i32 200)) unreachable", 200, b""),
        ('(trap "λ \\"no\\"")', 101, 'trap: λ "no"\n'.encode()),
    ],
)
def test_output_is_flushed_at_the_end(word, ending, status, report):
    assert everywhere(read(main(show("(i32 1)") + ending), word=word)) == (status, b"1 ", report)


def test_output_longer_than_the_buffer_on_both_streams():
    writes = [f"(call _ %write-bytes (i32 {n}) (static text) (word 40000))" for n in (1, 2, 1)]
    outcome = everywhere(read(main(" ".join(writes)), '(data text 40000 "abc")'))
    text = b"abc".ljust(40000, b"\0")
    assert outcome == (0, 2 * text, text)


def test_input():
    echo = """(loop echo (call c %read-byte)
                (if (lt i32 c (i32 0)) [(break echo)] [])
                (call _ %write-byte (i32 1) c))"""
    program, text = read(main(echo, "(c i32)")), bytes(range(256))
    assert everywhere(program, stdin=text).stdout == text
    assert on_wasmtime(program, stdin=200 * text).stdout == 200 * text


@WORDS
def test_an_inner_region_ends_while_an_outer_one_grows(word):
    """Each outer cell holds the one before and a 1. Inner blocks of many sizes are overwritten."""
    body = """(call p %allocate (slot inner) (mul word n (word 104)))
              (copy p (static junk) (mul word n (word 104)))
              (call p %allocate (slot outer) (add word (word 16) (and word n (word -8))))
              (store word p 0 q) (store i32 p 8 (i32 1)) (set q p)
              (if (eq word (rem word n (word 3)) (word 0)) [(call _ %release (slot inner))] [])"""
    total = f"""(set sum (i32 0))
                (loop summing
                  (if (eq word q (word 0)) [(break summing)] [])
                  (set sum (add i32 sum (load i32 q 8)))
                  (set q (load word q 0)))
                {show("sum")}"""
    locals_ = "(n word) (p word) (q word) (sum i32)"
    text = main(f"{OPEN} (set q (word 0)) {repeat(200, body)} {total}", locals_, REGIONS)
    program = read(text, "(data junk 30000)", word)
    [linked] = [stage for stage in stages(program) if stage.step.name == "link-runtime"]
    assert interpreted(linked.program, linked.language).stdout == b"200 "


@pytest.mark.parametrize("size", [0, 8, 240, 248, 4096, 16384, 16392, 1 << 20, 100 << 20])
def test_released_memory_is_reused(size):
    """Without reuse, the last block would lie far from the first, or the heap would run out."""
    allocate = f"(call p %allocate (slot inner) (word {size}))"
    round_ = f"{allocate} {allocate} {allocate} (call _ %release (slot inner))"
    distance = show(f"(lt-u i32 (sub i32 p q) (i32 {4 * size + 1024}))")
    first = f"{allocate} (set q p) (call _ %release (slot inner))"
    assert on_wasmtime(with_regions(first + repeat(100_000, round_) + distance)) == (0, b"1 ", b"")


def test_a_region_with_only_a_large_block_has_a_limit():
    body = "(call p %allocate (slot inner) (word 100000))"
    has_limit = show("(ne i32 (load i32 (slot inner) 4) (i32 0))")
    assert everywhere(with_regions(body + has_limit)).stdout == b"1 "


def test_the_heap_grows_past_two_gibibytes_and_then_traps():
    size = (256 << 20) - 16
    grab = f"""(call p %allocate (slot outer) (word {size}))
               (store i32 p {size - 4} n) {show(f"(load i32 p {size - 4})")}"""
    outcome = on_wasmtime(with_regions(repeat(20, grab)))
    assert outcome.stdout.split() == [b"%d" % n for n in range(13)]
    assert outcome.trap == "out of memory"


@WORDS
def test_an_absurd_size_traps(word):
    program = with_regions("(call p %allocate (slot outer) (word -8))", word)
    assert everywhere(program).trap == "out of memory"
