"""Show how each pass's time grows with the input: `python -m tests.limits.growth [SHAPE ...]`.

A program four times the size should take four times as long; a quadratic pass takes sixteen.
"""

import argparse
import time
from collections import Counter

import stepwell
from nanopass.limits import deeply
from tests.limits.shapes import SHAPES

_SHOWN = 4


@deeply
def seconds_by_pass(shape, size, **settings):
    """Processor time, with each pass's validation."""
    seconds, before = Counter(), time.process_time()
    for stage in stepwell.loads(shape.text(size), lang=shape.lang, **settings).stages():
        now = time.process_time()
        seconds[stage.last_pass], before = now - before, now
    return seconds


def report(shape, size, **settings):
    seconds_by_pass(shape, 3, **settings)  # imports the passes
    small, large = (seconds_by_pass(shape, n, **settings) for n in (size // 4, size))
    excess = Counter({name: large[name] - 4 * small[name] for name in large})
    worst = [
        f"{name} {small[name]:.2f} {large[name]:.2f}" for name, _ in excess.most_common(_SHOWN)
    ]
    return f"{shape.name:<18}{small.total():6.2f} s{large.total():7.2f} s   {', '.join(worst)}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shapes", nargs="*", help="the starts of their names (default: all)")
    parser.add_argument("--size", type=int, default=1000, help="compared with a quarter of it")
    parser.add_argument("--target", default="wasm")
    parser.add_argument("-O0", dest="optimise", action="store_false")
    arguments = parser.parse_args()
    for shape in SHAPES:
        if shape.name.startswith(tuple(arguments.shapes or [""])):
            settings = {"target": arguments.target, "optimise": arguments.optimise}
            print(report(shape, arguments.size, **settings), flush=True)


if __name__ == "__main__":
    main()
