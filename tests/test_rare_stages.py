"""Pin the languages that no example's snapshots can show, and see that no language is left out."""

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

import stepwell
from languages.source import SOURCE
from nanopass import Violation, to_text, validate
from passes.wasm import spill_locals, spill_parameters
from stepwell.catalogue import declared_steps
from stepwell.snapshots import stored_files
from stepwell.support_code import without_support
from tests.harness import ROOT
from tests.low.running import main, on_wasmtime, read, show, stages

SPILLING = ["spill-parameters", "spill-locals"]
WIDE_CALL = (
    main(f"(call r digits (i32 1) (i32 2) (i32 3)) {show('r')}", "(r i32)")
    + """
(function digits [(a i32) (b i32) (c i32)] i32 :locals [(tens i32) (hundreds i32)]
  (set hundreds (mul i32 a (i32 100)))
  (set tens (mul i32 b (i32 10)))
  (return (add i32 (add i32 hundreds tens) c)))"""
)


class TextFile(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "txt"


@pytest.fixture
def plain(snapshot):
    return snapshot.use_extension(TextFile)


@pytest.mark.parametrize("name", SPILLING)
def test_spilling(name, plain, monkeypatch):
    """The real limits are in the thousands, so these are lower."""
    monkeypatch.setattr(spill_parameters, "KEPT", 2)
    monkeypatch.setattr(spill_locals, "_KEPT", 2)
    [stage] = [each for each in stages(read(WIDE_CALL), False) if each.step.name == name]
    assert to_text(without_support(stage.program), stage.language) == plain
    assert on_wasmtime(read(WIDE_CALL), optimise=False).stdout == b"123 "


def test_link_library(plain):
    """All that it adds is support code, which the examples' snapshots leave out."""
    linked = stepwell.loads("def nothing = none", lang="bitc").after("link-library")
    assert to_text(linked.tree, linked.language) == plain


def test_source_admits_only_files():
    with pytest.raises(Violation):
        validate(stepwell.loads("main = 0", lang="sil").after("parse").tree, SOURCE)


def test_each_language_has_a_snapshot():
    files = stored_files(ROOT / "snapshots")
    pinned = {file.rpartition("/")[2].partition(".")[0] for file in files}
    pinned |= {*SPILLING, "link-library"}
    shown = {step.target for _, step in declared_steps() if step.name in pinned}
    assert [each.name for each in stepwell.list_languages() if each not in shown] == ["source"]
