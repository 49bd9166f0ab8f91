from collections.abc import Iterator
from contextlib import contextmanager

from django.core.management import CommandError

from tasportal.operations.faults import file_fault


@contextmanager
def reported(*kinds: type[Exception]) -> Iterator[None]:
    """These errors, and a file that cannot be read or written, end the command with a message and status 2."""
    try:
        yield
    except kinds as error:
        raise CommandError(error, returncode=2) from None
    except BrokenPipeError:
        raise
    except OSError as error:
        raise CommandError(file_fault(error), returncode=2) from None
