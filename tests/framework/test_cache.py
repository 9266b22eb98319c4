"""The cache folder may be in any state without changing a result."""

import pytest

from nanopass import cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    cache._generated_code.cache_clear()
    yield tmp_path / "stepwell"
    cache._generated_code.cache_clear()


def test_a_value_comes_back_under_its_own_key_only(folder):
    cache.remember("tables", "one", [{"a": 1}])
    assert cache.recall("tables", "one") == [{"a": 1}]
    assert cache.recall("tables", "two") is None


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:-1], lambda data: data.replace(b"value", b"vague"), lambda _: bytes(64)],
)
def test_a_damaged_entry_is_forgotten(folder, damage):
    cache.remember("tables", "key", "value")
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cache.recall("tables", "key") is None
    cache.remember("tables", "key", "value")
    assert cache.recall("tables", "key") == "value"


def test_a_folder_that_cannot_be_made_does_no_harm(folder):
    folder.write_text("a file is in the way")
    cache.remember("tables", "key", "value")
    assert cache.recall("tables", "key") is None
    assert cache.compiled("x = 1", "<one>").co_filename == "<one>"


def test_a_later_start_does_not_compile_generated_source_again(folder, monkeypatch):
    first = cache.compiled("x = 1", "<one>")
    cache._generated_code.cache_clear()
    monkeypatch.setattr(cache, "compile", None, raising=False)
    assert cache.compiled("x = 1", "<one>") == first
