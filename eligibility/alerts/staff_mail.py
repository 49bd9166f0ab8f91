"""Mail to staff about amendments, and about what falls due."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core import signing
from django.template.loader import render_to_string
from django.urls import reverse

from advisories.publishing.models import Amendment, SendBack
from eligibility.display.due import Due

from . import mail
from .models import Envelope, QuietStaff
from .news import absolute

SIGNER_SALT = "tasportal.staff-mail"


def publishers() -> list[User]:
    return [user for user in User.objects.filter(is_staff=True) if user.has_perm("publishing.publish_amendment")]


def readers_among(users: Iterable[User]) -> list[User]:
    quiet = set(QuietStaff.objects.values_list("user", flat=True))
    return [user for user in users if settings.MAIL_IS_ON and user.is_active and user.email and user.pk not in quiet]


def tell_reviewers(amendment: Amendment, **signal: Any) -> None:
    authors = set(amendment.authors.all())
    reviewers = (user for user in publishers() if user not in authors)
    _tell(reviewers, f"Awaiting review: {amendment}", "review.txt", amendment.admin_url, amendment=amendment)


def tell_authors(send_back: SendBack, **signal: Any) -> None:
    amendment = send_back.amendment
    authors = amendment.authors.filter(is_staff=True).exclude(pk=send_back.by_id)
    context = {"amendment": amendment, "send_back": send_back}
    _tell(authors, f"Sent back: {amendment}", "sent_back.txt", amendment.admin_url, **context)


def tell_of_due(due: Sequence[Due]) -> None:
    subject = f"Falling due: {due[0].task}" + (f", and {len(due) - 1} more" if len(due) > 1 else "")
    _tell(publishers(), subject, "due.txt", reverse("admin:index"), due=[(each, absolute(each.path)) for each in due])


def _tell(users: Iterable[User], subject: str, template: str, page: str, **context: Any) -> None:
    for user in readers_among(users):
        path = f"{reverse('staff-mail')}?token={signing.Signer(salt=SIGNER_SALT).sign(str(user.pk))}"
        letter = mail.write(subject, render_to_string(f"mail/{template}", {"url": absolute(page), **context}))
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
