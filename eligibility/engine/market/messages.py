"""An answer's sentence, which keeps its template and its arguments."""

from collections.abc import Mapping
from typing import Any, Self


class Message(str):
    """`Message("{name} may trade on {day}.", name="CLT", day=day)` is that sentence. An argument may be a Message."""

    __slots__ = ("arguments", "template")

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


def with_arguments(text: object, values: Mapping[str, str]) -> object:
    """The same sentence with other values for some arguments. The audit marks where each row's name and day go."""
    if not isinstance(text, Message):
        return text
    arguments = {name: with_arguments(argument, values) for name, argument in text.arguments.items()}
    return text.template.format_map({**arguments, **values})
