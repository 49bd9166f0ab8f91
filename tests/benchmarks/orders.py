import random

from eligibility.engine.checking.orders import Order


def has_limits(instrument, venue):
    """Whether a range and, for a block, a minimum are on record, so that a decision table can give the verdict."""
    terms = instrument.venues[venue]
    return terms.max_ticks and (terms.min_quantity or venue != "block")


def varied_orders(snapshot, count):
    """Seeded orders for today, drawn evenly from every instrument and venue with limits. One in six is a breach."""
    pick, day = random.Random(524), snapshot.today()
    instruments = [each for row in snapshot.listing(day).rows for each in row.instruments()]
    offers = [(each, venue) for each in instruments for venue in each.venues if has_limits(each, venue)]
    for instrument, venue in pick.choices(offers, k=count):
        reach = instrument.venues[venue].max_ticks + 1
        yield instrument, Order(instrument.symbol, day, venue, pick.randint(-reach, reach), pick.randint(1, 500))
