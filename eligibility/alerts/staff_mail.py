"""Mail to staff about amendments."""

from collections.abc import Iterable
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core import signing
from django.template.loader import render_to_string
from django.urls import reverse

from advisories.publishing.models import Amendment, SendBack

from . import mail
from .models import Envelope, QuietStaff
from .news import absolute

SIGNER_SALT = "tasportal.staff-mail"


def tell_reviewers(amendment: Amendment, **signal: Any) -> None:
    publishers = (user for user in User.objects.filter(is_staff=True) if user.has_perm("publishing.publish_amendment"))
    authors = set(amendment.authors.all())
    _tell((user for user in publishers if user not in authors), "Awaiting review", "review.txt", amendment)


def tell_authors(send_back: SendBack, **signal: Any) -> None:
    amendment = send_back.amendment
    authors = amendment.authors.filter(is_staff=True).exclude(pk=send_back.by_id)
    _tell(authors, "Sent back", "sent_back.txt", amendment, send_back=send_back)


def _tell(users: Iterable[User], subject: str, template: str, amendment: Amendment, **context: Any) -> None:
    if not settings.MAIL_IS_ON:
        return
    quiet = set(QuietStaff.objects.values_list("user", flat=True))
    readers = [user for user in users if user.is_active and user.email and user.pk not in quiet]
    text = render_to_string(
        f"mail/{template}", {"amendment": amendment, "url": absolute(amendment.admin_url), **context}
    )
    for user in readers:
        path = f"{reverse('staff-mail')}?token={signing.Signer(salt=SIGNER_SALT).sign(str(user.pk))}"
        letter = mail.write(f"{subject}: {amendment}", text)
        Envelope.objects.create(letter=letter, address=user.email, change_path=path, stop_path=path)


def user_with(token: str) -> User | None:
    try:
        return User.objects.filter(pk=signing.Signer(salt=SIGNER_SALT).unsign(token)).first()
    except signing.BadSignature:
        return None


def is_wanted_by(user: User) -> bool:
    return not QuietStaff.objects.filter(user=user).exists()


def switch(user: User, *, on: bool) -> None:
    if on:
        QuietStaff.objects.filter(user=user).delete()
    else:
        QuietStaff.objects.get_or_create(user=user)
