import pytest

from eligibility.engine.book.rules import parse_block_minimum
from eligibility.engine.book.seasons import parse_seasons
from eligibility.engine.book.spreads import EXAMPLES, parse_spreads
from eligibility.engine.market.months import parse_months, parse_positions


@pytest.mark.parametrize("text", ["1-3, 7", "spot, 2nd, 3rd and 7th months", "first 3, 7", "1 to 3 7"])
def test_positions_are_read_as_staff_write_them(text):
    assert parse_positions(text) == (1, 2, 3, 7)


@pytest.mark.parametrize("text", ["H M Z", "hmz", "Mar, Jun and December"])
def test_months_are_letters_or_names(text):
    assert parse_months(text) == (3, 6, 12)


def test_every_example_in_the_help_text_is_a_pattern():
    assert len(parse_spreads("; ".join(EXAMPLES)).patterns) == len(EXAMPLES) + 1


@pytest.mark.parametrize(
    ("parse", "text", "complaint"),
    [
        (parse_positions, "0", "not a position"),
        (parse_positions, "4-2", "not a position"),
        (parse_months, "H A", "“A” is not a month"),
        (parse_spreads, "2/1", "nearby leg must come first"),
        (parse_spreads, "Jul/Dek", "“dek” is not a month"),
        (parse_spreads, "some", "not a spread pattern"),
        (parse_seasons, "Jan: H K", "Add a line for February"),
        (parse_block_minimum, "lots", "not a block minimum"),
    ],
)
def test_a_complaint_names_the_fault(parse, text, complaint):
    with pytest.raises(ValueError, match=complaint):
        parse(text)
