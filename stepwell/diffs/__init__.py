"""What a pass changed, as a unified diff."""

from typing import TextIO

from languages.source import Files
from nanopass import Language, Node, Step, to_text
from stepwell.diffs.line_matching import LineMatcher


def diff_of(step: Step, before: Node, after: Node) -> str:
    """Empty if the pass changed nothing."""
    if before is after:
        return ""
    old, new = _text(before, step.source), _text(after, step.target)
    return unified_diff(old, new, f"before {step.name}", f"after {step.name}")


def _text(tree: Node, language: Language) -> str:
    if isinstance(tree, Files):
        return "".join(file.text.removesuffix("\n") + "\n" for file in tree.files)
    return to_text(tree, language)


def unified_diff(old: str, new: str, old_name: str, new_name: str) -> str:
    old_lines, new_lines = _lines(old), _lines(new)
    lines = []
    for hunk in LineMatcher(old_lines, new_lines).get_grouped_opcodes():
        first, last = hunk[0], hunk[-1]
        lines.append(f"@@ -{_range(first[1], last[2])} +{_range(first[3], last[4])} @@")
        for tag, old_start, old_end, new_start, new_end in hunk:
            if tag == "equal":
                lines += [f" {line}" for line in old_lines[old_start:old_end]]
            else:
                lines += [f"-{line}" for line in old_lines[old_start:old_end]]
                lines += [f"+{line}" for line in new_lines[new_start:new_end]]
    return "\n".join([f"--- {old_name}", f"+++ {new_name}", *lines, ""]) if lines else ""


def _lines(text: str) -> list[str]:
    return text.removesuffix("\n").split("\n") if text else []


def _range(start: int, end: int) -> str:
    length = end - start
    return str(end) if length == 1 else f"{start + 1 if length else start},{length}"


def show_diff(diff: str, stream: TextIO) -> None:
    """Write one diff: on a terminal in colour, and elsewhere exactly as it is."""
    if stream.isatty():
        from stepwell.diffs.colours import Painter

        diff = "".join(f"{line}\n" for line in Painter.for_stream(stream).diff(diff))
    stream.write(diff)
