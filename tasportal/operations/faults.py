"""Errors of the database and the disk, in words for an operator."""

import sqlite3
import tempfile
from pathlib import Path

from django.conf import settings

FOLDER_FAULTS = {
    sqlite3.SQLITE_FULL: "is full",
    sqlite3.SQLITE_READONLY: "is read-only",
    sqlite3.SQLITE_CANTOPEN: "is read-only or full, or the portal has too many files open",
    sqlite3.SQLITE_IOERR: "is full, or its disk has failed",
}


def sqlite_code(error: BaseException) -> int:
    """SQLite's primary result code, from its own error or from Django's. 0 for any other error."""
    return int(getattr(error.__cause__ or error, "sqlite_errorcode", 0)) & 0xFF


def database_fault(error: Exception) -> str:
    cause = " ".join(str(error).split())
    if not (fault := FOLDER_FAULTS.get(sqlite_code(error))):
        return f"Cannot use the database: {cause}"
    # With PostgreSQL, the only SQLite file is a backup's working copy.
    database = settings.DATABASES["default"]
    folder = Path(str(database["NAME"])).parent if "sqlite" in str(database["ENGINE"]) else settings.HOME
    return f"The folder {folder} {fault} ({cause})."


def file_fault(error: OSError) -> str:
    place = error.filename or f"Standard output, or a temporary file in {tempfile.gettempdir()}"
    return f"{place}: {error.strerror or error}."
