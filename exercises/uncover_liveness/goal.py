"""Nothing is listed that no path reads, which the language's invariant allows in a loop."""

from languages.x86 import forms as f


def facts(program: f.Program) -> dict[str, str]:
    return {
        f"`live_out` of '{block.label}' in '{function.name}'": _listed(block.live_out)
        for function in program.functions
        for block in function.blocks
    }


def _listed(live: f.Live | None) -> str:
    return f"({' '.join(sorted({each.name for each in live.locations}))})" if live else "absent"
