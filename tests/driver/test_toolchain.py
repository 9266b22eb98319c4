import pytest

from stepwell import Stuck, TimedOut
from stepwell.toolchain import assemble, execute
from stepwell.toolchain.tools import ToolFault
from tests.harness import needs_native_tools

MODULE = """(module
  (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
  (import "wasi_snapshot_preview1" "fd_prestat_get" (func $folder (param i32 i32) (result i32)))
  (import "wasi_snapshot_preview1" "environ_sizes_get" (func $env (param i32 i32) (result i32)))
  (memory (export "memory") 1)
  (func (export "_start") {}))"""
BAD_DESCRIPTOR = 8


def run_wasm(body, timeout=None):
    return execute(assemble(MODULE.format(body), "wasm"), "wasm", b"", timeout)


def run_native(body, timeout=None):
    return execute(assemble(f".globl _start\n_start: {body}\n", "x86-64"), "x86-64", b"", timeout)


def test_a_module_gets_no_folder_and_no_environment():
    assert run_wasm("i32.const 3 i32.const 0 call $folder call $exit").status == BAD_DESCRIPTOR
    assert run_wasm("i32.const 0 i32.const 4 call $env i32.load call $exit").status == 0


def test_a_trap_of_the_host_becomes_ours():
    outcome = run_wasm("i32.const 1 i32.const 0 i32.div_s drop")
    assert (outcome.status, outcome.trap) == (101, "division by zero")


def test_an_invalid_module_is_the_fault_of_a_pass():
    with pytest.raises(ToolFault, match="wasm-tools refused"):
        run_wasm("i32.add")


def test_a_timeout_ends_an_endless_module():
    with pytest.raises(TimedOut):
        run_wasm("(loop br 0)", timeout=0.05)


@needs_native_tools
def test_a_timeout_ends_an_endless_executable():
    with pytest.raises(TimedOut):
        run_native("jmp _start", timeout=0.05)


@needs_native_tools
def test_a_crash_is_not_passed_off_as_a_trap():
    with pytest.raises(Stuck, match="SIGILL"):
        run_native("ud2")
