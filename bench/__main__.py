"""Measure the code that Stepwell makes, and the compiler itself, beside their peers."""

import argparse
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from bench import compile_time, run_time
from bench.figures import Figure, table_of
from bench.measuring import Bench, Failure

PARTS: dict[str, Callable[[Bench], list[Figure]]] = {
    "kernels": run_time.kernels,
    "appel": run_time.appel,
    "sil": run_time.sil,
    "start-up": compile_time.start_up,
    "throughput": compile_time.throughput,
    "long-function": compile_time.long_function,
}


def main() -> int:
    arguments = _parse_arguments()
    figures: list[Figure] = []
    status = 0
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.runs, arguments.kernel)
        for name in arguments.parts or PARTS:
            print(f"\n## {name}\n", flush=True)
            try:
                figures += PARTS[name](bench)
            except Failure as failure:
                print(f"error: {failure}", file=sys.stderr)
                status = 1
    if figures:
        print(f"\n## summary\n\n{table_of(figures)}")
    return status  # a missed target is a figure, not a failure: times vary with the machine


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}")
    parser.add_argument(
        "--runs", type=int, metavar="N", help="take every time as the median of N runs"
    )
    parser.add_argument(
        "--kernel",
        action="append",
        default=[],
        choices=list(run_time.expected_outputs("kernels")),
        help="in the part 'kernels', run only this one; may be repeated",
    )
    arguments = parser.parse_args()
    for part in arguments.parts:
        if part not in PARTS:
            parser.error(f"there is no part '{part}'; choose from {', '.join(PARTS)}")
    if arguments.runs is not None and arguments.runs < 1:
        parser.error("--runs is at least 1")
    if sys.platform != "linux":
        parser.error("the benchmarks need Linux")
    return arguments


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
