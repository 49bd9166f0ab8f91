from django.apps import AppConfig


class AlertsConfig(AppConfig):
    name = "eligibility.alerts"

    def ready(self) -> None:
        from advisories.publishing import signals

        from . import staff_mail

        signals.submitted.connect(staff_mail.tell_reviewers)
        signals.sent_back.connect(staff_mail.tell_authors)
