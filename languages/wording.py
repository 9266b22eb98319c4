"""Phrases that messages and reports share."""


def written_name(name: str) -> str:
    """A name as its author wrote it, without the number that made it unique."""
    return name.partition(".")[0]


def counted(count: int, noun: str) -> str:
    """Such as "1 argument" or "2 arguments"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
