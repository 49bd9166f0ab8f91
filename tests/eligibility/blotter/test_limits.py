"""A file beyond a stated limit is refused at once, by name."""

import pytest

from eligibility.tabular.source import Unreadable

HEADER, ROW = "symbol,date", "CLTN15,2015-06-10"
WIDE = "".join(f",c{number}" for number in range(50_000))


@pytest.mark.parametrize(
    ("blotter", "cause"),
    [
        (f"{HEADER}{WIDE}\n{ROW}\n", "50,002 columns, and the limit is 2,000"),
        (f"{HEADER}\n{ROW}\n\nMore trades\n{HEADER},quantity{WIDE}\n{ROW},1\n", "and the limit is 2,000"),
        (f"{HEADER},{'h' * 900_000}\n{ROW},\n", "heading “h.* limit of 1,000 characters"),
        *(
            (f"{HEADER},{field}\n{ROW},\n{ROW},{'A' * 900_000}\n", f"Line 3: the {field} “A.* limit of 1,000 char")
            for field in ("account", "operator", "security type")
        ),
    ],
    ids=["columns", "a later table's columns", "heading", "account", "operator", "security type"],
)
def test_too_much_is_refused(audit, blotter, cause):
    with pytest.raises(Unreadable, match=cause) as refusal:
        audit(blotter)
    assert len(str(refusal.value)) < 200


@pytest.mark.parametrize("header", [HEADER, HEADER + "," * 16_382], ids=["rows", "rows and header"])
def test_a_spreadsheets_empty_columns_do_not_count(audit, header):
    assert audit(f"{header}\n{ROW}{',' * 16_382}\n") == audit(f"{HEADER}\n{ROW}\n")
