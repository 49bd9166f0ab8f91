from django.apps import AppConfig


class PublishingConfig(AppConfig):
    name = "advisories.publishing"
    verbose_name = "Publishing"
