from .exchange import Exchange
from .notice import Notice
from .submission import Submission

__all__ = ["Exchange", "Notice", "Submission"]
