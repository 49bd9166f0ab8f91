"""The `tasportal` command."""

import gc
import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import DatabaseError


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tasportal.settings")
    # Commands make many short-lived objects and few cycles, so collecting often only wastes time.
    gc.set_threshold(100_000)
    try:
        execute_from_command_line(sys.argv)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader of a pipe has had enough, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except (ImproperlyConfigured, DatabaseError) as error:
        subject = "cannot use the database: " if isinstance(error, DatabaseError) else ""
        print(f"tasportal: {subject}{error}", file=sys.stderr)
        sys.exit(2)
