"""What someone gave for a run: each input's files, before and after unpacking, and the names for its report."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from .archives import GZIP, Unpacker, listed
from .source import Source

_LONGEST_NAME = 200


def _read_name(text: str) -> str:
    name = " ".join(text.split())
    if len(name) > _LONGEST_NAME or not name.isprintable():
        raise ValueError(f"Give a name of up to {_LONGEST_NAME} printable characters.")
    return name


NAME_READERS = {"firm": _read_name, "preparer": _read_name}


class Given(NamedTuple):
    # What names them on a command line.
    arguments: list[str]
    # Each file as it was given, and so perhaps packed.
    files: list[Source]
    # What is read: one Source for a plain file or its gzip, and otherwise a list.
    content: Source | list[Source]
    # The most that a gzip file among the content may unpack to.
    most_unpacked: float = inf

    @classmethod
    def plain(cls, source: Source) -> "Given":
        return cls([source.name], [source], source)

    @classmethod
    def unpacked(cls, files: Sequence[Source], unpacker: Unpacker) -> "Given":
        """Raises Unreadable."""
        each = [unpacker.unpacked(file) for file in files]
        content = each[0] if len(each) == 1 else [source for sources in each for source in listed(sources)]
        return cls([file.name for file in files], list(files), content)

    @classmethod
    def streamed(cls, files: Sequence[Source], unpacker: Unpacker, most_unpacked: float) -> "Given":
        """For a reader that unpacks gzip as it goes, since a day's security definitions would fill a small disk."""
        each = [file if file.start.startswith(GZIP) else unpacker.unpacked(file) for file in files]
        content = [source for sources in each for source in listed(sources)]
        return cls([file.name for file in files], list(files), content, most_unpacked / len(files))

    @property
    def sources(self) -> list[Source]:
        return listed(self.content)
