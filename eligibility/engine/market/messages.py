"""An answer's sentence, which keeps its template and its arguments."""

from collections.abc import Iterator
from string import Formatter
from typing import Any, Self


class Message(str):
    """`Message("{name} may trade on {day}.", name="CLT", day=day)` is that sentence. An argument may be a Message."""

    template: str
    arguments: dict[str, object]

    def __new__(cls, template: str, /, **arguments: object) -> Self:
        message = super().__new__(cls, template.format_map(arguments))
        message.template, message.arguments = template, arguments
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


def joined(*parts: str) -> Message:
    named = {f"part{number}": part for number, part in enumerate(parts)}
    return Message("".join(f"{{{name}}}" for name in named), **named)


def around(text: str, argument: str) -> list[str]:
    """The text before, between and after the places of one argument. The audit puts each row's own day there."""
    pieces = [""]
    for part in _parts(text, argument):
        pieces = [*pieces, ""] if part is None else [*pieces[:-1], pieces[-1] + part]
    return pieces


def _parts(text: object, argument: str) -> Iterator[str | None]:
    if not isinstance(text, Message):
        yield str(text)
        return
    for literal, name, _, _ in Formatter().parse(text.template):
        yield literal
        if name:
            yield from [None] if name == argument else _parts(text.arguments[name], argument)
