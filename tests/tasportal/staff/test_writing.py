"""Every role against forms that are valid, so that only the role can be what stops a write."""

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client

from advisories.publishing.models import Amendment, Publication
from tests.portal import PASSWORD
from tests.support import act, form_at, send

NOTICE = "Advisory Number: RA2702-5\nAdvisory Date: January 8, 2027\n"
ENDING = {"action": "end_from_a_date", "_selected_action": "NGT-2026", "confirmed": "yes", "effective": "2027-02-01"}
# One of each kind of page that writes, with values that it accepts.
PUBLISHING_FORMS = {
    "eligibility/calendarday/add/": {"calendar": "US", "day": "2027-01-21"},
    "eligibility/rule/NGT-2026/change/": {"max_ticks": "5"},
    "eligibility/rule/NGT-2026/change-from/": {"effective_from": "2027-02-01", "max_ticks": "5"},
    "eligibility/rule/NGT-2026/delete/": {},
    "eligibility/rule/": ENDING,
    "eligibility/coverage/verify/": {"day": "2026-08-03"},
    "advisories/attachment/add/": {"notice": "RA1512-5", "file": b"As filed"},
}
DRAFTING_FORMS = {
    "eligibility/rule/import/": {"file": b"id,max_ticks\nNGT-2026,5\n"},
    "publishing/amendment/add/": {"title": "A plan"},
    "publishing/amendment/import/": {"text": NOTICE},
    "publishing/publication/10/undo/": {},
}


def outcome(client, url, values):
    """What a form leaves behind: a publication, a draft or nothing. It is then taken back."""
    files = {name: SimpleUploadedFile("file.csv", each) for name, each in values.items() if isinstance(each, bytes)}
    publications, drafts = Publication.objects.count(), list(Amendment.objects.values())
    with transaction.atomic():
        assert send(client, f"/admin/{url}", values | files).status_code < 500
        is_published = Publication.objects.count() > publications
        is_drafted = list(Amendment.objects.values()) != drafts
        transaction.set_rollback(True)
    if is_published:
        return "publication"
    return "draft" if is_drafted else "nothing"


@pytest.mark.parametrize("url", PUBLISHING_FORMS | DRAFTING_FORMS)
def test_a_valid_form_writes_only_what_the_role_may(settings, in_role, staff, url):
    values = form_at(staff, f"/admin/{url}") | (PUBLISHING_FORMS | DRAFTING_FORMS)[url] | {"reason": "A test"}
    to_draft, to_publish = values | {"destination": "new"}, values | {"destination": "now"}
    not_staff = in_role("publisher", "outsider")
    User.objects.filter(username="outsider").update(is_staff=False)
    for client in Client(), not_staff, in_role("no group"), in_role("viewer"):
        assert outcome(client, url, to_draft) == outcome(client, url, to_publish) == "nothing"
    editor = in_role("editor")
    assert outcome(editor, url, to_draft) == "draft"
    assert (outcome(editor, url, to_publish) == "publication") == (url in PUBLISHING_FORMS)
    settings.REQUIRE_APPROVAL = True
    for client in editor, staff:
        assert outcome(client, url, to_publish) != "publication"


def test_only_a_superuser_makes_an_account(in_role, staff):
    values = {"username": "newcomer", "password1": PASSWORD, "password2": PASSWORD}
    for client in Client(), in_role("viewer"), in_role("editor"), in_role("publisher"), staff:
        client.post("/admin/auth/user/add/", values)
        assert User.objects.filter(username="newcomer").exists() == (client is staff)


@pytest.mark.parametrize(
    ("role", "allowed"),
    [
        ("viewer", ""),
        ("editor", "submit send_back reapply withdraw"),
        ("publisher", "submit send_back reapply withdraw publish"),
    ],
)
def test_a_role_has_only_its_own_verbs(in_role, role, allowed):
    client, (first, second, _) = in_role(role), Amendment.objects.order_by("pk")
    for draft, verb in *((first, verb) for verb in ("submit", "send_back", "reapply", "withdraw")), (second, "publish"):
        assert bool(act(client, draft, verb)) == (verb in allowed), verb
    assert (second.status == "published") == (role == "publisher")
