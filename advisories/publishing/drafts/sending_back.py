"""Returning an amendment to its editors, with a comment."""

from django.contrib.auth.models import User

from .. import signals
from ..models import Amendment, SendBack
from ..publish import publishing_lock
from ..validation import CONTROL_CHARACTERS, RefusedError
from . import amendments

LONGEST_COMMENT = 2000


def send_back(amendment: Amendment, *, by: User, seen: str, comment: str) -> None:
    comment = CONTROL_CHARACTERS.sub(" ", comment).replace("\r\n", "\n").strip()
    if len(comment) > LONGEST_COMMENT:
        raise RefusedError(f"Keep the comment within {LONGEST_COMMENT:,} characters.")
    with publishing_lock():
        amendments.send_back(amendment, seen=seen)
        record = SendBack.objects.create(amendment=amendment, by=by, comment=comment)
        signals.sent_back.send(SendBack, send_back=record)
