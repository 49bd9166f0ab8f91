from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import escape, format_html, format_html_join
from django.utils.http import urlencode
from django.utils.safestring import SafeString, mark_safe

from advisories.blackline import Piece, words_blackline
from advisories.markup import to_html
from advisories.models import Exchange
from eligibility.display.briefs import Brief
from eligibility.display.changes import first_seen_in
from eligibility.display.disclaimer import unofficial_words
from eligibility.display.gaps import gap_label, known_days
from eligibility.display.letterhead import Letterhead
from eligibility.display.lines import Entry, spread_labels
from eligibility.display.navigation import TABS, Page
from eligibility.engine.diff.changes import RuleChange
from eligibility.engine.market.prose import plain, series
from eligibility.engine.rule589.replay import duration
from eligibility.record.snapshot import Snapshot
from eligibility.record.viewpoint import Viewpoint, viewpoint_in

register = template.Library()
register.filter("markdown", to_html)
register.filter("series", series)
register.filter("gap_label", gap_label)
register.filter("known_days", known_days)
register.filter("spread_labels", spread_labels)
register.filter("plain", plain)
register.filter("duration", duration)


@register.simple_tag(takes_context=True)
def link(context: template.Context, name: str, *args: Any, **query: Any) -> str:
    """A page's address, keeping the reader's date and revision."""
    viewpoint = viewpoint_in(context)
    kept = {key: value for key, value in ((viewpoint.query if viewpoint else {}) | query).items() if value is not None}
    return reverse(name, args=args) + (f"?{urlencode(kept)}" if kept else "")


@register.inclusion_tag("parts/navigation.html", takes_context=True)
def navigation(context: template.Context) -> dict[str, Any]:
    match = getattr(context.get("request"), "resolver_match", None)
    route = match.view_name if match else ""

    def shown(page: Page, *others: Page) -> tuple[str, str, bool]:
        address = reverse(page.route) if ":" in page.route else link(context, page.route, *page.args)
        return page.label, address, any(each.holds(route) for each in (page, *others))

    current = next((tab for tab in TABS if len(tab) > 1 and any(page.holds(route) for page in tab)), ())
    return {"tabs": [shown(*tab) for tab in TABS], "pages": [shown(page) for page in current]}


@register.simple_tag(takes_context=True)
def letterhead(context: template.Context) -> Letterhead:
    """Today's identity, with the disclaimer for the revision and the trade dates that the page shows."""
    present = getattr(context.get("request"), "present", None) or viewpoint_in(context)
    identity, unofficial = Letterhead.of(present.snapshot if present else Snapshot.last_newest)
    if viewpoint := viewpoint_in(context):
        unofficial = unofficial_words(viewpoint.book, context.get("trade_dates") or [viewpoint.day])
    return Letterhead(identity, unofficial.replace("'", "’"))


@register.simple_tag(takes_context=True)
def cite(context: template.Context, sources: Iterable[str]) -> SafeString:
    """Links to the documents behind an answer."""
    viewpoint = viewpoint_in(context)
    query = f"?{urlencode(viewpoint.query)}" if viewpoint.query else ""

    def cited(source: str) -> str:
        if not (document := viewpoint.snapshot.documents.get(source)):
            return escape(source)
        name = viewpoint.snapshot.cited_as(source)
        # A number stays on one line, and a title may wrap.
        style = "cite" if name == source else "cite-title"
        return format_html('<a class="{}" href="{}{}">{}</a>', style, document.get_absolute_url(), query, name)

    return mark_safe(", ".join(map(cited, sources)))  # noqa: S308


@register.simple_tag(takes_context=True)
def exchanges(context: template.Context, keys: list[str]) -> str:
    return (
        series(each.code for each in viewpoint_in(context).state.all(Exchange) if each.key in keys) or "Not on record"
    )


@register.filter
def brief(entry: Entry, viewpoint: Viewpoint) -> Brief:
    return Brief(entry, viewpoint.snapshot.cite)


@register.filter
def exact(number: Decimal) -> str:
    return f"{number:f}"


@register.filter
def marked(pieces: Iterable[Piece]) -> SafeString:
    forms = {"": "{}", "added": "<ins>{}</ins>", "removed": "<del>{}</del>"}
    return mark_safe("".join(format_html(forms[change], text) for text, change in pieces))  # noqa: S308


@register.filter
def against(before: str, after: str) -> SafeString:
    return marked(words_blackline(before, after))


@register.simple_tag(takes_context=True)
def marks(context: template.Context, change: RuleChange) -> SafeString:
    """The shapes for how a change is known: the gap in which it fell, if any, and what first shows it."""
    shapes = [] if change.is_dated else [("gap", "Exact date not on record")]
    if kind := first_seen_in(viewpoint_in(context).book, change):
        shapes.append((kind, kind.meaning))
    return format_html_join("", '<span class="mark {0}" role="img" aria-label="{1}" title="{1}"></span>', shapes)
