"""Read the snapshots of an earlier commit from git."""

import subprocess
from io import BytesIO
from pathlib import Path

from nanopass import UsageError
from stepwell.reviewing.store import Snapshots, by_example


def snapshots_at_fork(root: Path, revision: str) -> Snapshots:
    """Those of the commit at which HEAD left `revision`, which is what a pull request shows."""
    _git(root, "--base needs a git repository", "rev-parse", "--git-dir")
    unknown = f"git knows no commit '{revision}'"
    base = _git(
        root, unknown, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}"
    )
    unrelated = f"HEAD shares no history with '{revision}'; a shallow clone must fetch more"
    fork = _git(root, unrelated, "merge-base", base.decode().strip(), "HEAD").decode().strip()

    unreadable = f"git cannot read the snapshots of '{revision}'"
    blobs = {}
    for entry in _git(root, unreadable, "ls-tree", "-rz", fork, "snapshots/").split(b"\0")[:-1]:
        details, path = entry.split(b"\t", 1)
        _, kind, blob = details.split()
        if kind == b"blob":
            blobs[path.decode(errors="surrogateescape").removeprefix("snapshots/")] = blob
    batch = BytesIO(_git(root, unreadable, "cat-file", "--batch", stdin=b"\n".join(blobs.values())))
    return by_example((path, _next_blob(batch)) for path in blobs)


def _next_blob(batch: BytesIO) -> bytes:
    """Each is a line that ends in its size, its bytes, and a line break."""
    size = int(batch.readline().split()[-1])
    return batch.read(size + 1)[:-1]


def _git(root: Path, problem: str, *words: str, stdin: bytes = b"") -> bytes:
    try:
        done = subprocess.run(["git", *words], cwd=root, input=stdin, capture_output=True)
    except FileNotFoundError:
        raise UsageError("--base needs `git`, which is not on PATH") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise UsageError(f"{problem} (git says: {said})" if said else problem)
    return done.stdout
