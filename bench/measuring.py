"""Run commands side by side, check what they print, and take their CPU time and peak memory."""

import ctypes
import os
import shlex
import signal
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import NamedTuple

Command = Sequence[str | Path]

# Linux charges a new process with its parent's resident pages, which would hide a small program's
# own. So a small shell starts the program and exits, and this process adopts the orphan. The
# orphan waits for its input to close, or the shell could reap it first.
_LAUNCH = 'ulimit -t 600; exec 3<&0; (read _ <&3; exec "$@" >stdout 2>stderr) & echo $!'
_PR_SET_CHILD_SUBREAPER = 36
_SHORTEST_SECONDS = 0.0001  # keeps ratios finite


class Failure(Exception):
    """A command failed or printed the wrong result, so its time means nothing."""


class Cost(NamedTuple):
    seconds: float  # of CPU, user and system together
    mebibytes: float

    def less(self, overhead: "Cost") -> "Cost":
        seconds = max(self.seconds - overhead.seconds, _SHORTEST_SECONDS)
        return Cost(seconds, max(self.mebibytes - overhead.mebibytes, 0))


@dataclass(frozen=True)
class Bench:
    """One run of the benchmarks: its scratch folder, and what the command line asked for."""

    folder: Path
    runs: int | None = None  # by default each part has its own number
    kernels: Sequence[str] = ()  # by default all

    def saved(self, name: str, text: str) -> Path:
        """A new file in a folder of its own, where a compiler may leave what it likes."""
        path = Path(tempfile.mkdtemp(dir=self.folder), name)
        path.write_text(text, "utf-8")
        return path

    def race(
        self, commands: Mapping[str, Command], runs: int, expected: str | None = None
    ) -> dict[str, Cost]:
        """Median times and highest peaks. The commands take turns, so they share any slow spell."""
        rounds = [
            {name: self.measure(command, expected) for name, command in commands.items()}
            for _ in range(self.runs or runs)
        ]
        return {
            name: Cost(
                median(costs[name].seconds for costs in rounds),
                max(costs[name].mebibytes for costs in rounds),
            )
            for name in commands
        }

    def measure(self, command: Command, expected: str | None = None) -> Cost:
        orphan = self._launch(command)
        try:
            _, status, usage = os.wait4(orphan, 0)
        except KeyboardInterrupt:
            os.kill(orphan, signal.SIGKILL)  # in the background, it does not get Ctrl-C
            raise
        shown = shlex.join(map(str, command))
        if status:
            last_words = (self.folder / "stderr").read_text(errors="replace")[-500:]
            raise Failure(f"{shown} ended with {os.waitstatus_to_exitcode(status)}\n{last_words}")
        printed = (self.folder / "stdout").read_text(errors="replace")
        if expected is not None and printed != expected:
            raise Failure(f"{shown} printed {printed[:80]!r}, not {expected!r}")
        return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)

    def _launch(self, command: Command) -> int:
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
        words = ["sh", "-c", _LAUNCH, "sh", *map(str, command)]
        pipe = subprocess.PIPE
        with subprocess.Popen(words, cwd=self.folder, stdin=pipe, stdout=pipe) as shell:
            shell.wait()
            return int(shell.communicate()[0])
