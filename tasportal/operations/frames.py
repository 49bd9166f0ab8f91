"""Room for Python's frames.

CPython keeps them in blocks of 16 KB, and gives a block back to the system as soon as it is empty. A loop whose calls
cross the end of a block therefore maps and unmaps memory on every turn, and Django's calls go many blocks deep.
"""

from collections.abc import Callable
from typing import TypeVar

_Function = TypeVar("_Function", bound=Callable[..., object])

# Blocks double until the frame fits, so this one gets a megabyte and leaves half free. Unused pages cost nothing.
_FRAME_SLOTS = 2**16


def with_room_for_calls(function: _Function) -> _Function:
    """Give a function a frame so large that all the calls under it fit in the rest of its block."""
    function.__code__ = function.__code__.replace(co_stacksize=_FRAME_SLOTS)
    return function
