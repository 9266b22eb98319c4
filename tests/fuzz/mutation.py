"""Small random changes to a text, such as a slip of the hand or a careless edit makes."""

import json
import re

_TOKEN = re.compile(r'"(?:[^"\\\n]|\\.)*"|[\w%][\w.%-]*|\s+|.')
_NUMBERS = [0, 1, -1, 2, 3, 8, 255, 256, 65536, 2**31 - 1, 2**31, -(2**31), 2**32, 2**63, 2**64]
_STRAYS = [*"()[]{}<>,;:=&*#$%'\"\\\n\t\0λ", "/*", "--", "{-", "1e999", "9" * 5000]
_JSON_STRAYS = [None, True, 0.5, "", "λ", "\ud800", [], {}, [None], [[0]], 10**30]
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def mutate_text(text, random, keep=0):
    """Change the text after its first `keep` characters, in one place or two."""
    tokens = _TOKEN.findall(text[keep:])
    for _ in range(random.choice([1, 1, 1, 2])):
        if places := [at for at, token in enumerate(tokens) if not token.isspace()]:
            random.choice(_EDITS)(tokens, random.choice(places), random)
    return text[:keep] + "".join(tokens)


def _kind(token):
    if token.lstrip("-").isdigit():
        return "number"
    if token[0] in _CLOSERS or token[0] == '"':
        return token[0]
    return "word" if token[-1].isalnum() else "space" if token.isspace() else "mark"


def _phrase(tokens, at):
    """A token, or all that it opens."""
    opener, depth = tokens[at], 0
    for end in range(at, len(tokens)) if opener in _CLOSERS else []:
        depth += (tokens[end] == opener) - (tokens[end] == _CLOSERS[opener])
        if depth == 0:
            return slice(at, end + 1)
    return slice(at, at + 1)


def _line(tokens, at):
    ends = [index + 1 for index, token in enumerate(tokens) if "\n" in token]
    start = max((end for end in ends if end <= at), default=0)
    return slice(start, min((end for end in ends if end > at), default=len(tokens)))


def _part(tokens, at, random):
    return random.choice([_phrase, _phrase, _line])(tokens, at)


def _delete(tokens, at, random):
    del tokens[_part(tokens, at, random)]


def _repeat(tokens, at, random):
    part = _part(tokens, at, random)
    tokens[part] += [" ", *tokens[part]]


def _borrow(tokens, at, random):
    """Put a like phrase in this one's place. The result often parses, and so gets further."""
    alike = [index for index, token in enumerate(tokens) if _kind(token) == _kind(tokens[at])]
    near = sorted(alike, key=lambda index: abs(index - at))[: random.choice([12, len(alike)])]
    tokens[_phrase(tokens, at)] = tokens[_phrase(tokens, random.choice(near))]


def _move_line(tokens, at, random):
    line = _line(tokens, at)
    moved = tokens[line]
    del tokens[line]
    start = _line(tokens, at + random.randint(-40, 40)).start
    tokens[start:start] = moved


def _change_number(tokens, at, random):
    numbers = [index for index, token in enumerate(tokens) if _kind(token) == "number"]
    tokens[random.choice(numbers or [at])] = str(random.choice(_NUMBERS))


def _garble(tokens, at, random):
    if random.random() < 0.2:
        del tokens[at:]
    else:
        tokens.insert(at, random.choice(_STRAYS))


_EDITS = [_delete, _delete, _repeat, *4 * [_borrow], _move_line, _change_number, _garble]


def mutate_json(text, random):
    """Change one value, and leave the text well formed."""
    root = json.loads(text)
    places = list(_places(root))
    holder, key = random.choice(places)
    alike = [other[name] for other, name in places if name == key or isinstance(key, int)]
    roll = random.random()
    if roll < 0.15:
        del holder[key]
    elif roll < 0.35:
        holder[key] = random.choice(_JSON_STRAYS + _NUMBERS)
    elif roll < 0.6 and isinstance(holder[key], int):
        holder[key] += random.choice([-2, -1, 1])
    else:
        holder[key] = json.loads(json.dumps(random.choice(alike)))
    return json.dumps(root)


def _places(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list) and key != "span":
            yield from _places(value[key])
