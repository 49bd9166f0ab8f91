from .approval import PackApproval
from .attachment import Attachment, Blob
from .exchange import Exchange
from .notice import Notice
from .rule_text import RuleText
from .site_identity import SiteIdentity
from .submission import Submission
from .wording import Wording

__all__ = [
    "Attachment",
    "Blob",
    "Exchange",
    "Notice",
    "PackApproval",
    "RuleText",
    "SiteIdentity",
    "Submission",
    "Wording",
]
