"""The grammar, to which `types.py`, `expressions.py` and `items.py` add their rules.

Layout is gone by now: it has become braces and semicolons.
"""

from nanopass.parsing import Grammar
from passes.bitc.reading.words import BINARY_OPERATORS, OPERATORS

grammar = Grammar(
    "bitc",
    start="start",
    precedence=[
        ("left", "or", "||"),
        ("left", "and", "&&"),
        *(("left", *level) for level in BINARY_OPERATORS),
        ("right", "not", "!", "~"),
        ("left", "(", "[", "."),
    ],
)
rule, forward = grammar.rule, grammar.forward


def _appended(items: list[object], last: object) -> list[object]:
    items.append(last)
    return items


def separated(name: str, item: str) -> None:
    """Declare a list of items between semicolons, any number of which is harmless."""
    rule(f"{name} :")(list)
    rule(f"{name} : {item}")(lambda first: [first])
    rule(f"{name} : {name} ';' {item}")(_appended)
    forward(f"{name} : {name} ';'")


def listed(name: str, item: str) -> None:
    """Declare a body of items, between which semicolons are optional."""
    rule(f"{name}_list :")(list)
    rule(f"{name}_list : {name}_list {item}")(_appended)
    forward(f"{name}_list : {name}_list ';'")
    forward(f"{name} : '{{' {name}_list '}}'", f"{name} : 'is' '{{' {name}_list '}}'")


# Names, which types, expressions and items all have

forward("name : NAME")
rule("name : name '.' NAME")("{}.{}".format)
forward("identifier : NAME", "identifier : operator", 'identifier : "-"')
forward(*(f'operator : "{each}"' for each in OPERATORS if each != "-"))
