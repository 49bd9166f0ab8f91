"""Finding a phrase in a document's text."""

import re
from typing import Any

NOTICE_NUMBER = r"\bRA[0-9]{4}-[0-9]+R*\b"


def flat(text: str) -> str:
    """On one line, without the marks of bold type and tables."""
    return " ".join(text.replace("*", "").replace("|", " ").split())


def first(pattern: str, text: str) -> str:
    match = re.search(pattern, text)
    return match[match.lastindex or 0].strip() if match else ""


def sentences(text: str, about: str) -> list[str]:
    return [each for each in re.split(r"(?<=[.?!]) (?=[A-Z])", text) if re.search(about, each)]


def found(values: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value}


def named(exchanges: list[str], text: str) -> list[str]:
    return [code for code in exchanges if re.search(rf"\b{code}\b(?! Group| Globex)", text)]
