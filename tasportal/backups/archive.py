"""The backup file. gzip's checksum and length show any damage to it."""

import gzip
import os
import shutil
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from tasportal.operations.faults import FOLDER_FAULTS, sqlite_code
from tasportal.operations.files import replacing
from tasportal.operations.schema import of_a_later_release

GZIP = b"\x1f\x8b"
SQLITE = b"SQLite format 3\0"


class BackupError(Exception):
    pass


def pack(database: Path, path: Path) -> None:
    # It holds password hashes and authenticator keys.
    with replacing(path, mode=0o600) as draft, draft.open("wb") as file:
        with database.open("rb") as source, gzip.GzipFile("", "wb", 6, file) as packed:
            shutil.copyfileobj(source, packed)
        file.flush()
        os.fsync(file.fileno())


def may_overwrite(path: Path) -> bool:
    if not path.exists():
        return True
    try:
        with gzip.open(path) as file:
            return path.is_file() and file.read(len(SQLITE)) in (SQLITE, b"")
    except (OSError, EOFError, zlib.error):
        return False


def unpack(path: Path, database: Path) -> None:
    """Raises BackupError unless the file is a whole backup that this release can open."""
    with _opened(path, database) as opened:
        (soundness,) = opened.execute("PRAGMA integrity_check(1)").fetchone()
        applied = set(opened.execute("SELECT app, name FROM django_migrations"))
        opened.execute("SELECT 1 FROM publishing_publication")
    if soundness != "ok":
        raise BackupError(f"{path} is damaged ({soundness}).")
    if later := of_a_later_release(applied):
        raise BackupError(f"{path} is from a later release, which has the migration {later}.")


def newest_publication(path: Path, database: Path) -> tuple[int, str]:
    """Its number and digest, in a backup of any release."""
    with _opened(path, database) as opened:
        newest = opened.execute("SELECT number, digest FROM publishing_publication ORDER BY number DESC").fetchone()
    return newest or (0, "")


@contextmanager
def _opened(path: Path, database: Path) -> Iterator[sqlite3.Connection]:
    with path.open("rb") as file:
        if file.read(len(GZIP)) != GZIP:
            raise BackupError(f"{path} is not a TAS Portal backup.")
    try:
        with gzip.open(path) as source, database.open("wb") as copy:
            shutil.copyfileobj(source, copy)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise BackupError(f"{path} is damaged ({error}).") from None
    try:
        with closing(sqlite3.connect(database)) as opened:
            yield opened
    except sqlite3.Error as error:
        if sqlite_code(error) in FOLDER_FAULTS:
            raise
        raise BackupError(f"{path} is damaged, or is not a TAS Portal backup ({error}).") from None
