"""The table that joins accounts under one owner."""

from collections.abc import Sequence

from eligibility.engine.market.prose import quoted
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout, open_table

_LAYOUT = Layout(
    {
        "account": ("acct", "account id", "account number", "account no", "account code", "account name"),
        "owner": ("beneficial owner", "owner id", "owner name", "controller", "participant", "client", "customer"),
    },
    needs=(("account",), ("owner",)),
)


def read_owners(sources: Sequence[Source]) -> dict[str, str]:
    """Each account's owner. Raises Unreadable."""
    owners: dict[str, str] = {}
    for source in sources:
        for line, row in open_table(source, _LAYOUT).records():
            account, owner = row["account"], row["owner"]
            if not (account and owner):
                raise source.refuse(f"Line {line}: give both an account and its owner.")
            if owners.setdefault(account, owner) != owner:
                both = f"{quoted(owners[account])} and {quoted(owner)}"
                raise source.refuse(f"Line {line}: the account {quoted(account)} has two owners, {both}. Keep one.")
    return owners
