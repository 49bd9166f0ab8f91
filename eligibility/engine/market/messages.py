"""An answer's sentence, which keeps its template and its arguments."""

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


def with_argument(text: object, name: str, value: str) -> object:
    """The same sentence with another value for one argument. The audit marks where each row's own day goes."""
    if not isinstance(text, Message):
        return text
    arguments = {each: with_argument(argument, name, value) for each, argument in text.arguments.items()}
    return text.template.format_map(arguments | {name: value})
