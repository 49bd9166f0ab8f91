from .bulletin import Bulletin
from .due import ToldDue
from .mail import Asking, Envelope, Letter, QuietStaff
from .outgoing import Outgoing
from .recipients import Recipient, Subscription, Webhook
from .webhooks import Delivery

__all__ = [
    "Asking",
    "Bulletin",
    "Delivery",
    "Envelope",
    "Letter",
    "Outgoing",
    "QuietStaff",
    "Recipient",
    "Subscription",
    "ToldDue",
    "Webhook",
]
