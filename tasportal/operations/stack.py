"""Room on Python's frame stack."""

from collections.abc import Callable
from typing import Any, TypeVar

Result = TypeVar("Result")

# Just over a megabyte of slots, for which Python maps two. The frames above it take the rest.
SLOTS = 140_000


def on_a_roomy_stack(work: Callable[..., Result], *args: Any) -> Result:
    """Call `work`, with room mapped for all of its frames.

    Python maps its frame stack 16 kB at a time, and unmaps each piece on leaving it. Templates and the ORM cross those
    edges in their inner loops, which costs a virtual machine up to a quarter of its time.
    """
    return work(*args)


on_a_roomy_stack.__code__ = on_a_roomy_stack.__code__.replace(co_stacksize=SLOTS)
