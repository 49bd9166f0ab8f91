"""A product's page."""

from datetime import timedelta
from itertools import islice

from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from eligibility import models
from eligibility.display.coverage import gap_words
from eligibility.display.gaps import gap_of
from eligibility.display.lines import clearing_words, entries_of, footnotes
from eligibility.display.terms import dated_minimums, hours_facts, said_once, ticks_by_venue
from eligibility.display.timeline import timeline_of
from eligibility.engine.book.rules import tick_words
from eligibility.engine.market.months import month_names
from eligibility.engine.table.rolls import rolls
from eligibility.limits.groups import groups_on
from eligibility.record.lookups import find_product
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show

SHOWN = 8
TWO_YEARS = timedelta(days=730)


@page
def product(request: PublicRequest, asked: Viewpoint, symbol: str) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    book, day = viewpoint.book, viewpoint.day
    if symbol.upper() not in book.by_symbol and (code := book.code_of(symbol, day)):
        return redirect(reverse("product", args=[code.product.symbol], query=request.GET))
    product = find_product(viewpoint, symbol)
    codes = book.codes_of(product)
    rows = [row for row in viewpoint.listing.rows if row.code in codes]
    months = islice(product.spot_month(day).onward(product.listed_months), SHOWN) if product.has_calendar else ()
    coming = [
        (roll.day, code, roll.words)
        for code in codes
        for roll in islice(rolls(book, code, day, day + TWO_YEARS), SHOWN)
    ]
    return show(
        request,
        viewpoint,
        "product.html",
        asked=asked.day,
        product=product,
        name=product.name_on(day),
        tick=tick_words(product.tick) if product.tick else "",
        ticks=said_once((row.code, ticks_by_venue(row)) for row in rows),
        clearing=said_once((code, clearing_words(code)) for code in codes),
        own_rolls=said_once((code, code.roll.words) for code in codes if code.roll),
        gap=gap_of(book, day, codes, rows),
        type_gap=gap_words(book, [code.type for code in codes], day),
        listed_months=month_names(product.listed_months, 3),
        entries=entries_of(rows),
        caveats=footnotes(rows),
        hours=hours_facts(book, [row.code for row in rows], day),
        minimums=dated_minimums(book, codes),
        codes=codes,
        contracts=[
            (month, product.last_trading_day(month), sorted({each.roll_day(month) for each in product.readings}))
            for month in months
        ],
        rolls=sorted(coming, key=lambda each: each[0])[:SHOWN],
        limit_groups=[group for group in groups_on(viewpoint.snapshot, day) if product.symbol in group.codes],
        timeline=timeline_of(book, product, day),
        steps=[step for step in reversed(viewpoint.snapshot.steps) if step.code in codes],
        notes=[rule for code in codes for rule in viewpoint.state.where(models.Rule, "code_id", code.key) if rule.note],
    )
