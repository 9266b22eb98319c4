"""Start a worker, listen to it with limited patience, and leave nothing of it behind."""

import contextlib
import json
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Generator, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from nanopass import UsageError
from stepwell.course.exercise import ROOT
from stepwell.course.worker.judging import OUT_OF_MEMORY
from stepwell.course.worker.limits import TOO_MUCH_MEMORY
from stepwell.course.worker.main import JOB_FILE, Job
from stepwell.scratch import scratch_folder

Message = dict[str, Any]

_START = "import sys; sys.path[0] = sys.argv[1]; import stepwell.course.worker.main as m; m.main()"
_SECONDS_TO_START = 120


class Ended(Exception):
    """The worker stopped early. If it `hung`, another would only make everyone wait again."""

    def __init__(self, problem: str, hung: bool = False) -> None:
        super().__init__(problem)
        self.hung = hung


def messages_from(job: Job, inside: Path | None) -> Generator[Message, None, None]:
    """What a worker says about the job, up to its end, which is reported as `Ended`."""
    with scratch_folder(inside) as scratch:
        (scratch / JOB_FILE).write_text(json.dumps(asdict(job)), "utf-8")
        process = subprocess.Popen(
            [sys.executable, "-c", _START, ROOT, scratch],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            cwd=scratch,
            env=_environment(),
            start_new_session=True,
        )
        try:
            yield from _listen(process, job)
        finally:
            _end(process)


def _listen(process: "subprocess.Popen[bytes]", job: Job) -> Iterator[Message]:
    assert process.stderr
    lines: queue.Queue[bytes] = queue.Queue()
    threading.Thread(target=_forward, args=[process, lines], daemon=True).start()
    try:
        if not lines.get(timeout=_SECONDS_TO_START):
            complaint = process.stderr.read().decode(errors="replace").strip().rpartition("\n")[2]
            mend = complaint or "is --memory-limit too low?"
            raise UsageError(f"the grader's process did not start: {mend}")
        while (line := lines.get(timeout=job.limits.patience)).endswith(b"\n"):
            yield json.loads(line)
        status = process.wait(job.limits.patience)
    except (queue.Empty, subprocess.TimeoutExpired):
        problem = f"your pass did not answer for {job.limits.patience:g} seconds, and was stopped"
        raise Ended(problem, hung=True) from None
    except ValueError:
        raise Ended("your pass wrote on the grader's own channel") from None
    if status == TOO_MUCH_MEMORY:
        raise Ended(f"{OUT_OF_MEMORY}: the limit is {job.limits.megabytes:,} MiB")
    how = f"signal {-status}" if status < 0 else f"status {status}"
    raise Ended(f"your pass ended Python, with {how}")


def _forward(process: "subprocess.Popen[bytes]", lines: "queue.Queue[bytes]") -> None:
    assert process.stdout
    with process.stdout:
        for line in process.stdout:
            lines.put(line)
    lines.put(b"")


def _environment() -> dict[str, str]:
    """Sets iterate alike in every run, and bytecode is cached as it is for this process."""
    environment = os.environ | {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1"}
    environment.pop("PYTHONSAFEPATH", None)  # `_START` overwrites the entry that this leaves out
    if sys.pycache_prefix and not sys.dont_write_bytecode:
        environment |= {"PYTHONPYCACHEPREFIX": sys.pycache_prefix, "PYTHONDONTWRITEBYTECODE": ""}
    return environment


def _end(process: "subprocess.Popen[bytes]") -> None:
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)  # with whatever the submission started
    process.wait()
    for stream in filter(None, [process.stdin, process.stderr]):
        stream.close()
