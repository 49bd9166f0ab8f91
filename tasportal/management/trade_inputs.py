"""The files, folders and pipes that a command reads."""

import os
import shutil
import sys
import tempfile
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, nullcontext, suppress
from pathlib import Path

from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.archives import Allowance, Unpacker, is_desktop_file
from eligibility.tabular.given import Given
from eligibility.tabular.headers import likely_header
from eligibility.tabular.source import MEGABYTE, Source

_ALLOWANCE = Allowance(size=8192 * MEGABYTE, members=20_000)
# A file's device and its number there, which are the same by whatever path it is reached.
_Identity = tuple[int, int]


class Inputs:
    """Copies and unpacked files last as long as the stack.

    `outputs` are the reports that the command will write, and every report has a column named `report_column`.
    """

    def __init__(self, stack: ExitStack, outputs: Collection[Path], report_column: str) -> None:
        self._stack, self._unpacker = stack, stack.enter_context(Unpacker(_ALLOWANCE))
        self._outputs, self._report_column = outputs, report_column
        self._has_read_standard_input = False

    def other(self, names: Sequence[str], *, is_streamed: bool = False) -> Given:
        """An option's files or folders."""
        files = self._files(names, ())[0]
        if is_streamed:
            return Given.streamed(files, self._unpacker, _ALLOWANCE.size)._replace(arguments=list(names))
        return Given.unpacked(files, self._unpacker)._replace(arguments=list(names))

    def trades(self, names: Sequence[str], others: Collection[Path]) -> Given:
        """`others` are the command's other inputs, which hold no trades even if they lie in a folder that does."""
        files, is_whole = self._files(names, others)
        given = Given.unpacked(files, self._unpacker)
        is_one_file = len(names) == 1 and not Path(names[0]).is_dir()
        # A command that named the folder again would read the reports in it.
        arguments = list(names) if is_whole else [file.name for file in files]
        return given._replace(arguments=arguments, content=given.content if is_one_file else given.sources)

    def _files(self, names: Sequence[str], others: Collection[Path]) -> tuple[list[Source], bool]:
        """Each file once, and whether that is all that the folders hold or will hold."""
        files: dict[object, Source] = {}
        left_out, is_whole = _identities(others) | _redirections(), True
        for name in names:
            path = Path(name)
            if name == "-" or not (path.is_dir() or path.is_file()):
                files[name] = self._copy_of_pipe(name)
            elif path.is_file():
                files.setdefault(
                    _identity(path), Source.from_path(path, _text(name) if names[1:] else _text(path.name))
                )
            else:
                found = list(_walk(path, set()))
                kept = [each for each in found if not self._is_left_out(each, left_out, others)]
                if not kept:
                    raise BadInput(file=f"The folder {name} holds no file to read.")
                is_whole = is_whole and len(kept) == len(found) and not self._will_hold_output(path)
                for each in kept:
                    files.setdefault(_identity(each), Source.from_path(each, _text(each.as_posix())))
        return list(files.values()), is_whole

    def _will_hold_output(self, folder: Path) -> bool:
        return any(output.resolve().is_relative_to(folder.resolve()) for output in self._outputs)

    def _is_left_out(self, path: Path, left_out: set[_Identity], others: Collection[Path]) -> bool:
        if _identity(path) in _identities(self._outputs):
            self._require_earlier_report(path)
            return True
        return _identity(path) in left_out or any(
            other.is_dir() and path.resolve().is_relative_to(other.resolve()) for other in others
        )

    def _require_earlier_report(self, path: Path) -> None:
        """A trade file that was named as the output by mistake would go unread, and then be overwritten."""
        if path.suffix.lower() in (".csv", ".xlsx"):
            header = [name.lower() for name in likely_header(Source.from_path(path))]
            if header and self._report_column not in header:
                raise BadInput(output=f"{path} is one of the inputs, and no earlier report. Write to another file.")

    def _copy_of_pipe(self, name: str) -> Source:
        """A pipe can be read only once, and the reader looks ahead."""
        if name == "-" and self._has_read_standard_input:
            raise BadInput(file="Standard input can be given only once.")
        self._has_read_standard_input |= name == "-"
        copy = Path(self._stack.enter_context(tempfile.TemporaryDirectory())) / "input"
        with copy.open("wb") as file, nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as pipe:
            shutil.copyfileobj(pipe, file)
        return Source.from_path(copy, "Standard input" if name == "-" else name)


def _walk(folder: Path, seen: set[_Identity]) -> Iterator[Path]:
    """In order of name. Links are followed, and a folder that two of them reach is read once."""
    seen.add(_identity(folder))
    for path in sorted(folder.iterdir()):
        if path.is_dir():
            yield from () if _identity(path) in seen else _walk(path, seen)
        elif not is_desktop_file(path.name):
            if not path.is_file():
                raise BadInput(file=f"{path} is a broken link or a device, and cannot be read.")
            yield path


def _identity(file: Path | int) -> _Identity:
    found = os.stat(file)  # noqa: PTH116 It may be a descriptor.
    return found.st_dev, found.st_ino


def _identities(paths: Collection[Path]) -> set[_Identity]:
    return {_identity(path) for path in paths if os.path.exists(path)}  # noqa: PTH110 A long URL is no error here.


def _redirections() -> set[_Identity]:
    """The files to which the shell sends this command's output."""
    found = set()
    for stream in sys.stdout, sys.stderr:
        with suppress(OSError):
            found.add(_identity(stream.fileno()))
    return found


def _text(name: str) -> str:
    """A file's name need not be valid text, and a report must be."""
    return os.fsencode(name).decode(errors="replace")
