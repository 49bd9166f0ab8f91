"""Release 1.1 made room on Python's frame stack here, which saved no time that could be measured."""

from collections.abc import Callable
from typing import Any, TypeVar

Result = TypeVar("Result")

SLOTS = 140_000


def on_a_roomy_stack(work: Callable[..., Result], *args: Any) -> Result:
    return work(*args)
