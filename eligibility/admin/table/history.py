"""One history of a product: every publication by staff that changed it, whichever rows hold the change."""

from typing import Any

from django.db.models import Q

from advisories.publishing import revisions
from advisories.publishing.models import Kind, Publication
from eligibility.alerts.bulletins.entries import narrowed
from eligibility.alerts.bulletins.store import compile_missing, concerning, entries_of
from eligibility.drafting.by_product import told_once
from eligibility.models import Product

# The courier works out what older publications changed.
_NEWEST = 50


def product_history(product: Product) -> list[tuple[Publication, list[Any]]]:
    log = Publication.objects.exclude(kind=Kind.BUNDLED).defer("changes")
    compile_missing(log.filter(number__gt=revisions.newest().number - _NEWEST))
    of_its_row = Q(number__in=Product.history.filter(key=product.key).values("publication"))
    return [
        (each, told_once(narrowed(entries_of(each), lambda subject: subject.product == product.symbol)))
        for each in log.filter(of_its_row | Q(number__in=concerning(log, [product.symbol]).values("number")))
    ]
