"""What others may hear of an amendment. Each is sent inside the transaction that does the deed."""

from django.dispatch import Signal

# With `amendment`.
submitted = Signal()
# With `send_back`.
sent_back = Signal()
