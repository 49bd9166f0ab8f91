"""The ready-made staff groups."""

from typing import Any

from django.apps import AppConfig
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.db import transaction
from django.db.models import Model

from advisories.publishing.models import Amendment, Publication, recorded_models
from eligibility.alerts.models import Webhook
from eligibility.models import Standard

ROLES = {
    "viewer": ("view",),
    "editor": ("view", "add", "change", "delete"),
    "publisher": ("view", "add", "change", "delete", "publish"),
}
READ_ONLY = (Standard,)


def are_granted() -> bool:
    """Whether each model has had its permissions. Staff may have edited the groups since."""
    models: list[type[Model]] = [*_staff_models(), Group]
    viewable = {(model._meta.app_label, model._meta.model_name) for model in models}
    known = Permission.objects.values_list("content_type__app_label", "content_type__model")
    return viewable <= set(known) and Group.objects.exists()


def _staff_models() -> list[type[Model]]:
    return [*recorded_models().values(), Amendment, Publication, Webhook]


def grant_roles(app_config: AppConfig, using: str, apps: Any, **kwargs: Any) -> None:
    """After each migration, so that the groups gain a new release's models."""
    if models := [each for each in _staff_models() if each._meta.app_config is app_config]:
        with transaction.atomic(using):
            create_permissions(app_config, verbosity=0, using=using, apps=apps)
            _grant(app_config, models, using)


def _grant(app_config: AppConfig, models: list[type[Model]], using: str) -> None:
    permissions = Permission.objects.using(using).filter(content_type__app_label=app_config.label)
    for name, verbs in ROLES.items():
        granted = ((verb, model) for verb in verbs for model in models if verb == "view" or model not in READ_ONLY)
        codenames = [f"{verb}_{model._meta.model_name}" for verb, model in granted]
        Group.objects.using(using).get_or_create(name=name)[0].permissions.add(
            *permissions.filter(codename__in=codenames)
        )
