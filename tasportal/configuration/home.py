"""The data folder, and the secret that is kept in it."""

import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path

DATABASE_FILE = "tasportal.sqlite3"


def location() -> Path:
    return Path(os.environ.get("TASPORTAL_HOME") or user_data_path("tasportal")).expanduser().resolve()


@contextmanager
def writing_in(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot use {folder} as the data folder: {error.strerror}.") from None


def data_folder() -> Path:
    with writing_in(folder := location()):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def require_database() -> None:
    """For a command that only reads. Loading the settings would make a data folder at a mistyped path."""
    with writing_in(folder := location()):
        if not (os.environ.get("DATABASE_URL") or (folder / DATABASE_FILE).exists()):
            raise ImproperlyConfigured(f"There is no database in {folder}. Check TASPORTAL_HOME and DATABASE_URL.")


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    with writing_in(folder):
        if not path.exists():
            # Linked into place whole, so that two processes starting together agree on one key.
            with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
                draft.write(secrets.token_urlsafe(50))
                draft.flush()
                os.link(draft.name, path)
        key = path.read_text().strip()
    if not key:
        raise ImproperlyConfigured(f"{path} is empty. Delete it, and a new key will be made.")
    return key
