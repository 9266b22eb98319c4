"""Where every pipeline starts: the text of the files named on the command line."""

from collections.abc import Sequence

from nanopass import Language, Node, Source, Span, Text, at, node


@node
class File(Node, own_line=True):
    name: Text
    text: Text

    @property
    def source(self) -> Source:
        return self.span.source if self.span else Source(self.name, self.text)


@node
class Files(Node):
    files: Sequence[File]


SOURCE = Language("source", "The text of a program's files.", root=Files, forms=[File])


def files_of(sources: Sequence[Source]) -> Files:
    files = []
    for source in sources:
        with at(Span(source, 0, 0)):
            files.append(File(source.name, source.text))
    with at(files[0].span):
        return Files(files)
