"""Phrases that messages and reports share."""

_LONGEST_TYPE = 200


def written_name(name: str) -> str:
    """A name as its author wrote it, without the number that made it unique."""
    return name.partition(".")[0]


def counted(count: int, noun: str) -> str:
    """Such as "1 argument" or "2 arguments"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def miscounted(title: str, wanted: int, given: int) -> str:
    """The message for a call with the wrong number of arguments."""
    return f"{title} takes {counted(wanted, 'argument')}, but is given {given}"


def shortened(spelt_type: str) -> str:
    return spelt_type if len(spelt_type) <= _LONGEST_TYPE else spelt_type[:_LONGEST_TYPE] + "..."
