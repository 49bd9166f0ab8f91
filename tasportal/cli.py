"""The `tasportal` command."""

import atexit
import gc
import io
import os
import sqlite3
import sys
import traceback
from argparse import ArgumentParser
from pathlib import Path
from typing import NoReturn, cast

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, find_commands, load_command_class
from django.db import DatabaseError

from .configuration.home import require_database
from .operations.faults import database_fault, file_fault
from .operations.frames import with_room_for_calls

_TAKE_A_RULEBOOK = {"audit", "review"}.intersection(find_commands(str(Path(__file__).with_name("management"))))


@with_room_for_calls
def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tasportal.settings")
    # A batch of rows is too small for polars to gain from threads, and each of them holds memory of its own.
    os.environ.setdefault("POLARS_MAX_THREADS", "1")
    # Commands make many short-lived objects and few cycles, so collecting often, or on exit, only wastes time.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # Windows would write a redirected CSV in its own code page, and double each line's carriage return.
    cast(io.TextIOWrapper, sys.stdout).reconfigure(encoding="utf-8", newline="")
    try:
        _run(sys.argv)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader of a pipe has had enough, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except ImproperlyConfigured as error:
        _fail(str(error))
    except (DatabaseError, sqlite3.Error) as error:
        _fail(database_fault(error))
    except OSError as error:
        _fail(file_fault(error))
    except (SystemExit, KeyboardInterrupt):
        raise
    except BaseException:
        # Python would exit 1, which a script takes for an audit's findings. A panic in polars is no Exception.
        traceback.print_exc()
        sys.exit(2)


def _fail(message: str) -> NoReturn:
    print(f"tasportal: {message}", file=sys.stderr)
    sys.exit(2)


def _run(argv: list[str]) -> None:
    if argv[1:2] in (["backup"], ["verify"]) and {"-h", "--help"}.isdisjoint(argv):
        require_database()
    if _TAKE_A_RULEBOOK.intersection(argv[1:2]) and _names_rulebook(argv[2:]):
        # The portal's own settings would make a data folder, with a secret key and a database in it.
        settings.configure()
        load_command_class("tasportal", argv[1]).run_from_argv(argv)
    else:
        execute_from_command_line(argv)


def _names_rulebook(arguments: list[str]) -> bool:
    parser = ArgumentParser(add_help=False)
    parser.add_argument("--rulebook", nargs="?", const="")
    return parser.parse_known_args(arguments)[0].rulebook is not None
