import re
import unicodedata

from django.core.exceptions import ValidationError


def _plain(text: str, pattern: str, expected: str) -> None:
    for char in text:
        if not char.isascii():
            name = unicodedata.name(char, "an unnamed character")
            raise ValidationError(f"This contains {name} (U+{ord(char):04X}). Use {expected}.")
    if not re.fullmatch(pattern, text):
        raise ValidationError(f"Use {expected}.")


def validate_code(text: str) -> None:
    _plain(text, r"[A-Z0-9]+", "only the capital letters A-Z and digits")


def validate_document_number(text: str) -> None:
    _plain(text, r"[A-Za-z0-9][A-Za-z0-9-]*", "only the letters A-Z, digits and hyphens")
