from hypothesis import example, given
from hypothesis import strategies as st


def slips_of(root, letters):
    """Every way to change, add or leave out one letter."""
    cuts = [(root[:n], root[n:]) for n in range(len(root) + 1)]
    return {start + letter + rest[skip:] for start, rest in cuts for letter in ("", *letters) for skip in (0, 1)} - {
        root
    }


@given(st.text("CLTGZ6", max_size=5))
@example("CLTT")
@example("CT")
def test_the_index_finds_every_code_that_is_one_letter_away(record, typed):
    roots = list(record.book.by_root)
    slips = slips_of(typed, {*"".join(roots)})
    assert record.book.roots.one_letter_from(typed) == [root for root in roots if root in slips]


def test_two_letters_swapped_come_before_any_other_slip(check):
    assert check("LCTG27", "2026-12-22").message.endswith("check whether you meant CLT.")
