from . import amendments, publications
from .base import RecordedAdmin
from .dated import DatedAdmin, EndsRows

__all__ = ["DatedAdmin", "EndsRows", "RecordedAdmin", "amendments", "publications"]
