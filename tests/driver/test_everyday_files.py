"""Files as people save them, and outputs that cannot be written."""

import codecs
import os
from pathlib import Path

import pytest

from tests.driver.samples import ANSWER, SAMPLES, saved

SAVINGS = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16-le": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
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


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("src", "is a folder"),
        ("src/a.txt", "--lang"),
        ("a.sil -o src", "is a folder"),
        ("a.sil -o missing/a.wat", "there is no folder 'missing'"),
        ("build a.sil -o ./a.sil", "is an input"),
    ],
)
def test_a_wrong_path_gets_its_cause(cli, words, cause):
    saved("src/a.txt", "main = 0")
    saved("a.sil")
    status, _, err = cli(*words.split())
    assert status == 2
    assert cause in err
    assert Path("a.sil").read_text() == SAMPLES["sil"]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_is_reported(cli):
    status, _, err = cli(saved("a.sil"), "-o", "/dev/full")
    assert status == 2
    assert "No space left" in err


def test_a_failed_build_leaves_the_old_output(cli):
    assert cli("build", saved("a.sil", "main = x"), "-o", saved("out", "old")).status == 1
    assert Path("out").read_text() == "old"


def test_a_failed_write_leaves_the_old_output_and_no_litter(cli, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(os, "replace", refuse)
    assert cli("build", saved("a.sil"), "-o", saved("out", "old")).status == 2
    assert Path("out").read_text() == "old"
    assert sorted(os.listdir()) == ["a.sil", "out"]


def test_output_is_written_through_a_link(cli):
    os.symlink(saved("real", "old"), "link")
    assert cli(saved("a.sil"), "-o", "link").status == 0
    assert Path("link").is_symlink()
    assert "(module" in Path("real").read_text()
