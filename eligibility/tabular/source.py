"""A file that someone has given us, and its text, whatever it was saved with."""

import codecs
import io
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import IO, Any

MEGABYTE = 1024 * 1024
SAMPLE = 256 * 1024
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel file. Save it as XLSX without a password, or as CSV",
    b"%PDF-": "a PDF, not a table. Use the CSV or XLSX that it was made from",
    b"\x1f\x8b": "compressed. Unpack it first",
    **dict.fromkeys(
        (b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd", b"BZh91AY"),
        "compressed, and not with gzip or zip. Unpack it first",
    ),
}


class Unreadable(Exception):
    """The file as a whole cannot be used. The message names it, and says why."""

    def __init__(self, source: "Source", message: str) -> None:
        super().__init__(f"{source.name}: {message}")
        self.source = source


def _as_windows_text(error: UnicodeError) -> tuple[str, int]:
    """A file can be plain for a million lines, and then hold one accent from Windows."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windows", _as_windows_text)


@dataclass
class Source:
    """A file to be read. `open` starts afresh each time, so that a reader can look ahead without losing its place."""

    name: str
    open: Callable[[], IO[bytes]]
    size: int

    @classmethod
    def from_path(cls, path: Path, name: str = "") -> "Source":
        return cls(name or path.name, lambda: path.open("rb"), path.stat().st_size)

    @classmethod
    def from_bytes(cls, content: bytes, name: str) -> "Source":
        return cls(name, partial(io.BytesIO, content), len(content))

    @classmethod
    def from_upload(cls, upload: Any) -> "Source":
        """From a file that Django has received, which it keeps on disk if it is large."""
        name = upload.name or "The file"
        if hasattr(upload, "temporary_file_path"):
            return cls.from_path(Path(upload.temporary_file_path()), name)
        return cls.from_bytes(upload.read(), name)

    @cached_property
    def start(self) -> bytes:
        with self.open() as file:
            return file.read(SAMPLE)

    def refuse(self, message: str) -> Unreadable:
        return Unreadable(self, message)

    def text(self) -> "io.TextIOWrapper[IO[bytes]]":
        """With every kind of line end read as a newline."""
        return io.TextIOWrapper(self.open(), self.encoding, errors="windows")

    @cached_property
    def encoding(self) -> str:
        sample = self.start
        for magic, what in OTHER_FORMATS.items():
            if sample.startswith(magic):
                raise self.refuse(f"This is {what}.")
        for mark, encoding in MARKS:
            if sample.startswith(mark):
                return encoding
        evens, odds = sample[0:400:2].count(0), sample[1:400:2].count(0)
        if max(evens, odds) > len(sample[:400]) / 4 > 4 * min(evens, odds):
            return "utf-16-be" if evens > odds else "utf-16-le"
        if sample.rstrip(b"\0").count(0) > 1 + len(sample) / 500:
            raise self.refuse("This is not a text file.")
        try:
            codecs.getincrementaldecoder("utf-8")().decode(sample)
        except UnicodeDecodeError:
            return _legacy_encoding(sample)
        return "utf-8"


def _legacy_encoding(sample: bytes) -> str:
    """Lone accents are Western. Whole words outside ASCII give a detector enough to go on."""
    from charset_normalizer import from_bytes

    match = from_bytes(sample).best() if re.search(rb"[\x80-\xff]{4}", sample) else None
    return match.encoding if match and not match.encoding.startswith("utf") else "utf-8"
