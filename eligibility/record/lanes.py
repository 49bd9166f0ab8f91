"""Moving a request out of the way of quicker ones.

`tasportal serve` starts each request in a quick lane. Code that is about to be slow names the lane that it needs, and
the server starts the request again there. Under any other server, the work is done where it is.
"""

from contextvars import ContextVar
from enum import IntEnum, auto


class Lane(IntEnum):
    """A request only ever moves down this list."""

    FILES = auto()
    CHECKS = auto()
    POSTS = auto()
    PAGES = auto()
    WRITES = auto()
    SIGN_ON = auto()
    # These have processes of their own.
    EXPORTS = auto()
    UPLOADS = auto()
    STAFF_FILES = auto()


class WrongLane(BaseException):
    """It is no error, so it passes every handler of errors on its way to the server."""

    def __init__(self, lane: Lane) -> None:
        self.lane = lane


current: ContextVar[Lane | None] = ContextVar("lane", default=None)


def needs(lane: Lane) -> None:
    """Call it before the request has changed anything, because all that came before is done again."""
    here = current.get()
    if here is not None and here < lane:
        raise WrongLane(lane)
