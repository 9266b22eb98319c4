"""`review` on a pseudo-terminal."""

import os
import select
import shutil
import signal
import subprocess
from contextlib import contextmanager, suppress

import pytest

from tests.harness import DRIVER, SECONDS, heed_ctrl_c

pty = pytest.importorskip("pty")


class Terminal:
    def __init__(self, process, screen):
        self.process, self.screen = process, screen

    def read(self):
        """Up to the next prompt, or to the end."""
        shown = b""
        with suppress(OSError):  # how Linux reports the end
            while b"[q]uit?" not in shown:
                assert select.select([self.screen], [], [], SECONDS)[0], shown
                if not (more := os.read(self.screen, 65536)):
                    break
                shown += more
        return shown.decode()

    def answer(self, keys):
        os.write(self.screen, keys.encode())
        return self.read()


@contextmanager
def reviewing(*words):
    screen, own = pty.openpty()
    environment = os.environ | {"TERM": "xterm", "NO_COLOR": "", "PAGER": "sed s/^/paged:/"}
    streams = {"stdin": own, "stdout": own, "stderr": own}
    with subprocess.Popen(
        [*DRIVER, "review", *words], env=environment, preexec_fn=heed_ctrl_c, **streams
    ) as process:
        os.close(own)
        try:
            yield Terminal(process, screen)
        finally:
            process.kill()
            os.close(screen)


def changed_languages(project, before):
    return {path.split("/")[1] for path, _ in project.snapshots().items() ^ before.items()}


def test_accept_one_group_and_reject_the_other(project, renaming, miscounting):
    before = project.snapshots()
    with reviewing() as terminal:
        first = terminal.read()
        assert "\x1b[7;32manswer.1" in first and "lower-to-core" not in first
        assert "decide later" in terminal.answer("what\n")
        unfolded = terminal.answer("u\n")
        assert "paged:" in unfolded and "lower-to-core" in unfolded
        assert "behaves differently" in terminal.answer("a\n")
        ending = terminal.answer("r\n")
        assert "rejected expand-naturals (passes/sil/literals/expand_naturals.py)" in ending
        assert terminal.process.wait() == 1
    assert changed_languages(project, before) == {"f2c"}


@pytest.mark.slow
def test_ctrl_c_keeps_the_decisions_so_far(project, renaming, miscounting):
    before = project.snapshots()
    with reviewing() as terminal:
        terminal.read()
        terminal.answer("accept\n")
        terminal.process.send_signal(signal.SIGINT)
        assert "Traceback" not in terminal.read()
        assert terminal.process.wait() == 130
    assert changed_languages(project, before) == {"f2c"}


@pytest.mark.slow
@pytest.mark.parametrize("keys", ["s\n", "q\n", "\x04"])
def test_skipping_and_quitting_change_nothing(project, renaming, keys):
    before = project.snapshots()
    with reviewing("--example", "f2c") as terminal:
        terminal.read()
        assert "skipped name-results" in terminal.answer(keys)
    assert project.snapshots() == before


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_rejecting_against_a_base_puts_its_snapshots_back(project, miscounting, cli):
    project.git("init", "-q")
    project.commit()
    before = project.snapshots()
    cli("review", "--accept", "--example", "sil")
    assert project.snapshots() != before
    with reviewing("--base", "HEAD", "--example", "sil") as terminal:
        terminal.read()
        assert "rejected expand-naturals" in terminal.answer("r\n")
    assert project.snapshots() == before
