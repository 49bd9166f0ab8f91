"""Unpacking gzip, zip and tar files into a temporary folder, within limits."""

import gzip
import re
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import IO, NamedTuple, Self

from eligibility.engine.market.prose import quoted

from .source import MEGABYTE, Source

GZIP = b"\x1f\x8b"
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_TAR, _TAR_OFFSET = (b"ustar\0", b"ustar  \0"), 257
# A zip file with one of these is a workbook or another document.
_DOCUMENT_PARTS = frozenset({"[Content_Types].xml", "xl/workbook.xml", "mimetype"})
# zipfile unpacks any other method's block whole, before it can be counted.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_DAMAGE = (
    EOFError,
    ValueError,
    NotImplementedError,
    gzip.BadGzipFile,
    zipfile.BadZipFile,
    tarfile.TarError,
    zlib.error,
)
_DEEPEST = 4
_DESKTOP_FILE = re.compile(r"(?:^|/)(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*|~\$[^/]*\.xls.?|\.~lock\.[^/]*#)$")


class Allowance(NamedTuple):
    """The most that the archives of one run may hold together."""

    size: int
    members: int


def is_desktop_file(name: str) -> bool:
    """Whether macOS, Windows or a spreadsheet left this beside someone's files, for its own use."""
    return bool(_DESKTOP_FILE.search(name))


class Unpacker:
    """What it unpacks is deleted when its `with` block ends. A member's name is never used as a path."""

    def __init__(self, allowance: Allowance) -> None:
        self.allowance = allowance
        self._size = self._members = 0
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._stack.close()

    def unpacked(self, source: Source) -> Source | list[Source]:
        """One file for a plain file or its gzip, and a list for an archive. Raises Unreadable."""
        return self._unpacked(source, source, 0)

    def _unpacked(self, source: Source, given: Source, depth: int) -> Source | list[Source]:
        if depth > _DEEPEST:
            raise given.refuse(f"It is packed more than {_DEEPEST} times over. Unpack it first.")
        try:
            with source.open() as file:
                start = file.read(tarfile.BLOCKSIZE)
                file.seek(0)
                if start.startswith(GZIP):
                    with gzip.open(file) as content:
                        copy = self._copy(content, source.name, given)
                    return self._unpacked(copy, given, depth + 1)
                if start.startswith(_TAR, _TAR_OFFSET):
                    members = list(self._tar_members(file, source.name, given))
                elif start.startswith(_ZIP) and not self._is_document(file, given):
                    members = list(self._zip_members(file, source.name, given))
                else:
                    return source
        except _DAMAGE:
            raise given.refuse("This is damaged or cut short, and cannot be unpacked. Get it again.") from None
        if not members:
            raise given.refuse(f"The archive {quoted(source.name, 200)} holds no files.")
        members.sort(key=lambda member: member.name)
        return [each for member in members for each in listed(self._unpacked(member, given, depth + 1))]

    def _is_document(self, file: IO[bytes], given: Source) -> bool:
        """A workbook stays packed. It counts at its stated size, past which zipfile reads nothing."""
        with zipfile.ZipFile(file) as archive:
            if _DOCUMENT_PARTS.isdisjoint(archive.namelist()):
                return False
            self._count(given, size=sum(part.file_size for part in archive.infolist()))
            return True

    def _zip_members(self, file: IO[bytes], name: str, given: Source) -> Iterator[Source]:
        with zipfile.ZipFile(file) as archive:
            self._count(given, members=len(archive.infolist()))
            for member in archive.infolist():
                path = member.filename.replace("\\", "/")
                if (path.endswith("/") and not member.file_size) or is_desktop_file(path):
                    continue
                if member.flag_bits & 1:
                    raise given.refuse(f"{quoted(path, 200)} has a password. Unpack it first.")
                if member.compress_type not in _METHODS:
                    raise given.refuse(f"{quoted(path, 200)} is not packed with Deflate, as is usual. Unpack it first.")
                if member.header_offset < 0:
                    raise zipfile.BadZipFile
                with archive.open(member) as content:
                    yield self._copy(content, f"{name}/{path}", given)

    def _tar_members(self, file: IO[bytes], name: str, given: Source) -> Iterator[Source]:
        with tarfile.open(fileobj=file, mode="r:", errors="replace") as archive:
            for member in archive:
                self._count(given, members=1)
                if member.isdir() or is_desktop_file(member.name):
                    continue
                if not member.isfile() or not (content := archive.extractfile(member)):
                    raise given.refuse(f"{quoted(member.name, 200)} is a link or a device. Pack the file itself.")
                yield self._copy(content, f"{name}/{member.name.removeprefix('./')}", given)
            # tarfile takes a damaged header for the end of the archive, which is all zeros.
            file.seek(archive.offset)
            if not (rest := file.read(MEGABYTE)) or any(rest):
                raise tarfile.ReadError

    def _copy(self, content: IO[bytes] | gzip.GzipFile, name: str, given: Source) -> Source:
        with tempfile.NamedTemporaryFile(dir=self._folder, delete=False) as copy:
            while block := content.read(MEGABYTE):
                self._count(given, size=len(block))
                copy.write(block)
        return Source.from_path(Path(copy.name), name)

    def _count(self, given: Source, size: int = 0, members: int = 0) -> None:
        self._size, self._members = self._size + size, self._members + members
        if self._size > self.allowance.size:
            limit = f"{self.allowance.size // MEGABYTE:,} MB"
            raise given.refuse(f"It unpacks to more than {limit}, the limit for all of a run's files together.")
        if self._members > self.allowance.members:
            limit = f"{self.allowance.members:,} files"
            raise given.refuse(f"It holds more than {limit}, the limit for all of a run's archives together.")

    @cached_property
    def _folder(self) -> str:
        return self._stack.enter_context(tempfile.TemporaryDirectory(prefix="tasportal-"))


def listed(sources: Source | list[Source]) -> list[Source]:
    return [sources] if isinstance(sources, Source) else sources
