"""The history tables. Public answers are read from them, so only `publish` adds a row, and nothing alters one."""

from functools import cache
from typing import Any

from django.db import models
from django.dispatch import receiver
from simple_history.manager import HistoricalQuerySet, HistoryManager
from simple_history.signals import pre_create_historical_record

from .guards import Guarded, GuardedQuerySet, refuse
from .publication import Publication


class GuardedHistory(GuardedQuerySet, HistoricalQuerySet):
    """What `Rule.history` and its like give."""


class KeptHistoryManager(HistoryManager):
    @classmethod
    @cache
    def from_queryset(cls, queryset_class: type) -> Any:
        """django-simple-history asks for a new class each time that `history` is read, as it is for every write."""
        return super().from_queryset(queryset_class)


class InPublication(Guarded):
    """A history row, tied to the publication that wrote it."""

    publication = models.ForeignKey(Publication, models.PROTECT, related_name="+")

    _is_being_published = False

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:  # type: ignore[override]
        if not self._is_being_published:
            refuse()
        self._is_being_published = False
        models.Model.save(self, *args, **kwargs)


@receiver(pre_create_historical_record)
def _tie_to_publication(instance: Any, history_instance: Any, **kwargs: Any) -> None:
    publication = instance._publication
    history_instance.publication = publication
    history_instance.history_date = publication.published_at
    history_instance.history_user = publication.by
    history_instance._is_being_published = True
