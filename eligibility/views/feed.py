"""The publication log as an Atom feed."""

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.feedgenerator import Atom1Feed

from advisories.publishing.models import Kind, Publication
from eligibility.alerts.bulletins.entries import Entry, headline, narrowed
from eligibility.alerts.bulletins.store import compile_missing, concerning, entries_of
from eligibility.display.filters import TableFilter
from eligibility.display.publications import in_public_words
from eligibility.engine.market.prose import series
from eligibility.record.lookups import find_product
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page

MOST_PUBLICATIONS = 50
MOST_ENTRIES = 40


@page
def feed(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    wanted = TableFilter.read(request.GET, viewpoint.book)
    names = [*wanted.chosen_asset_classes, *(find_product(viewpoint, symbol).name for symbol in wanted.product)]
    symbols = {code.product.symbol for code in wanted.codes_in(viewpoint.book)} | set(wanted.product)
    log = Publication.objects.filter(number__lte=viewpoint.revision.number).defer("changes")
    # The courier works out the older ones.
    compile_missing(log.filter(number__gt=viewpoint.revision.number - MOST_PUBLICATIONS))
    site = request.present.identity
    title = f"{site.name} publications" + (f": {series(names)}" if names else "")
    address = request.build_absolute_uri
    atom = Atom1Feed(
        title,
        address(reverse("publications")),
        "",
        feed_url=address(),
        feed_guid=address(),
        author_name=site.name,
        author_email=site.contact_email or None,
    )
    for each in map(in_public_words, (concerning(log, symbols) if wanted.words else log)[:MOST_PUBLICATIONS]):
        entries = list(narrowed(entries_of(each), lambda subject: subject.product in symbols or not wanted.words))
        atom.add_item(
            title=headline(each, entries) + (" (correction)" if each.kind == Kind.CORRECTION else ""),
            link=address(reverse("publication", args=[each.number])),
            description=_summary(each, entries),
            unique_id=f"urn:sha256:{each.digest}",
            updateddate=each.published_at,
            categories=[each.kind],
        )
    return HttpResponse(atom.writeString("utf-8"), content_type=atom.content_type)


def _summary(publication: Publication, entries: list[Entry]) -> str:
    """An Atom summary is HTML, so the text in it is escaped twice in all."""
    shown = {"entries": entries[:MOST_ENTRIES], "more": len(entries[MOST_ENTRIES:])}
    return render_to_string("parts/feed_entry.html", {"publication": publication, **shown})
