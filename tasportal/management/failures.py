from collections.abc import Iterator
from contextlib import contextmanager

from django.core.management import CommandError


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
        raise CommandError(f"{error.filename or 'Output'}: {error.strerror}.", returncode=2) from None
