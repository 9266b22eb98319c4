"""Whole programs: files, flags, the library, and what the compiled code may not do."""

import pytest

import stepwell
from languages.bitc.declarations import Data, Define, Instance, Kind, Proclaim, Trait
from languages.bitc.surface.linked import PRELUDE
from languages.core.forms import New
from languages.core.late_forms import Closure
from nanopass import find
from passes.bitc.library.index import INTERFACES, library_file
from passes.bitc.reading.indentation.algorithm import lay_out
from passes.bitc.reading.units import units_of

HEADER = "import bitc.main as main\nprovide bitc.main main\n"


def load(text, **settings):
    return stepwell.loads(HEADER + text, lang="bitc", **{"target": "interp", **settings})


def write(folder, **files):
    for name, text in files.items():
        path = folder / f"{name.replace('__', '/')}.bitc"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")


def test_types_are_printed_as_a_user_writes_them(cli, tmp_path):
    text = """
def four = 1 + 3
def count : mutable int32 = 0
def less(a, b) = a < b or a == b
def next(r) = r.size + 1
def swap(a : ByRef mutable 'a, v) = { v[0] := a; a := v[1] }
def makers = (array(lambda() ()), some(true))
def same(x) = x
"""
    write(tmp_path, types=text)
    assert cli("check", "--types", "types.bitc").out.splitlines() == [
        "four : 'a where IntLit('a)",
        "count : mutable int32",
        "less : fn('a, 'a) -> bool where Ord('a)",
        "next : fn('a) -> 'b where IntLit('b), 'a.size : 'b",
        "swap : fn(ByRef mutable 'a, mutable 'a[]) -> ()",
        "makers : ((fn() -> ())[1], optional(bool))",
        "same : fn('a) -> 'a",
    ]


def test_interfaces_are_sought_beside_the_first_file_and_then_under_each_folder(cli, tmp_path):
    write(
        tmp_path,
        app__main=HEADER + "import a; import b; import c.d\ndef main.main(argv) = a + b + d",
        app__a="interface a { def a = 1 }",
        first__a="interface a { def a = 100 }",
        first__b="interface b { def b = 2 }",
        app__second__b="interface b { def b = 100 }",
        app__second__c__d="bitc version 0.11+\n{ interface c.d is (def d 4) ; four\n}",
    )
    answer = cli("run", "-I", "first", "app/main.bitc", "-I", "second", "--target", "interp")
    assert (answer.status, answer.err) == (7, "")


@pytest.mark.parametrize(("files", "status"), [(["two", "three"], 123), (["three", "two"], 132)])
def test_globals_are_initialised_in_command_line_order(files, status, cli, tmp_path):
    write(
        tmp_path,
        log="interface log { def n : mutable int32 = 0; def add(d) = n := n * 10 + d }",
        main=HEADER + "import log\ndef one = add(1)\ndef main.main(argv) = n",
        two="import log\ndef done = add(2)",
        three="module is\n  import log\n  def done = add(3)",
    )
    more = [f"{name}.bitc" for name in files]
    assert cli("run", "main.bitc", *more, "--target", "interp").status == status


def test_check_needs_no_main_but_running_does(cli, tmp_path):
    write(tmp_path, part="def absent : fn() -> int32\ndef use_it() = absent()")
    assert cli("check", "part.bitc").status == 0
    answer = cli("run", "part.bitc", "--target", "interp")
    assert answer.status == 1
    assert "has no main" in answer.err


def names_bound_by(item):
    if isinstance(item, Instance):
        return [item.head.trait]
    if isinstance(item, Trait):
        return [item.name, *(method.name for method in item.methods)]
    if isinstance(item, Data) and item.kind is Kind.UNION:
        return [item.name, *item.constructor]
    if isinstance(item, Data | Define | Proclaim):
        return [item.name]
    return [alias.local for alias in item.aliases]


@pytest.mark.parametrize("interface", [PRELUDE, *INTERFACES])
def test_the_index_of_the_library_agrees_with_a_full_parse(interface):
    file, expected = library_file(interface), {}
    (unit,) = units_of(lay_out(file.source))
    for number, item in enumerate(unit.items):
        for name in names_bound_by(item):
            expected.setdefault(name, []).append(number)
    assert file.needed_for == expected


def test_the_whole_library_is_well_typed():
    names = [*library_file(PRELUDE).public_names]
    lines = ["trait T('a); instance T(bool)"]  # an instance brings in the default methods
    for number, interface in enumerate(INTERFACES):
        lines.append(f"import {interface} as i{number}")
        names += [f"i{number}.{name}" for name in library_file(interface).public_names]
    lines += [f"(use ({name} as n{number}))" for number, name in enumerate(names)]
    linked = stepwell.loads("\n".join(lines), lang="bitc").after("link-library")
    for unit in linked.tree.units[:-1]:
        assert len(unit.items) == len(library_file(unit.public_name).extents)
    linked.check()


def test_a_small_program_takes_little_of_the_library():
    prelude, *_ = load("def main.main(argv) = 1 % 2").after("link-library").tree.units
    names = {getattr(item, "name", None) for item in prelude.items}
    assert "IntArith" in names
    assert not names & {"list", "Bitwise", "convert", "abs"}


def test_only_what_main_reaches_is_compiled():
    program = load("def unused(n) = abs(n)\ndef same(x) = x\ndef main.main(argv) = same(1)")
    names = {each.name for each in program.after("translate-to-core").tree.functions}
    assert names == {"same<int32>", "bitc.main.main", "start"}


def test_closed_lambdas_need_no_heap():
    text = """
def apply_to(f, n) = f(n)
def main.main(argv) in
  letrec even = lambda(n : int32) n == 0 or apply_to(odd, n - 1)
         odd = lambda(n) n != 0 and even(n - 1)
  in if apply_to(even, 4) then 0 else 1
"""
    tree = load(text, target="wasm", optimise=False).after("convert-closures").tree
    assert [each for each in find(tree, Closure) if each.captures] == []
    assert find(tree, New) == []


@pytest.mark.parametrize(
    ("data", "codes"),
    [
        ("a\xe9€😀".encode(), "97 233 8364 128512 end"),
        (b"\xff", "bad end"),
        (b"\xc0\x80", "bad end"),
        (b"\xed\xa0\x80", "bad end"),
        (b"\xe2\x82a", "bad 97 end"),
    ],
)
def test_input_is_decoded_as_utf8(data, codes):
    text = """import bitc.stdio
def main.main(argv) in
  loop until false in
    try write_int(stdout, convert(read_char(stdin)), 10)
    catch e
    case NotUTF8 in write_string(stdout, "bad")
    case AtEOF in { write_string(stdout, "end"); return 0 }
    write_byte(stdout, 32)
  1
"""
    assert load(text).run(data).stdout.decode() == codes


@pytest.mark.parametrize(
    "body",
    [
        "def n = convert(argv.length); " + "def n = n + 1; " * 1500 + "n - 1459",
        "(1 + " * 1000 + "-958" + ")" * 1000,
    ],
    ids=["long", "deep"],
)
def test_large_programs_run(body):
    assert load(f"def main.main(argv) = {{ {body} }}").run().status == 42
