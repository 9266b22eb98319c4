"""The command line in a process whose memory and processor time are capped."""

import sys

import pytest

from tests.harness import run_process

needs_caps = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")
_CPU_SECONDS = 100  # only so that growth without bound ends


def run_capped(*words, megabytes, **options):
    def cap():
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (_CPU_SECONDS, _CPU_SECONDS))

    return run_process(*words, preexec_fn=cap, **options)
