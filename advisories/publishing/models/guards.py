"""Refusing every write that would go round `publish`."""

from typing import Any, NoReturn

from django.db import models


class UnpublishedWriteError(TypeError):
    pass


def refuse(*args: Any, **kwargs: Any) -> NoReturn:
    raise UnpublishedWriteError("The record changes only through publish(), which keeps its history.")


class GuardedQuerySet(models.QuerySet[Any]):
    update = bulk_create = bulk_update = delete = refuse


class Guarded(models.Model):
    objects = GuardedQuerySet.as_manager()

    class Meta:
        abstract = True

    save = delete = refuse
