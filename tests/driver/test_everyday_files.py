"""Files as people save them."""

import codecs

import pytest

from tests.driver.samples import ANSWER, SAMPLES, bitc_main, saved

SAVINGS = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16-le": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-32-le": lambda text: codecs.BOM_UTF32_LE + text.encode("utf-32-le"),
    "utf-32-be": lambda text: codecs.BOM_UTF32_BE + text.encode("utf-32-be"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
}


@pytest.mark.parametrize("lang", SAMPLES)
def test_every_saving_gives_the_clean_result(cli, lang):
    clean = cli(saved(f"a.{lang}"), "--stop-after", "parse")
    assert clean.status == 0
    for save in SAVINGS.values():
        assert cli(saved(f"a.{lang}", save(SAMPLES[lang])), "--stop-after", "parse") == clean


@pytest.mark.parametrize("saving", SAVINGS)
def test_errors_keep_their_place_after_tabs_and_wide_characters(cli, saving):
    saved("a.sil", SAVINGS[saving]('x = 1\n\tmain = {"日本", ?}\n'))
    assert cli("check", "a.sil").err.splitlines() == [
        "a.sil:2:16: error: unexpected character '?'",
        ' 2 |     main = {"日本", ?}',
        "   |                     ^",
    ]


def test_a_dump_saved_by_a_windows_shell_goes_on(cli):
    text = cli(saved("a.sil"), "--stop-after", "anf").out.replace("\n", "\r\n")
    assert cli("run", saved("dump.txt", text.encode("utf-16"))) == ANSWER


def test_an_imported_file_may_be_saved_likewise(cli):
    saved("ü b/lib.BITC", "interface lib is\r  def zero = 0".encode("utf-16"))
    main = saved("ü b/MAIN.BITC", bitc_main("lib.zero", before="import lib as lib"))
    assert cli("check", main) == (0, "", "")


@pytest.mark.parametrize("name", ["A.SIL", "my files/übung λ.Eph", 'a"b\\c.f2c'])
def test_any_path_will_do(cli, name):
    assert cli("run", saved(name), "-g") == ANSWER


@pytest.mark.parametrize("lang", SAMPLES)
@pytest.mark.parametrize(
    ("start", "cause"),
    [
        ("é".encode("cp1252"), "legacy code page"),
        ("“".encode(), "pasted from a PDF"),
        ("\xa0".encode(), "NO-BREAK SPACE"),
        (b"\x7fELF" + bytes(60), "binary file"),
    ],
)
def test_a_spoilt_file_gets_its_cause(cli, lang, start, cause):
    status, _, err = cli("check", saved(f"a.{lang}", start + SAMPLES[lang].encode()))
    assert status == 1
    assert err.startswith(f"a.{lang}:1:1: error: ")
    assert cause in err


@pytest.mark.parametrize("content", [b"", b" \r\n", codecs.BOM_UTF8])
def test_an_empty_file_is_called_so(cli, content):
    status, _, err = cli("run", saved("a.eph", content))
    assert (status, err.splitlines()[0]) == (1, "a.eph:1:1: error: the file is empty")


def test_a_file_past_the_limit_is_refused(cli):
    status, _, err = cli("check", saved("a.sil", b" " * (16 << 20) + b"main = 0"))
    assert status == 1
    assert "limit of 16 MiB" in err


@pytest.mark.parametrize(("name", "cause"), [("src", "is a folder"), ("src/a.txt", "--lang")])
def test_a_wrong_path_gets_its_cause(cli, name, cause):
    saved("src/a.txt", "main = 0")
    status, _, err = cli(name)
    assert status == 2
    assert cause in err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary file"),
        (b"\xf5\x91\x02\xe4", "binary file"),
        (b"\x7fELF\x02\x01", "binary file"),
        (b"%PDF-1.4\n", "a PDF"),
        (b"{\\rtf1 main = 0}", "Rich Text"),
        ("main = 0".encode("utf-16-be"), "UTF-16 without a byte-order mark"),
        ("main = 0".encode("utf-16")[:-1], "cut short"),
        ("main\u202f= 0", "type a plain space"),
        ("main\u200b = 0", "cannot be seen"),
        ("main = \ufb01", "type a plain fi"),
    ],
)
def test_what_is_no_plain_text_is_named(cli, content, cause):
    status, _, err = cli("check", saved("a.sil", content))
    assert status == 1
    assert cause in err


def test_a_string_of_nuls_makes_no_binary_file(cli):
    assert cli("check", saved("a.sil", 'main = "\0\0\0\0\0"')).status == 0


@pytest.mark.parametrize("lang", ["sil", "eph", "bitc", "mu"])
def test_a_curly_closing_quote_is_pointed_at(cli, lang):
    start = {"sil": "main = ", "eph": "String.new@r(", "bitc": "def s = ", "mu": "var s : int = "}
    err = cli("check", saved(f"a.{lang}", start[lang] + '"hi”\n')).err
    assert f"a.{lang}:1:{len(start[lang]) + 4}: note: this is U+201D" in err


def test_a_pasted_dump_may_be_indented(cli):
    lines = cli(saved("a.f2c"), "--stop-after", "parse").out.splitlines(keepends=True)
    assert cli("check", saved("a.txt", "".join(f"\xa0 {line}" for line in lines))).status == 0


@pytest.mark.parametrize("format", ["text", "json"])
@pytest.mark.parametrize(("plain", "pasted"), [(" ", "\xa0"), ('"', "”")])
def test_a_dump_that_pasting_spoilt_says_so(cli, format, plain, pasted):
    dump = cli(saved("a.f2c"), "--stop-after", "parse", "--format", format).out
    status, _, err = cli("check", saved("a.txt", dump.replace(plain, pasted)))
    assert status == 1
    assert "pasted from a PDF" in err


def test_a_page_is_utf_8_whatever_the_name_of_its_file(cli):
    try:
        name = saved("\udce9.f2c")
    except OSError:
        pytest.skip("this file system takes only UTF-8 names")
    assert "<h1>?.f2c</h1>" in cli("explore", name, "--stop-after", "parse", "-o", "-").out
