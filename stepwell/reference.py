"""Write the reference of passes and languages from their declarations: `make docs`."""

import sys
import textwrap
from itertools import groupby
from pathlib import Path

from nanopass import Language, Step
from nanopass.text.grammar import difference_of, grammar_of
from stepwell.catalogue import declared_steps, describe, list_languages, with_ancestors

_NOTICE = "`make docs` writes this page from the declarations in `{}/`."


def reference_pages() -> dict[str, str]:
    """Each page's text, by the name of its file."""
    return {"passes.md": _passes_page(), "languages.md": _languages_page()}


def _passes_page() -> str:
    blocks = ["# Passes", _NOTICE.format("passes")]
    for section, members in groupby(declared_steps(), key=lambda each: each[0]):
        rows = [_pass_row(step, section) for _, step in members]
        table = ["| Pass | Kind | Makes | Does |", "|---|---|---|---|", *rows]
        blocks += [f"## {section}", "\n".join(table)]
    return "\n\n".join(blocks) + "\n"


def _pass_row(step: Step, section: str) -> str:
    info = describe(step, section)
    kind = f"{info.kind}, with `--{info.flag}`" if info.flag else info.kind
    summary = info.summary.replace("|", "\\|")
    language = f"[{info.target}](languages.md#{info.target})"
    return f"| [`{info.name}`](../../{info.file}) | {kind} | {language} | {summary} |"


def _languages_page() -> str:
    blocks = [
        "# Languages",
        f"{_NOTICE.format('languages')} A language that extends another is shown as its"
        " difference: `+` added, `-` removed, `~` narrowed. `stepwell languages NAME` prints"
        " any grammar in full.",
    ]
    for language in with_ancestors(list_languages()):
        blocks += _language_blocks(language)
    return "\n\n".join(blocks) + "\n"


def _language_blocks(language: Language) -> list[str]:
    parent = language.parent
    facts = [language.summary]
    if parent:
        facts.append(f"It extends [{parent.name}](#{parent.name}).")
    if language.interpreter is None:
        facts.append("It has no interpreter.")
    grammar = "\n".join(difference_of(language)) if parent else grammar_of(language)
    rules = [
        _wrapped(f"- `{rule.name}`: {rule.description}", indent="  ")
        for rule in language.invariants
        if parent is None or rule not in parent.invariants
    ]
    blocks = [f"## {language.name}", _wrapped(" ".join(facts)), f"```\n{grammar}\n```"]
    return [*blocks, "\n".join(rules)] if rules else blocks


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 100, subsequent_indent=indent, break_on_hyphens=False)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for name, page in reference_pages().items():
        (folder / name).write_text(page, "utf-8")
