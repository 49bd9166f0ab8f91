import threading
from datetime import timedelta
from ipaddress import ip_network

import pytest
from django.utils import timezone

from eligibility.alerts import announcing, mail, webhooks
from eligibility.alerts.models import Webhook
from tests.receivers import MailServer, link_in, receiving


@pytest.fixture
def smtp(db, settings):
    with MailServer() as server:
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT, settings.MAIL_IS_ON = "127.0.0.1", server.port, True
        settings.PUBLIC_URL = "http://tas.example"
        yield server


@pytest.fixture
def receiver(settings):
    settings.WEBHOOK_NETWORKS = [ip_network("127.0.0.1")]
    with receiving() as receiver:
        yield receiver


@pytest.fixture
def deliver(db, settings, monkeypatch):
    """One round of the courier's work, in this thread."""
    monkeypatch.setattr(announcing, "PAUSE_SECONDS", 0)

    def deliver():
        announcing.announce()
        for webhook in Webhook.objects.all():
            webhooks.send_waiting(webhook.pk, threading.Event())
        if settings.MAIL_IS_ON:
            mail.send_waiting(threading.Event())

    return deliver


@pytest.fixture
def wait(monkeypatch):
    """Moves the clock by which leases, retries and erasures go."""

    def wait(**span):
        now = timezone.now
        monkeypatch.setattr(timezone, "now", lambda: now() + timedelta(**span))

    return wait


@pytest.fixture
def subscribe(client, smtp, deliver):
    """Subscribes and confirms. It gives a function for the mail that has come since it was last called."""

    def subscribe(address, **choice):
        assert client.post("/subscribe/", {"email": address, **choice}).status_code == 200
        deliver()
        assert "You are subscribed" in client.post(link_in(smtp.to(address)[-1], "/subscribe/confirm/")).text
        read = len(smtp.to(address))

        def new_mail():
            nonlocal read
            deliver()
            found, read = smtp.to(address)[read:], len(smtp.to(address))
            return found

        return new_mail

    return subscribe
