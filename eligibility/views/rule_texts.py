"""A rulebook rule on any date, and a blackline between any two of its versions."""

from datetime import date, timedelta
from itertools import pairwise

from django.http import Http404, HttpResponse

from advisories.blackline import paragraphs_blackline
from advisories.models import Exchange, RuleText
from eligibility.engine.checking.fields import choice_reader, read_fields
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import quoted
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show


@page
def rule(request: PublicRequest, viewpoint: Viewpoint, number: str) -> HttpResponse:
    if not (versions := viewpoint.state.where(RuleText, "rule", number)):
        raise Http404(f"No text of Rule {quoted(number)} is on record.")

    def in_force(exchange: Exchange) -> RuleText | None:
        own = (version for version in versions if exchange.key in version.exchanges)
        return next((version for version in own if version.applies_on(viewpoint.day)), None)

    named = {key for version in versions for key in version.exchanges}
    concerned = [exchange for exchange in viewpoint.state.all(Exchange) if exchange.key in named]
    comparable = [version for version in versions if version.text]
    pick = choice_reader({version.key.lower(): version for version in comparable})
    chosen = read_fields(request.GET, {"from": pick, "to": pick})
    old, new = _pair(comparable, chosen, viewpoint.day)
    between = _between(versions, old, new) if old and new else []
    blackline = None
    if old and new and len(chosen) == 2:
        blackline = paragraphs_blackline(old.lines, new.lines, [each.lines for each in between if each.text])
    return show(
        request,
        viewpoint,
        "rule.html",
        number=number,
        texts=[
            (version, [each.key for each in exchanges], version and version.is_last_known(viewpoint.day))
            for version, exchanges in grouped(concerned, in_force).items()
        ],
        versions=versions,
        comparable=comparable,
        old=old,
        new=new,
        blackline=blackline,
        is_one_exchange=old and new and old.shares_an_exchange_with(new),
        gaps=_gaps(viewpoint, [old, *between, new]) if old and new else [],
        missing=[each for each in between if not each.text],
    )


def _pair(versions: list[RuleText], chosen: dict[str, RuleText], day: date) -> tuple[RuleText | None, RuleText | None]:
    """The chosen versions. The default is one exchange's latest amendment by that day, or else its first."""
    if not versions:
        return None, None
    anchor = next(iter(chosen.values()), versions[0])
    own = [each for each in versions if anchor.exchanges[0] in each.exchanges]
    amendments = list(pairwise(own)) or [(anchor, anchor)]
    made = [(earlier, later) for earlier, later in amendments if later.effective_from <= day]
    old, new = made[-1] if made else amendments[0]
    return chosen.get("from", old), chosen.get("to", new)


def _gaps(viewpoint: Viewpoint, versions: list[RuleText]) -> list[tuple[date, date]]:
    """The runs of trade dates, from the first of one exchange's versions to the last, that have no text on record."""
    calendar, gaps = viewpoint.book.calendar, []
    for earlier, later in pairwise(sorted((each for each in versions if each.text), key=lambda each: each.span)):
        known_until = min(earlier.span[1], earlier.known_until or date.max)
        if earlier.shares_an_exchange_with(later) and known_until < (eve := calendar.shift(later.effective_from, -1)):
            gaps.append((calendar.on_or_after(known_until + timedelta(days=1)), eve))
    return gaps


def _between(versions: list[RuleText], old: RuleText, new: RuleText) -> list[RuleText]:
    """The versions through which one exchange's rule went, in order from `old` to `new`."""
    if not (shared := [key for key in old.exchanges if key in new.exchanges]):
        return []
    first, last = sorted((old.effective_from, new.effective_from))
    between = [each for each in versions if shared[0] in each.exchanges and first < each.effective_from < last]
    return between if old.effective_from == first else between[::-1]
