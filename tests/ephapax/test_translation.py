"""What the Core made from Ephapax looks like."""

import pytest

import stepwell
from languages.core import forms as c
from languages.ephapax.forms import NewString
from nanopass import find, top_down
from passes.ephapax.lowering.translate_to_core import TranslateToCore


def core_of(text):
    return stepwell.loads(text, lang="eph", target="interp").after("translate-to-core").tree


def test_written_regions_are_kept():
    program = core_of("""
        fn twice(s: String@r): String@r = String.concat(String.slice(&s, 0, 1), s)
        fn main(): () = region a { region b { println(twice(String.new@a("x"))) } }
    """)
    twice, main = (program.function_named[name] for name in ["twice", "main"])
    assert [param.name for param in twice.regions] == ["@r"]
    assert [vector.region for vector in find(twice, c.NewVector)] == ["@r", "@r"]
    assert [region.name for region in find(main, c.Region)] == ["@a", "@b"]
    assert [call.regions for call in find(main, c.Call) if call.function == "twice"] == [("@a",)]


def test_a_full_application_makes_no_closure_and_needs_no_support():
    program = core_of("fn add(a: I32, b: I32): I32 = a + b fn main(): I32 = add(1)(2) / 3")
    assert find(program, c.Lambda, c.Apply) == []
    assert [each.name for each in program.functions] == ["add", "main", "print-main", "%start"]


class AllocatesInTheInnerRegion(TranslateToCore):
    @top_down
    def new_string(self, e: NewString):
        return self.builtins.new_string(e.text, "@inner")


@pytest.mark.parametrize("step", ["translate-to-core", "anf"])
def test_a_fault_in_support_code_is_located_at_its_call(step):
    text = 'region r { let s = region inner { String.new@r("a") } in\nprintln(s); 1 }'
    faulty = {"translate-to-core": AllocatesInTheInnerRegion}
    program = stepwell.loads(text, lang="eph", validate=False, replace_passes=faulty)
    with pytest.raises(stepwell.Stuck, match="freed") as raised:
        program.after(step).interpret()
    assert raised.value.span.line == 2


def test_deep_nesting():
    text = "".join(f"region r{i} {{ 1 + (" for i in range(1000)) + "0" + ") }" * 1000
    assert len(find(core_of(text), c.Region)) == 1000
