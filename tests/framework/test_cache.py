"""The cache folder may be in any state without changing a result."""

import pytest

from nanopass import cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    yield tmp_path / "stepwell"
    cache._shelf_named.cache_clear()


def in_a_new_run(key, value):
    cache._shelf_named.cache_clear()
    return cache.kept("test", key, lambda: value)


def test_a_value_comes_back_under_its_own_key_only(folder):
    assert in_a_new_run("one", [{"a": 1}]) == [{"a": 1}]
    assert in_a_new_run("two", 2) == 2
    assert in_a_new_run("one", "worked out again") == [{"a": 1}]


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:-1], lambda data: data.replace(b"first", b"worst"), lambda _: bytes(64)],
)
def test_a_damaged_entry_is_replaced(folder, damage):
    in_a_new_run("key", "first")
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert in_a_new_run("key", "second") == "second"
    assert in_a_new_run("key", "third") == "second"


def test_a_full_shelf_starts_afresh(folder):
    in_a_new_run("large", bytes(cache._FULL_BYTES))
    in_a_new_run("small", 1)
    (file,) = folder.iterdir()
    assert file.stat().st_size < 100


def test_a_folder_that_cannot_be_made_does_no_harm(folder):
    folder.write_text("a file is in the way")
    assert in_a_new_run("key", "first") == "first"
    assert in_a_new_run("key", "second") == "second"
