"""A tiny program in each source language. Each prints 42 and a newline."""

from pathlib import Path

SAMPLES = {
    "sil": "-- A pair's first half.\nmain = left {42, 0}\n",
    "isil": "-- Pairs that count.\n" + "{" * 42 + "0" + ", 0}" * 42 + "\n",
    "eph": "-- A product.\nfn main(): I32 =\n  6 * 7\n",
    "f2c": "var six = 6;\nreturn six * 7;\n",
    "bitc": """\
import bitc.main as main
import bitc.stdio as io
provide bitc.main main

def main.main(argv: string[]) in
  io.write_int(io.stdout, 6 * 7, 10)
  io.write_string(io.stdout, "\\n")
  0
""",
    "mu": "fn main [\n  var x : int\n  x <- copy 42\n  print x\n]\n",
}
ANSWER = (0, "42\n", "")


def bitc_main(*lines, before=""):
    """A BitC program whose `main` has these lines."""
    header = SAMPLES["bitc"].split("def ")[0]
    body = "".join(f"  {line}\n" for line in lines)
    return f"{header}{before}\ndef main.main(argv: string[]) in\n{body}"


def saved(name, text=None):
    """Save a text, by default the sample for the name's extension, and return the name."""
    text = SAMPLES[Path(name).suffix[1:].lower()] if text is None else text
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return name
