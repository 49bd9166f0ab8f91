from datetime import date

from hypothesis import given

from eligibility.engine.table.listing import Lister
from eligibility.engine.table.rolls import next_roll
from tests.dates import dates


@given(day=dates)
def test_a_shared_row_equals_one_made_afresh(record, day):
    def facts(table):
        return [(r.code, r.name, r.covered, r.months, r.spreads, r.caveats, r.next_roll) for r in table.on(day).rows]

    for offset in range(-12, 0):
        record.table.on(date.fromordinal(day.toordinal() + offset))
    assert facts(record.table) == facts(Lister(record.book))
    for row in record.table.on(day).rows:
        assert row.next_roll == next_roll(record.book, row.code, day), row.code.root
