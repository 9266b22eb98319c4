"""Pin the text of every example after each pass that changes it. `make snapshots` rewrites them."""

import pytest
from syrupy.data import SnapshotCollections
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from stepwell.snapshots import stored_files
from tests.harness import ALL_EXAMPLES, ROOT, cached_record, for_each, shares_records

SNAPSHOTS = ROOT / "snapshots"

# syrupy warns when a snapshot is not named after its test.
pytestmark = [shares_records, pytest.mark.filterwarnings(r"ignore:\s*Can not relate snapshot")]


class PlainFile(SingleFileSnapshotExtension):
    """A snapshot's name is its path below `snapshots/`."""

    _write_mode = WriteMode.TEXT

    @classmethod
    def get_snapshot_name(cls, *, test_location, index=0):
        return index

    @classmethod
    def get_location(cls, *, test_location, index):
        return str(SNAPSHOTS / index)

    def discover_snapshots(self, **_):
        return SnapshotCollections()  # each test finds its own stale files, and no other test's


@pytest.fixture
def expect_gone(request):
    def check(files):
        if request.config.option.update_snapshots:
            for file in files:
                (SNAPSHOTS / file).unlink()
        else:
            assert not files, "stale snapshots; `make snapshots` removes them"

    return check


@for_each(ALL_EXAMPLES)
def test_example_matches_its_snapshots(example, snapshot, expect_gone):
    record = cached_record(example)
    texts = {each.file: each.text for each in record.snapshots}
    assert bool(record.rejected_by) == example.is_error, list(texts.values())[-1:]
    plain = snapshot.use_extension(PlainFile)
    for file, text in texts.items():  # in order, so the first pass that differs is the one shown
        assert text == plain(name=f"{example.name}/{file}")
    stored = stored_files(SNAPSHOTS / example.name)
    expect_gone([f"{example.name}/{file}" for file in stored if file not in texts])


def test_every_snapshot_belongs_to_an_example(expect_gone):
    folders = tuple(f"{example.name}/" for example in ALL_EXAMPLES)
    expect_gone([file for file in stored_files(SNAPSHOTS) if not file.startswith(folders)])
