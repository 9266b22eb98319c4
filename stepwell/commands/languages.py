"""`stepwell languages [NAME]`: list the languages, or show one's grammar and invariants."""

import json
import textwrap
from argparse import Namespace

from nanopass import Language, UsageError, did_you_mean
from nanopass.text.grammar import difference_of, grammar_of
from stepwell.catalogue import list_languages, with_ancestors
from stepwell.commands.parser import Parser


def add_arguments(parser: Parser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="the language to describe")
    parser.add_argument("--format", choices=["text", "json"], default="text")


def main(arguments: Namespace) -> int:
    languages = list_languages()
    as_json = arguments.format == "json"
    if arguments.name is not None:
        language = _named(arguments.name, languages)
        print(json.dumps(_details(language), indent=2) if as_json else _description(language))
    elif as_json:
        print(json.dumps([_outline(language) for language in languages], indent=2))
    else:
        width = max(len(language.name) for language in languages)
        for language in languages:
            print(f"{language.name:<{width}}  {language.summary}")
    return 0


def _named(name: str, languages: list[Language]) -> Language:
    known = {language.name: language for language in with_ancestors(languages)}
    if name not in known:
        mend = did_you_mean(name, list(known)) or "; `stepwell languages` lists them"
        raise UsageError(f"there is no language '{name}'{mend}")
    return known[name]


def _outline(language: Language) -> dict[str, object]:
    return {
        "name": language.name,
        "summary": language.summary,
        "parent": language.parent.name if language.parent else None,
        "runs": language.interpreter is not None,
    }


def _details(language: Language) -> dict[str, object]:
    rules = [{"name": rule.name, "description": rule.description} for rule in language.invariants]
    return _outline(language) | {
        "grammar": grammar_of(language),
        "invariants": rules,
        "difference": difference_of(language),
    }


def _description(language: Language) -> str:
    rules = [
        textwrap.fill(f"{rule.name}: {rule.description}", 96, subsequent_indent="    ")
        for rule in language.invariants
    ]
    parts = {"Grammar": grammar_of(language), "Invariants": "\n".join(rules) or "none"}
    if language.parent:
        parts[f"Difference from {language.parent.name}"] = "\n".join(difference_of(language))
    sections = [f"{title}:\n{textwrap.indent(text, '  ')}" for title, text in parts.items()]
    return "\n\n".join([f"{language.name}: {language.summary}", *sections])
