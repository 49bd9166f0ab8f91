from datetime import date
from string import ascii_uppercase, digits

from hypothesis import given
from hypothesis import strategies as st

from eligibility.engine.market.months import Month
from eligibility.engine.market.symbols import Leg, parse_symbol
from eligibility.engine.market.vocabulary import BadInput
from tests.fuzzing import fuzz, mutations

ROOTS = st.text(ascii_uppercase + digits, min_size=1, max_size=2).map("{}T".format)


@given(ROOTS, st.integers(2015, 2024), st.integers(1, 12), st.booleans())
def test_every_spelling_of_a_symbol_names_the_same_contract(root, year, month, is_lower):
    letter, name = "FGHJKMNQUVXZ"[month - 1], date(year, month, 1).strftime("%b")
    for text in f"{root}{letter}{year % 10}", f"{root}{letter}{year % 100}", f"{root} {name}{year % 100}":
        assert parse_symbol(text.lower() if is_lower else text, 2015) == (Leg(root, Month(year, month)),)


@fuzz
@given(st.text() | mutations(b"CLTN15-CLT Aug15").map(lambda each: each.decode(errors="replace")))
def test_any_symbol_is_decided_or_refused_by_name(check, text):
    try:
        answer = check(text, "2015-06-10")
    except BadInput as error:
        faults = list(error.errors)
    else:
        assert text.strip().isascii()
        assert answer.message.endswith(".")
        return
    assert faults == ["symbol"]
