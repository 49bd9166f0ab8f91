"""What an audit trail's IDs link: legs to their spread, and busts and corrections to their fills.

`ids` has each row's `order`, `link`, `match` (SecExecID), `id`, `reference` and `leg_flag`, blank where it has none.
"""

from collections.abc import Collection, Iterator

import polars as pl

from eligibility.blotter.trades import FIELDS, LONE_LEG, Role

from .busts import SHORT_ID, Execution, Revisions
from .fix_tags import SPREAD
from .messages import BUST, LEG

# What a leg shares with its spread. SecExecID is not unique, so it counts only for a contract that the spread names.
_LINKS = [
    pl.when(pl.col(parts[0]) != "").then(pl.concat_str(pl.lit(parts[0]), *parts, separator=" ")).alias(parts[0])
    for parts in (["order"], ["link"], ["match", "symbol"])
]
# Fills in several contracts that share a link are legs, even without their spread.
_SHARES_LINK = pl.any_horizontal(
    (pl.col(keys[0]) != "") & (pl.col("symbol").filter(pl.col("is_fill")).n_unique().over(keys) > 1)
    for keys in (["link"], ["match", "order"])
)


def without_legs(ids: pl.DataFrame, fields: pl.DataFrame, earlier: pl.Series) -> tuple[pl.DataFrame, pl.Series]:
    """Set aside the fills of spreads' legs. Also gives the links of these rows' spreads, to be the next `earlier`."""
    is_spread = fields["symbol"].str.contains(SPREAD)
    is_fill = (fields["role"] == Role.FILL.value) & ~is_spread
    ids = ids.with_columns(fields["symbol"], is_fill=is_fill)
    checked = ids.filter(is_spread & (fields["role"] != Role.SET_ASIDE.value))
    by_leg = checked.with_columns(pl.col("symbol").str.extract_all("[A-Za-z0-9]+")).explode("symbol")
    spreads = pl.concat(by_leg.select(_LINKS).get_columns()).drop_nulls().unique()
    known = pl.concat([earlier, spreads]).implode()
    is_linked = ids.select(pl.any_horizontal(link.is_in(known).fill_null(False) for link in _LINKS)).to_series()
    is_leg = is_linked | (ids["leg_flag"] == "2")
    if (ids["link"] != "").any() or (ids["match"] != "").any():
        is_leg |= ids.select(_SHARES_LINK).to_series()
    is_leg = (is_leg & is_fill) | (fields["remark"] == LEG)
    fields = _with_role(fields, is_leg & is_linked, Role.SET_ASIDE, LEG)
    return _with_role(fields, is_leg & ~is_linked, Role.UNREAD, f"A {LONE_LEG}"), spreads


def executions(
    ids: pl.DataFrame, fields: pl.DataFrame, is_correction: pl.Series, sought: Collection[str]
) -> Iterator[Execution]:
    """The busts and corrections, and the fills that have one of the names sought. Each is placed by its line."""
    terms = {name: name if name in fields else pl.lit("") for name in Execution._fields if name in FIELDS}
    reports = fields.select(**terms, place="line", is_bust=pl.col("remark") == BUST, is_correction=is_correction)
    reports = reports.with_columns(*ids.select("id", "match", "reference", order_id="order"))
    names = [pl.col("order_id", "id", "match"), pl.col("id").str.tail(SHORT_ID).alias("short")]
    is_wanted = pl.any_horizontal("is_correction", *(name.is_in(list(sought)) for name in names))
    is_fill = pl.lit(fields["role"] == Role.FILL.value)
    for each in reports.filter(pl.col("is_bust") | (is_fill & is_wanted)).iter_rows(named=True):
        own, references = [each.pop("id"), each.pop("match")], [each.pop("reference")]
        yield Execution(**each, ids=[*filter(None, own)], references=[*filter(None, references)], sent=each["time"])


def with_revisions(fields: pl.DataFrame, found: Revisions) -> pl.DataFrame:
    for lines, fate in (found.busted, "busted"), (found.corrected, "corrected"):
        if lines:
            is_revised = fields["line"].is_in(list(lines))
            fields = _with_role(fields, is_revised, Role.SET_ASIDE, f"A fill that was later {fate}")
    if "time" not in fields or not found.originals:
        return fields
    # A correction is sent later than the trade was made.
    times = {line: fill.time for line, fill in found.originals.items()}
    return fields.with_columns(time=pl.col("line").replace_strict(times, default=pl.col("time")))


def _with_role(fields: pl.DataFrame, where: pl.Series, role: Role, remark: str) -> pl.DataFrame:
    return fields.with_columns(
        role=pl.when(where).then(pl.lit(role.value)).otherwise("role"),
        remark=pl.when(where).then(pl.lit(remark)).otherwise("remark"),
    )
