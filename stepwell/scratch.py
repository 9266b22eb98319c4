"""A folder for the files that other programs read and write, gone however the work ends."""

import errno
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

from nanopass import UsageError
from stepwell.interrupts import uninterrupted

_WANT_OF_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


@contextmanager
def scratch_folder(inside: Path | None = None) -> Iterator[Path]:
    with ExitStack() as afterwards:
        with uninterrupted():
            folder = TemporaryDirectory(prefix="stepwell-", dir=inside, ignore_cleanup_errors=True)
            afterwards.callback(uninterrupted()(folder.cleanup))
        try:
            yield Path(folder.name)
        except OSError as error:
            check_for_room(str(error))
            raise


def check_for_room(complaint: str) -> None:
    """Blame the disk, and not a pass, if that is what a failure in a scratch folder speaks of."""
    for cause in map(os.strerror, _WANT_OF_ROOM):
        if cause in complaint:
            problem = f"cannot write scratch files in '{gettempdir()}': {cause}"
            raise UsageError(f"{problem}; set TMPDIR to another folder")
