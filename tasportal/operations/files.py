"""Working files that neither spoil a good file nor pile up when their process is killed."""

import glob
import os
import secrets
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from django.core.files import locks


@contextmanager
def replacing(path: Path, mode: int = 0o666) -> Iterator[Path]:
    """A draft that takes the path's place only once it is complete."""
    with _naming(path), _working(path.parent, f".{path.name}.", ".part", lambda new: new.touch(mode)) as draft:
        yield draft
        draft.replace(path)


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    with _naming(parent), _working(parent, "scratch-", "", lambda new: new.mkdir(0o700)) as folder:
        yield folder


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """The error for a full disk names no file, and a working file's name would mean nothing to the reader."""
    try:
        yield
    except OSError as error:
        if error.errno and (not error.filename or Path(error.filename).name.startswith((".", "scratch-"))):
            raise OSError(error.errno, error.strerror, str(path)) from None
        raise


@contextmanager
def _working(parent: Path, prefix: str, suffix: str, make: Callable[[Path], None]) -> Iterator[Path]:
    """It is locked while in use, so one that is not locked was left by a process that was killed."""
    path = parent / f"{prefix}{secrets.token_hex(4)}{suffix}"
    with ExitStack() as in_use:
        # Nobody may take the new one for a leftover before it is locked.
        with _locked(parent):
            for other in parent.glob(f"{glob.escape(prefix)}{'?' * 8}{suffix}"):
                with _locked(other, locks.LOCK_NB) as is_left_over:
                    if is_left_over:
                        _remove(other)
            make(path)
            in_use.callback(_remove, path)
            in_use.enter_context(_locked(path))
        yield path


@contextmanager
def _locked(path: Path, flags: int = 0) -> Iterator[bool]:
    """False if another process has it, or if it cannot be locked at all."""
    with ExitStack() as stack:
        is_held = False
        # On Windows, a lock would keep even this process from writing the file or renaming it.
        if sys.platform != "win32":
            with suppress(OSError):
                number = os.open(path, os.O_RDONLY)
                stack.callback(os.close, number)
                is_held = locks.lock(number, locks.LOCK_EX | flags)
        yield is_held


def _remove(path: Path) -> None:
    shutil.rmtree(path, ignore_errors=True)
    with suppress(OSError):
        path.unlink()
